<!-- One of the network's tables at a time. -->
<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Result } from '../../core/model/result';
import type { BusNetwork, Scenario } from '../../core/model/scenario';
import type { BranchFlow } from '../../core/report/flows';
import { busPriceText, hasBusPrices } from '../../core/report/bus-prices';
import { bindingText } from '../../core/report/lines';
import NoteLine from '../components/NoteLine.vue';
import { useLines, type LinesTable } from '../stores/lines';
import { useAcFlow } from './ac-flow';
import AcFlowTables from './AcFlowTables.vue';
import { bindingListing, loadingListing, peakListing, priceListing, skippedListing, type Listing } from './listings';
import ListingTable from './ListingTable.vue';

const LABELS: Record<LinesTable, string> = {
  branches: 'Loadings',
  binding: 'Binding',
  buses: 'Bus prices',
  ac: 'AC power flow',
  skipped: 'Skipped',
};

const props = defineProps<{
  scenario: Scenario;
  network: BusNetwork;
  result: Result;
  period: number;
  flows: BranchFlow[];
  isFinal: boolean;
}>();
const lines = useLines();

const own = computed(() => props.result.periods[props.period]);
const isDay = computed(() => props.result.periods.length > 1);
const only = computed(() => (isDay.value && lines.spansPeriods ? undefined : props.period));

const offered = computed(() => {
  const has: Record<LinesTable, boolean> = {
    branches: true,
    binding: props.result.periods.some(({ bindingLines }) => bindingLines?.length),
    buses: hasBusPrices(props.result),
    ac: true,
    skipped: Boolean(props.result.skippedOutages?.length),
  };
  return (Object.keys(LABELS) as LinesTable[]).filter((name) => has[name]);
});
const chosen = computed(() => (offered.value.includes(lines.table) ? lines.table : 'branches'));

const LISTINGS: Record<LinesTable, () => Listing | undefined> = {
  branches: () =>
    only.value === undefined
      ? peakListing(props.scenario, props.result, lines.view)
      : loadingListing(props.scenario, props.flows, lines.view),
  binding: () => bindingListing(props.scenario, props.result, only.value),
  buses: () => priceListing(props.scenario, own.value),
  ac: () => undefined,
  skipped: () => skippedListing(props.network, props.result),
};
const listing = computed(() => LISTINGS[chosen.value]());

const NOTES: Partial<Record<LinesTable, () => string | undefined>> = {
  binding: () => (listing.value?.items.length ? undefined : bindingText(props.scenario, props.result, only.value)),
  buses: () => busPriceText(props.scenario, own.value),
  skipped: () => 'The loss of any of these branches would split the network, so N-1 skips it.',
};
const note = computed(() => NOTES[chosen.value]?.());

// A schedule that is still being improved changes too often, and its search needs the cores.
const { outcome, isStale } = useAcFlow(() =>
  props.isFinal ? { scenario: props.scenario, period: props.period, result: own.value } : undefined,
);
</script>

<template>
  <div class="tables row" role="group" aria-label="Table to show">
    <button
      v-for="name in offered"
      :key="name"
      class="quiet small"
      :aria-pressed="name === chosen"
      @click="lines.table = name"
    >
      {{ LABELS[name] }}
      <TriangleAlert
        v-if="name === 'ac' && outcome?.failure"
        class="is-notice"
        role="img"
        aria-label="has no solution"
      />
    </button>
  </div>
  <p v-if="note">{{ note }}</p>
  <label v-if="isDay && (chosen === 'branches' || chosen === 'binding')" class="row small">
    <input v-model="lines.spansPeriods" type="checkbox" />
    {{ chosen === 'binding' ? 'All periods' : 'All periods: each branch at its peak' }}
  </label>
  <ListingTable v-if="listing?.items.length" :key="chosen" :listing="listing" />
  <div v-if="chosen === 'ac'" class="stack ac" :aria-busy="isStale">
    <AcFlowTables v-if="outcome?.flow" :scenario="scenario" :period="outcome.dispatch.result" :flow="outcome.flow" />
    <NoteLine v-else-if="outcome" severity="notice" boxed role="status">{{ outcome.failure }}</NoteLine>
    <p v-else class="muted">{{ isFinal ? 'Running the AC power flow…' : 'It runs once the search has ended.' }}</p>
  </div>
</template>

<style scoped>
.tables {
  flex-wrap: wrap;
  gap: 2px;
  margin: 2px -8px 0;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}

.tables button[aria-pressed] {
  padding: 0 8px;
}

.ac {
  gap: 8px;
}

/* The figures of the period before, until the new ones come. */
.ac[aria-busy='true'] > :deep(:not(.muted)) {
  opacity: 0.4;
}

label {
  align-self: start;
  gap: 6px;
}
</style>
