<script setup lang="ts">
import { ArrowDown, ArrowUp, CopyPlus, Import, Plus, Trash2 } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { addUnit, duplicateUnits, moveUnits, removeUnits } from '../../core/model/edits';
import { count } from '../../core/text';
import DataGrid from '../components/grid/DataGrid.vue';
import { boundsOf, type CellAddress, type Selection } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { useUnitGrid } from './grid';
import UnitForm from './UnitForm.vue';

const HINT = 'Type into a cell, or paste a block from a spreadsheet. The last row adds a unit.';

const editor = useEditor();
const view = useView();
const grid = useTemplateRef('grid');

const { units, columns, labelWidth, cell, cellOf, write, takesCut, cutHint, cancelCut } = useUnitGrid('units');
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

function canMove(step: number) {
  const { first, last, count } = chosen.value;
  return count > 0 && first + step >= 0 && last + step < units.value.length;
}

function move(step: number) {
  // This also enters a cell that is being typed, before its row moves.
  grid.value?.focus();
  if (!canMove(step)) return;
  const { first, last } = chosen.value;
  editor.editUnits((draft) => moveUnits(draft, first, last, first + step));
  const { corner, ...active } = selection.value;
  const moved = ({ row, column }: CellAddress) => ({ row: Math.min(row, last) + step, column });
  selection.value = { ...moved(active), corner: corner && moved(corner) };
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
        <button aria-label="Move up" title="Move up (Alt+↑)" :disabled="!canMove(-1)" data-repeats @click="move(-1)">
          <ArrowUp />
        </button>
        <button aria-label="Move down" title="Move down (Alt+↓)" :disabled="!canMove(1)" data-repeats @click="move(1)">
          <ArrowDown />
        </button>
        <button @click="view.importing = { part: 'units' }"><Import />Import…</button>
        <span class="grow number muted total">{{ count(units.length, 'unit') }}</span>
      </div>
      <DataGrid
        ref="grid"
        v-model:selection="selection"
        label="Units"
        :hint="cutHint ?? HINT"
        :columns="columns"
        :row-count="units.length + 1"
        :label-width="labelWidth"
        :row-label="rowLabel"
        :cell="cell"
        :cell-of="cellOf"
        :takes-cut="takesCut"
        @write="write"
        @keydown.esc="cancelCut"
        @keydown.alt.up.capture.stop.prevent="move(-1)"
        @keydown.alt.down.capture.stop.prevent="move(1)"
      />
    </div>
    <UnitForm v-if="units.length > 0" :index="Math.min(view.unit, units.length - 1)" />
  </div>
</template>

<style scoped>
.toolbar {
  container-type: inline-size;
}

/* The list of scenarios has the count too. */
@container (width < 630px) {
  .total {
    display: none;
  }
}
</style>
