<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed } from 'vue';
import { METHOD_NAMES } from '../../core/model/result';
import { methodsOf } from '../../core/model/settings';
import { listed } from '../../core/text';
import EmptyState from '../components/EmptyState.vue';
import { shortcutOf } from '../shell/commands';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';

const editor = useEditor();
const runs = useRuns();

const methodNames = computed(() => {
  const names = methodsOf(editor.document.settings).map((method) => METHOD_NAMES[method]);
  return `${listed(names)} ${names.length > 1 ? 'side by side' : 'alone'}`;
});
</script>

<template>
  <EmptyState title="Not solved yet" :text="`Solve runs ${methodNames}. ${shortcutOf('solve')} does so from any page.`">
    <button class="primary" @click="runs.solve">
      <Play />
      Solve now
    </button>
  </EmptyState>
</template>
