<script setup lang="ts">
import { FIELDS, type FieldName } from '../../core/model/fields';
import FormField from '../components/FormField.vue';
import DataGrid from '../components/grid/DataGrid.vue';
import { EMISSION_COLUMNS } from '../units/columns';
import { useUnitGrid } from '../units/grid';
import TradeOff from './TradeOff.vue';

const { units, columns, cell, write } = useUnitGrid(() => EMISSION_COLUMNS);
const bound = (name: FieldName) => ({ field: FIELDS[name], path: ['draft', name] });
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="fields rules">
        <FormField v-bind="bound('emissionPrice')" placeholder="none" />
        <FormField v-bind="bound('emissionCap')" placeholder="none" />
        <FormField v-bind="bound('emissionUnit')" placeholder="t" is-text />
      </div>
      <DataGrid
        label="Emission terms"
        hint="Per hour: quadratic × P² + linear × P + constant + scale × exp(rate × P)."
        :columns="columns"
        :row-count="units.length"
        :label-width="units.length < 100 ? 32 : 48"
        :row-label="(row) => String(row + 1)"
        :cell="cell"
        @write="write"
      />
    </div>
    <TradeOff />
  </div>
</template>

<style scoped>
.rules {
  padding: 8px 12px 10px;
  border-bottom: 1px solid var(--line);
}
</style>
