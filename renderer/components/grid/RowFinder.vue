<!-- The search and the filter over a grid. -->
<script setup lang="ts" generic="Item">
import { FilterX } from '@lucide/vue';
import { computed } from 'vue';
import type { RowFilter, Rows } from './rows';

const props = defineProps<{
  plural: string;
  groups: [name: string, filters: RowFilter<Item>[]][];
  searchHelp?: string;
}>();
const rows = defineModel<Rows<Item>>({ required: true });

const keyed = computed(() =>
  props.groups
    .filter(([, filters]) => filters.length > 0)
    .map(([name, filters]) => ({ name, filters: filters.map((each) => ({ ...each, key: `${name}: ${each.label}` })) })),
);
const filters = computed(() => keyed.value.flatMap((group) => group.filters));

const chosen = computed({
  get: () => rows.value.filter?.label ?? '',
  set: (key) => {
    const found = filters.value.find((each) => each.key === key);
    rows.value.filter = found && { label: key, passes: found.passes };
  },
});
</script>

<template>
  <input
    v-model="rows.search"
    type="search"
    placeholder="Search"
    :aria-label="`Search ${plural}`"
    :title="searchHelp"
  />
  <select v-model="chosen" :aria-label="`Filter ${plural}`">
    <option value="">All {{ plural }}</option>
    <option v-if="chosen && !filters.some(({ key }) => key === chosen)">{{ chosen }}</option>
    <optgroup v-for="group in keyed" :key="group.name" :label="group.name">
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
