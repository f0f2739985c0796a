<!-- The fields of the units that a page shows, with a row for each unit. -->
<script setup lang="ts">
import type { Page } from '../../core/bridge/routes';
import DataGrid from '../components/grid/DataGrid.vue';
import { useUnitGrid } from './grid';

const props = defineProps<{ page: Page; label: string; hint: string }>();
const { units, columns, labelWidth, cell, cellOf, write, takesCut, cutHint, cancelCut } = useUnitGrid(props.page);
</script>

<template>
  <DataGrid
    :label="label"
    :hint="cutHint ?? hint"
    :columns="columns"
    :row-count="units.length"
    :label-width="labelWidth"
    :row-label="(row) => String(row + 1)"
    :cell="cell"
    :cell-of="cellOf"
    :takes-cut="takesCut"
    @write="write"
    @keydown.esc="cancelCut"
  />
</template>
