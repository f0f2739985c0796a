<script setup lang="ts">
import { computed } from 'vue';
import { assumptionLine } from '../../core/report/assumptions';
import { alternativesRemarks, alternativesTable } from '../../core/report/what-if';
import { WHAT_IFS, type WhatIf } from '../../core/studies/alternatives';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import { QUESTIONS, useWhatIf } from '../stores/what-if';
import WhatIfBar from './WhatIfBar.vue';

const WORDS = {
  outages: {
    text: 'What if a unit were out for the whole horizon? Each is taken offline in turn, and the rest are dispatched again.',
    action: 'Solve each outage',
  },
  relaxations: {
    text: 'What does each kind of constraint cost? The scenario is solved again without it.',
    action: 'Relax each constraint',
  },
};

const props = defineProps<{ whatIf: WhatIf }>();
const store = useWhatIf();

const answer = computed(() => store.current[props.whatIf]);
const expected = computed(() => (answer.value ? 1 + WHAT_IFS[props.whatIf](answer.value.scenario).length : 0));
const isOutOfTime = computed(() =>
  answer.value?.found.some(({ status, isOutOfTime }) => isOutOfTime && status !== 'optimal'),
);
const remarks = computed(() => {
  if (!answer.value) return [];
  const { scenario, found } = answer.value;
  const own =
    expected.value > 1
      ? alternativesRemarks(scenario, props.whatIf, found)
      : ['The scenario has nothing of the kind to leave out.'];
  return [...own, assumptionLine(scenario)];
});
</script>

<template>
  <WhatIfBar
    :text="WORDS[whatIf].text"
    :action="WORDS[whatIf].action"
    :done="store.compared(whatIf)"
    @start="store.compare(whatIf)"
    @stop="store.stopComparing"
  />
  <FigureTable
    v-if="answer"
    class="answer"
    :title="QUESTIONS[whatIf]"
    :table="alternativesTable(answer.scenario, whatIf, answer.found)"
  >
    <template #footer>
      <NoteLine v-if="answer.found.length < expected" class="foot" severity="notice"
        >It was stopped after {{ answer.found.length }} of {{ expected }}.</NoteLine
      >
      <NoteLine v-if="isOutOfTime" class="foot" severity="notice">
        The solves share the time limit. Raise it in the solver settings to finish those that ran out of time.
      </NoteLine>
      <NoteLine class="foot">{{ remarks.join(' ') }}</NoteLine>
    </template>
  </FigureTable>
</template>

<style scoped>
.answer :deep(td:last-child) {
  width: 40%;
  padding-block: 3px;
  padding-left: 20px;
  white-space: normal;
}

.answer :deep(th:last-child) {
  padding-left: 20px;
}

.foot {
  padding: 8px 8px 0;
}
</style>
