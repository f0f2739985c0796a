<!-- Says that the run on screen is not of the scenario as it now is. -->
<script setup lang="ts">
import type { Run } from '../../core/bridge/records';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useRuns } from '../stores/runs';

const props = defineProps<{ run: Run }>();
const editor = useEditor();
const library = useLibrary();
const runs = useRuns();

const copyInputs = () => library.create({ draft: props.run.scenario, settings: props.run.settings });
</script>

<template>
  <NoteLine severity="notice" boxed role="status">
    <template v-if="run.scenarioId === editor.id">Stale: the scenario has changed since this run.</template>
    <template v-else>This run is of another scenario, "{{ run.scenario.name }}".</template>
    <template #actions>
      <button @click="copyInputs">Open its inputs as a new scenario</button>
      <button v-if="run.scenarioId === editor.id" :disabled="runs.isRunning" @click="runs.solve">Solve again</button>
    </template>
  </NoteLine>
</template>
