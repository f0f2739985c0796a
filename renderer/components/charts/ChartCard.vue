<script setup lang="ts">
import { ImageDown } from '@lucide/vue';
import type { Chart } from 'chart.js';
import { onBeforeUnmount, ref, useTemplateRef, watch } from 'vue';
import { call } from '../../bridge';
import { afterPaint } from '../../paint';
import { useEditor } from '../../stores/editor';
import { useToasts } from '../../stores/toasts';
import { onPaperOnceUpdated, palette } from './palette';
import { type Plot, type Point } from './plot';

/** A saved picture names its `subject`, by default the open scenario. */
const props = defineProps<{ title: string; plot: Plot; height: number; subject?: string }>();
const editor = useEditor();
const toasts = useToasts();
const canvas = useTemplateRef('canvas');
/** The box inside the axes, for whatever the `overlay` slot lays over it. */
const plotArea = ref<Record<string, string>>();
let chart: Chart<'line', Point[]> | undefined;

function afterLayout({ chartArea: { left, top, width, height } }: Pick<Chart, 'chartArea'>) {
  plotArea.value = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
}

function draw({ Chart, optionsOf }: typeof import('./setup')) {
  if (!canvas.value) return;
  const [datasets, options] = [props.plot.series, optionsOf(props.plot)];
  if (chart) {
    chart.data.datasets = datasets;
    chart.options = options;
    chart.update();
  } else {
    chart = new Chart(canvas.value, {
      type: 'line',
      data: { datasets },
      options,
      plugins: [{ id: 'area', afterLayout }],
    });
  }
}

// Figures first: a chart is drawn, and Chart.js first loaded, after the frame that shows them.
let isDue = false;
async function drawSoon() {
  if (isDue) return;
  isDue = true;
  await afterPaint();
  const library = await import('./setup');
  // Each chart in a task of its own.
  await new Promise((resolve) => setTimeout(resolve));
  isDue = false;
  draw(library);
}

watch([() => props.plot, palette], drawSoon, { immediate: true });
onBeforeUnmount(() => chart?.destroy());

async function savePng() {
  const name = `${props.title} - ${props.subject ?? editor.draft.name}`;
  const { figurePng } = await import('./png');
  const bytes = await onPaperOnceUpdated(() => figurePng(props.plot, name, props.height));
  toasts.saved(await call('file/savePng', { name, bytes }));
}
</script>

<template>
  <figure class="card">
    <figcaption class="row">
      <h3 class="grow clip">{{ title }}</h3>
      <slot name="controls" />
      <button class="quiet small" :aria-label="`Save as PNG: ${title}`" @click="savePng">
        <ImageDown />
        PNG
      </button>
    </figcaption>
    <div class="plot" :style="{ height: `${height}px` }">
      <canvas
        ref="canvas"
        role="img"
        :class="{ pickable: plot.onPick }"
        :aria-label="`${title}: ${plot.y.title} against ${plot.x.title}`"
      />
      <div v-if="$slots.overlay" class="overlay" :style="plotArea"><slot name="overlay" /></div>
    </div>
  </figure>
</template>

<style scoped>
figure {
  padding: 4px 8px 6px;
}

h3 {
  padding-left: 6px;
}

.plot {
  position: relative;
}

.pickable {
  cursor: pointer;
}

canvas,
.overlay {
  position: absolute;
}
</style>
