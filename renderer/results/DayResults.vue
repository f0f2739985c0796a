<!-- A schedule and its charts. Each leads to the comparison of one period. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import type { Result } from '../../core/model/result';
import { needsPlanning } from '../../core/model/features';
import { hasCommitment } from '../../core/model/scenario';
import { shortfallTable } from '../../core/report/plan-tables';
import ChartCard from '../components/charts/ChartCard.vue';
import FigureTable from '../components/FigureTable.vue';
import { dayPlots } from './day-plots';
import OnOffChart from './OnOffChart.vue';
import PeriodDialog from './PeriodDialog.vue';
import PlanTables from './PlanTables.vue';
import RunSummary from './RunSummary.vue';
import ScheduleGrid from './ScheduleGrid.vue';

const props = defineProps<{ run: Run; result: Result; isFinal: boolean }>();

const period = ref<number>();

const shortfall = computed(() => shortfallTable(props.run.scenario, props.result));
const charts = computed(() =>
  dayPlots(props.run.scenario, props.run.results, props.result).map(({ title, plot }) => ({
    title,
    subject: runTitle(props.run),
    plot: { ...plot, onPick: (picked: number) => (period.value = picked) },
  })),
);
</script>

<template>
  <div class="stack">
    <ScheduleGrid :scenario="run.scenario" :result="result" @open="period = $event" />
    <FigureTable v-if="shortfall.rows.length > 0" class="shortfall" title="Shortfall" :table="shortfall" />
    <ChartCard v-bind="charts[0]" :height="320">
      <template #controls>
        <span class="muted small">Click a period to open it</span>
      </template>
    </ChartCard>
    <OnOffChart v-if="hasCommitment(run.scenario)" :run="run" :result="result" />
    <template v-if="isFinal">
      <RunSummary :run="run" />
      <div :class="{ pair: charts.length > 2 }">
        <ChartCard v-for="chart in charts.slice(1)" :key="chart.title" v-bind="chart" :height="200" />
      </div>
      <PlanTables v-if="needsPlanning(run.scenario)" :scenario="run.scenario" :result="result" />
    </template>
    <PeriodDialog v-if="period !== undefined" v-model="period" :run="run" @close="period = undefined" />
  </div>
</template>

<style scoped>
.shortfall {
  border-color: var(--error);
}
</style>
