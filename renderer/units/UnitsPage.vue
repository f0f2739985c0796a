<script setup lang="ts">
import { ArrowDown, ArrowDownUp, ArrowUp, CopyPlus, Import, Plus, Power, Trash2 } from '@lucide/vue';
import { storeToRefs } from 'pinia';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { addUnit, duplicateUnits, moveUnits, removeUnits } from '../../core/model/edits';
import { periodCount } from '../../core/model/scenario';
import { count } from '../../core/text';
import ConsentDialog from '../components/ConsentDialog.vue';
import DataGrid from '../components/grid/DataGrid.vue';
import { useRowSelection } from '../components/grid/selection';
import type { CellAddress } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { useColumnChoice } from './column-choice';
import { COLUMN_SETS, hasPlanningData } from './columns';
import CommitmentDialog from './CommitmentDialog.vue';
import { useUnitGrid } from './grid';
import UnitFinder from './UnitFinder.vue';
import UnitForm from './UnitForm.vue';

const HINT = 'Type into a cell, or paste a block from a spreadsheet.';

const editor = useEditor();
const view = useView();
const grid = useTemplateRef('grid');

const { offered, chosen: setName } = storeToRefs(useColumnChoice());
const { units, rows, bound, hint, sortBy, cancelCut } = useUnitGrid('units', setName);
const { selection, indices } = useRowSelection(rows, view.unit);
const showsCommitment = ref(false);

/** A few units with one curve each need none of it. */
const hasFinder = computed(
  () =>
    rows.needsFinder ||
    hasPlanningData(editor.draft) ||
    offered.value.includes('heat') ||
    units.value.some(({ cost }) => cost.segments ?? cost.points) ||
    setName.value !== 'cost',
);
// The columns stay as they are when an edit gives the scenario its first fuel or storage.
watch(setName, (name) => (setName.value = name), { immediate: true });

if (view.unit < units.value.length) select(view.unit, 0);
/** The blank row stands for the last unit. */
const unitInRow = computed(() => rows.order.at(selection.value.row) ?? rows.order.at(-1));
watch(unitInRow, (index) => (view.unit = index ?? view.unit), { immediate: true });
watch(
  () => view.unit,
  (index) => index !== unitInRow.value && index < units.value.length && select(index, 0),
);

function select(index: number, column: number) {
  if (COLUMN_SETS[setName.value].isFor?.(units.value[index]) === false) setName.value = 'overview';
  selection.value = { row: Math.max(0, rows.reveal(index)), column };
}

function goTo(index: number, column: number) {
  select(index, column);
  grid.value?.focus();
}

function add() {
  editor.editUnits(addUnit);
  rows.clear();
  goTo(units.value.length - 1, 1);
}

const fromLast = () => [...indices.value].sort((a, b) => b - a);

/** Copies follow their originals: all together in the scenario's order, and one by one in any other. */
function duplicate() {
  const chosen = fromLast();
  const [first, last] = [chosen[chosen.length - 1], chosen[0]];
  const { isArranged } = rows;
  editor.editUnits((draft) =>
    isArranged ? chosen.forEach((index) => duplicateUnits(draft, index, index)) : duplicateUnits(draft, first, last),
  );
  goTo((isArranged ? first : last) + 1, 0);
}

function remove() {
  const chosen = fromLast();
  const row = Math.min(selection.value.row, selection.value.corner?.row ?? Infinity);
  const { isArranged } = rows;
  editor.editUnits((draft) =>
    isArranged
      ? chosen.forEach((index) => removeUnits(draft, index, index))
      : removeUnits(draft, row, row + chosen.length - 1),
  );
  selection.value = { row: Math.max(0, Math.min(row, rows.order.length - 1)), column: selection.value.column };
  grid.value?.focus();
}

function canMove(step: number) {
  const { length, 0: first } = indices.value;
  return !rows.isArranged && length > 0 && first + step >= 0 && first + length + step <= units.value.length;
}

