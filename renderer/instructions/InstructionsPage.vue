<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import { isSolved } from '../../core/model/result';
import { editionOf, revisionOf } from '../../core/report/edition';
import { tooLargeLine } from '../../core/report/instructions';
import { spanOf } from '../../core/report/local-time';
import { shortfallLines } from '../../core/report/shortfall';
import { call } from '../bridge';
import EmptyState from '../components/EmptyState.vue';
import NoteLine from '../components/NoteLine.vue';
import MethodChoice from '../results/MethodChoice.vue';
import NotSolved from '../results/NotSolved.vue';
import StaleNote from '../results/StaleNote.vue';
import { useRevisions } from '../stores/revisions';
import { useRuns } from '../stores/runs';
import { useToasts } from '../stores/toasts';
import PlantInstructions from './PlantInstructions.vue';

const runs = useRuns();
const revisions = useRevisions();
const toasts = useToasts();

const run = computed(() => runs.shown && { ...runs.shown, revision: revisions.ofRun(runs.shown.id) });
/** Not the best so far of a search that is still going, which no plant should follow. */
const result = computed(() => {
  const ended = runs.dispatch && run.value?.results[runs.dispatch.method];
  return isSolved(ended) ? ended : undefined;
});

const loaded = computedAsync(
  async () => {
    if (!run.value || !result.value) return undefined;
    const [of, { method }] = [run.value, result.value];
    return { run: of, result: result.value, instructions: await call('run/instructions', { id: of.id, method }) };
  },
  undefined,
  { shallow: true, onError: toasts.fail },
);
</script>

<template>
  <NotSolved v-if="!run" />
  <EmptyState
    v-else-if="!result"
    title="No instructions"
    :text="
      run.state === 'running'
        ? 'The search is still going. Its instructions come when it ends.'
        : 'Only a schedule that passes the check gives instructions. Dispatch says why this one does not.'
    "
  >
    <MethodChoice />
  </EmptyState>
  <div v-else class="page stack" tabindex="-1">
    <StaleNote v-if="runs.isStale" :run="run" />
    <template v-if="loaded?.run.id === run.id">
      <header class="row">
        <div class="grow">
          <h2>{{ editionOf(loaded.run, loaded.result) }}</h2>
          <p class="muted small">{{ spanOf(run.scenario) }}</p>
          <p v-if="revisionOf(run, result)?.note" class="small">Note: {{ run.revision?.note }}</p>
        </div>
        <MethodChoice />
        <button :disabled="!runs.canExport" @click="runs.offerExport"><Download />Export…</button>
      </header>
      <NoteLine v-for="line in shortfallLines(run.scenario, result)" :key="line" severity="error">
        Shortfall: {{ line }}
      </NoteLine>
      <NoteLine v-if="tooLargeLine(run.scenario)" boxed>{{ tooLargeLine(run.scenario) }}</NoteLine>
      <PlantInstructions v-else :all="loaded.instructions" />
    </template>
  </div>
</template>

<style scoped>
h2 {
  font-size: 15px;
}
</style>
