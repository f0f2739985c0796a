<script setup lang="ts">
import { BadgeCheck, CircleAlert, Crosshair, Download, Hourglass, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { isSolved, METHOD_NAMES, METHODS } from '../../core/model/result';
import { CANCELLED_EARLY } from '../../core/report/cancelled';
import { hasShortfall } from '../../core/report/shortfall';
import { interimVerdict, leadOf, verdictOf } from '../../core/report/verdict';
import MethodName from '../components/MethodName.vue';
import ContinueButton from '../plan-day/ContinueButton.vue';
import { shortcutOf } from '../shell/commands';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { statesOf } from './progress';

const ICONS = { good: BadgeCheck, notice: TriangleAlert, bad: CircleAlert, waiting: Hourglass };

const props = defineProps<{ run: Run; isLasting: boolean }>();
const runs = useRuns();
const view = useView();

const verdict = computed(() => {
  const { scenario, results, state } = props.run;
  if (runs.bestSoFar) return { ...interimVerdict(scenario, runs.bestSoFar), tone: 'waiting' } as const;
  const found = Object.keys(results).length > 0 ? verdictOf(scenario, results) : undefined;
  // A PSO that has failed says nothing yet of the scenario.
  if (state === 'running' && (!found || (!results.lagrange && found.tone === 'bad')))
    return { tone: 'waiting', headline: 'Solving…', reasons: [], violations: [] } as const;
  return found ?? ({ tone: 'notice', headline: 'This run has no result.', reasons: [], violations: [] } as const);
});

/** Why a method has no result. A cancel is no error. */
const endings = (isCancel: boolean) =>
  METHODS.flatMap((method) => {
    const text = props.run.errors[method];
    return text && (text === CANCELLED_EARLY) === isCancel ? [`${METHOD_NAMES[method]}: ${text}`] : [];
  });
const errors = computed(() => [
  ...verdict.value.violations,
  ...endings(false),
  ...(props.run.state === 'interrupted' ? ['The app was closed before this run had finished.'] : []),
]);
const isShort = computed(() => lead.value !== undefined && isSolved(lead.value) && hasShortfall(lead.value));
const cause = computed(() => ('cause' in verdict.value && !runs.isStale ? verdict.value.cause : undefined));
const goToCause = () => cause.value && view.reveal(['draft', ...cause.value]);
const lead = computed(() => runs.bestSoFar ?? leadOf(props.run.results));
/** The method that is still at work once the other's result fills the page. */
const working = computed(() => statesOf(props.run, runs.progress).find(({ isDone }) => !isDone));
</script>

<template>
  <header>
    <component :is="ICONS[verdict.tone]" class="icon" :class="verdict.tone" />
    <div class="grow" aria-live="polite">
      <h2 :class="{ 'is-error': isShort }">{{ verdict.headline }}</h2>
      <p
        v-for="text in [...verdict.reasons, ...endings(true)]"
        :key="text"
        :class="{ leads: cause, muted: verdict.tone === 'good' }"
        @click="goToCause"
      >
        {{ text }}
      </p>
      <p v-for="text in errors" :key="text" class="is-error" role="alert">{{ text }}</p>
    </div>
    <div v-if="run.state !== 'running'" class="row exports" role="group" aria-label="Use this run">
      <button v-if="cause" @click="goToCause"><Crosshair />Go to the input</button>
      <ContinueButton v-if="lead && isSolved(lead)" :run="run" />
      <button :title="shortcutOf('export')" @click="runs.offerExport"><Download />Export…</button>
    </div>
    <div v-else-if="isLasting" class="meanwhile">
      <button v-if="runs.canExport" :title="shortcutOf('export')" @click="runs.offerExport"><Download />Export…</button>
      <p v-if="lead && working" class="row working" role="timer">
        <MethodName :method="working.method">{{ METHOD_NAMES[working.method] }} is running</MethodName>
        <span class="clip muted"
          ><span class="steps">{{ working.steps }}</span
          >{{ working.text }}</span
        >
      </p>
    </div>
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: start;
  gap: 10px;
}

h2 {
  font-size: 17px;
  line-height: 28px;
  text-wrap: balance;
}

.icon {
  width: 22px;
  height: 28px;
}

.good {
  color: var(--lagrange);
}

.notice {
  color: var(--notice);
}

.bad {
  color: var(--error);
}

.leads:hover {
  text-decoration: underline;
  cursor: pointer;
}

.meanwhile {
  display: flex;
  flex-direction: row-reverse;
  gap: 10px;
  max-width: 48%;
}

.working {
  min-width: 0;
  height: 28px;
  white-space: nowrap;
  font-variant-numeric: tabular-nums;
}

@media (width < 1400px) {
  .steps {
    display: none;
  }
}

.exports {
  gap: 6px;
}
</style>
