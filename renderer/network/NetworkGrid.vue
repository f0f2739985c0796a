<!-- The buses or the branches, with the buttons that act on them. -->
<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { sum } from '../../core/math';
import {
  NEW_BRANCH,
  nextBusNumber,
  withBuses,
  withLists,
  withoutBranches,
  withoutBuses,
  type DraftWithNetwork,
  type NetworkList,
} from '../../core/model/lines/edits';
import { capitalised, fixed, mw } from '../../core/text';
import DataGrid from '../components/grid/DataGrid.vue';
import RowFinder from '../components/grid/RowFinder.vue';
import type { RowFilter } from '../components/grid/rows';
import { useRowSelection } from '../components/grid/selection';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { FILTERS, SEARCH_HELP } from './finding';
import { useNetworkGrid } from './grid';
import { lossWithBuses } from './removals';
import { counted, TABLES, type Item } from './tables';

const props = defineProps<{ list: NetworkList; draft: DraftWithNetwork }>();
const consent = useConsent();
const editor = useEditor();
const grid = useTemplateRef('grid');

const table = TABLES[props.list];
const isBuses = table.list === 'buses';
const { items, rows, needsAll, showsAll, bound } = useNetworkGrid(table, () => props.draft);
const { selection, indices } = useRowSelection(rows, 0);
/** A branch needs no name, so typing starts at its From bus. */
const firstColumn = isBuses ? 0 : 1;
selection.value = { row: 0, column: firstColumn };

const withProblems = computed(
  () => new Set(editor.problems.flatMap(({ path }) => (path[2] === table.list ? path[3] : []))),
);
const filters: RowFilter<Item>[] = [
  ...FILTERS[table.list],
  { label: 'With problems', passes: (_, index) => withProblems.value.has(index) },
];

const hint = computed(() => {
  if (!isBuses)
    return 'A branch needs From, To and Reactance. A blank limit is none; a blank emergency limit is the limit.';
  const total = sum(props.draft.network.buses.map(({ pd }) => (typeof pd === 'number' ? pd : 0)));
  return `The buses share the scenario's demand in proportion to their loads, which add up to ${mw(total)}.`;
});
const deletion = computed(
  () => `Delete ${indices.value.length > 1 ? counted(table, indices.value.length) : table.noun}`,
);

function add() {
  const { draft } = props;
  const { buses, branches } = draft.network;
  const row = items.value.length;
  editor.replace(
    isBuses
      ? withBuses(draft, [nextBusNumber(buses)])
      : withLists(draft, { branches: [...branches, { ...NEW_BRANCH }] }),
  );
  rows.clear();
  grid.value?.goTo({ row, column: 1 });
}

function remove() {
  const [{ draft }, chosen] = [props, indices.value];
  const { row, column, corner } = selection.value;
  function run() {
    editor.replace((isBuses ? withoutBuses : withoutBranches)(draft, chosen));
    const last = rows.order.length - chosen.length - 1;
    grid.value?.goTo({ row: Math.max(0, Math.min(row, corner?.row ?? row, last)), column });
  }
  consent.ask(isBuses ? lossWithBuses(draft, chosen) : undefined, run, 'Delete');
}
</script>

<template>
  <div class="toolbar" :class="{ full: rows.needsFinder }">
    <button :aria-label="`Add ${table.noun}`" :title="`Add ${table.noun}`" data-repeats @click="add">
      <Plus /><span class="words">Add {{ table.noun }}</span>
    </button>
    <button :aria-label="deletion" :title="deletion" :disabled="indices.length === 0" @click="remove">
      <Trash2 /><span class="words">{{ deletion }}</span>
    </button>
    <RowFinder
      v-if="rows.needsFinder"
      :model-value="rows"
      :plural="list"
      :groups="[['Only', filters]]"
      :search-help="SEARCH_HELP[list]"
    />
    <span class="found number muted" role="status">
      {{ rows.order.length < items.length ? `${fixed(rows.order.length, 0)} found` : '' }}
    </span>
    <label v-if="!needsAll" class="row all" title="Also show what transformers and the AC power flow need">
      <input v-model="showsAll" type="checkbox" />
      All columns
    </label>
  </div>
  <DataGrid
    ref="grid"
    v-bind="bound"
    v-model:selection="selection"
    :label="capitalised(list)"
    :hint="rows.noMatch ?? hint"
  />
</template>

<style scoped>
.toolbar {
  container-type: inline-size;
}

.found {
  flex: 1 0 auto;
}

.all {
  gap: 6px;
  margin-left: 6px;
  white-space: nowrap;
}

@container (width < 720px) {
  .full .words {
    display: none;
  }
}
</style>
