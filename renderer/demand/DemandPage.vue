<script setup lang="ts">
import { computed } from 'vue';
import { column, figure, tableOf, type Table } from '../../core/report/tables';
import ChartCard from '../components/charts/ChartCard.vue';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import { useView } from '../stores/view';
import { useCapacity } from './capacity';
import DemandGrid from './DemandGrid.vue';
import HorizonFields from './HorizonFields.vue';
import { demandPlot } from './plot';

const WHAT_COUNTS =
  'Capacity counts limits, outages, forecasts, losses and the ramp into the first period. Solve counts the other ramps too.';

const view = useView();
const capacity = useCapacity();

const plot = computed(() =>
  capacity.scenario && capacity.periods.length > 1 ? demandPlot(capacity.scenario, capacity.periods) : undefined,
);
const table = computed<Table | undefined>(() => {
  const { range, demand = 0 } = capacity.periods.at(0) ?? {};
  if (!range) return undefined;
  const line = (label: string, { generation, delivered }: typeof range.least) => [
    label,
    ...[generation, generation - delivered, delivered, delivered - demand].map((value) => figure(value, 2)),
  ];
  return tableOf(
    [
      'With every online unit',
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
      <aside class="side-pane wide-pane stack" aria-label="Capacity">
        <ProblemLink
          v-if="capacity.problem"
          :severity="capacity.problem.severity"
          boxed
          @click="view.reveal(['draft', ...capacity.problem.path])"
          >{{ capacity.problem.text }}</ProblemLink
        >
        <ChartCard v-if="plot" title="Demand against capacity" :plot="plot" :height="310" />
        <FigureTable v-else-if="table" title="Capacity" :table="table" />
        <NoteLine v-else-if="!capacity.scenario">The capacity appears once the scenario has no errors.</NoteLine>
        <NoteLine>{{ WHAT_COUNTS }}</NoteLine>
      </aside>
    </div>
  </div>
</template>

<style scoped>
.below {
  flex: 1;
  min-height: 0;
}
</style>
