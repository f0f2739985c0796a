<!-- The fields of the units that a page shows, with a row for each unit. -->
<script setup lang="ts">
import type { Page } from '../../core/bridge/routes';
import DataGrid from '../components/grid/DataGrid.vue';
import { useUnitGrid } from './grid';
import UnitFinder from './UnitFinder.vue';

const props = defineProps<{ page: Page; label: string; hint: string }>();
const { rows, bound, hint: ownHint, cancelCut } = useUnitGrid(props.page);
</script>

<template>
  <div v-if="rows.needsFinder" class="toolbar"><UnitFinder :model-value="rows" /></div>
  <DataGrid
    v-bind="bound"
    :label="label"
    :hint="ownHint ?? hint"
    :row-count="rows.order.length"
    @keydown.esc="cancelCut"
  />
</template>