function move(step: number) {
  // This also enters a cell that is being typed, before its row moves.
  grid.value?.focus();
  if (!canMove(step)) return;
  const [first, last] = [indices.value[0], indices.value[indices.value.length - 1]];
  editor.editUnits((draft) => moveUnits(draft, first, last, first + step));
  const { corner, ...active } = selection.value;
  const moved = ({ row, column }: CellAddress) => ({ row: Math.min(row, last) + step, column });
  selection.value = { ...moved(active), corner: corner && moved(corner) };
}
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="toolbar" :class="{ full: hasFinder || periodCount(editor.draft) > 1 }">
        <button data-repeats @click="add">
          <Plus />
          Add unit
        </button>
        <button title="Duplicate" aria-label="Duplicate" :disabled="indices.length === 0" @click="duplicate">
          <CopyPlus />
          <span class="words">Duplicate</span>
        </button>
        <button
          title="Delete the selected units"
          :aria-label="`Delete ${indices.length > 1 ? count(indices.length, 'unit') : 'unit'}`"
          :disabled="indices.length === 0"
          @click="remove"
        >
          <Trash2 />
          <span class="words">Delete {{ indices.length > 1 ? count(indices.length, 'unit') : 'unit' }}</span>
        </button>
        <button aria-label="Move up" title="Move up (Alt+↑)" :disabled="!canMove(-1)" data-repeats @click="move(-1)">
          <ArrowUp />
        </button>
        <button aria-label="Move down" title="Move down (Alt+↓)" :disabled="!canMove(1)" data-repeats @click="move(1)">
          <ArrowDown />
        </button>
        <button
          v-if="hasFinder || periodCount(editor.draft) > 1"
          :disabled="rows.order.length === 0"
          @click="showsCommitment = true"
        >
          <Power />Commitment…
        </button>
        <button @click="view.importing = { part: 'units' }"><Import />Import…</button>
        <span v-if="!hasFinder" class="grow number muted total">{{ count(units.length, 'unit') }}</span>
      </div>
      <div v-if="hasFinder" class="toolbar finder">
        <select v-model="setName" aria-label="Columns" title="The columns that the grid shows">
          <option v-for="name in offered" :key="name" :value="name">{{ COLUMN_SETS[name].label }}</option>
        </select>
        <UnitFinder :model-value="rows">
          <button
            class="quiet"
            aria-label="Sort by the selected column"
            title="Sort by the selected column, or click its heading"
            data-repeats
            @click="sortBy(Math.min(selection.column, bound.columns.length - 1))"
          >
            <ArrowDownUp />
          </button>
        </UnitFinder>
        <span class="number muted found" role="status">
          {{
            rows.order.length < units.length ? `${rows.order.length} of ${units.length}` : count(units.length, 'unit')
          }}
        </span>
      </div>
      <DataGrid
        ref="grid"
        v-bind="bound"
        v-model:selection="selection"
        label="Units"
        :hint="hint ?? (rows.isArranged ? HINT : `${HINT} The last row adds a unit.`)"
        :row-count="rows.order.length + (rows.isArranged ? 0 : 1)"
        :sort-by="hasFinder ? sortBy : undefined"
        @keydown.esc="cancelCut"
        @keydown.alt.up.capture.stop.prevent="move(-1)"
        @keydown.alt.down.capture.stop.prevent="move(1)"
      />
    </div>
    <UnitForm v-if="units.length > 0" :index="Math.min(view.unit, units.length - 1)" />
    <CommitmentDialog
      v-if="showsCommitment"
      :shown="rows.order"
      :selected="indices"
      @turned-on="setName = 'commitment'"
      @close="showsCommitment = false"
    />
    <ConsentDialog />
  </div>
</template>

<style scoped>
.toolbar {
  container-type: inline-size;
}

.finder {
  min-height: 39px;
}

.finder > select:first-child {
  flex: none;
  width: 134px;
}

.found {
  flex: 1 0 auto;
}

/* The list of scenarios has the count too. */
@container (width < 630px) {
  .total {
    display: none;
  }
}

@container (width < 760px) {
  .full .total {
    display: none;
  }
}

@container (width < 680px) {
  .full .words {
    display: none;
  }
}
</style>
