<script setup lang="ts">
import { ChartSpline, Play, Square } from '@lucide/vue';
import { computed } from 'vue';
import { hasEmission } from '../../core/model/emission';
import { FEATURES } from '../../core/model/features';
import { costUnit, emissionUnitOf } from '../../core/model/scenario';
import { assumptionLine } from '../../core/report/assumptions';
import { pointTable, pointVerdict, traceWarning } from '../../core/report/trade-off';
import { pointCount } from '../../core/solvers/trade-off';
import ChartCard from '../components/charts/ChartCard.vue';
import { palette } from '../components/charts/palette';
import { series, type Plot } from '../components/charts/plot';
import EmptyState from '../components/EmptyState.vue';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import { HAS_ERRORS, useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';
import { useTradeOff } from '../stores/trade-off';

const editor = useEditor();
const runs = useRuns();
const tradeOff = useTradeOff();

const points = computed(() => tradeOff.front?.points ?? []);
const verdict = computed(() => pointVerdict(editor.draft, points.value, tradeOff.picked));
const warning = computed(() => traceWarning(points.value, tradeOff.front?.isStopped ?? false));
const obstacle = computed(() => {
  if (!editor.scenario || !editor.settings) return HAS_ERRORS;
  return hasEmission(editor.scenario) ? undefined : 'No unit emits anything yet. Give the units their emission terms.';
});

const plot = computed<Plot>(() => {
  const { lagrange, surface, ink } = palette.value;
  const data = points.value.map(({ emission, cost }) => ({ x: emission, y: cost }));
  const ofPoints = <T,>(picked: T, other: T) => points.value.map((_, k) => (k === tradeOff.picked ? picked : other));
  const marks = {
    pointRadius: ofPoints(6, 3),
    pointHoverRadius: 6,
    pointBorderColor: ofPoints(ink, lagrange),
    pointBorderWidth: ofPoints(2, 1),
    pointBackgroundColor: points.value.map(({ isProven }) => (isProven ? lagrange : surface)),
  };
  return {
    x: { title: `Emission (${emissionUnitOf(editor.draft)})`, isFine: true },
    y: { title: `Cost (${costUnit(editor.draft)})`, isFine: true },
    series: [series('Cheapest at this emission', data, lagrange, { ...marks, borderWidth: 1, clip: false })],
    onPick: (index) => (tradeOff.picked = index),
  };
});

/** The cap is rounded up, so that the point stays within it. */
function solveWithCap() {
  const { emission } = points.value[tradeOff.picked];
  editor.edit(({ draft }) => {
    draft.emissionCap = Number((emission + 5e-8 * Math.abs(emission)).toPrecision(9));
    delete draft.emissionPrice;
  });
  return runs.solve();
}
</script>

<template>
  <aside class="side-pane trade-off stack" aria-label="Trade-off">
    <EmptyState
      v-if="tradeOff.found !== undefined"
      title="Tracing the trade-off"
      :text="`${tradeOff.found}${editor.scenario ? ` of ${pointCount(editor.scenario)}` : ''} points found.`"
    >
      <button @click="tradeOff.stop"><Square />Stop and keep these</button>
    </EmptyState>
    <template v-else-if="tradeOff.front">
      <NoteLine v-if="warning" severity="notice" boxed role="status">
        {{ warning }}
        <template #actions>
          <button :disabled="Boolean(obstacle)" :title="obstacle" @click="tradeOff.trace">
            <ChartSpline />Trace again
          </button>
        </template>
      </NoteLine>
      <ChartCard title="Cost against emission" :plot="plot" :height="240" />
      <input
        v-model.number="tradeOff.picked"
        type="range"
        min="0"
        :max="points.length - 1"
        aria-label="Point of the trade-off"
        :aria-valuetext="verdict.headline"
      />
      <div class="row">
        <div class="grow" aria-live="polite">
          <h2>{{ verdict.headline }}</h2>
          <p class="muted small">{{ verdict.detail }}</p>
        </div>
        <button
          :disabled="runs.isRunning"
          title="Set this emission as the cap, with no emission price, and solve"
          @click="solveWithCap"
        >
          <Play />Solve with this cap
        </button>
      </div>
      <FigureTable
        title="Dispatch at this point"
        :table="pointTable(tradeOff.front.scenario, points, tradeOff.picked)"
      />
      <NoteLine>
        {{ assumptionLine(tradeOff.front.scenario) }}
        {{
          FEATURES.shortfall.isUsedBy(tradeOff.front.scenario) ? 'No point has a shortfall, whatever its price.' : ''
        }}
      </NoteLine>
    </template>
    <EmptyState
      v-else
      title="Cost against emission"
      :text="
        obstacle ??
        'See what each cut in emission costs, from the cheapest dispatch to the cleanest. The price and the cap play no part in it.'
      "
    >
      <button v-if="!obstacle" class="primary" @click="tradeOff.trace"><ChartSpline />Trace the trade-off</button>
    </EmptyState>
  </aside>
</template>

<style scoped>
.trade-off {
  gap: 8px;
  width: 48%;
}

.trade-off > input[type='range'] {
  height: 16px;
  margin: 0;
  padding: 0;
  accent-color: var(--lagrange);
}
</style>
