<!-- One run on F6, repeated from its seed, with a slider over its iterations. -->
<script setup lang="ts">
import { Pause, Play } from '@lucide/vue';
import { useIntervalFn } from '@vueuse/core';
import { computed, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { rowLabels, settingsOfRun, type Plan } from '../../core/studies/plan';
import { SCHAFFER_BOUND, type Frame } from '../../core/studies/schaffer';
import { fixed } from '../../core/text';
import { call, inTurn } from '../bridge';
import { drawFrame } from './contours';

const FRAME_MS = 60;
const REACHES = [SCHAFFER_BOUND, 30, 10];

const props = defineProps<{ plan: Plan }>();
const canvas = useTemplateRef('canvas');

const row = ref(
  Math.max(
    0,
    props.plan.rows.findIndex(({ window }) => window),
  ),
);
const run = ref(0);
const reach = ref(SCHAFFER_BOUND);
const frames = shallowRef<Frame[]>([]);
const place = ref(0);
const frame = computed(() => frames.value.at(place.value));

const player = useIntervalFn(() => (place.value < frames.value.length - 1 ? place.value++ : player.pause()), FRAME_MS, {
  immediate: false,
});
const { isActive: isPlaying } = player;

function toggle() {
  if (place.value === frames.value.length - 1) place.value = 0;
  return isPlaying.value ? player.pause() : player.resume();
}

watch(
  [row, run],
  async (_now, _before, onCleanup) => {
    let isWanted = true;
    onCleanup(() => {
      isWanted = false;
      void call('job/stop', 'animation');
    });
    [frames.value, place.value] = [[], 0];
    const recorded = await inTurn('animation', async () =>
      isWanted ? call('job/animation', settingsOfRun(props.plan, row.value, run.value)) : [],
    );
    if (isWanted) frames.value = recorded;
  },
  { immediate: true },
);
watchEffect(() => canvas.value && frame.value && drawFrame(canvas.value, frame.value, reach.value));
</script>

<template>
  <section class="card animation" aria-label="The swarm over F6">
    <canvas ref="canvas" width="800" height="800" role="img" aria-label="The particles over the contours of F6" />
    <div class="stack">
      <h3>The swarm over F6</h3>
      <div class="fields small">
        <label
          >Setting<select v-model="row">
            <option v-for="(label, k) in rowLabels(plan)" :key="k" :value="k">{{ label }}</option>
          </select></label
        >
        <label
          >Seed<select v-model="run">
            <option v-for="k in plan.runs" :key="k" :value="k - 1">{{ settingsOfRun(plan, row, k - 1).seed }}</option>
          </select></label
        >
        <label
          >View<select v-model="reach">
            <option v-for="each in REACHES" :key="each" :value="each">−{{ each }} to {{ each }}</option>
          </select></label
        >
      </div>
      <div class="row">
        <button :disabled="!frame" @click="toggle">
          <component :is="isPlaying ? Pause : Play" />{{ isPlaying ? 'Pause' : 'Play' }}
        </button>
        <input
          v-model.number="place"
          type="range"
          min="0"
          :max="Math.max(0, frames.length - 1)"
          aria-label="Iteration"
          :aria-valuetext="String(frame?.iteration)"
        />
      </div>
      <p v-if="frame" class="figures">
        Iteration {{ fixed(frame.iteration, 0) }} of {{ fixed(frames.at(-1)?.iteration, 0) }}: the best value is
        {{ frame.value.toExponential(2) }}, at ({{ fixed(frame.leader[0], 3) }}, {{ fixed(frame.leader[1], 3) }}).
      </p>
      <p v-else class="muted">Repeating the run…</p>
      <p class="muted small">
        Filled dots are the particles, small rings their best positions (pBest), and the large ring the swarm's (gBest).
        Stronger bands are lower. The least value, 0, is in the middle; the ring around it, at 0.0097, is where many
        runs stay.
      </p>
    </div>
  </section>
</template>

<style scoped>
.animation {
  display: grid;
  grid-template-columns: 400px minmax(0, 560px);
  gap: 20px;
  padding: 14px;
}

canvas {
  width: 400px;
  border: 1px solid var(--line);
}

.row input[type='range'] {
  padding: 0;
  accent-color: var(--pso);
}

.figures {
  font-variant-numeric: tabular-nums;
}
</style>
