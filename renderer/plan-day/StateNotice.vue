<!-- Says that the day before has a revision in force which this day does not start from, and offers its state. -->
<script setup lang="ts">
import { computed } from 'vue';
import { operatingDayOf } from '../../core/bridge/records';
import { startedFrom } from '../../core/model/new-day';
import { otherStateText, takenStateText } from '../../core/report/day-plan';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useRevisions } from '../stores/revisions';
import { useToasts } from '../stores/toasts';
import { issuedFor } from './state-source';

const editor = useEditor();
const revisions = useRevisions();
const toasts = useToasts();

const revision = computed(() => {
  const { id, document } = editor;
  return id === undefined ? undefined : revisions.notStartedFrom(operatingDayOf({ id, ...document }), document.day);
});

function settle(draft = editor.draft) {
  if (!revision.value) return;
  const { runId, method } = revision.value;
  editor.edit((document) => {
    document.draft = draft;
    if (document.day) document.day.stateFrom = { runId, method };
  });
}

async function take() {
  const { id } = editor;
  const source = revision.value && (await issuedFor(revision.value));
  if (!source || id !== editor.id) return;
  const started = startedFrom(editor.draft, source.scenario, source.result.periods);
  settle(started.draft);
  toasts.say(takenStateText(started));
}
</script>

<template>
  <NoteLine v-if="revision" data-below-toasts severity="notice" role="status" boxed>
    {{ otherStateText(revision) }}
    <template #actions>
      <button @click="take">Start from revision {{ revision.number }}</button>
      <button @click="settle()">Keep the state</button>
    </template>
  </NoteLine>
</template>
