<!-- The verdict, and what the lines did to the whole run. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { enforcesLines } from '../../core/model/lines/branches';
import { METHOD_NAMES, type Result } from '../../core/model/result';
import { overloadWarning } from '../../core/report/flows';
import { hasBusPrices } from '../../core/report/bus-prices';
import { bindingText, lineCostText } from '../../core/report/lines';
import { interimVerdict, verdictOf } from '../../core/report/verdict';
import NoteLine from '../components/NoteLine.vue';
import { useRuns } from '../stores/runs';

const props = defineProps<{ run: Run; result: Result }>();
const runs = useRuns();

const verdict = computed(() =>
  runs.bestSoFar
    ? interimVerdict(props.run.scenario, runs.bestSoFar)
    : verdictOf(props.run.scenario, props.run.results),
);
const overloads = computed(() => overloadWarning(props.run.scenario, props.result));
const hasPrices = computed(() => {
  const { lagrange } = props.run.results;
  return lagrange !== undefined && hasBusPrices(lagrange);
});
const sentences = computed(() => {
  const [{ scenario }, { result }] = [props.run, props];
  if (scenario.network?.branches.every(({ limit, emergencyLimit }) => (limit ?? emergencyLimit) === undefined))
    return ['No branch has a limit, so none has a loading. Give the limits on System › Network.'];
  if (!enforcesLines(scenario))
    return overloads.value ? [] : ['Line limits were not enforced. No branch is overloaded.'];
  if (result.status === 'failed') return [];
  if (result.method === 'pso')
    return [
      `These are PSO's flows. ${hasPrices.value ? 'Choose Lagrange above for the bus prices and the binding lines.' : 'Only Lagrange prices the buses and the lines.'}`,
    ];
  if (runs.bestSoFar) return verdict.value.reasons;
  return [lineCostText(scenario, result), bindingText(scenario, result)].filter((text) => text !== undefined);
});
</script>

<template>
  <h2 :class="{ 'is-error': verdict.tone === 'bad' }" aria-live="polite">{{ verdict.headline }}</h2>
  <NoteLine v-if="result.status === 'failed'" severity="error" boxed>
    {{ METHOD_NAMES[result.method] }}'s dispatch failed the check. Results › Dispatch lists the rules that it breaks.
  </NoteLine>
  <NoteLine v-if="overloads" severity="notice" boxed>{{ overloads }}</NoteLine>
  <p v-for="text in sentences" :key="text">{{ text }}</p>
</template>
