<!-- A table whose selected row is the diagram's selected bus or branch. -->
<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import FigureTable from '../components/FigureTable.vue';
import { useLines } from '../stores/lines';
import type { Listing } from './listings';

const props = defineProps<{ listing: Listing }>();
const lines = useLines();
const table = useTemplateRef('table');

/** A branch may have several rows, so the one that was clicked goes first. */
const clicked = ref(0);
const selected = computed(() => {
  const { items } = props.listing;
  const isSelected = (row: number) =>
    items[row]?.kind === lines.selected?.kind && items[row]?.place === lines.selected?.place;
  return lines.selected && [clicked.value, ...items.keys()].find(isSelected);
});

function select(row: number) {
  const { kind, place, period } = props.listing.items[row];
  clicked.value = row;
  lines.selected = { kind, place };
  lines.period = period ?? lines.period;
}

watch(
  () => lines.selected,
  () => nextTick(() => table.value?.showSelected()),
);
</script>

<template>
  <FigureTable
    ref="table"
    class="listing"
    is-navigable
    :title="listing.title"
    :table="listing.table"
    :selected="selected"
    @select="select"
  >
    <template #controls><slot /></template>
  </FigureTable>
</template>

<style scoped>
/* The pane is its frame, and it needs all of that width. */
.card.listing {
  margin-inline: -8px;
  padding: 0;
  border: 0;
}

.listing :deep(h3) {
  padding-left: 8px;
  white-space: nowrap;
}

.listing :deep(.wrapped) {
  font-size: 12px;
}

.listing :deep(.wrapped tr > :is(th, td):not(:first-child)) {
  padding-inline: 3px;
}

.listing :deep(.words) {
  padding-block: 2px;
}
</style>
