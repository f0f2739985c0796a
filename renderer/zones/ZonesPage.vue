<script setup lang="ts">
import { useVirtualList } from '@vueuse/core';
import { computed, onMounted, watch } from 'vue';
import { clamp } from '../../core/math';
import { isError } from '../../core/model/problem';
import { brief, mw, shortened } from '../../core/text';
import EmptyState from '../components/EmptyState.vue';
import { labelWidthOf, LONGEST_LABEL } from '../components/grid/types';
import MethodName from '../components/MethodName.vue';
import RangeMark from '../components/RangeMark.vue';
import { focusScreen } from '../shell/focus';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import ZoneForm from './ZoneForm.vue';
import ZoneTrack from './ZoneTrack.vue';

const ROW_HEIGHT = 33;

const editor = useEditor();
const runs = useRuns();
const view = useView();

const selected = computed(() => Math.min(view.unit, editor.draft.units.length - 1));

/** The last run's outputs, by unit name: the units may have changed since. */
const outputs = computed(() => {
  const found = runs.shown?.scenarioId === editor.id ? runs.shown?.results.lagrange?.periods.at(0)?.outputs : undefined;
  return new Map(found?.map((output, i) => [runs.shown?.scenario.units[i].name, output]));
});

const rows = computed(() => {
  const invalid = new Set(
    editor.problems.filter((problem) => isError(problem) && problem.path[3] === 'zones').map(({ path }) => path[2]),
  );
  return editor.draft.units.map(({ name, pMin, pMax }, index) => ({
    name,
    range: typeof pMin === 'number' && typeof pMax === 'number' && pMin < pMax ? { pMin, pMax } : undefined,
    output: outputs.value.get(name),
    hasError: invalid.has(index),
  }));
});

const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(rows, { itemHeight: ROW_HEIGHT, overscan: 20 });
const scrollToSelected = () => scrollTo(Math.max(0, selected.value - 12));
onMounted(scrollToSelected);
watch(() => view.revealed, scrollToSelected);

const nameWidth = computed(() => `${Math.max(70, labelWidthOf(rows.value.map(({ name }) => name)))}px`);
const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -12,
  PageDown: 12,
  Home: -Infinity,
  End: Infinity,
};

async function move(event: KeyboardEvent) {
  const step = STEPS[event.key];
  if (step === undefined) return;
  event.preventDefault();
  view.unit = clamp(selected.value + step, 0, rows.value.length - 1);
  if (Math.abs(step) > 1) scrollTo(Math.max(0, view.unit - 6));
  await focusScreen();
}
</script>

<template>
  <EmptyState v-if="rows.length === 0" title="No units" text="A prohibited zone belongs to a unit.">
    <button class="primary" @click="view.open('units')">Go to Units</button>
  </EmptyState>
  <div v-else class="panes">
    <div class="main-pane">
      <div class="toolbar muted">
        <span class="grow">Drag along a range to draw a zone. Drag a zone to move it, or an edge to resize it.</span>
        <span v-if="outputs.size > 0" class="small">
          <MethodName method="lagrange" />
          output{{ runs.isStale ? ', stale' : '' }}
        </span>
      </div>
      <div v-bind="containerProps" class="list" @keydown="move">
        <div v-bind="wrapperProps">
          <div
            v-for="{ index, data: { name, range, output, hasError } } in list"
            :key="index"
            class="unit"
            :class="{ selected: index === selected }"
            :style="{ height: `${ROW_HEIGHT}px` }"
            role="group"
            :aria-label="`Range of ${name}`"
            @pointerdown="view.unit = index"
          >
            <button
              class="quiet clip"
              :class="{ 'is-error': hasError }"
              :aria-pressed="index === selected"
              :title="name"
              :tabindex="index === selected ? 0 : -1"
              :data-current="index === selected || undefined"
              @click="view.unit = index"
            >
              {{ shortened(name, LONGEST_LABEL) }}
            </button>
            <template v-if="range">
              <span class="number muted small">{{ brief(range.pMin) }}</span>
              <div class="range">
                <ZoneTrack :unit="index" :is-tabbable="index === selected" v-bind="range" />
                <RangeMark v-if="output !== undefined" method="lagrange" :output="output" v-bind="range" />
              </div>
              <span class="number muted small">{{ mw(range.pMax) }}</span>
            </template>
            <span v-else class="no-range muted small">No range to draw on: the maximum is not above the minimum.</span>
          </div>
        </div>
      </div>
    </div>
    <ZoneForm :index="selected" />
  </div>
</template>

<style scoped>
.list {
  flex: 1;
  padding-top: 10px;
}

.unit {
  display: grid;
  grid-template-columns: v-bind(nameWidth) 44px 1fr 64px;
  align-items: center;
  gap: 10px;
  padding: 0 14px 0 5px;
}

.selected {
  background: var(--hover);
}

.unit button {
  display: block;
  text-align: left;
}

.range {
  position: relative;
  height: 18px;
  border-radius: 3px;
  background: var(--panel);
  box-shadow: inset 0 0 0 1px var(--line-strong);
}

.no-range {
  grid-column: 3 / -1;
}
</style>
