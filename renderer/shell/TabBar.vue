<script setup lang="ts">
import { CircleAlert, Redo2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { COMMANDS, TABS } from '../../core/bridge/commands';
import { isError } from '../../core/model/problem';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { tabOf, useView } from '../stores/view';
import { shortcutOf } from './commands';

const editor = useEditor();
const runs = useRuns();
const view = useView();

const tabsWithErrors = computed(() => new Set(editor.problems.filter(isError).map(({ path }) => tabOf(path))));

function step(by: number) {
  view.tab = TABS[(TABS.indexOf(view.tab) + by + TABS.length) % TABS.length];
  document.getElementById(`tab-${view.tab}`)?.focus();
}
</script>

<template>
  <div class="bar">
    <div class="grow tabs" role="tablist" aria-label="Scenario" @keydown.left="step(-1)" @keydown.right="step(1)">
      <button
        v-for="tab in TABS"
        :id="`tab-${tab}`"
        :key="tab"
        role="tab"
        aria-controls="screen"
        :aria-selected="tab === view.tab"
        :tabindex="tab === view.tab ? 0 : -1"
        :title="shortcutOf(tab)"
        @click="view.tab = tab"
      >
        {{ COMMANDS[tab].label }}
        <CircleAlert v-if="tabsWithErrors.has(tab)" class="is-error" role="img" aria-label="has errors" />
        <span v-if="tab === 'results' && runs.isStale" class="stale is-notice">stale</span>
      </button>
    </div>
    <button
      class="quiet"
      aria-label="Undo edit"
      :title="`Undo (${shortcutOf('undo')})`"
      :disabled="!editor.canUndo"
      @click="editor.undo"
    >
      <Undo2 />
    </button>
    <button
      class="quiet"
      aria-label="Redo edit"
      :title="`Redo (${shortcutOf('redo')})`"
      :disabled="!editor.canRedo"
      @click="editor.redo"
    >
      <Redo2 />
    </button>
  </div>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  padding: 0 12px 0 7px;
  border-bottom: 1px solid var(--line);
}

.tabs {
  display: flex;
}

[role='tab'] {
  height: 36px;
  padding: 0 12px;
  border: 0;
  border-radius: 6px 6px 0 0;
  background: none;
  color: var(--muted);
}

[role='tab'][aria-selected='true'] {
  box-shadow: inset 0 -2px var(--ink);
  color: var(--ink);
}

.stale {
  padding: 0 6px;
  border-radius: 8px;
  background: var(--notice-wash);
  font-size: 11px;
}
</style>
