<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_NAMES, type Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import { MARKS_MEANING, scheduleTable } from '../../core/report/schedule';
import { longestIn, shown, type Figure } from '../../core/report/tables';
import CopyButton from '../components/CopyButton.vue';
import { computedCell } from '../components/entries';
import DataGrid from '../components/grid/DataGrid.vue';
import { labelWidthOf, textWidth, type GridCell, type GridColumn } from '../components/grid/types';
import { ROW_HEIGHT } from '../components/grid/viewport';

/** More than are shown, so that a spreadsheet's sums agree with ours. */
const COPIED_DECIMALS = 4;
const MAX_ROWS_IN_SIGHT = 25;
/** The heading, the hint and a scroll bar. */
const FRAME_PIXELS = 86;
const MAX_HEADING_PIXELS = 150;

const props = defineProps<{ scenario: Scenario; result: Result }>();
defineEmits<{ open: [period: number] }>();

/** Capitals are wider than other letters. */
const headingWidth = (label: string) => 16 + 6.6 * label.length + 1.6 * label.replace(/\P{Lu}/gu, '').length;

const table = computed(() => scheduleTable(props.scenario, props.result));
const labels = computed(() => table.value.rows.map(([label]) => shown(label)));
const columns = computed(() =>
  table.value.columns.slice(1).map(({ name: label, unit }, k): GridColumn => {
    const ofFigures = textWidth(longestIn(table.value, k + 1)) + 2;
    return {
      label,
      unit,
      type: 'number',
      width: Math.max(ofFigures, Math.min(headingWidth(label), MAX_HEADING_PIXELS)),
    };
  }),
);
const height = computed(() => FRAME_PIXELS + ROW_HEIGHT * Math.min(MAX_ROWS_IN_SIGHT, labels.value.length));

function cell(period: number, column: number): GridCell {
  const figure = table.value.rows[period][column + 1] as Figure;
  return {
    ...computedCell(figure),
    background: figure.mark ? 'var(--selected)' : undefined,
  };
}
</script>

<template>
  <section class="card">
    <header class="row">
      <h3 class="grow">
        Schedule by {{ METHOD_NAMES[result.method] }}{{ result.status === 'failed' ? ', which failed the check' : '' }}
      </h3>
      <CopyButton :table="() => scheduleTable(scenario, result, COPIED_DECIMALS)" name="schedule" />
    </header>
    <div class="main-pane" :style="{ height: `${height}px` }">
      <DataGrid
        label="Schedule"
        opens-rows
        :hint="`${MARKS_MEANING} Click a row, or press Enter, to open that period.`"
        :columns="columns"
        :row-count="labels.length"
        :label-width="labelWidthOf(labels)"
        :row-label="(row) => labels[row]"
        :cell="cell"
        @open="$emit('open', $event)"
      />
    </div>
  </section>
</template>

<style scoped>
section {
  padding: 0;
  overflow: hidden;
}

/* With its headings and its scroll bar, it fits in the page. */
.main-pane {
  max-height: calc(100vh - 200px);
}

header {
  padding: 6px 14px;
  border-bottom: 1px solid var(--line);
}
</style>
