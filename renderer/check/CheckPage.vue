<script setup lang="ts">
import { ClipboardPaste, Eraser, History, Play } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { numberError } from '../../core/formats/number';
import { rounded } from '../../core/math';
import { unitFigures } from '../../core/model/check';
import { periodLabels } from '../../core/model/clock';
import { initialHours } from '../../core/model/commitment';
import { givenSolution, runsAt } from '../../core/model/given-dispatch';
import { isSolved } from '../../core/model/result';
import type { Violation } from '../../core/model/result-schema';
import { hasCommitment } from '../../core/model/scenario';
import { TimedSchedule } from '../../core/model/timed-schedule';
import { checkDispatch } from '../../core/report/dispatch-check';
import { difference, figure } from '../../core/report/tables';
import { count } from '../../core/text';
import { call } from '../bridge';
import { computedCell, decimalsFor, entryText } from '../components/entries';
import FigureTable from '../components/FigureTable.vue';
import DataGrid from '../components/grid/DataGrid.vue';
import { labelWidthOf, span, textWidth, type GridCell, type GridColumn } from '../components/grid/types';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import WhatChanges from '../results/WhatChanges.vue';
import { HAS_ERRORS, useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { isOutput, useSetPoints } from './set-points';

const MAX_LISTED = 200;
const COLUMN_WIDTH = 106;
const MIN_VERDICT_WIDTH = 410;
const SCROLL_BAR_WIDTH = 18;

const editor = useEditor();
const runs = useRuns();
const grid = useTemplateRef('grid');
const { names, periods, entries, store, read, write } = useSetPoints();

const lagrange = computed(() => (runs.isStale ? undefined : runs.shown?.results.lagrange));
const optimum = computed(() => (isSolved(lagrange.value) ? lagrange.value?.periods[0].outputs : undefined));
const missing = computed(() => entries.value.filter((row) => !row.every(isOutput)).length);
const report = computed(() => {
  if (!editor.scenario || missing.value > 0) return undefined;
  const schedule = span(0, periods.value - 1).map((period) => entries.value.map((row) => Number(row[period])));
  return checkDispatch(editor.scenario, schedule, lagrange.value);
});
/** One period has its moves in the grid. */
const changes = computed(() => {
  const [{ scenario }, given, best] = [editor, report.value, lagrange.value];
  if (!scenario || !given?.target || !best || periods.value === 1) return undefined;
  return {
    was: new TimedSchedule(scenario, given.solution),
    now: new TimedSchedule(scenario, best.periods),
    sides: `Was: these set points. Now: ${best.status === 'optimal' ? 'the optimum' : 'the best schedule found'}.`,
  };
});
const initials = computed(() =>
  editor.draft.units.map(({ ramp }, i) =>
    editor.scenario && initialHours(editor.scenario.units[i]) < 0 ? 0 : ramp?.initial,
  ),
);
const isCommitted = computed(() => hasCommitment(editor.draft));

/** Of the first period. A unit's cost shows as soon as it has its own set point. */
const figures = computed(() => {
  const outputs = entries.value.map(([entry]) => (isOutput(entry) ? entry : 0));
  return editor.scenario && unitFigures(editor.scenario, givenSolution(editor.scenario, [outputs]))[0];
});

const decimals = computed(() => Math.min(periods.value > 1 ? 3 : Infinity, decimalsFor(entries.value.flat())));
const columns = computed(() => {
  const single = [
    ['Set point', 'MW'],
    ['Its cost', `${editor.currency}/h`],
    ...(isCommitted.value ? [['Start or stop', editor.currency]] : []),
    [lagrange.value?.status === 'feasible' ? 'Best found' : 'Optimum', 'MW'],
    ['Move', 'MW'],
  ];
  const headings = periods.value > 1 ? periodLabels(editor.draft).map((label) => [label, 'MW']) : single;
  return headings.map(([label, unit]): GridColumn => ({
    label,
    unit,
    width: periods.value > 1 ? Math.max(76, textWidth(label.length)) : COLUMN_WIDTH,
    type: 'number',
  }));
});

const labelWidth = computed(() => labelWidthOf(names.value));
/** What the grid of one period leaves for the verdict. With too little, the verdict goes under it. */
const { width } = useElementSize(useTemplateRef('panes'), { width: innerWidth, height: 0 });
const room = computed(
  () =>
    width.value - (periods.value > 1 ? 0 : labelWidth.value + columns.value.length * COLUMN_WIDTH + SCROLL_BAR_WIDTH),
);

function setPointCell(row: number, period: number): GridCell {
  const entry = entries.value[row][period];
  const broken = report.value?.violations
    .filter((violation) => violation.unit === names.value[row] && violation.period === period + 1)
    .map(({ text }) => text)
    .join(' ');
  const unread = typeof entry === 'string' ? entry && numberError(entry) : 'This is too large to be an output.';
  const error = isOutput(entry) ? broken : unread;
  const unit = editor.scenario?.units.at(row);
  const isOff = unit?.commitment && entry === 0 && !runsAt(unit, period, entry);
  return {
    text: isOff ? 'off' : entryText(entry, decimals.value),
    value: entry,
    problem: error ? { severity: 'error', text: error } : undefined,
  };
}

function cell(row: number, column: number): GridCell {
  if (column < periods.value) return setPointCell(row, column);
  const [[entry], best] = [entries.value[row], (report.value?.target?.[0] ?? optimum.value)?.[row]];
  const output = isOutput(entry) ? entry : undefined;
  const amount = (amounts?: number[]) => figure(output === undefined ? undefined : amounts?.[row], 2);
  const cells = [
    amount(figures.value?.costs),
    ...(isCommitted.value ? [amount(figures.value?.switchCosts)] : []),
    figure(best, 4),
    { ...difference(output, best, 4), isSigned: true },
  ];
  return { ...computedCell(cells[column - 1]), background: 'transparent' };
}

/** A violation of the whole system leads to the top of its period. */
const goTo = ({ unit = '', period = 1 }: Violation) =>
  grid.value?.goTo({ row: Math.max(0, names.value.indexOf(unit)), column: period - 1 });

const paste = async () => read(await call('clipboard/read'));
</script>

<template>
  <div ref="panes" class="panes" :class="{ stacked: room < MIN_VERDICT_WIDTH }">
    <div class="main-pane">
      <div class="toolbar">
        <button @click="paste"><ClipboardPaste />Paste a dispatch</button>
        <button
          v-if="periods === 1 && initials.some(isOutput)"
          title="Take each unit's initial output as its set point"
          @click="store((unit) => initials[unit])"
        >
          <History />Use initial outputs
        </button>
        <button
          v-if="periods > 1 && optimum"
          title="Take Lagrange's schedule as the set points, to see what a change to it costs"
          @click="store((unit, period) => rounded(lagrange?.periods[period].outputs[unit] ?? 0, 6))"
        >
          <History />Use the result
        </button>
        <button :disabled="entries.flat().every((entry) => entry === '')" @click="store(() => undefined)">
          <Eraser />Clear
        </button>
      </div>
      <DataGrid
        ref="grid"
        label="Set points"
        :hint="`Type the outputs, or paste ${periods > 1 ? 'a table with a row or a column for each unit' : 'a row, a column, or names beside outputs'}.${isCommitted ? ' At 0 MW a unit with commitment is off.' : ''}`"
        :columns="columns"
        :row-count="names.length"
        :label-width="labelWidth"
        :row-label="(row) => names[row]"
        :cell="cell"
        @write="write"
      />
    </div>
    <aside class="side-pane stack" aria-label="Verdict" aria-live="polite">
      <template v-if="report">
        <h2>{{ report.headline }}</h2>
        <NoteLine v-for="line in report.shortfalls" :key="line" severity="error">{{ line }}</NoteLine>
        <p v-if="report.comparison">{{ report.comparison }}</p>
        <div v-else>
          <button :disabled="runs.isRunning" @click="runs.findOptimum">
            <Play />{{ runs.isRunning ? 'Solving…' : 'Find the optimum and the saving' }}
          </button>
        </div>
        <WhatChanges v-if="changes && report.violations.length === 0" v-bind="changes" />
        <FigureTable title="Totals" :table="report.table" />
        <ProblemLink
          v-for="violation in report.violations.slice(0, MAX_LISTED)"
          :key="violation.text"
          severity="error"
          @click="goTo(violation)"
        >
          {{ violation.text }}
        </ProblemLink>
        <!-- The rules that it breaks come before the way to the optimum. -->
        <WhatChanges v-if="changes && report.violations.length > 0" v-bind="changes" />
      </template>
      <template v-else>
        <h2>Check a dispatch</h2>
        <p class="muted">
          Give the present set points, or a dispatch from a paper, to see its true cost and losses, every rule it
          breaks, and what moving to the optimum saves.
        </p>
        <NoteLine v-if="!editor.scenario" severity="error">{{ HAS_ERRORS }}</NoteLine>
        <NoteLine v-else-if="missing < names.length" severity="notice"
          >{{ count(missing, 'unit still needs', 'units still need') }}
          {{ periods > 1 ? 'set points' : 'a set point' }}.</NoteLine
        >
      </template>
    </aside>
  </div>
</template>

<style scoped>
aside.side-pane {
  width: clamp(460px, 36vw, 640px);
  max-width: calc(v-bind(room) * 1px);
  padding: 14px 16px;
}

.stacked {
  flex-direction: column;
}

.stacked .main-pane {
  min-height: 0;
}

.stacked aside.side-pane {
  width: auto;
  max-width: none;
  max-height: 45%;
  border-top: 1px solid var(--line);
  border-left: none;
}

h2 {
  font-size: 15px;
}
</style>
