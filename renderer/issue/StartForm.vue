<!-- For a run whose periods are only numbered: gives the scenario a start, and solves it again. -->
<script setup lang="ts">
import { Play } from '@lucide/vue';
import { ref } from 'vue';
import { InputError } from '../../core/errors';
import { DAY_MS, instantAt, isoIn, namedZone, periodStart } from '../../core/model/clock';
import NoteLine from '../components/NoteLine.vue';
import { OWN_ZONE, timeZones } from '../demand/zones';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { useSubmit } from './submitting';

const editor = useEditor();
const runs = useRuns();

const timeZone = ref(editor.draft.timeZone ?? OWN_ZONE);
const tomorrow = isoIn(namedZone(OWN_ZONE), Date.now() + DAY_MS).slice(0, 10);
const start = ref(periodStart(editor.draft, 0)?.slice(0, 16) ?? `${tomorrow}T00:00`);

const { failure, submit } = useSubmit(async () => {
  if (!start.value) throw new InputError('Give the date and the time of the first period.');
  editor.solvable();
  await runs.finish();
  runs.requireIdle();
  const zone = namedZone(timeZone.value);
  const timed = { start: isoIn(zone, instantAt(zone, Date.parse(`${start.value}Z`))), timeZone: timeZone.value };
  editor.edit(({ draft }) => Object.assign(draft, timed));
  await runs.solve();
});
</script>

<template>
  <form class="stack" @submit.prevent="submit">
    <p>This run's periods are only numbered, and the plants need a date and clock times. When does the first start?</p>
    <div class="pair">
      <label>Start<input v-model="start" type="datetime-local" max="9000-01-01T00:00" autofocus /></label>
      <label
        >Time zone<select v-model="timeZone">
          <option v-for="zone in timeZones(timeZone)" :key="zone">{{ zone }}</option>
        </select></label
      >
    </div>
    <NoteLine v-if="failure" severity="error" boxed role="alert">{{ failure }}</NoteLine>
    <button class="primary"><Play />Set the start and solve</button>
  </form>
</template>

<style scoped>
button {
  align-self: end;
}
</style>
