<!-- A row of tabs for the screen. A place is underlined, and a page is filled. -->
<script setup lang="ts" generic="Name extends string">
import { CircleAlert } from '@lucide/vue';

const props = defineProps<{
  kind: 'place' | 'page';
  label: string;
  tabs: { name: Name; label: string; title?: string; hasErrors?: boolean; isStale?: boolean }[];
  selected: Name;
}>();
const emit = defineEmits<{ select: [name: Name] }>();

function step(by: number) {
  const { tabs, kind, selected } = props;
  const { name } = tabs[(tabs.findIndex((tab) => tab.name === selected) + by + tabs.length) % tabs.length];
  emit('select', name);
  document.getElementById(`${kind}-${name}`)?.focus();
}
</script>

<template>
  <div role="tablist" :class="`${kind}-tabs`" :aria-label="label" @keydown.left="step(-1)" @keydown.right="step(1)">
    <button
      v-for="tab in tabs"
      :id="`${kind}-${tab.name}`"
      :key="tab.name"
      role="tab"
      aria-controls="screen"
      :aria-selected="tab.name === selected"
      :tabindex="tab.name === selected ? 0 : -1"
      :title="tab.title"
      @click="emit('select', tab.name)"
    >
      {{ tab.label }}
      <CircleAlert v-if="tab.hasErrors" class="is-error" role="img" aria-label="has errors" />
      <span v-if="tab.isStale" class="stale is-notice">stale</span>
    </button>
  </div>
</template>

<style scoped>
[role='tablist'] {
  display: flex;
}

button {
  border: 0;
  background: none;
  color: var(--muted);
}

button[aria-selected='true'] {
  color: var(--ink);
}

.place-tabs button {
  height: 38px;
  padding: 0 12px;
  border-radius: 6px 6px 0 0;
  font-size: 14px;
  font-weight: 600;
}

.place-tabs button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--ink);
}

.page-tabs {
  gap: 2px;
}

.page-tabs button {
  height: 24px;
  padding: 0 9px;
}

/* Leaves room for the marks of errors among the pages of System. */
@media (width < 1200px) {
  .page-tabs button {
    padding: 0 6px;
  }
}

.page-tabs button[aria-selected='true'] {
  background: var(--selected);
}

.stale {
  padding: 0 6px;
  border-radius: 8px;
  background: var(--notice-wash);
  font-size: 11px;
  font-weight: 500;
}
</style>
