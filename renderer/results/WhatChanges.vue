<!-- Who starts, stops or moves between two schedules. -->
<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { computed, ref } from 'vue';
import { clamp } from '../../core/math';
import type { TimedSchedule } from '../../core/model/timed-schedule';
import { parseNumber } from '../../core/numbers';
import { changesTable, DEFAULT_THRESHOLD, scheduleChanges } from '../../core/report/schedule-changes';
import FigureTable from '../components/FigureTable.vue';

/** Before the rest are asked for: the starts and stops, within reason, and a few moves. */
const FIRST_ROWS = { least: 10, most: 25, moves: 3 };

/** `sides` says which schedule is which. */
const props = defineProps<{ was: TimedSchedule; now: TimedSchedule; sides: string }>();

const threshold = useLocalStorage('move-threshold', DEFAULT_THRESHOLD, { writeDefaults: false });
const typed = ref(String(threshold.value));
const entered = computed(() => (typed.value.trim() === '' ? 0 : (parseNumber(typed.value) ?? NaN)));

function onInput() {
  if (entered.value >= 0) threshold.value = entered.value;
}

const changes = computed(() => scheduleChanges(props.was, props.now));
const shown = computed(() => changesTable(changes.value, threshold.value));
const firstRows = computed(() => {
  const switches = changes.value.changes.filter(({ move }) => move === undefined).length;
  return clamp(switches + FIRST_ROWS.moves, FIRST_ROWS.least, FIRST_ROWS.most);
});
</script>

<template>
  <FigureTable
    class="changes"
    :class="{ empty: shown.table.rows.length === 0 }"
    title="What changes"
    :table="shown.table"
    :first-rows="firstRows"
  >
    <template #controls>
      <slot name="controls" />
      <label class="row small">
        Hide moves under
        <input
          v-model="typed"
          class="number"
          inputmode="decimal"
          data-own-undo
          :aria-invalid="!(entered >= 0)"
          @input="onInput"
        />
        MW
      </label>
    </template>
    <template #lead>
      <p v-if="!(entered >= 0)" class="is-error small" role="alert">Give the MW as a number, 0 or more.</p>
      <p aria-live="polite">{{ shown.summary }}</p>
      <p class="notes muted small">{{ [sides, ...changes.notes].join(' ') }}</p>
    </template>
  </FigureTable>
</template>

<style scoped>
label {
  flex: none;
  gap: 6px;
}

label input.number {
  width: 52px;
  height: 24px;
}

.notes {
  margin-bottom: 6px;
}

.changes :deep(header) {
  flex-wrap: wrap;
  row-gap: 0;
}

.changes :deep(h3) {
  min-width: max-content;
}

/* These hold words such as "off" among their figures, or nothing else. */
.changes :deep(tr > :nth-last-child(-n + 3)) {
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.changes :deep(td) {
  font-variant-numeric: tabular-nums;
}

.empty :deep(table) {
  display: none;
}
</style>
