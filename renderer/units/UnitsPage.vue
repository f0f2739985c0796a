<script setup lang="ts">
import { CopyPlus, Import, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { addUnit, duplicateUnits, removeUnits } from '../../core/model/edits';
import { count } from '../../core/text';
import DataGrid from '../components/grid/DataGrid.vue';
import { boundsOf, type Selection } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { useUnitGrid } from './grid';
import UnitForm from './UnitForm.vue';

const editor = useEditor();
const view = useView();
const grid = useTemplateRef('grid');

const { units, columns, labelWidth, cell, cellOf, write } = useUnitGrid('units');
const rowLabel = (row: number) => (row < units.value.length ? String(row + 1) : '+');

const selection = ref<Selection>({ row: view.unit, column: 0 });
watch(
  () => selection.value.row,
  (row) => (view.unit = row),
);
watch(
  () => view.unit,
  (row) => row !== selection.value.row && (selection.value = { row, column: 0 }),
);

/** The selected units; none on the blank row. */
const chosen = computed(() => {
  const { top, bottom } = boundsOf(selection.value);
  const last = Math.min(bottom, units.value.length - 1);
  return { first: top, last, count: Math.max(0, last - top + 1) };
});

function goTo(row: number, column: number) {
  selection.value = { row: Math.max(0, row), column };
  grid.value?.focus();
}

function add() {
  editor.editUnits(addUnit);
  goTo(units.value.length - 1, 1);
}

function duplicate() {
  const { first, last } = chosen.value;
  editor.editUnits((draft) => duplicateUnits(draft, first, last));
  goTo(last + 1, 0);
}

function remove() {
  const { first, last } = chosen.value;
  editor.editUnits((draft) => removeUnits(draft, first, last));
  goTo(Math.min(first, units.value.length - 1), selection.value.column);
}
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="toolbar">
        <button data-repeats @click="add">
          <Plus />
          Add unit
        </button>
        <button :disabled="chosen.count === 0" @click="duplicate">
          <CopyPlus />
          Duplicate
        </button>
        <button :disabled="chosen.count === 0" @click="remove">
          <Trash2 />
          Delete {{ chosen.count > 1 ? count(chosen.count, 'unit') : 'unit' }}
        </button>
        <button @click="view.importing = { part: 'units' }"><Import />Import…</button>
        <span class="grow number muted">{{ count(units.length, 'unit') }}</span>
      </div>
      <DataGrid
        ref="grid"
        v-model:selection="selection"
        label="Units"
        hint="Type into a cell, or paste a block from a spreadsheet. The last row adds a unit."
        :columns="columns"
        :row-count="units.length + 1"
        :label-width="labelWidth"
        :row-label="rowLabel"
        :cell="cell"
        :cell-of="cellOf"
        @write="write"
      />
    </div>
    <UnitForm v-if="units.length > 0" :index="Math.min(view.unit, units.length - 1)" />
  </div>
</template>
