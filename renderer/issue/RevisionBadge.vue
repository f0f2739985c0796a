<!-- A run's revision, if it is one, and whether that is in force. -->
<script setup lang="ts">
import { computed } from 'vue';
import { useRevisions } from '../stores/revisions';

const props = defineProps<{ runId: number; short?: boolean }>();
const revisions = useRevisions();

const revision = computed(() => revisions.ofRun(props.runId));
const isInForce = computed(() => revision.value && revisions.inForce(revision.value) === revision.value);
</script>

<template>
  <span v-if="revision" class="badge" :class="{ 'in-force': isInForce }">
    <template v-if="short">{{ revision.number }}{{ isInForce ? ' · in force' : '' }}</template>
    <template v-else>Revision {{ revision.number }} · {{ isInForce ? 'in force' : 'superseded' }}</template>
  </span>
</template>

<style scoped>
.badge {
  flex: none;
  padding: 1px 8px;
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
  white-space: nowrap;
}

.in-force {
  border-color: var(--ink);
  color: var(--ink);
  font-weight: 600;
}
</style>
