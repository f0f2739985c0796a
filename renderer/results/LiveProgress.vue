<script setup lang="ts">
import { useTimestamp } from '@vueuse/core';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { fixed } from '../../core/text';
import MethodName from '../components/MethodName.vue';
import { useRuns } from '../stores/runs';
import { statesOf } from './progress';

const props = defineProps<{ run: Run }>();
const runs = useRuns();
const now = useTimestamp({ interval: 100 });

const lines = computed(() => statesOf(props.run, runs.progress));
</script>

<template>
  <section class="card stack" aria-label="Progress">
    <div class="row">
      <h3 class="grow">Running for {{ fixed(Math.max(0, now - Date.parse(run.startedAt)) / 1000, 1) }} s</h3>
    </div>
    <div v-for="{ method, isDone, steps, text } in lines" :key="method" class="line">
      <MethodName :method="method" />
      <span class="number">{{ steps }}{{ text }}</span>
      <div class="bar" :class="[method, { busy: !isDone }]" />
    </div>
    <p class="muted small">Cancel keeps the best dispatch found so far.</p>
  </section>
</template>

<style scoped>
section {
  gap: 18px;
  font-variant-numeric: tabular-nums;
}

.line {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 6px;
}

.bar {
  grid-column: 1 / -1;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--selected);
}

.bar::after {
  display: block;
  height: 100%;
  background: var(--lagrange);
  content: '';
}

.pso::after {
  background: var(--pso);
}

.busy::after {
  width: 25%;
  animation: sweep 1.6s steps(32) infinite;
}

@keyframes sweep {
  from {
    transform: translateX(-100%);
  }

  to {
    transform: translateX(400%);
  }
}
</style>
