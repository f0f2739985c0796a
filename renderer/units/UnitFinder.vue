<!-- The search and the filter over a grid of units. -->
<script setup lang="ts">
import { FilterX } from '@lucide/vue';
import { computed } from 'vue';
import { hasCommitment, type DraftUnit } from '../../core/model/scenario';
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

const groups = computed(() => {
  const all: [string, UnitFilter[]][] = [
    byValue('Kind', ({ kind = 'thermal' }) => kind),
    byValue('Fuel', ({ fuel }) => fuel),
    ['State', [...(hasCommitment(editor.draft) ? BY_COMMITMENT : []), { label: 'With problems', passes: hasProblem }]],
    byValue('Plant', ({ plant }) => plant),
  ];
  return all
    .filter(([, filters]) => filters.length > 0)
    .map(([name, filters]) => ({ name, filters: filters.map((each) => ({ ...each, key: `${name}: ${each.label}` })) }));
});
const filters = computed(() => groups.value.flatMap((group) => group.filters));

const chosen = computed({
  get: () => rows.value.filter?.label ?? '',
  set: (key) => {
    const found = filters.value.find((each) => each.key === key);
    rows.value.filter = found && { label: key, passes: found.passes };
  },
});
</script>

<template>
  <input v-model="rows.search" type="search" placeholder="Search" aria-label="Search units" />
  <select v-model="chosen" aria-label="Filter units">
    <option value="">All units</option>
    <option v-if="chosen && !filters.some(({ key }) => key === chosen)">{{ chosen }}</option>
    <optgroup v-for="group in groups" :key="group.name" :label="group.name">
      <option v-for="{ key, label } in group.filters" :key="key" :value="key">{{ label }}</option>
    </optgroup>
  </select>
  <slot />
  <button
    class="quiet"
    aria-label="Clear search, filter and sorting"
    title="Clear search, filter and sorting"
    :disabled="!rows.search && !rows.filter && !rows.sorting"
    @click="rows.clear"
  >
    <FilterX />
  </button>
</template>

<style scoped>
input[type='search'],
select {
  flex: 0 1 150px;
  width: 150px;
  min-width: 84px;
}
</style>
