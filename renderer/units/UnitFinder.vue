<!-- The search and the filter over a grid of units. -->
<script setup lang="ts">
import { computed } from 'vue';
import { hasCommitment, type DraftUnit } from '../../core/model/scenario';
import RowFinder from '../components/grid/RowFinder.vue';
import { useEditor } from '../stores/editor';
import type { UnitFilter, UnitRows } from './rows';

const rows = defineModel<UnitRows>({ required: true });
const editor = useEditor();

function byValue(group: string, valueOf: (unit: DraftUnit) => string | undefined): [string, UnitFilter[]] {
  const values = [...new Set(editor.draft.units.map(valueOf))];
  const offered = values.length > 1 ? values.filter((value) => value !== undefined).sort() : [];
  return [group, offered.map((label) => ({ label, passes: (unit) => valueOf(unit) === label }))];
}

const hasProblem = (_: DraftUnit, index: number) =>
  editor.problems.some(({ path }) => path[1] === 'units' && path[2] === index);
const BY_COMMITMENT: UnitFilter[] = [
  { label: 'With commitment', passes: ({ commitment }) => commitment !== undefined },
  { label: 'Without commitment', passes: ({ commitment }) => commitment === undefined },
];

const groups = computed((): [string, UnitFilter[]][] => [
  byValue('Kind', ({ kind = 'thermal' }) => kind),
  byValue('Fuel', ({ fuel }) => fuel),
  ['State', [...(hasCommitment(editor.draft) ? BY_COMMITMENT : []), { label: 'With problems', passes: hasProblem }]],
  byValue('Plant', ({ plant }) => plant),
]);
</script>

<template>
  <RowFinder :model-value="rows" plural="units" :groups="groups"><slot /></RowFinder>
</template>
