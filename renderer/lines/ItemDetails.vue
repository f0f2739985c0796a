<script setup lang="ts">
import { computed } from 'vue';
import type { PeriodResult } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import type { BranchFlow } from '../../core/report/flows';
import { branchDetails, busDetails } from '../../core/report/line-details';
import { busPricesIn } from '../../core/report/bus-prices';
import type { Item } from './diagram/graph';

const props = defineProps<{ scenario: Scenario; period: PeriodResult; flows: BranchFlow[]; item: Item }>();

const details = computed(() => {
  const { scenario, period, flows, item } = props;
  return item.kind === 'branch'
    ? branchDetails(scenario, period, flows[item.place])
    : busDetails(scenario, period, busPricesIn(scenario, period)[item.place]);
});
</script>

<template>
  <div class="card small">
    <b>{{ details.title }}</b>
    <p v-for="line in details.lines" :key="line">{{ line }}</p>
  </div>
</template>

<style scoped>
div.card {
  padding: 5px 10px 6px;
  border-color: var(--line-strong);
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}

b {
  font-weight: 600;
}
</style>
