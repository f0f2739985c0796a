<script setup lang="ts">
import { computed } from 'vue';
import { unitFieldsOn } from '../../core/bridge/routes';
import { deratingField } from '../../core/model/derating';
import { unitField, type UnitFieldName } from '../../core/model/fields';
import { isRenewable, UNIT_KINDS } from '../../core/model/scenario';
import ChartCard from '../components/charts/ChartCard.vue';
import { costPlot, incrementalCostPlot } from '../components/charts/unit-plots';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import CostForm from './CostForm.vue';
import { drawable } from './drawable';

const props = defineProps<{ index: number }>();
const editor = useEditor();

const unit = computed(() => editor.draft.units[props.index]);
const drawn = computed(() => drawable(unit.value));
const pathOf = (name: UnitFieldName) => [
  'draft',
  'units',
  props.index,
  ...unitField(name === 'derating' ? deratingField(unit.value) : name).path,
];
const bound = (name: UnitFieldName) => ({ field: unitField(name), path: pathOf(name) });

/** Every other field of the page follows these. Those of the terminal show only where they can matter. */
const ROWS = [
  ['name', 'kind', 'reserveMax'],
  ['pMin', 'pMax', 'derating'],
  ['ramp.initial', 'ramp.up', 'ramp.down'],
] as const;
const OTHERS = unitFieldsOn('units').filter(
  ({ name, path, type }) => !ROWS.flat().some((each) => each === name) && path[0] !== 'cost' && !type.series,
);
const others = computed(() =>
  OTHERS.filter(({ path }) => path[0] !== 'terminal' || (editor.draft.network ?? unit.value.terminal)),
);

function setKind(event: Event) {
  editor.set(pathOf('kind'), (event.target as HTMLSelectElement).value);
}
</script>

<template>
  <aside class="side-pane stack" aria-label="Selected unit">
    <div v-for="(names, k) in ROWS" :key="k" class="fields">
      <template v-for="name in names" :key="name">
        <FormField v-if="name === 'kind'" v-slot="{ id }" v-bind="bound(name)">
          <select :id="id" :value="unit.kind ?? 'thermal'" @change="setKind">
            <option v-for="kind in UNIT_KINDS" :key="kind">{{ kind }}</option>
          </select>
        </FormField>
        <FormField
          v-else
          v-bind="bound(name)"
          :placeholder="name === 'reserveMax' && isRenewable(unit) ? '0' : undefined"
        />
      </template>
    </div>
    <div v-if="others.length > 0" class="fields">
      <FormField
        v-for="field in others"
        :key="field.name"
        :field="field"
        :path="['draft', 'units', index, ...field.path]"
      />
    </div>
    <CostForm :key="index" :index="index" />
    <template v-if="drawn">
      <ChartCard :title="`Cost of ${unit.name}`" :plot="costPlot(drawn, editor.currency)" :height="150" />
      <ChartCard
        :title="`Incremental cost of ${unit.name}`"
        :plot="incrementalCostPlot(drawn, editor.currency)"
        :height="150"
      />
    </template>
    <NoteLine v-else>The curves appear once the unit has a cost and a maximum above its minimum.</NoteLine>
  </aside>
</template>

<style scoped>
aside {
  gap: 8px;
}
</style>
