<!-- The units of the selected fuel, and what each costs at its price. -->
<script setup lang="ts">
import { computed } from 'vue';
import { unitsOn, type DraftFuel } from '../../core/model/fuel-edits';
import { namesOf } from '../../core/model/unit-data';
import { column, figure, tableOf } from '../../core/report/tables';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { fullLoadCost } from '../units/drawable';

const props = defineProps<{ fuel?: DraftFuel }>();
const editor = useEditor();

const units = computed(() => (props.fuel ? unitsOn(editor.draft, props.fuel) : []));
const labelled = computed(() => units.value.filter(({ heat }) => !heat));
const table = computed(() =>
  tableOf(
    ['Unit', column('Maximum', 'MW'), column('Full load', `${editor.currency}/MWh`)],
    units.value
      .filter(({ heat }) => heat)
      .map((unit) => [
        unit.name,
        figure(typeof unit.pMax === 'number' ? unit.pMax : null, 1),
        figure(fullLoadCost(editor.draft, unit), 2),
      ]),
  ),
);
</script>

<template>
  <aside class="side-pane stack" aria-label="Units of the selected fuel" tabindex="0">
    <FigureTable v-if="fuel && table.rows.length > 0" :title="`Units that burn ${fuel.name}`" :table="table" />
    <h2 v-else-if="fuel">No unit burns {{ fuel.name }}</h2>
    <NoteLine v-if="fuel && labelled.length > 0" severity="notice">
      The price of {{ fuel.name }} does not count for {{ namesOf(labelled) }}, for lack of a heat curve.
    </NoteLine>
    <NoteLine>
      A unit pays its fuel's price for what its heat curve burns. Under Units, give it the fuel and tick Heat curve.
    </NoteLine>
  </aside>
</template>
