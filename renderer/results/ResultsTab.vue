<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { summaryTable } from '../../core/report/tables';
import { noticesOf } from '../../core/report/verdict';
import EmptyState from '../components/EmptyState.vue';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import { shortcutOf } from '../shell/commands';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useRuns } from '../stores/runs';
import ConvergenceChart from './ConvergenceChart.vue';
import DispatchTable from './DispatchTable.vue';
import GapChart from './GapChart.vue';
import LiveProgress from './LiveProgress.vue';
import OutputsChart from './OutputsChart.vue';
import RunFacts from './RunFacts.vue';
import RunVerdict from './RunVerdict.vue';

const editor = useEditor();
const library = useLibrary();
const runs = useRuns();

const run = computed(() => runs.shown);
const hasDispatch = computed(() => {
  const results = Object.values(run.value?.results ?? {});
  return results.some(({ periods }) => periods.length > 0) && !results.some(({ status }) => status === 'infeasible');
});
const convergence = computed(() =>
  run.value?.state === 'running' && !run.value.results.pso
    ? (runs.progress.pso?.convergence ?? [])
    : (run.value?.trace ?? []).map(({ iteration, best }): [number, number] => [iteration, best]),
);

/** Most proofs are over before there is anything to draw. */
const showsGap = computed(() => run.value?.id === runs.latest?.id && runs.bounds.length > 2);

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
    <div v-if="run.state === 'running'" class="pair">
      <LiveProgress :run="run" />
      <ConvergenceChart :run="run" :convergence="convergence" :height="200" />
    </div>
    <GapChart v-if="run.state === 'running' && showsGap" :run="run" :bounds="runs.bounds" />
    <template v-if="hasDispatch">
      <div class="pair">
        <FigureTable title="Summary" :table="summaryTable(run.scenario, run.results)" />
        <RunFacts :run="run" />
      </div>
      <DispatchTable :run="run" />
      <div v-if="run.state !== 'running' && run.trace.length > 0" class="pair">
        <ConvergenceChart :run="run" :convergence="convergence" :height="270" />
        <OutputsChart :run="run" />
      </div>
    </template>
    <div v-else-if="run.state !== 'running'" class="pair"><RunFacts :run="run" /></div>
    <GapChart v-if="run.state !== 'running' && showsGap" :run="run" :bounds="runs.bounds" />
    <NoteLine v-for="text in noticesOf(run.results)" :key="text" severity="notice">{{ text }}</NoteLine>
  </div>
</template>

<style scoped>
.page > * {
  flex: none;
}

.pair {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 12px;
}
</style>
