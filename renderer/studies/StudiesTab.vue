<script setup lang="ts">
import EmptyState from '../components/EmptyState.vue';
import { STUDY_PAGES, useStudies } from '../stores/studies';
import AlternativesPage from './AlternativesPage.vue';
import StudyForm from './StudyForm.vue';
import StudyResults from './StudyResults.vue';
import SweepPage from './SweepPage.vue';

const studies = useStudies();
</script>

<template>
  <div class="main-pane">
    <div class="toolbar" role="group" aria-label="Kind of study">
      <button
        v-for="(label, page) in STUDY_PAGES"
        :key="page"
        class="quiet"
        :aria-pressed="page === studies.page"
        @click="studies.page = page"
      >
        {{ label }}
      </button>
    </div>
    <div class="page stack" tabindex="-1" data-own-undo>
      <template v-if="studies.page === 'pso'">
        <StudyForm />
        <StudyResults v-if="studies.shown" :key="studies.shown.id" :study="studies.shown" />
        <EmptyState
          v-else
          class="fills"
          title="How long should the swarm run?"
          text="A study runs it many times for each setting, and shows how far above the optimum it ends. Start one above; earlier ones are in History."
        />
      </template>
      <SweepPage v-else-if="studies.page === 'sweep'" />
      <AlternativesPage v-else :what-if="studies.page" />
    </div>
  </div>
</template>

<style scoped>
.page {
  flex: 1;
  min-height: 0;
}

.page > :deep(*) {
  flex: none;
}

.page > .fills {
  flex: 1;
  height: auto;
}
</style>
