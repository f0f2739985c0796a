<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, watchEffect } from 'vue';
import { periodCount } from '../../core/model/scenario';
import { summaryTable } from '../../core/report/comparison';
import { groundsOf } from '../../core/report/grounds';
import { identityOf } from '../../core/report/identity';
import { labelledNotices } from '../../core/report/notices';
import { leadOf } from '../../core/report/verdict';
import EmptyState from '../components/EmptyState.vue';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import { shortcutOf } from '../shell/commands';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useRuns } from '../stores/runs';
import { convergenceOf } from './convergence';
import ConvergenceChart from './ConvergenceChart.vue';
import DayResults from './DayResults.vue';
import DispatchTable from './DispatchTable.vue';
import GapChart from './GapChart.vue';
import LiveProgress from './LiveProgress.vue';
import OutputsChart from './OutputsChart.vue';
import RunFacts from './RunFacts.vue';
import RunVerdict from './RunVerdict.vue';

/** Most runs are over sooner. Their progress would only flash, and hold up the first result. */
const QUIET_MS = 500;

const editor = useEditor();
const library = useLibrary();
const runs = useRuns();

const run = computed(() => runs.shown);
const lead = computed(() => run.value && leadOf(run.value.results));
const notices = computed(() => (run.value ? labelledNotices(run.value) : []));
const convergence = computed(() => {
  if (!run.value) return [];
  const isLive = run.value.state === 'running' && !run.value.results.pso;
  return isLive ? (runs.progress.pso?.convergence ?? []) : convergenceOf(run.value);
});

const showsProgress = ref(false);
watchEffect((onCleanup) => {
  showsProgress.value = false;
  if (run.value?.state !== 'running') return;
  const wait = Date.parse(run.value.startedAt) + QUIET_MS - Date.now();
  showsProgress.value = wait <= 0;
  const timer = setTimeout(() => (showsProgress.value = true), wait);
  onCleanup(() => clearTimeout(timer));
});

/** Most proofs are over before there is anything to draw. */
const showsGap = computed(
  () => run.value?.id === runs.latest?.id && runs.bounds.filter(({ best }) => best !== null).length > 2,
);

const copyInputs = () => run.value && library.create({ draft: run.value.scenario, settings: run.value.settings });
</script>

<template>
  <EmptyState
    v-if="!run"
    title="Not solved yet"
    :text="`Solve runs Lagrange and PSO side by side. ${shortcutOf('solve')} does so from any tab.`"
  >
    <button class="primary" @click="runs.solve">
      <Play />
      Solve now
    </button>
  </EmptyState>
  <div v-else class="page stack" tabindex="-1">
    <NoteLine v-if="runs.isStale" severity="notice" boxed role="status">
      <template v-if="run.scenarioId === editor.id">Stale: the scenario has changed since this run.</template>
      <template v-else>This run is of another scenario, "{{ run.scenario.name }}".</template>
      <template #actions>
        <button @click="copyInputs">Open its inputs as a new scenario</button>
        <button v-if="run.scenarioId === editor.id" :disabled="runs.isRunning" @click="runs.solve">Solve again</button>
      </template>
    </NoteLine>
    <RunVerdict :run="run" />
    <div v-if="showsProgress" class="pair">
      <LiveProgress :run="run" />
      <ConvergenceChart :run="run" :convergence="convergence" :height="200" />
    </div>
    <GapChart v-if="showsProgress && showsGap" :run="run" :bounds="runs.bounds" />
    <template v-if="lead">
      <div class="pair">
        <FigureTable title="Summary" :table="summaryTable(run.scenario, run.results)" />
        <RunFacts
          title="What this rests on"
          :grounds="groundsOf(run.scenario, run.results)"
          :identity="identityOf(run)"
        />
      </div>
      <DayResults v-if="periodCount(run.scenario) > 1" :key="run.id" :run="run" :lead="lead" />
      <DispatchTable v-else :run="run" :period="0" />
      <div v-if="run.state !== 'running' && run.trace.length > 0" class="pair">
        <ConvergenceChart :run="run" :convergence="convergence" :height="270" />
        <OutputsChart :run="run" />
      </div>
    </template>
    <div v-else-if="run.state !== 'running'" class="pair">
      <RunFacts title="This run" :grounds="[]" :identity="identityOf(run)" />
    </div>
    <GapChart v-if="run.state !== 'running' && showsGap" :run="run" :bounds="runs.bounds" />
    <NoteLine v-for="text in notices" :key="text" severity="notice">{{ text }}</NoteLine>
  </div>
</template>

<style scoped>
.page > * {
  flex: none;
}
</style>
