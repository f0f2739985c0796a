<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { needsPlanning } from '../../core/model/features';
import { labelled } from '../../core/model/problem';
import { periodCount } from '../../core/model/scenario';
import { methodsOf } from '../../core/model/settings';
import { hasFlows } from '../../core/report/flows';
import { identityOf } from '../../core/report/identity';
import { hasBusPrices } from '../../core/report/bus-prices';
import { groupedNotices } from '../../core/report/notices';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import OperatingBar from '../issue/OperatingBar.vue';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { useWhy } from '../stores/why';
import { convergenceOf } from './convergence';
import ConvergenceChart from './ConvergenceChart.vue';
import DayResults from './DayResults.vue';
import DispatchTable from './DispatchTable.vue';
import GapChart from './GapChart.vue';
import LiveProgress from './LiveProgress.vue';
import NotSolved from './NotSolved.vue';
import OutputsChart from './OutputsChart.vue';
import PlanTables from './PlanTables.vue';
import { useIsLasting } from './progress';
import RedispatchChanges from './RedispatchChanges.vue';
import RunFacts from './RunFacts.vue';
import RunSummary from './RunSummary.vue';
import RunVerdict from './RunVerdict.vue';
import ShortfallOffer from './ShortfallOffer.vue';
import StaleNote from './StaleNote.vue';
import UnitDialog from './UnitDialog.vue';

const runs = useRuns();
const view = useView();
const why = useWhy();

const run = computed(() => runs.shown);
const dispatch = computed(() => runs.dispatch);
const isFinal = computed(() => runs.bestSoFar === undefined);
const notices = computed(() => (run.value ? groupedNotices(run.value, labelled) : []));
const convergence = computed(() => {
  if (!run.value) return [];
  const isLive = run.value.state === 'running' && !run.value.results.pso;
  return isLive ? (runs.progress.pso?.convergence ?? []) : convergenceOf(run.value);
});

const isRunning = computed(() => run.value?.state === 'running');
const hasSwarm = computed(() => run.value !== undefined && methodsOf(run.value.settings).includes('pso'));
const isLasting = useIsLasting(run);

/** Most proofs are over before there is anything to draw. */
const showsGap = computed(
  () => run.value?.id === runs.latest?.id && runs.bounds.filter(({ best }) => best !== null).length > 2,
);

// Solving again empties the page until there is a result. Then the operator is back in the same place.
const page = useTemplateRef('page');
let place = 0;
watch(
  () => dispatch.value !== undefined,
  async (hasResult) => {
    if (!hasResult) place = page.value?.scrollTop ?? 0;
    else if (place > 0) await nextTick(() => page.value?.scrollTo({ top: place }));
  },
);
</script>

<template>
  <NotSolved v-if="!run" />
  <div v-else ref="page" class="page stack" tabindex="-1">
    <StaleNote v-if="runs.isStale" :run="run" />
    <NoteLine v-if="runs.repeatNotice" severity="notice" boxed role="status">{{ runs.repeatNotice }}</NoteLine>
    <RunVerdict :run="run" :is-lasting="isLasting" />
    <OperatingBar />
    <ShortfallOffer v-if="!runs.isStale" :key="`offer ${run.id}`" :run="run" />
    <RedispatchChanges v-if="dispatch" :run="run" :result="dispatch" />
    <NoteLine v-if="dispatch && hasFlows(dispatch)" boxed>
      Lines has the network's diagram, the loading of each branch{{
        hasBusPrices(dispatch) ? ', the price at each bus' : ''
      }}
      and the AC power flow.
      <template #actions><button @click="view.open('lines')">Open Lines</button></template>
    </NoteLine>
    <DayResults
      v-if="runs.drawn && dispatch && periodCount(run.scenario) > 1"
      :key="run.id"
      :run="runs.drawn"
      :is-final="isFinal"
      :result="dispatch"
    />
    <template v-else-if="runs.drawn && dispatch">
      <RunSummary v-if="isFinal" :run="run" />
      <DispatchTable :run="runs.drawn" :period="0" />
      <PlanTables v-if="isFinal && needsPlanning(run.scenario)" :scenario="run.scenario" :result="dispatch" />
    </template>
    <div v-else-if="!isRunning" class="pair">
      <RunFacts title="This run" :explanations="[]" :identity="identityOf(run)" />
    </div>
    <!-- Progress stands where the charts will, so that nothing above it moves. -->
    <div v-if="isRunning ? dispatch || isLasting : dispatch && run.trace.length > 0" class="pair">
      <ConvergenceChart v-if="hasSwarm" :run="run" :convergence="convergence" :height="270" />
      <OutputsChart v-if="!isRunning" :run="run" />
      <LiveProgress v-else-if="isLasting" :run="run" />
    </div>
    <GapChart v-if="showsGap && (isLasting || !isRunning)" :run="run" :bounds="runs.bounds" />
    <template v-for="{ text, path } in notices" :key="text">
      <ProblemLink v-if="path && !runs.isStale" severity="notice" @click="view.reveal(['draft', ...path])">{{
        text
      }}</ProblemLink>
      <NoteLine v-else severity="notice">{{ text }}</NoteLine>
    </template>
    <UnitDialog
      v-if="why.asked && dispatch"
      v-model:unit="why.asked.unit"
      v-model:period="why.asked.period"
      :run="run"
      :result="dispatch"
      :is-final="isFinal"
    />
  </div>
</template>

<style scoped>
.page > * {
  flex: none;
}
</style>
