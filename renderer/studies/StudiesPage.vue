<script setup lang="ts">
import EmptyState from '../components/EmptyState.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useStudies } from '../stores/studies';
import StudyForm from './StudyForm.vue';
import StudyResults from './StudyResults.vue';

const editor = useEditor();
const studies = useStudies();
</script>

<template>
  <div class="page stack" tabindex="-1" data-own-undo>
    <StudyForm />
    <NoteLine v-if="studies.isStale" severity="notice" boxed role="status">
      <template v-if="studies.shown?.scenarioId === editor.id"
        >Stale: the scenario has changed since this study.</template
      >
      <template v-else>This study is of another scenario.</template>
    </NoteLine>
    <StudyResults v-if="studies.shown" :key="studies.shown.id" :study="studies.shown" />
    <EmptyState
      v-else
      class="fills"
      title="How long should the swarm run?"
      text="A study runs it many times for each setting, and shows how far above the optimum it ends. Start one above; earlier ones are in Results › History."
    />
  </div>
</template>

<style scoped>
.page > :deep(*) {
  flex: none;
}

.page > .fills {
  flex: 1;
  height: auto;
}
</style>
