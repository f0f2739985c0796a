<!-- The demand, on the range that the units can deliver. -->
<script setup lang="ts">
import { computed } from 'vue';
import { clamp } from '../../core/math';
import { fixed, mw } from '../../core/text';
import { useCapacity } from './capacity';

const capacity = useCapacity();

const gauge = computed(() => {
  const { tightest, tightestLabel } = capacity;
  const isBad = capacity.infeasibility !== '';
  if (!tightest) return { text: 'Capacity not known yet' };
  const { demand, range } = tightest;
  if (!range) return { text: 'A unit has no allowed output', isBad: true };
  const [least, most] = [range.least.delivered, range.most.delivered];
  if (most <= least) return { text: isBad ? 'Demand cannot be met' : 'No range to deliver', isBad };

  const place = (value: number) => `${100 * clamp(value / (Math.max(most, demand) || 1), 0, 1)}%`;
  const beyond = demand > most ? `${mw(demand - most)} over capacity` : `${mw(least - demand)} under the minimum`;
  const isShort = !isBad && demand > most && capacity.isShort;
  return {
    isShort,
    text:
      isBad || isShort
        ? demand > most || demand < least
          ? beyond
          : 'A unit has no allowed output'
        : `${fixed((100 * demand) / most, 0)}% of ${fixed(most, 0)} MW ${tightestLabel ? `${capacity.scenario?.start ? 'at' : 'in period'} ${tightestLabel}` : 'capacity'}`,
    isBad,
    band: { left: place(least), right: `calc(100% - ${place(most)})` },
    mark: { left: place(demand) },
  };
});
</script>

<template>
  <div
    :class="gauge.isBad ? 'is-error' : gauge.isShort ? 'is-notice' : 'muted'"
    :title="
      capacity.infeasibility ||
      'Demand against what the available units can deliver after losses, in the tightest period'
    "
  >
    <div class="small clip">{{ gauge.text }}</div>
    <div class="bar">
      <span v-if="gauge.band" class="band" :style="gauge.band" />
      <span v-if="gauge.mark" class="mark" :style="gauge.mark" />
    </div>
  </div>
</template>

<style scoped>
.bar {
  position: relative;
  height: 6px;
  margin: 3px 0;
  border-radius: 3px;
  background: var(--selected);
}

.band,
.mark {
  position: absolute;
  inset-block: 0;
  border-radius: 3px;
}

.band {
  background: var(--line-strong);
}

.mark {
  inset-block: -3px;
  width: 3px;
  margin-left: -1.5px;
  background: var(--ink);
}

.is-error .mark {
  background: var(--error);
}
</style>
