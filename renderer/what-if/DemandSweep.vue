<script setup lang="ts">
import { computed, ref } from 'vue';
import { periodLabels } from '../../core/model/clock';
import { costUnit, currencyOf, valueIn } from '../../core/model/scenario';
import { assumptionLine } from '../../core/report/assumptions';
import { gapsOf, sweepAssumptions, sweepTable, sweepVerdict } from '../../core/report/what-if';
import type { SweepPoint } from '../../core/studies/sweep';
import ChartCard from '../components/charts/ChartCard.vue';
import { faded, palette } from '../components/charts/palette';
import { series, type Plot, type Series } from '../components/charts/plot';
import CopyButton from '../components/CopyButton.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { useWhatIf } from '../stores/what-if';
import WhatIfBar from './WhatIfBar.vue';

/** With more units than this, the others would only hide the chosen one. */
const MAX_DRAWN = 40;

const editor = useEditor();
const store = useWhatIf();
const view = useView();

const period = ref(store.current.sweep?.period ?? 0);
const labels = computed(() => periodLabels(editor.draft));
const answer = computed(() => (store.current.sweep?.period === period.value ? store.current.sweep : undefined));

const assumptions = computed(() => answer.value && sweepAssumptions(answer.value.scenario, period.value).join(' '));

const plots = computed(() => {
  if (!answer.value?.points.some(({ isUndecided }) => !isUndecided)) return undefined;
  const { scenario, points } = answer.value;
  const { lagrange, ink, zone, 'line-strong': grey } = palette.value;
  const line = (label: string, valueOf: (point: SweepPoint) => number | null, colour: string, more?: Partial<Series>) =>
    series(
      label,
      points.flatMap((point) => [
        { x: point.demand, y: valueOf(point) ?? NaN },
        ...(point.endsStretch ? [{ x: point.demand, y: NaN }] : []),
      ]),
      colour,
      more,
    );
  const demand = valueIn(scenario.demand, period.value);
  const annotations: Plot['annotations'] = [
    ...gapsOf(points).map(
      ([xMin, xMax]) => ({ type: 'box', xMin, xMax, backgroundColor: faded(zone, 0.25), borderWidth: 0 }) as const,
    ),
    { type: 'line', xMin: demand, xMax: demand, borderColor: ink, borderWidth: 1, borderDash: [3, 3] },
  ];
  const plot = (title: string, lines: Series[]): Plot => ({
    x: { title: 'Demand (MW)' },
    y: { title },
    series: lines,
    annotations,
  });
  const chosen = Math.min(view.unit, scenario.units.length - 1);
  const others =
    scenario.units.length > MAX_DRAWN ? [] : [...scenario.units.entries()].filter(([unit]) => unit !== chosen);
  return {
    cost: plot(`Cost (${costUnit({ ...scenario, demand })})`, [line('Optimum', ({ cost }) => cost, lagrange)]),
    price: plot(`Price λ (${currencyOf(scenario)}/MWh)`, [line('Price', ({ price }) => price, lagrange)]),
    outputs: plot('Output (MW)', [
      line(scenario.units[chosen].name, ({ outputs }) => outputs[chosen], lagrange, { borderWidth: 2.25 }),
      ...others.map(([unit, { name }]) =>
        line(name, ({ outputs }) => outputs[unit], grey, { isUnlisted: true, borderWidth: 1 }),
      ),
    ]),
  };
});
</script>

<template>
  <WhatIfBar
    text="What if the demand were another? The optimum is found from the least that the units can meet to the greatest."
    action="Sweep the demand"
    :done="store.swept"
    @start="store.sweep(period)"
    @stop="store.stopSweep"
  >
    <label v-if="labels.length > 1" class="row"
      >Period<select v-model="period" class="pick">
        <option v-for="(label, k) in labels" :key="k" :value="k">{{ label }}</option>
      </select></label
    >
  </WhatIfBar>
  <template v-if="answer">
    <div class="row">
      <h2 class="grow">{{ sweepVerdict(answer.points, answer.isStopped) }}</h2>
      <CopyButton :table="sweepTable(answer.scenario, answer.points)" name="sweep" />
    </div>
    <NoteLine v-if="assumptions">{{ assumptions }}</NoteLine>
    <NoteLine v-if="answer.points.some(({ isUndecided }) => isUndecided)" severity="notice">
      The curves are blank where a solve ran out of time. That need not be a gap: raise the time limit in the solver
      settings, and sweep again.
    </NoteLine>
    <template v-if="plots">
      <div class="pair">
        <ChartCard title="Total cost" :plot="plots.cost" :height="200" />
        <ChartCard title="Price" :plot="plots.price" :height="200" />
      </div>
      <ChartCard title="Each unit's output" :plot="plots.outputs" :height="280">
        <template #controls>
          <select v-model="view.unit" class="pick small" aria-label="Unit to highlight">
            <option v-for="({ name }, unit) in answer.scenario.units" :key="unit" :value="unit">{{ name }}</option>
          </select>
        </template>
      </ChartCard>
      <NoteLine>
        The dashed line is the scenario's own demand, and a shaded band is a gap. {{ assumptionLine(answer.scenario) }}
      </NoteLine>
    </template>
  </template>
</template>

<style scoped>
select.pick {
  width: 130px;
}
</style>
