<script setup lang="ts">
import { FileCheck } from '@lucide/vue';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { runTitle } from '../../core/bridge/records';
import { METHOD_NAMES } from '../../core/model/result';
import { costText } from '../../core/model/scenario';
import { dayName } from '../../core/report/day-plan';
import { issueScope, issueWarnings } from '../../core/report/operating';
import { statusName } from '../../core/report/status';
import NoteLine from '../components/NoteLine.vue';
import { useOperations, type OperatingSchedule } from '../stores/operations';
import { useRuns } from '../stores/runs';
import { useSubmit } from './submitting';

const props = defineProps<{ schedule: OperatingSchedule }>();
const operations = useOperations();
const runs = useRuns();

const note = ref('');
const { isBusy, failure, submit } = useSubmit(() => operations.issue(note.value));

const inForce = computed(() => props.schedule.issued.at(-1));
const number = computed(() => (inForce.value?.number ?? 0) + 1);
const warnings = computed(() =>
  issueWarnings({ ...props.schedule, scenario: props.schedule.run.scenario, isStale: runs.isStale }),
);

// It may also follow the form that gives the start, when the dialog is open already.
const field = useTemplateRef('field');
onMounted(() => field.value?.focus());
</script>

<template>
  <form class="stack" @submit.prevent="submit">
    <dl>
      <dt>Operating day</dt>
      <dd>{{ schedule.date && dayName(schedule.date) }}</dd>
      <dt>Revision {{ number }}</dt>
      <dd>{{ issueScope(schedule.run.scenario, schedule.date, inForce) }}</dd>
      <dt>Run</dt>
      <dd>{{ runTitle(schedule.run) }}</dd>
      <dt>Cost</dt>
      <dd>
        {{ costText(schedule.run.scenario, schedule.result.cost ?? 0) }} by {{ METHOD_NAMES[schedule.result.method] }},
        {{ statusName(schedule.result).toLowerCase() }}
      </dd>
    </dl>
    <NoteLine v-for="text in warnings" :key="text" severity="notice" boxed role="alert">{{ text }}</NoteLine>
    <label>
      Note
      <input ref="field" v-model="note" autofocus maxlength="2000" placeholder="Why it is issued, for the record" />
    </label>
    <NoteLine v-if="failure" severity="error" boxed role="alert">{{ failure }}</NoteLine>
    <div class="row">
      <NoteLine class="grow">
        It cannot change afterwards: a correction is a new revision.
        <template v-if="schedule.run.state === 'running'">PSO is stopped first.</template>
      </NoteLine>
      <button class="primary" :aria-disabled="isBusy">
        <FileCheck />Issue revision {{ number }}{{ warnings.length > 0 ? ' anyway' : '' }}
      </button>
    </div>
  </form>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 4px 16px;
}

dt {
  color: var(--muted);
}
</style>
