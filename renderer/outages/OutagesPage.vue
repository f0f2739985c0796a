<script setup lang="ts">
import { ArrowDownToLine, Equal, Pin, Power, PowerOff } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { periodLabels } from '../../core/model/clock';
import { deratingField } from '../../core/model/derating';
import type { Path } from '../../core/model/problem';
import { hasCommitment, isAvailable, unitOf } from '../../core/model/scenario';
import { brief, fixed } from '../../core/text';
import DataGrid from '../components/grid/DataGrid.vue';
import { useRowSelection } from '../components/grid/selection';
import {
  boundsOf,
  labelWidthOf,
  span,
  textWidth,
  type Block,
  type CellAddress,
  type GridCell,
  type GridColumn,
  type RowFacts,
} from '../components/grid/types';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import { FULL_LOAD } from '../units/columns';
import { fullLoadCost } from '../units/drawable';
import { useUnitRows } from '../units/rows';
import UnitFinder from '../units/UnitFinder.vue';
import { writeAvailability } from './cells';
import { outsideLimits } from './problems';
import { availability } from './state';
import { longestCells } from './widths';

const FACT_WIDTHS = { size: 50, cost: 62 };

const editor = useEditor();
const toasts = useToasts();
const view = useView();
const grid = useTemplateRef('grid');
const rows = useUnitRows(computed(() => editor.draft));
const { selection, indices } = useRowSelection(rows, view.unit);
const power = ref('');

const units = computed(() => editor.draft.units);
const isCommitted = computed(() => hasCommitment(editor.draft));
const unitIn = (row: number) => units.value[rows.order[row]];

const columns = computed(() => {
  const lengths = longestCells(editor.draft);
  return periodLabels(editor.draft).map((label, period): GridColumn => ({
    label,
    width: Math.max(12 + 7.2 * label.length, textWidth(lengths[period]) + 2),
    type: 'number',
  }));
});

const facts = computed((): RowFacts => ({
  columns: [
    { label: 'Size', unit: 'MW', meaning: 'The maximum', width: FACT_WIDTHS.size },
    { ...FULL_LOAD, unit: unitOf(FULL_LOAD, editor.draft), width: FACT_WIDTHS.cost },
  ],
  of(row) {
    const unit = unitIn(row);
    const size = unit.pMax === 0 ? unit.pMin : unit.pMax;
    return [typeof size === 'number' ? brief(size) : '–', fixed(fullLoadCost(editor.draft, unit), 2)];
  },
}));
const labelWidth = computed(
  () => labelWidthOf(units.value.map(({ name }) => name)) + FACT_WIDTHS.size + FACT_WIDTHS.cost,
);

function cell(row: number, period: number): GridCell {
  const unit = unitIn(row);
  const entry = availability(unit, period);
  const { problemAt } = editor;
  const problemOf = (...field: string[]) => {
    const path = ['draft', 'units', rows.order[row], ...field];
    const whole = problemAt(path);
    return problemAt([...path, period]) ?? (whole?.severity === 'error' ? whole : undefined);
  };
  return {
    text: String(entry),
    value: entry,
    hasNumbers: true,
    problem:
      problemOf(deratingField(unit)) ??
      problemOf('online') ??
      problemOf('minimum') ??
      problemOf('commitment', 'mustRun') ??
      outsideLimits(unit, period),
    background: entry === 'off' ? 'var(--line-strong)' : entry === '' ? undefined : 'var(--hover)',
  };
}

function cellOf([, , index, ...field]: Path): CellAddress {
  return { row: rows.reveal(Number(index)), column: field.find((key) => typeof key === 'number') ?? 0 };
}
const addresses = {
  fixed: ({ row, column }: CellAddress) => ({ row: rows.order[row], column }),
  shown: ({ row, column }: CellAddress) => (row < units.value.length ? { row: rows.reveal(row), column } : undefined),
};

function write(block: Block) {
  let notice: string | undefined;
  editor.editUnits((draft) => (notice = writeAvailability(draft, block, rows.order)));
  if (notice) toasts.say(notice);
}

function fill(text: string) {
  const { top, left, right } = boundsOf(selection.value);
  const cells = indices.value.map(() => span(left, right).map(() => text));
  if (cells.length > 0) write({ row: top, column: left, cells });
  grid.value?.focus();
}

/** Ends the selection's outages, and leaves the rest as it is. A selection without any is cleared. */
function restore() {
  const { left, right } = boundsOf(selection.value);
  const periods = span(left, right);
  const hasOutage = indices.value.some((index) => periods.some((period) => !isAvailable(units.value[index], period)));
  fill(hasOutage ? 'on' : '');
}

const hint = computed(
  () =>
    rows.noMatch ??
    `Use the buttons, or type: off for an outage, 80 for a derating, ${isCommitted.value ? 'run for must-run, ' : ''}=80 for a fixed output, >50 for a raised minimum. Delete clears.`,
);
</script>

<template>
  <div class="main-pane">
    <form class="toolbar" @submit.prevent="power && fill(power)">
      <button type="button" @click="fill('off')"><PowerOff />Take offline</button>
      <button v-if="isCommitted" type="button" @click="fill('run')"><Pin />Must run</button>
      <button type="button" title="End the selected outages. Where there are none, clear the cells" @click="restore">
        <Power />Restore
      </button>
      <button class="derate" :disabled="!power"><ArrowDownToLine />Derate to</button>
      <button type="button" :disabled="!power" @click="fill(`=${power}`)"><Equal />Fix at</button>
      <input
        v-model.trim="power"
        class="number"
        inputmode="decimal"
        aria-label="Derating or fixed output in MW"
        data-own-undo
      />
      <span class="muted measure">MW</span>
      <NoteLine v-if="!isCommitted"
        >Every unit runs unless you take it offline, or give it commitment under Units.</NoteLine
      >
    </form>
    <div v-if="rows.needsFinder" class="toolbar finder">
      <UnitFinder :model-value="rows" />
    </div>
    <DataGrid
      ref="grid"
      v-model:selection="selection"
      label="Availability"
      :hint="hint"
      :columns="columns"
      :row-count="rows.order.length"
      :label-width="labelWidth"
      :row-label="(row) => unitIn(row).name"
      :facts="facts"
      :cell="cell"
      :cell-of="cellOf"
      :addresses="addresses"
      @write="write"
    />
  </div>
</template>

<style scoped>
.measure {
  margin-right: auto;
  padding-right: 12px;
}

.derate {
  margin-left: 10px;
}

.finder {
  min-height: 39px;
}

.toolbar input.number {
  flex: none;
  width: 70px;
}
</style>
