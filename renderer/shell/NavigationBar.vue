<!-- The four places, the pages of the open one, and undo. -->
<script setup lang="ts">
import { Redo2, Undo2 } from '@lucide/vue';
import { computed, watchEffect } from 'vue';
import { pageOf, pagesIn, PLACES, ROUTES, type Place } from '../../core/bridge/routes';
import { isError } from '../../core/model/problem';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { shortcutOf } from './commands';
import { isOffered } from './offered-pages';
import TabList from './TabList.vue';

const editor = useEditor();
const runs = useRuns();
const view = useView();

const pagesWithErrors = computed(() => {
  const errors = editor.problems.filter((problem) => isError(problem) && problem.path[0] === 'draft');
  return new Set(errors.map(({ path }) => pageOf(path.slice(1))));
});

const places = computed(() =>
  (Object.keys(PLACES) as Place[]).map((name) => ({
    name,
    label: PLACES[name],
    hasErrors: pagesIn(name).some((page) => pagesWithErrors.value.has(page)),
    isStale: name === 'results' && runs.isStale,
  })),
);

watchEffect(() => isOffered(view.page) || view.open('results'));

const pages = computed(() =>
  pagesIn(view.place)
    .filter(isOffered)
    .map((name) => ({
      name,
      label: ROUTES[name].label,
      title: ROUTES[name].key && shortcutOf(name),
      hasErrors: pagesWithErrors.value.has(name),
    })),
);
</script>

<template>
  <div class="bar">
    <TabList kind="place" label="Places" :tabs="places" :selected="view.place" @select="view.openPlace" />
    <TabList
      class="grow pages"
      kind="page"
      :label="`Pages of ${PLACES[view.place]}`"
      :tabs="pages"
      :selected="view.page"
      @select="view.open"
    />
    <button
      class="quiet"
      aria-label="Undo edit"
      data-repeats
      :title="`Undo (${shortcutOf('undo')})`"
      :disabled="!editor.canUndo"
      @click="editor.undo"
    >
      <Undo2 />
    </button>
    <button
      class="quiet"
      aria-label="Redo edit"
      data-repeats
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

.pages {
  margin-left: 6px;
  padding-left: 14px;
  border-left: 1px solid var(--line-strong);
}
</style>
