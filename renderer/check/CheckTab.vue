<script setup lang="ts">
import { ClipboardPaste, Eraser, History, Play } from '@lucide/vue';
import { computed } from 'vue';
import { numberFault } from '../../core/formats/number';
import { costAt, costCurve } from '../../core/model/cost';
import { isError } from '../../core/model/problem';
import { isSolved } from '../../core/model/result';
import { isOnline } from '../../core/model/scenario';
import { checkDispatch } from '../../core/report/dispatch-check';
import { difference } from '../../core/report/tables';
import { count, fixed, signed } from '../../core/text';
import { call } from '../bridge';
import { decimalsFor, entryText } from '../components/entries';
import FigureTable from '../components/FigureTable.vue';
import DataGrid from '../components/grid/DataGrid.vue';
import { textWidth, type GridCell, type GridColumn } from '../components/grid/types';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { isOutput, useSetPoints } from './set-points';

const editor = useEditor();
const runs = useRuns();
const { names, entries, store, read, write } = useSetPoints();

const scenario = computed(() =>
  editor.problems.some((problem) => isError(problem) && problem.path[0] === 'draft') ? undefined : editor.scenario,
);
const lagrange = computed(() => (runs.isStale ? undefined : runs.shown?.results.lagrange));
const optimum = computed(() => (isSolved(lagrange.value) ? lagrange.value?.periods[0].outputs : undefined));
const missing = computed(() => entries.value.filter((entry) => !isOutput(entry)).length);
const report = computed(() =>
  scenario.value && missing.value === 0
    ? checkDispatch(scenario.value, entries.value.filter(isOutput), lagrange.value)
    : undefined,
);
const initials = computed(() => editor.draft.units.map(({ ramp }) => ramp?.initial));

const decimals = computed(() => decimalsFor(entries.value));
const columns = computed(() =>
  [
    ['Set point', 'MW'],
    ['Its cost', `${editor.currency}/h`],
    [lagrange.value?.status === 'feasible' ? 'Best found' : 'Optimum', 'MW'],
    ['Move', 'MW'],
  ].map(([label, unit]): GridColumn => ({ label, unit, width: 106, type: 'number' })),
);

function setPointCell(row: number): GridCell {
  const entry = entries.value[row];
  const broken = report.value?.violations
    .filter(({ unit }) => unit === names.value[row])
    .map(({ text }) => text)
    .join(' ');
  const fault =
    typeof entry === 'string'
      ? numberFault(entry)
      : entry !== undefined && !isOutput(entry)
        ? 'This is too large to be an output.'
        : broken;
  return {
    text: entryText(entry, decimals.value),
    value: String(entry ?? ''),
    problem: fault ? { severity: 'error', text: fault } : undefined,
  };
}

function cell(row: number, column: number): GridCell {
  if (column === 0) return setPointCell(row);
  const [entry, unit, best] = [
    entries.value[row],
    scenario.value?.units[row],
    (report.value?.target ?? optimum.value)?.[row],
  ];
  const output = isOutput(entry) ? entry : undefined;
  const cost = unit && output !== undefined ? (isOnline(unit, 0) ? costAt(costCurve(unit), output) : 0) : undefined;
  const text = [fixed(cost, 2), fixed(best, 4), signed(difference(output, best, 4).value, 4)][column - 1];
  return {
    text,
    value: /\d/.test(text) ? String(Number(text.replaceAll(',', ''))) : '',
    isLocked: true,
    background: 'transparent',
  };
}

const paste = async () => read(await call('clipboard/read'));
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="toolbar">
        <button @click="paste"><ClipboardPaste />Paste a dispatch</button>
        <button
          v-if="initials.some(isOutput)"
          title="Take each unit's initial output as its set point"
          @click="store(initials)"
        >
          <History />Use initial outputs
        </button>
        <button :disabled="entries.every((entry) => entry === undefined)" @click="store([])"><Eraser />Clear</button>
      </div>
      <DataGrid
        label="Set points"
        hint="Type the outputs, or paste a row, a column, or names beside outputs."
        :columns="columns"
        :row-count="names.length"
        :label-width="Math.min(180, textWidth(Math.max(4, ...names.map((name) => name.length))))"
        :row-label="(row) => names[row]"
        :cell="cell"
        @write="write"
      />
    </div>
    <aside class="side-pane stack" aria-label="Verdict" aria-live="polite">
      <template v-if="report">
        <h2>{{ report.headline }}</h2>
        <p v-if="report.comparison">{{ report.comparison }}</p>
        <div v-else>
          <button :disabled="runs.isRunning" @click="runs.solve">
            <Play />{{ runs.isRunning ? 'Solving…' : 'Find the optimum and the saving' }}
          </button>
        </div>
        <FigureTable title="Totals" :table="report.table" />
        <NoteLine v-for="{ text } in report.violations" :key="text" severity="error">{{ text }}</NoteLine>
      </template>
      <template v-else>
        <h2>Check a dispatch</h2>
        <p class="muted">
          Give the present set points, or a dispatch from a paper, to see its true cost and losses, every rule it
          breaks, and what moving to the optimum saves.
        </p>
        <NoteLine v-if="!scenario" severity="error">The scenario has errors. Mend those first.</NoteLine>
        <NoteLine v-else-if="missing < names.length" severity="notice"
          >{{ count(missing, 'unit still needs', 'units still need') }} a set point.</NoteLine
        >
      </template>
    </aside>
  </div>
</template>

<style scoped>
aside.side-pane {
  width: clamp(460px, 36vw, 640px);
  padding: 14px 16px;
}

h2 {
  font-size: 15px;
}
</style>
