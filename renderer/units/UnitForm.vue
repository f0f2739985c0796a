<script setup lang="ts">
import { computed } from 'vue';
import { unitFieldsOn } from '../../core/bridge/routes';
import type { UnitFieldName } from '../../core/model/fields';
import { straightTerms } from '../../core/model/fuel-edits';
import { isStorageOrTie } from '../../core/model/scenario';
import { fixed } from '../../core/text';
import ChartCard from '../components/charts/ChartCard.vue';
import { costPlot, incrementalCostPlot } from '../components/charts/unit-plots';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { FULL_LOAD } from './columns';
import CommitmentFields from './CommitmentFields.vue';
import CostForm from './CostForm.vue';
import { drawable, fullLoadCost } from './drawable';
import FormSection from './FormSection.vue';
import UnitFields from './UnitFields.vue';
import UnitOptions from './UnitOptions.vue';

const ROWS = [
  ['name', 'kind', 'reserveMax'],
  ['pMin', 'pMax', 'derating'],
  ['ramp.initial', 'ramp.up', 'ramp.down'],
] as const;
const STORAGE_ROWS = [
  ['storage.energyMax', 'storage.energyMin'],
  ['storage.initial', 'storage.final'],
  ['storage.chargeEfficiency', 'storage.dischargeEfficiency'],
  ['storage.wearCost'],
] as const;
const TERMINAL = unitFieldsOn('network').flatMap(({ name, path }) =>
  path[0] === 'terminal' ? (name as UnitFieldName) : [],
);
const SIGNS: Partial<Record<string, string>> = {
  storage: 'The minimum is minus its greatest charge, and the maximum its greatest discharge.',
  tie: 'A positive output buys at the price, and a negative one sells. Prices by period are under Demand.',
};

const props = defineProps<{ index: number }>();
const editor = useEditor();

const unit = computed(() => editor.draft.units[props.index]);
const drawn = computed(() => drawable(unit.value, editor.draft));
const fullLoad = computed(() => fullLoadCost(editor.draft, unit.value));
const sign = computed(() => SIGNS[unit.value.kind ?? '']);
</script>

<template>
  <aside class="side-pane stack" aria-label="Selected unit">
    <UnitFields v-for="(names, k) in ROWS" :key="k" :index="index" :names="names" />
    <UnitFields v-if="editor.draft.network ?? unit.terminal" :index="index" :names="TERMINAL" />
    <NoteLine v-if="sign">{{ sign }}</NoteLine>
    <UnitOptions :key="`options ${index}`" :index="index" />
    <FormSection v-if="unit.storage ?? unit.kind === 'storage'" title="Storage">
      <UnitFields v-for="(names, k) in STORAGE_ROWS" :key="k" :index="index" :names="names" class="long-labels" />
    </FormSection>
    <CommitmentFields v-if="unit.commitment" :index="index" />
    <CostForm v-if="unit.heat" :key="`heat ${index}`" :index="index" curve="heat" />
    <FormSection v-if="unit.heat && straightTerms(unit.cost)" title="Cost besides fuel">
      <UnitFields :index="index" :names="['cost.linear', 'cost.constant']" />
    </FormSection>
    <CostForm v-else :key="`cost ${index}`" :index="index" curve="cost" />
    <p v-if="fullLoad !== undefined" class="row small" :title="FULL_LOAD.meaning">
      <span class="grow muted">Cost at full load{{ unit.heat ? ', with fuel' : '' }}</span>
      <b class="number">{{ fixed(fullLoad, 2) }} {{ editor.currency }}/MWh</b>
    </p>
    <template v-if="!isStorageOrTie(unit)">
      <template v-if="drawn">
        <ChartCard :title="`Cost of ${unit.name}`" :plot="costPlot(drawn, editor.currency)" :height="150" />
        <ChartCard
          :title="`Incremental cost of ${unit.name}`"
          :plot="incrementalCostPlot(drawn, editor.currency)"
          :height="150"
        />
      </template>
      <NoteLine v-else>
        The curves appear once the unit has {{ unit.heat ? 'a fuel with a price' : 'a cost' }} and a maximum above its
        minimum.
      </NoteLine>
    </template>
  </aside>
</template>

<style scoped>
.long-labels {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}

aside {
  gap: 8px;
}
</style>
