<script setup lang="ts">
import { computed } from 'vue';
import { FIELDS, type FieldName } from '../../core/model/fields';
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
const pathOf = (name: string) => ['draft', 'units', props.index, ...name.split('.')];
const bound = (name: FieldName) => ({ field: FIELDS[name], path: pathOf(name) });

function setKind(event: Event) {
  editor.set(pathOf('kind'), (event.target as HTMLSelectElement).value);
}
</script>

<template>
  <aside class="side-pane stack" aria-label="Selected unit">
    <div class="fields">
      <FormField v-bind="bound('name')" is-text />
      <FormField v-slot="{ id }" v-bind="bound('kind')">
        <select :id="id" :value="unit.kind ?? 'thermal'" @change="setKind">
          <option v-for="kind in UNIT_KINDS" :key="kind">{{ kind }}</option>
        </select>
      </FormField>
      <FormField v-bind="bound('reserveMax')" :placeholder="isRenewable(unit) ? '0' : 'unlimited'" />
    </div>
    <div class="fields">
      <FormField v-bind="bound('pMin')" />
      <FormField v-bind="bound('pMax')" />
      <FormField v-bind="bound('capacity')" placeholder="none" />
    </div>
    <div class="fields">
      <FormField v-bind="bound('ramp.initial')" placeholder="none" />
      <FormField v-bind="bound('ramp.up')" placeholder="unlimited" />
      <FormField v-bind="bound('ramp.down')" placeholder="unlimited" />
    </div>
    <div v-if="editor.draft.network" class="fields"><FormField v-bind="bound('terminal.bus')" /></div>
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
