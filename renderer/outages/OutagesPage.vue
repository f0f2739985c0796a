<script setup lang="ts">
import { ArrowDownToLine, Power, PowerOff } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { periodLabels } from '../../core/model/clock';
import { deratingField } from '../../core/model/derating';
import type { Path } from '../../core/model/problem';
import type { DraftUnit, Entry } from '../../core/model/scenario';
import { aboveMaximum } from '../../core/model/validation/unit';
import { mw } from '../../core/text';
import DataGrid from '../components/grid/DataGrid.vue';
import {
  boundsOf,
  labelWidthOf,
  span,
  textWidth,
  type Block,
  type GridCell,
  type GridColumn,
  type Selection,
} from '../components/grid/types';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import { availability, writeAvailability } from './cells';

const editor = useEditor();
const toasts = useToasts();
const view = useView();
const grid = useTemplateRef('grid');
const selection = ref<Selection>({ row: view.unit, column: 0 });
const derating = ref('');

const units = computed(() => editor.draft.units);
const columns = computed(() => {
  // Room for the whole MW of the largest unit, and for a decimal where any derating has one.
  const hasDecimals = units.value.some((unit) =>
    [unit[deratingField(unit)]].flat().some((mw) => !Number.isInteger(mw ?? 0)),
  );
  const longest =
    Math.max(3, ...units.value.map(({ pMax }) => String(Math.round(Number(pMax))).length)) + (hasDecimals ? 2 : 0);
  return periodLabels(editor.draft).map((label): GridColumn => ({
    label,
    width: Math.max(12 + 7.2 * label.length, textWidth(longest) + 2),
    type: 'number',
  }));
});

function outsideLimits({ pMin, pMax }: DraftUnit, entry: Entry): GridCell['problem'] {
  if (typeof entry !== 'number') return undefined;
  if (typeof pMax === 'number' && entry > pMax) return { severity: 'notice', text: aboveMaximum(pMax) };
  if (typeof pMin !== 'number' || entry >= pMin) return undefined;
  return { severity: 'error', text: `This is below the minimum, ${mw(pMin)}. For an outage, type off.` };
}

function cell(row: number, period: number): GridCell {
  const unit = units.value[row];
  const entry = availability(unit, period);
  const { problemAt } = editor;
  const problemOf = (field: string) =>
    problemAt(['draft', 'units', row, field, period]) ?? problemAt(['draft', 'units', row, field]);
  return {
    text: String(entry),
    value: entry,
    problem: problemOf(deratingField(unit)) ?? problemOf('online') ?? outsideLimits(unit, entry),
    background: entry === 'off' ? 'var(--line-strong)' : entry === '' ? undefined : 'var(--hover)',
  };
}

const cellOf = ([, , row, , period = 0]: Path) => ({ row: Number(row), column: Number(period) });

function write(block: Block) {
  let notice: string | undefined;
  editor.editUnits((draft) => (notice = writeAvailability(draft, block)));
  if (notice) toasts.say(notice);
}

function fill(text: string) {
  const { top, bottom, left, right } = boundsOf(selection.value);
  const rows = span(top, Math.min(bottom, units.value.length - 1));
  write({ row: top, column: left, cells: rows.map(() => span(left, right).map(() => text)) });
  grid.value?.focus();
}
</script>

<template>
  <div class="main-pane">
    <form class="toolbar" @submit.prevent="derating && fill(derating)">
      <button type="button" @click="fill('off')"><PowerOff />Take offline</button>
      <button type="button" @click="fill('')"><Power />Restore</button>
      <button class="derate" :disabled="!derating"><ArrowDownToLine />Derate to</button>
      <input v-model.trim="derating" class="number" inputmode="decimal" aria-label="Derating in MW" data-own-undo />
      <span class="muted measure">MW</span>
      <NoteLine>Dispatch does not decide which units run. Every unit runs unless you take it offline.</NoteLine>
    </form>
    <DataGrid
      ref="grid"
      v-model:selection="selection"
      label="Availability"
      hint="Select cells and use the buttons, or type: off for an outage, MW for a derating, Delete for neither. Forecasts are under Demand."
      :columns="columns"
      :row-count="units.length"
      :label-width="labelWidthOf(units.map(({ name }) => name))"
      :row-label="(row) => units[row].name"
      :cell="cell"
      :cell-of="cellOf"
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

.toolbar input.number {
  flex: none;
  width: 70px;
}
</style>
