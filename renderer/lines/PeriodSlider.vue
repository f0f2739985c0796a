<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { clamp } from '../../core/math';

const props = defineProps<{ labels: string[] }>();
const period = defineModel<number>({ required: true });

const last = computed(() => props.labels.length - 1);
/** The slider keeps its length as the label changes. */
const labelWidth = computed(() => `${Math.max(...props.labels.map(({ length }) => length))}ch`);
const step = (by: number) => (period.value = clamp(period.value + by, 0, last.value));
</script>

<template>
  <div class="row slider">
    <button class="quiet" aria-label="Earlier period" data-repeats :aria-disabled="period === 0" @click="step(-1)">
      <ChevronLeft />
    </button>
    <input
      v-model.number="period"
      class="grow"
      type="range"
      min="0"
      :max="last"
      aria-label="Period"
      :aria-valuetext="labels[period]"
    />
    <button class="quiet" aria-label="Later period" data-repeats :aria-disabled="period === last" @click="step(1)">
      <ChevronRight />
    </button>
    <b :style="{ minWidth: labelWidth }">{{ labels[period] }}</b>
  </div>
</template>

<style scoped>
.slider {
  gap: 2px;
}

.slider input[type='range'] {
  margin: 0;
  padding: 0;
  accent-color: var(--ink);
}

b {
  margin-left: 4px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  white-space: nowrap;
}
</style>
