<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { clamp } from '../../core/math';
import { addFuel, removeFuels, type DraftFuel } from '../../core/model/fuel-edits';
import { valueAt, type Path } from '../../core/model/problem';
import { unitOf, type Draft, type Entry } from '../../core/model/scenario';
import { namesOf } from '../../core/model/unit-data';
import { count } from '../../core/text';
import ConsentDialog from '../components/ConsentDialog.vue';
import { decimalsFor, entryText, onePeriod } from '../components/entries';
import DataGrid from '../components/grid/DataGrid.vue';
import {
  boundsOf,
  textWidth,
  type Block,
  type GridCell,
  type GridColumn,
  type Selection,
} from '../components/grid/types';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { FUEL_COLUMNS, hasPriceByPeriod, requireUnburnt, VARIES, writeFuels } from './cells';
import FuelUnits from './FuelUnits.vue';

const MAX_WIDTH = 200;

const consent = useConsent();
const editor = useEditor();
const grid = useTemplateRef('grid');

const fuels = computed(() => editor.draft.fuels ?? []);
const selection = ref<Selection>({ row: 0, column: fuels.value.length > 0 ? 1 : 0 });
const chosen = computed(() => {
  const { top, bottom } = boundsOf(selection.value);
  return fuels.value.slice(top, bottom + 1);
});

const decimals = computed(() =>
  FUEL_COLUMNS.map(({ path }) => decimalsFor(fuels.value.map((fuel) => onePeriod(valueAt(fuel, path))))),
);

function priceRange({ price }: DraftFuel): string {
  const prices = [price].flat().filter((each) => typeof each === 'number');
  return prices.length > 0 ? `${Math.min(...prices)} to ${Math.max(...prices)}` : VARIES;
}

/** The row after the last fuel is blank: typing there adds one. */
function cell(row: number, column: number): GridCell {
  const [fuel, { name, path }] = [fuels.value.at(row), FUEL_COLUMNS[column]];
  if (!fuel) return { text: '', value: '' };
  const problem = editor.problemAt(['draft', 'fuels', row, ...path]);
  if (name === 'price' && hasPriceByPeriod(fuel)) return { text: priceRange(fuel), value: VARIES, problem };
  const entry = onePeriod(valueAt(fuel, path)) as Entry | undefined;
  return { text: entryText(entry, decimals.value[column]), value: entry ?? '', problem };
}

const columns = computed(() =>
  FUEL_COLUMNS.map((field, column): GridColumn => {
    const longest = Math.max(0, ...fuels.value.map((_, row) => cell(row, column).text.length));
    return {
      label: field.label,
      meaning: field.meaning,
      unit: unitOf(field, editor.draft)?.replace(/fuel$/, 'unit'),
      type: field.type.kind === 'number' ? 'number' : 'text',
      width: clamp(textWidth(longest), field.grid?.width ?? 0, MAX_WIDTH),
    };
  }),
);

const cellOf = ([, , row = 0, key]: Path) => ({
  row: Number(row),
  column: Math.max(
    0,
    FUEL_COLUMNS.findIndex(({ name }) => name === key),
  ),
});

function write(block: Block) {
  const trial = structuredClone<Draft>({ ...editor.draft, units: [], losses: undefined, network: undefined });
  writeFuels(trial, block);
  const levelled = fuels.value.filter((fuel, i) => hasPriceByPeriod(fuel) && !Array.isArray(trial.fuels?.[i].price));
  consent.ask(
    levelled.length > 0 ? `This replaces the prices by period of ${namesOf(levelled)}.` : undefined,
    () => editor.edit(({ draft }) => writeFuels(draft, block)),
    'Replace',
  );
}

function goTo(row: number) {
  selection.value = { row: Math.max(0, row), column: 0 };
  grid.value?.focus();
}

function add() {
  editor.edit(({ draft }) => addFuel(draft));
  goTo(fuels.value.length - 1);
}

function remove() {
  const { top } = boundsOf(selection.value);
  const last = top + chosen.value.length - 1;
  for (const fuel of chosen.value) requireUnburnt(editor.draft, fuel);
  editor.edit(({ draft }) => removeFuels(draft, top, last));
  goTo(Math.min(top, fuels.value.length - 1));
}
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="toolbar">
        <button data-repeats @click="add"><Plus />Add fuel</button>
        <button :disabled="chosen.length === 0" @click="remove">
          <Trash2 />Delete {{ chosen.length > 1 ? count(chosen.length, 'fuel') : 'fuel' }}
        </button>
      </div>
      <DataGrid
        ref="grid"
        v-model:selection="selection"
        label="Fuels"
        hint="A price here holds for all periods. Prices by period are under Demand."
        :columns="columns"
        :row-count="fuels.length + 1"
        :label-width="32"
        :row-label="(row) => (row < fuels.length ? String(row + 1) : '+')"
        :cell="cell"
        :cell-of="cellOf"
        @write="write"
      />
    </div>
    <FuelUnits :fuel="fuels.at(selection.row) ?? fuels.at(-1)" />
    <ConsentDialog />
  </div>
</template>
