<!-- The proof at work: the best cost comes down and the lower bound comes up until they meet. -->
<script setup lang="ts">
import { computed } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import { objectiveHeading } from '../../core/report/shortfall';
import type { Progress } from '../../core/solvers/solver';
import ChartCard from '../components/charts/ChartCard.vue';
import { palette } from '../components/charts/palette';
import { series, type Plot } from '../components/charts/plot';

const props = defineProps<{ run: Run; bounds: Progress[] }>();

const plot = computed<Plot>(() => {
  const { lagrange: result } = props.run.results;
  const ending = result?.lagrange
    ? [{ steps: result.lagrange.nodes, best: result.objective, lowerBound: result.lowerBound }]
    : [];
  const reports = [...props.bounds, ...ending];
  const pointsOf = (figure: 'best' | 'lowerBound') =>
    reports.flatMap(({ steps, [figure]: y }) => (y === null ? [] : [{ x: steps, y }]));
  const { lagrange } = palette.value;
  return {
    x: { title: 'Nodes searched', min: 0, max: reports[reports.length - 1].steps },
    y: { title: objectiveHeading(props.run.scenario) },
    series: [
      series('Best dispatch', pointsOf('best'), lagrange, { stepped: true }),
      series('Lower bound', pointsOf('lowerBound'), lagrange, { borderDash: [5, 4] }),
    ],
    hasLegend: true,
  };
});
</script>

<template>
  <ChartCard title="Lagrange gap" :subject="runTitle(run)" :plot="plot" :height="200" />
</template>
