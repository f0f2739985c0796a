<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useOperations } from '../stores/operations';
import { useRuns } from '../stores/runs';
import IssueForm from './IssueForm.vue';
import StartForm from './StartForm.vue';

defineEmits<{ close: [] }>();
const operations = useOperations();
const runs = useRuns();
</script>

<template>
  <ModalDialog title="Issue the schedule" :width="620" @close="$emit('close')">
    <IssueForm v-if="operations.schedule?.date" :schedule="operations.schedule" />
    <StartForm v-else-if="operations.schedule" />
    <p v-else-if="runs.isRunning" role="status">Solving…</p>
    <NoteLine v-else severity="error" boxed role="alert">The new run has no schedule that passes the check.</NoteLine>
  </ModalDialog>
</template>
