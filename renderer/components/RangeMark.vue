<!-- A method's output on a unit's range: Lagrange points down from above, PSO up from below. -->
<script setup lang="ts">
import { clamp } from '../../core/math';
import { METHOD_NAMES, type Method } from '../../core/model/result';
import { mw } from '../../core/text';

defineProps<{ method: Method; output: number; pMin: number; pMax: number }>();
</script>

<template>
  <span
    :class="method"
    role="img"
    :aria-label="`${METHOD_NAMES[method]}: ${mw(output)}`"
    :style="{ left: `${100 * clamp((output - pMin) / (pMax - pMin || 1), 0, 1)}%` }"
  />
</template>

<style scoped>
span {
  position: absolute;
  width: 11px;
  height: 9px;
  transform: translateX(-50%);
  pointer-events: none;
}

.lagrange {
  top: -6px;
  background: var(--lagrange);
  clip-path: polygon(0 0, 100% 0, 50% 100%);
}

.pso {
  bottom: -6px;
  background: var(--pso);
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
}
</style>
