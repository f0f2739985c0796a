<script setup lang="ts">
import { CircleHelp } from '@lucide/vue';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import type { Interval } from '../../core/math';
import { isCoupled } from '../../core/model/features';
import { upperLimit } from '../../core/model/range';
import { METHODS } from '../../core/model/result';
import { isRunning, rampWindowIn } from '../../core/model/solution';
import { unitTable, WHY_THERE } from '../../core/report/comparison';
import { whyQuestion } from '../../core/report/unit-state';
import { leadOf } from '../../core/report/verdict';
import { systemOf } from '../../core/solvers/system';
import { interchangeableUnits } from '../../core/solvers/twins';
import FigureTable from '../components/FigureTable.vue';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { useWhy } from '../stores/why';
import RangeBar from './RangeBar.vue';

const props = defineProps<{ run: Run; period: number }>();
const runs = useRuns();
const view = useView();
const why = useWhy();

const table = computed(() => unitTable(props.run.scenario, props.run.results, props.period));
const hasConditions = computed(() => table.value.columns.includes(WHY_THERE));
/** The selected unit if it has commitment, or else the first that has, in the schedule on screen. */
const askable = computed(() => {
  const { scenario } = props.run;
  const unit = [view.unit, ...scenario.units.keys()].find((i) => scenario.units.at(i)?.commitment);
  if (unit === undefined || !runs.dispatch) return undefined;
  const isOn = isRunning(scenario, runs.dispatch.periods, props.period, unit);
  return { unit, question: whyQuestion(isOn, unit === view.unit ? undefined : scenario.units[unit].name) };
});
const hasTwins = computed(
  () =>
    !isCoupled(props.run.scenario) &&
    interchangeableUnits(systemOf(props.run.scenario)).some((group) => group.length > 1),
);
const marksOf = (unit: number) =>
  METHODS.flatMap(
    (method) =>
      props.run.results[method]?.periods
        .slice(props.period, props.period + 1)
        .map(({ outputs }) => ({ method, output: outputs[unit] })) ?? [],
  );

/** What the unit could reach from its output in the period before. */
function reachOf(index: number): Interval | undefined {
  const { run, period } = props;
  const solution = leadOf(run.results)?.periods;
  if (!solution || !isRunning(run.scenario, solution, period, index)) return undefined;
  const [low, high] = rampWindowIn(run.scenario, solution, period, index);
  return [low, Math.min(high, upperLimit(run.scenario.units[index], period))];
}
</script>

<template>
  <FigureTable
    title="Dispatch"
    :table="table"
    :extra-at="hasConditions ? table.columns.indexOf(WHY_THERE) : table.columns.length"
    :selected="view.unit"
    @select="view.unit = $event"
  >
    <template v-if="askable" #controls>
      <button class="quiet small" @click="why.open(askable.unit, period)"><CircleHelp />{{ askable.question }}</button>
    </template>
    <template #heading>
      Range
      <small>minimum to maximum</small>
    </template>
    <template #default="{ row }">
      <RangeBar :unit="run.scenario.units[row]" :reach="reachOf(row)" :marks="marksOf(row)" />
    </template>
    <template #footer>
      <p class="key muted small">
        Hatched: a prohibited zone. Thin: out of reach by ramp or derating.
        <template v-if="hasConditions">
          A shadow price is the saving from one more MW of room: positive where a unit is held down, negative where it
          is held up.
        </template>
        <template v-if="hasTwins"
          >{{ ' ' }}Identical units can swap outputs at no cost, so the methods may differ on them.</template
        >
      </p>
    </template>
  </FigureTable>
</template>

<style scoped>
.key {
  padding: 8px 8px 0;
}
</style>
