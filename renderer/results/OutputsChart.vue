<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import { clamp, sum } from '../../core/math';
import { periodCount } from '../../core/model/scenario';
import ChartCard from '../components/charts/ChartCard.vue';
import { palette } from '../components/charts/palette';
import { iterationAt, iterationAxis, series, type Plot } from '../components/charts/plot';
import { afterPaint } from '../paint';
import { useView } from '../stores/view';

/** With more units than this, the others would only hide the chosen one. */
const MAX_DRAWN = 40;

const props = defineProps<{ run: Run }>();
const view = useView();

const units = computed(() => props.run.scenario.units);
/** Until the operator picks a unit, here or in the table, a marginal one has the most to show. */
const picked = ref<number>();
watch(
  () => view.unit,
  (unit) => (picked.value = unit),
);
const marginal = computed(
  () => props.run.results.lagrange?.periods.at(0)?.units?.findIndex(({ position }) => position === 'marginal') ?? 0,
);
const chosen = computed({
  get: () => clamp(picked.value ?? marginal.value, 0, units.value.length - 1),
  set: (unit) => (picked.value = unit),
});

/** A list of thousands of units would hold up the figures above it. */
const isListed = ref(false);
void afterPaint().then(() => (isListed.value = true));

const plot = computed<Plot>(() => {
  const { trace, results } = props.run;
  const { pso, lagrange, 'line-strong': grey } = palette.value;
  const { name } = units.value[chosen.value];
  const last = Math.max(1, trace[trace.length - 1].iteration);
  const pathOf = (unit: number) =>
    trace.map(({ iteration, outputs }) => ({ x: iterationAt(iteration), y: outputs[unit] }));
  const levels = results.lagrange?.periods.map(({ outputs }) => outputs[chosen.value]) ?? [];
  const level = levels.length > 0 ? sum(levels) / levels.length : undefined;
  const others =
    units.value.length <= MAX_DRAWN ? [...units.value.entries()].filter(([unit]) => unit !== chosen.value) : [];
  return {
    x: iterationAxis(last),
    y: { title: `${periodCount(props.run.scenario) > 1 ? 'Mean output' : 'Output'} (MW)`, suggestedMin: 0 },
    hasLegend: true,
    series: [
      ...(level === undefined
        ? []
        : [
            series(
              `${name}, Lagrange`,
              [0, last].map((end) => ({ x: iterationAt(end), y: level })),
              lagrange,
              { borderDash: [5, 4] },
            ),
          ]),
      series(`${name}, PSO`, pathOf(chosen.value), pso, { stepped: true, borderWidth: 2.25 }),
      ...others.map(([unit, other]) =>
        series(other.name, pathOf(unit), grey, { isUnlisted: true, stepped: true, borderWidth: 1 }),
      ),
    ],
  };
});
</script>

<template>
  <ChartCard title="Outputs over the iterations" :subject="runTitle(run)" :plot="plot" :height="270">
    <template #controls>
      <select v-if="isListed" v-model="chosen" class="small" aria-label="Unit to highlight">
        <option v-for="({ name }, unit) in units" :key="unit" :value="unit">{{ name }}</option>
      </select>
    </template>
  </ChartCard>
</template>

<style scoped>
select.small {
  width: 110px;
  height: 24px;
}
</style>
