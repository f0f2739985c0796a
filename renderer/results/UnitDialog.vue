<!-- Why one unit is on or off in one period, and what the opposite would cost. -->
<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { periodLabels, timeHeading } from '../../core/model/clock';
import { canRun } from '../../core/model/range';
import { isSolved, type Result } from '../../core/model/result';
import { isRunning } from '../../core/model/solution';
import { forcedChanges, forcedVerdict } from '../../core/report/forced';
import { unitExplanations, whyQuestion } from '../../core/report/unit-state';
import { openPeriods } from '../../core/studies/forced';
import FigureTable from '../components/FigureTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useWhy } from '../stores/why';
import RunFacts from './RunFacts.vue';

const props = defineProps<{ run: Run; result: Result; isFinal: boolean }>();
const unit = defineModel<number>('unit', { required: true });
const period = defineModel<number>('period', { required: true });
const why = useWhy();

const scenario = computed(() => props.run.scenario);
const name = computed(() => scenario.value.units[unit.value].name);
const choices = computed(() => [...scenario.value.units.entries()].filter(([, { commitment }]) => commitment));
const labels = computed(() => periodLabels(scenario.value));
const isOn = computed(() => isRunning(scenario.value, props.result.periods, period.value, unit.value));

const obstacle = computed(() => {
  if (!props.isFinal) return 'A unit can be forced on or off once the search has ended.';
  if (!isSolved(props.result)) return 'This schedule failed the check, so there is no cost to compare with.';
  return canRun(scenario.value.units[unit.value], period.value)
    ? undefined
    : 'A unit cannot be forced on during an outage.';
});
const questions = computed(() => {
  const action = `Force it ${isOn.value ? 'off' : 'on'}`;
  if (labels.value.length === 1) return [{ label: action, periods: [0] }];
  const periods = openPeriods(scenario.value, unit.value, !isOn.value);
  const where = periods.length === labels.value.length ? 'in every period' : 'wherever it can be';
  return [
    { label: `${action} in this period`, periods: [period.value] },
    ...(periods.length > 0 ? [{ label: `${action} ${where}`, periods }] : []),
  ];
});
const answer = computed(() => why.outcome?.answer);
const verdict = computed(() => answer.value && forcedVerdict(answer.value));

function force(periods: number[]) {
  if (!why.isBusy) return why.force(props.run, props.result, { unit: unit.value, periods, on: !isOn.value });
}

function close() {
  why.asked = undefined;
  if (why.isBusy) return why.stop();
}
</script>

<template>
  <ModalDialog :title="whyQuestion(isOn, name)" :width="760" @close="close">
    <template #actions>
      <select v-model="unit" aria-label="Unit" autofocus :disabled="why.isBusy">
        <option v-for="[i, each] in choices" :key="i" :value="i">{{ each.name }}</option>
      </select>
      <select v-if="labels.length > 1" v-model="period" :aria-label="timeHeading(scenario)">
        <option v-for="(label, t) in labels" :key="t" :value="t">{{ label }}</option>
      </select>
    </template>
    <RunFacts title="In this schedule" :explanations="unitExplanations(scenario, result, period, unit)" />
    <NoteLine v-if="obstacle">{{ obstacle }}</NoteLine>
    <div v-else class="row">
      <button v-for="{ label, periods } in questions" :key="label" :aria-disabled="why.isBusy" @click="force(periods)">
        <Play />{{ label }}
      </button>
      <span class="muted small grow">{{
        why.isBusy ? 'Solving again…' : 'Solves again, and gives the extra cost.'
      }}</span>
      <button v-if="why.isBusy" @click="why.stop"><Square />Stop</button>
    </div>
    <div v-show="why.outcome" role="status">
      <NoteLine v-if="why.outcome?.error">{{ why.outcome.error }}</NoteLine>
      <template v-if="verdict">
        <h3>{{ verdict.headline }}</h3>
        <p v-for="line in verdict.lines" :key="line">{{ line }}</p>
      </template>
    </div>
    <FigureTable v-if="answer && isSolved(answer.result)" title="What changes" :table="forcedChanges(answer)" />
  </ModalDialog>
</template>

<style scoped>
select[aria-label] {
  width: auto;
  max-width: 200px;
}

h3 {
  font-size: 14px;
}
</style>
