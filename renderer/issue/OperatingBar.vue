<!-- Where the schedule on screen stands among its day's revisions, and the ways on from it. -->
<script setup lang="ts">
import { FileCheck, RefreshCw, Send } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import { METHOD_NAMES } from '../../core/model/result';
import { periodCount } from '../../core/model/scenario';
import { dayName } from '../../core/report/day-plan';
import { useOperations } from '../stores/operations';
import { useRuns } from '../stores/runs';
import RevisionBadge from './RevisionBadge.vue';

const operations = useOperations();
const runs = useRuns();

const schedule = computed(() => operations.schedule);
const hasPeriods = computed(() => schedule.value && periodCount(schedule.value.run.scenario) > 1);
/** The revision in force, where that is another run. */
const other = computed(() => {
  const inForce = schedule.value?.issued.at(-1);
  return inForce === schedule.value?.revision ? undefined : inForce;
});

const standing = computed(() => {
  const { revision, run } = schedule.value ?? {};
  if (!revision)
    return other.value ? `Revision ${other.value.number} is in force for ${dayName(other.value.date)}.` : '';
  const method = run?.results.pso && `${METHOD_NAMES[revision.method]}'s schedule`;
  return [dayName(revision.date), method, revision.note].filter(Boolean).join(' · ');
});

/** The other method's schedule may be the one on screen. */
function exportIssued() {
  if (schedule.value) runs.showMethod(schedule.value.result.method);
  runs.offerExport();
}

// The Issue button is gone once it has been used, so the keyboard goes on to the next step.
const send = useTemplateRef('send');
watch(
  () => operations.dialog,
  (_, closed) => closed === 'issue' && send.value?.focus(),
  { flush: 'post' },
);
</script>

<template>
  <div v-if="schedule && (hasPeriods || schedule.date)" class="bar row" role="group" aria-label="Operating day">
    <RevisionBadge v-if="schedule.revision" :run-id="schedule.run.id" />
    <b v-else>Not issued</b>
    <span class="grow standing muted" :title="standing">{{ standing }}</span>
    <button v-if="other" class="quiet" @click="runs.reopen(other.runId)">Open revision {{ other.number }}</button>
    <button v-if="hasPeriods" @click="operations.offerRedispatch"><RefreshCw />Re-dispatch…</button>
    <button v-if="!schedule.revision" @click="operations.offerIssue"><FileCheck />Issue…</button>
    <button v-else-if="!other" ref="send" @click="exportIssued"><Send />Export for the plants…</button>
  </div>
</template>

<style scoped>
.bar {
  padding: 5px 6px 5px 12px;
  border-radius: 6px;
  background: var(--panel);
}

.standing {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.25;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

b {
  font-weight: 600;
}
</style>
