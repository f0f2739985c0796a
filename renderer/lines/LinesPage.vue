<script setup lang="ts">
import { computed } from 'vue';
import { hasFlows } from '../../core/report/flows';
import NoteLine from '../components/NoteLine.vue';
import LiveProgress from '../results/LiveProgress.vue';
import NotSolved from '../results/NotSolved.vue';
import { useIsLasting } from '../results/progress';
import RunVerdict from '../results/RunVerdict.vue';
import StaleNote from '../results/StaleNote.vue';
import { useRuns } from '../stores/runs';
import FlowResults from './FlowResults.vue';
import { whyNoFlows } from './no-flows';

const runs = useRuns();
const run = computed(() => runs.drawn);
const isLasting = useIsLasting(computed(() => runs.shown));
const reason = computed(() => run.value && runs.dispatch && whyNoFlows(run.value.scenario));
</script>

<template>
  <NotSolved v-if="!run" />
  <div v-else class="main-pane">
    <StaleNote v-if="runs.isStale" class="stale" :run="run" />
    <FlowResults
      v-if="run.scenario.network && runs.dispatch && hasFlows(runs.dispatch)"
      :key="run.id"
      :run="run"
      :network="run.scenario.network"
      :result="runs.dispatch"
    />
    <div v-else class="page stack" tabindex="-1">
      <RunVerdict :run="run" :is-lasting="isLasting" />
      <LiveProgress v-if="isLasting && run.state === 'running'" :run="run" />
      <NoteLine v-if="reason" boxed>{{ reason }}</NoteLine>
    </div>
  </div>
</template>

<style scoped>
.main-pane > .stale {
  flex: none;
  border-radius: 0;
}
</style>
