<!-- The first start: three ways in, beside the example and never in front of it. -->
<script setup lang="ts">
import { CalendarPlus, GitCompareArrows, Import } from '@lucide/vue';
import { useLibrary } from '../stores/library';
import { usePlanning } from '../stores/planning';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';

const library = useLibrary();
const planning = usePlanning();
const runs = useRuns();
const view = useView();

async function planExample() {
  const { DAY_EXAMPLE } = await import('../../core/examples');
  await library.create({ draft: DAY_EXAMPLE.scenario, settings: {} });
  await planning.open();
}

const WAYS = [
  { icon: GitCompareArrows, title: 'Compare PSO with Lagrange', text: 'Both on this example', run: runs.solve },
  { icon: CalendarPlus, title: 'Plan a day', text: 'For an example utility', run: planExample },
  { icon: Import, title: 'Import my data', text: 'Tables or a case file', run: () => (view.importing = {}) },
];
</script>

<template>
  <section aria-labelledby="ways-in">
    <h3 id="ways-in">Start here</h3>
    <button v-for="{ icon, title, text, run } in WAYS" :key="title" @click="run()">
      <component :is="icon" />
      <b>{{ title }}</b>
      <span class="muted small">{{ text }}</span>
    </button>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 6px;
  margin-top: 14px;
}

h3 {
  padding-left: 8px;
}

section button {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: start;
  gap: 1px 8px;
  height: auto;
  padding: 9px 8px;
  font-weight: 400;
  line-height: 1.3;
  text-align: left;
  white-space: normal;
}

svg {
  grid-row: span 2;
  margin-top: 1px;
}

b {
  font-weight: 600;
}
</style>
