<script setup lang="ts">
import { computed } from 'vue';
import type { PeriodResult } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import type { AcFlow } from '../../core/network/ac-flow';
import { acSummary } from '../../core/report/ac-flow';
import { useLines } from '../stores/lines';
import { acLoadingListing, voltageListing } from './listings';
import ListingTable from './ListingTable.vue';

const props = defineProps<{ scenario: Scenario; period: PeriodResult; flow: AcFlow }>();
const lines = useLines();

const summary = computed(() => acSummary(props.scenario, props.period, props.flow));
const listing = computed(() =>
  lines.showsVoltages
    ? voltageListing(props.scenario, props.flow)
    : acLoadingListing(props.scenario, props.period, props.flow),
);
</script>

<template>
  <p v-for="line in summary" :key="line">{{ line }}</p>
  <div class="choices small" role="radiogroup" aria-label="AC figures to show">
    <label><input v-model="lines.showsVoltages" type="radio" name="ac" :value="false" />Loadings</label>
    <label><input v-model="lines.showsVoltages" type="radio" name="ac" :value="true" />Voltages</label>
  </div>
  <ListingTable :key="listing.title" :listing="listing" />
</template>
