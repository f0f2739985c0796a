<script setup lang="ts">
import { CopyPlus, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { addUnit, duplicateUnits, removeUnits } from '../../core/model/edits';
import { FIELDS, unitOf } from '../../core/model/fields';
import { valueAt } from '../../core/model/problem';
import type { Entry } from '../../core/model/scenario';
import { count } from '../../core/text';
import { decimalsFor, entryText, onePeriod } from '../components/entries';
import DataGrid from '../components/grid/DataGrid.vue';
import { boundsOf, type Block, type GridCell, type Selection } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { otherCostForm, UNIT_COLUMNS, writeUnits } from './columns';
import UnitForm from './UnitForm.vue';

const editor = useEditor();
const view = useView();
const grid = useTemplateRef('grid');

const units = computed(() => editor.draft.units);
const columns = computed(() =>
  UNIT_COLUMNS.map(({ field, width, type }) => ({
    ...FIELDS[field],
    unit: unitOf(FIELDS[field], editor.currency),
    width,
    type,
  })),
);
const decimals = computed(() =>
  UNIT_COLUMNS.map(({ path }) => decimalsFor(units.value.map((unit) => valueAt(unit, path)))),
);

const selection = ref<Selection>({ row: view.unit, column: 0 });
watch(
  () => selection.value.row,
  (row) => (view.unit = row),
);
watch(
  () => view.unit,
  (row) => row !== selection.value.row && (selection.value = { row, column: 0 }),
);

const chosen = computed(() => {
  const { top, bottom } = boundsOf(selection.value);
  const last = Math.min(bottom, units.value.length - 1);
  return { first: Math.min(top, last), last };
});

function cell(row: number, column: number): GridCell {
  const { path, type } = UNIT_COLUMNS[column];
  const problem = editor.problemAt(['draft', 'units', row, ...path]);
  const entry = onePeriod(valueAt(units.value[row], path));
  const locked = Array.isArray(entry) ? 'varies' : otherCostForm(units.value[row], UNIT_COLUMNS[column]);
  if (locked) return { text: locked, value: locked, isLocked: true, problem };
  if (type === 'check') return { text: '', value: entry === false ? 'no' : 'yes', problem };
  const typed = entry as Entry | undefined;
  return { text: entryText(typed, decimals.value[column]), value: String(typed ?? ''), problem };
}

function goTo(row: number, column: number) {
  selection.value = { row: Math.max(0, row), column };
  grid.value?.focus();
}

function add() {
  editor.edit(({ draft }) => addUnit(draft));
  goTo(units.value.length - 1, 1);
}

function duplicate() {
  const { first, last } = chosen.value;
  editor.edit(({ draft }) => duplicateUnits(draft, first, last));
  goTo(last + 1, 0);
}

function remove() {
  const { first, last } = chosen.value;
  editor.edit(({ draft }) => removeUnits(draft, first, last));
  goTo(Math.min(first, units.value.length - 1), selection.value.column);
}

const write = (block: Block) => editor.edit(({ draft }) => writeUnits(draft, block));
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="toolbar">
        <button @click="add">
          <Plus />
          Add unit
        </button>
        <button :disabled="units.length === 0" @click="duplicate">
          <CopyPlus />
          Duplicate
        </button>
        <button :disabled="units.length === 0" @click="remove">
          <Trash2 />
          Delete {{ chosen.last > chosen.first ? count(chosen.last - chosen.first + 1, 'unit') : 'unit' }}
        </button>
        <span class="grow number muted">{{ count(units.length, 'unit') }}</span>
      </div>
      <DataGrid
        ref="grid"
        v-model:selection="selection"
        label="Units"
        hint="Type into a cell, or paste a block from a spreadsheet: extra rows become new units."
        :columns="columns"
        :row-count="units.length"
        :label-width="units.length < 100 ? 32 : 48"
        :row-label="(row) => String(row + 1)"
        :cell="cell"
        @write="write"
      />
    </div>
    <UnitForm v-if="units.length > 0" :index="Math.min(view.unit, units.length - 1)" />
  </div>
</template>
