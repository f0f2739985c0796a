<!-- The shortfall prices and the rule for reserve. They are folded away until the day is planned, or has one of them. -->
<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { needsPlanning } from '../../core/model/features';
import { scenarioField } from '../../core/model/fields';
import FormField from '../components/FormField.vue';
import { useEditor } from '../stores/editor';

const NAMES = ['shortfallPrice', 'reserveShortfallPrice', 'reserveWithinRamp'] as const;

const editor = useEditor();

const isUsed = computed(
  () =>
    NAMES.some((name) => editor.draft[name] !== undefined) ||
    (editor.checked !== undefined && needsPlanning(editor.checked)),
);
const isOpen = ref(false);
watch(isUsed, (used) => (isOpen.value ||= used), { immediate: true });
</script>

<template>
  <details class="card" :open="isOpen" @toggle="isOpen = ($event.target as HTMLDetailsElement).open">
    <summary>Shortfall and reserve</summary>
    <div class="stack">
      <FormField v-for="name in NAMES" :key="name" :field="scenarioField(name)" :path="['draft', name]" />
    </div>
  </details>
</template>

<style scoped>
details {
  padding-block: 6px;
}

summary {
  font-weight: 600;
  line-height: 24px;
  cursor: pointer;
}

.stack {
  gap: 4px;
  padding-block: 2px;
}

.stack :deep(.field) {
  grid-template-columns: 190px 110px;
  align-items: center;
  min-height: 24px;
}

.stack :deep([type='checkbox']) {
  justify-self: start;
}
</style>
