<script setup lang="ts">
import { computed } from 'vue';
import { insertPoint, withCurve, type CurveName } from '../../core/model/cost-forms';
import { useEditor } from '../stores/editor';
import PairFields from './PairFields.vue';

const props = defineProps<{ index: number; curve: CurveName; measure?: string }>();
const editor = useEditor();

const columns = computed(() => [
  { label: 'Output', unit: 'MW', name: 'output, MW' },
  {
    label: props.curve === 'heat' ? 'Fuel burnt' : 'Total cost',
    unit: `${props.measure ?? editor.currency}/h`,
    name: props.curve,
  },
]);

const insert = (point: number) =>
  editor.edit(({ draft }) => insertPoint(withCurve(draft.units[props.index], props.curve), point));
</script>

<template>
  <PairFields
    :path="['draft', 'units', index, curve, 'points']"
    noun="point"
    :columns="columns"
    :least="2"
    @insert="insert"
  />
</template>
