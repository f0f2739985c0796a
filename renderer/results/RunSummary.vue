<!-- The methods' totals side by side, and what they rest on. -->
<script setup lang="ts">
import type { Run } from '../../core/bridge/records';
import { summaryTable } from '../../core/report/comparison';
import { explanationsOf } from '../../core/report/explanation';
import { identityOf } from '../../core/report/identity';
import FigureTable from '../components/FigureTable.vue';
import RunFacts from './RunFacts.vue';

defineProps<{ run: Run }>();
</script>

<template>
  <div class="pair">
    <FigureTable class="summary" title="Summary" :table="summaryTable(run.scenario, run.results)" />
    <RunFacts
      title="What this rests on"
      :explanations="explanationsOf(run.scenario, run.results)"
      :identity="identityOf(run)"
    />
  </div>
</template>

<style scoped>
/* In a narrow window the search's effort takes two lines, so that the table stays inside its card. */
.summary :deep(tr:last-child td) {
  white-space: normal;
  text-wrap: balance;
}
</style>
