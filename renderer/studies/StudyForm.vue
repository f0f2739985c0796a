<script setup lang="ts">
import { Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { PSO_VARIANTS } from '../../core/model/settings';
import { planOf, STUDY_LIMITS, type Plan } from '../../core/studies/plan';
import { presetPlan, PRESETS } from '../../core/studies/presets';
import { count, timeLeft } from '../../core/text';
import NoteLine from '../components/NoteLine.vue';
import { HAS_ERRORS, useEditor } from '../stores/editor';
import { useStudies } from '../stores/studies';

const editor = useEditor();
const studies = useStudies();
const { form } = studies;

const isWhole = (value: number, most: number) => Number.isInteger(value) && value >= 1 && value <= most;

/** Or what stands in its way. */
const plan = computed((): Plan | string => {
  const runs = Number(form.runs);
  if (!isWhole(runs, STUDY_LIMITS.runs)) return `Give a whole number of runs from 1 to ${STUDY_LIMITS.runs}.`;
  if (form.preset) return presetPlan(form.preset, runs);
  const { scenario, settings } = editor;
  if (!scenario || !settings) return HAS_ERRORS;
  if (form.vary !== 'window')
    return planOf(
      scenario,
      runs,
      settings,
      form.vary === 'stop' ? { stop: ['iterations', 'relative-change', 'spread'] } : { variant: [...PSO_VARIANTS] },
    );
  const window = form.windows
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(Number)
    .sort((a, b) => a - b);
  if (/(^|[\s;])\d{1,3},\d{3}(?!\d|,\d)/.test(form.windows))
    return 'Write a g without a thousands mark, and put a space after each comma: 100, 1500.';
  if (!isWhole(window.length, STUDY_LIMITS.rows) || !window.every((each) => isWhole(each, 1e9)))
    return `Give up to ${STUDY_LIMITS.rows} whole numbers for g, such as 100, 500, 1000.`;
  return planOf(scenario, runs, { ...settings, stop: 'relative-change' }, { window });
});

const outline = computed(() => {
  if (typeof plan.value === 'string') return plan.value;
  const { rows, runs, preset } = plan.value;
  const source = preset
    ? "with the thesis's settings"
    : `${form.vary === 'variant' ? '' : `of the ${rows[0].variant} variant, `}with the scenario's other solver settings`;
  return `${count(rows.length * runs, 'seeded run')} ${source}. A run stops when its best cost has not changed over a window of g iterations, unless another rule is set.`;
});

const start = () => typeof plan.value !== 'string' && !studies.isRunning && studies.start(plan.value);
</script>

<template>
  <form class="card stack" @submit.prevent="start">
    <div class="row small controls">
      <label class="wide">
        Experiment
        <select v-model="form.preset">
          <option value="">This scenario</option>
          <option v-for="({ title }, name) in PRESETS" :key="name" :value="name">Thesis: {{ title }}</option>
        </select>
      </label>
      <label v-if="!form.preset">
        Vary
        <select v-model="form.vary">
          <option value="window">The window g</option>
          <option value="variant">The variant</option>
          <option value="stop">The stopping rule</option>
        </select>
      </label>
      <label v-if="!form.preset && form.vary === 'window'" class="wide"
        >Values of g<input v-model="form.windows"
      /></label>
      <label class="narrow">Runs of each<input v-model="form.runs" class="number" inputmode="numeric" /></label>
      <button v-if="studies.isRunning" type="button" @click="studies.cancel"><Square />Cancel the study</button>
      <button v-else class="primary" :disabled="typeof plan === 'string'"><Play />Start the study</button>
    </div>
    <div v-if="studies.isRunning && studies.progress" class="row small" role="status">
      <progress :value="studies.progress.done" :max="studies.progress.total" aria-label="Runs finished" />
      {{ studies.progress.done }} of {{ studies.progress.total }} runs, {{ timeLeft(studies.progress.msLeft) }}. Cancel
      keeps the finished ones.
    </div>
    <NoteLine v-else :severity="typeof plan === 'string' ? 'error' : 'plain'">{{ outline }}</NoteLine>
  </form>
</template>

<style scoped>
form {
  gap: 8px;
  padding-block: 10px;
}

.controls {
  align-items: end;
}

label {
  width: 150px;
}

.wide {
  width: 270px;
}

.narrow {
  flex: none;
  width: 84px;
}

progress {
  width: 270px;
  height: 17px;
  accent-color: var(--pso);
}
</style>
