<script setup lang="ts">
import { computed } from 'vue';
import { needsPlanning } from '../../core/model/features';
import { hasCommitment } from '../../core/model/scenario';
import { column, figure, tableOf, type Table } from '../../core/report/tables';
import ChartCard from '../components/charts/ChartCard.vue';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { useCapacity } from './capacity';
import DemandGrid from './DemandGrid.vue';
import HorizonFields from './HorizonFields.vue';
import { demandPlot, pricePlot } from './plot';
import { priceColumns } from './series';
import ShortfallFields from './ShortfallFields.vue';

const WHAT_COUNTS = {
  dispatch:
    'Capacity counts limits, outages, forecasts, losses and the ramp into the first period. Solve counts the other ramps too.',
  plan: 'Capacity counts every unit that can run, with storage and purchases. The minimum counts only the units that have to run, less charging and sales. Solve also counts ramps, minimum times and energy over the day.',
};

const editor = useEditor();
const view = useView();
const capacity = useCapacity();

const plot = computed(() =>
  capacity.scenario && capacity.periods.length > 1 ? demandPlot(capacity.scenario, capacity.periods) : undefined,
);
const prices = computed(() => capacity.scenario && pricePlot(capacity.scenario));
const isPlanned = computed(() => capacity.scenario !== undefined && needsPlanning(capacity.scenario));
const hasPrices = computed(() => priceColumns(editor.draft).length > 0);
const table = computed<Table | undefined>(() => {
  const { range, demand = 0 } = capacity.periods.at(0) ?? {};
  if (!range) return undefined;
  const line = (label: string, { generation, delivered }: typeof range.least) => [
    label,
    ...[generation, generation - delivered, delivered, delivered - demand].map((value) => figure(value, 2)),
  ];
  return tableOf(
    [
      hasCommitment(editor.draft) ? 'The units together' : 'With every online unit',
      ...['Generation', 'Losses', 'Delivered', 'Over demand'].map((name) => column(name, 'MW')),
    ],
    [line('At its lowest', range.least), line('At its highest', range.most)],
  );
});
</script>

<template>
  <div class="main-pane">
    <HorizonFields />
    <div class="panes below">
      <div class="main-pane"><DemandGrid /></div>
      <aside class="side-pane stack" :class="hasPrices ? 'beside-prices' : 'wide-pane'" aria-label="Capacity">
        <ProblemLink
          v-if="capacity.problem"
          :severity="capacity.problem.severity"
          boxed
          @click="view.reveal(['draft', ...capacity.problem.path])"
          >{{ capacity.problem.text }}</ProblemLink
        >
        <ChartCard v-if="plot" title="Demand against capacity" :plot="plot" :height="isPlanned ? 240 : 310" />
        <FigureTable v-else-if="table" title="Capacity" :table="table" />
        <NoteLine v-else-if="!capacity.scenario">The capacity appears once the scenario has no errors.</NoteLine>
        <ShortfallFields />
        <NoteLine>{{ WHAT_COUNTS[isPlanned ? 'plan' : 'dispatch'] }}</NoteLine>
        <ChartCard v-if="prices" title="Prices of ties" :plot="prices" :height="180" />
      </aside>
    </div>
  </div>
</template>

<style scoped>
/* Prices need room in the grid. */
.beside-prices {
  width: 42%;
}

.below {
  flex: 1;
  min-height: 0;
}
</style>
