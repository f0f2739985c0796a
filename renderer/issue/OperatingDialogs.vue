<script setup lang="ts">
import RedispatchDialog from '../redispatch/RedispatchDialog.vue';
import { useOperations } from '../stores/operations';
import IssueDialog from './IssueDialog.vue';

const operations = useOperations();
const close = () => (operations.dialog = undefined);
</script>

<template>
  <IssueDialog v-if="operations.dialog === 'issue'" @close="close" />
  <RedispatchDialog
    v-else-if="operations.dialog === 'redispatch' && operations.schedule"
    :schedule="operations.schedule"
    @close="close"
  />
</template>
