<script setup lang="ts">
import { QUESTIONS, useWhatIf } from '../stores/what-if';
import AlternativeSolves from './AlternativeSolves.vue';
import DemandSweep from './DemandSweep.vue';

const store = useWhatIf();
</script>

<template>
  <div class="main-pane">
    <div class="toolbar" role="group" aria-label="Question">
      <button
        v-for="(label, question) in QUESTIONS"
        :key="question"
        class="quiet"
        :aria-pressed="question === store.question"
        @click="store.question = question"
      >
        {{ label }}
      </button>
    </div>
    <div class="page stack" tabindex="-1">
      <DemandSweep v-if="store.question === 'sweep'" />
      <AlternativeSolves v-else :what-if="store.question" />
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
</style>
