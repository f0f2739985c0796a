<!-- What the result rests on, and what identifies the run. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { groundsOf } from '../../core/report/grounds';
import { count } from '../../core/text';
import { localTime } from '../history/time';

const ENDINGS = {
  'relative-change': 'stopped as its best cost settled',
  spread: 'stopped as its particles gathered',
  iterations: 'stopped at its last iteration',
  'time-limit': 'stopped at the time limit',
  cancelled: 'cancelled',
};

const props = defineProps<{ run: Run }>();

const identity = computed(() => {
  const { id, startedAt, appVersion, settings, results } = props.run;
  const stoppedBy = results.pso?.pso ? `, ${ENDINGS[results.pso.pso.stoppedBy]}` : '';
  return [
    `Run ${id} · ${localTime(startedAt)} · Dispatch Desk ${appVersion}`,
    `PSO ${settings.variant}, seed ${settings.seed}, ${count(settings.particles ?? 0, 'particle')}${stoppedBy}`,
  ];
});
const grounds = computed(() => groundsOf(props.run.scenario, props.run.results));
</script>

<template>
  <section class="card" aria-label="About this run">
    <h3>{{ grounds.length > 0 ? 'What this rests on' : 'This run' }}</h3>
    <dl>
      <template v-for="{ topic, text } in grounds" :key="topic">
        <dt class="muted">{{ topic }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <footer class="muted small">
      <p v-for="line in identity" :key="line">{{ line }}</p>
    </footer>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 4px;
}

h3 {
  line-height: 28px;
}

dl {
  display: grid;
  flex: 1;
  grid-template-columns: auto 1fr;
  align-content: start;
  gap: 6px 14px;
}
</style>
