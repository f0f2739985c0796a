<!-- The on and off chart, with a cursor that says why and opens a unit's period. -->
<script setup lang="ts">
import { CircleHelp } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import { clamp } from '../../core/math';
import { periodLabels } from '../../core/model/clock';
import type { Result } from '../../core/model/result';
import { isRunning } from '../../core/model/solution';
import { stateName, whyQuestion } from '../../core/report/unit-state';
import { fixed } from '../../core/text';
import ChartCard from '../components/charts/ChartCard.vue';
import { useWhy } from '../stores/why';
import { withShortfalls } from './day-plots';
import { MAX_ROWS, onOffHeight, onOffPlot, onOffUnits } from './on-off-plot';

const MOVES: Partial<Record<string, [rows: number, periods: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const props = defineProps<{ run: Run; result: Result }>();
const why = useWhy();

const units = computed(() => onOffUnits(props.run.scenario, props.result));
const canFold = computed(() => {
  const { all, switching } = units.value;
  return all.length > MAX_ROWS && switching.length > 0 && switching.length < all.length;
});
const showsAll = ref(false);
const rows = computed(() => (canFold.value && !showsAll.value ? units.value.switching : units.value.all));
const labels = computed(() => periodLabels(props.run.scenario));
const plot = computed(() => withShortfalls(onOffPlot(props.run.scenario, props.result, rows.value), props.result));

const place = ref({ row: 0, period: 0 });
const cursor = useTemplateRef('cursor');
const cell = computed(() => {
  const { scenario } = props.run;
  const [row, { period }] = [Math.min(place.value.row, rows.value.length - 1), place.value];
  const [unit, { periods }] = [rows.value[row], props.result];
  const output = isRunning(scenario, periods, period, unit) ? ` · ${fixed(periods[period].outputs[unit], 1)} MW` : '';
  const [width, height] = [100 / periods.length, 100 / rows.value.length];
  return {
    unit,
    period,
    text: `${scenario.units[unit].name} · ${labels.value[period]} · ${stateName(scenario, props.result, period, unit)}${output}`,
    style: { left: `${period * width}%`, top: `${row * height}%`, width: `${width}%`, height: `${height}%` },
  };
});

function moveTo(row: number, period: number) {
  place.value = { row: clamp(row, 0, rows.value.length - 1), period: clamp(period, 0, labels.value.length - 1) };
}

function onPointer({ currentTarget, clientX, clientY }: MouseEvent) {
  const { left, top, width, height } = (currentTarget as HTMLElement).getBoundingClientRect();
  moveTo(
    Math.floor(((clientY - top) / height) * rows.value.length),
    Math.floor(((clientX - left) / width) * labels.value.length),
  );
}

const open = () => why.open(cell.value.unit, cell.value.period);

async function onKey(event: KeyboardEvent) {
  const move = MOVES[event.key];
  if (!move) return;
  event.preventDefault();
  moveTo(place.value.row + move[0], place.value.period + move[1]);
  await nextTick();
  cursor.value?.scrollIntoView({ block: 'nearest' });
}

/** The question is most often asked of the peak: this is a unit that is off at the highest demand, if any ever is. */
const idle = computed(() => {
  const { periods } = props.result;
  for (const period of [...periods.keys()].sort((a, b) => periods[b].demand - periods[a].demand)) {
    const unit = units.value.all.find((each) => !isRunning(props.run.scenario, periods, period, each));
    if (unit !== undefined) return { unit, period };
  }
  return undefined;
});

function ask() {
  const { unit, period } = idle.value ?? cell.value;
  why.open(unit, period);
}
</script>

<template>
  <ChartCard title="Units on and off" :subject="runTitle(run)" :plot="plot" :height="onOffHeight(rows.length)">
    <template #controls>
      <select v-if="canFold" v-model="showsAll" class="small" aria-label="Units to show">
        <option :value="false">The {{ units.switching.length }} that start or stop</option>
        <option :value="true">All {{ units.all.length }} with commitment</option>
      </select>
      <button class="quiet small" @click="ask"><CircleHelp />{{ whyQuestion(!idle) }}</button>
    </template>
    <template #overlay>
      <div
        class="cells"
        role="application"
        tabindex="0"
        aria-label="Units by period. The arrow keys move, and Enter opens one."
        @mousemove="onPointer"
        @mousedown="onPointer"
        @click="open"
        @keydown="onKey"
        @keydown.enter.prevent="open"
      >
        <div ref="cursor" class="cursor" :style="cell.style">
          <span class="small" :class="{ late: cell.period > labels.length / 2 }" aria-live="polite">{{
            cell.text
          }}</span>
        </div>
      </div>
    </template>
  </ChartCard>
</template>

<style scoped>
select.small {
  width: auto;
  height: 24px;
}

.cells {
  position: relative;
  height: 100%;
  outline: none;
  cursor: pointer;
}

.cursor {
  position: absolute;
  outline: 2px solid var(--ink);
  opacity: 0;
  pointer-events: none;
  scroll-margin: 36px;
}

.cells:is(:hover, :focus-visible) .cursor {
  opacity: 1;
}

span {
  position: absolute;
  bottom: calc(100% + 5px);
  padding: 2px 8px;
  border-radius: 5px;
  background: var(--ink);
  color: var(--surface);
  white-space: nowrap;
}

.late {
  right: 0;
}
</style>
