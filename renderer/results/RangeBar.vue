<script setup lang="ts">
import { clamp, type Interval } from '../../core/math';
import type { Method } from '../../core/model/result';
import type { Unit } from '../../core/model/scenario';
import { mw } from '../../core/text';
import RangeMark from '../components/RangeMark.vue';

const props = defineProps<{ unit: Unit; reach?: Interval; marks: { method: Method; output: number }[] }>();

function place([low, high]: Interval) {
  const { pMin, pMax } = props.unit;
  const share = (output: number) => 100 * clamp((output - pMin) / (pMax - pMin || 1), 0, 1);
  return { left: `${share(low)}%`, width: `${share(high) - share(low)}%` };
}
</script>

<template>
  <div class="range" :title="`${mw(unit.pMin)} to ${mw(unit.pMax)}`">
    <template v-if="reach">
      <i class="reach" :style="place(reach)" />
      <i v-for="(zone, k) in unit.zones" :key="k" class="hatched" :style="place(zone)" />
      <RangeMark v-for="mark in marks" :key="mark.method" v-bind="mark" :p-min="unit.pMin" :p-max="unit.pMax" />
    </template>
  </div>
</template>

<style scoped>
.range {
  position: relative;
  height: 8px;
  margin: 0 8px;
  background: linear-gradient(var(--line-strong) 0 0) center / 100% 2px no-repeat;
}

i {
  position: absolute;
  inset-block: 0;
}

.reach {
  border-radius: 2px;
  background: var(--line-strong);
}
</style>
