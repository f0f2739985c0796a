<!-- What follows a run: the next day if it ends one, and otherwise its next periods. -->
<script setup lang="ts">
import { CalendarPlus, StepForward } from '@lucide/vue';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { endsDay } from '../../core/model/new-day';
import { isSolved, METHOD_NAMES } from '../../core/model/result';
import { usePlanning } from '../stores/planning';
import { useRuns } from '../stores/runs';

const props = defineProps<{ run: Run }>();
const planning = usePlanning();
const runs = useRuns();

const isDay = computed(() => endsDay(props.run.scenario));
const hint = computed(() => {
  const name = runs.dispatch && METHOD_NAMES[runs.dispatch.method];
  if (!isSolved(runs.dispatch)) return `${name}'s schedule failed the check`;
  return isDay.value
    ? `Start from the day's issued schedule, or else from this one by ${name}`
    : `Start the next periods from ${name}'s last outputs`;
});

function goOn() {
  const [{ id, scenario }, result] = [props.run, runs.dispatch];
  return (
    result && (isDay.value ? planning.open({ runId: id, scenario, result }) : runs.continueFrom(props.run, result))
  );
}
</script>

<template>
  <button :disabled="!isSolved(runs.dispatch)" :title="hint" @click="goOn">
    <template v-if="isDay"><CalendarPlus />Plan the next day…</template>
    <template v-else><StepForward />Continue from this run</template>
  </button>
</template>
