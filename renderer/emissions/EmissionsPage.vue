<script setup lang="ts">
import { scenarioFieldsOn } from '../../core/bridge/routes';
import FormField from '../components/FormField.vue';
import UnitGrid from '../units/UnitGrid.vue';
import TradeOff from './TradeOff.vue';

const fields = scenarioFieldsOn('emissions');
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <div class="fields rules">
        <FormField v-for="field in fields" :key="field.name" :field="field" :path="['draft', ...field.path]" />
      </div>
      <UnitGrid
        page="emissions"
        label="Emission terms"
        hint="Per hour: quadratic × P² + linear × P + constant + scale × exp(rate × P)."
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
