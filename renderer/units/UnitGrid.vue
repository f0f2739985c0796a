<!-- The fields of the units that a page shows, with a row for each unit. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Page } from '../../core/bridge/routes';
import DataGrid from '../components/grid/DataGrid.vue';
import { useUnitGrid } from './grid';
import { FEW_UNITS } from './rows';
import UnitFinder from './UnitFinder.vue';

const props = defineProps<{ page: Page; label: string; hint: string }>();
const { units, rows, bound, hint: ownHint, cancelCut } = useUnitGrid(props.page);
const hasFinder = computed(() => units.value.length > FEW_UNITS || rows.isArranged);
</script>

<template>
  <div v-if="hasFinder" class="toolbar"><UnitFinder :model-value="rows" /></div>
  <DataGrid
    v-bind="bound"
    :label="label"
    :hint="ownHint ?? hint"
    :row-count="rows.order.length"
    @keydown.esc="cancelCut"
  />
</template>
