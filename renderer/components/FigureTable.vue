<!-- A titled table of figures, with a button that copies it. A slot can add one column, before `extraAt`. -->
<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_NAMES, METHODS } from '../../core/model/result';
import { shown, splitHeading, type Table } from '../../core/report/tables';
import CopyButton from './CopyButton.vue';
import MethodName from './MethodName.vue';

const props = defineProps<{
  title: string;
  table: Table;
  extraAt?: number;
  selected?: number;
  isMuted?: (row: number) => boolean;
}>();
defineEmits<{ select: [row: number] }>();

const columns = computed(() =>
  props.table.header.map((heading, k) => {
    const [name, unit] = splitHeading(heading);
    const method = METHODS.find((each) => name.split(',')[0] === METHOD_NAMES[each]);
    return { name, unit, method, number: props.table.rows.some((row) => typeof row[k] !== 'string') };
  }),
);
</script>

<template>
  <section class="card">
    <header class="row">
      <h3 class="grow">{{ title }}</h3>
      <slot name="controls" />
      <CopyButton :table="table" :name="`${title.toLowerCase()} table`" />
    </header>
    <table :aria-label="title">
      <thead>
        <tr>
          <template v-for="({ name, unit, method, number }, k) in columns" :key="k">
            <th v-if="k === extraAt" scope="col" class="extra"><slot name="heading" /></th>
            <component :is="name ? 'th' : 'td'" :class="{ number }">
              <MethodName v-if="method" :method="method">{{ name }}</MethodName>
              <template v-else>{{ name }}</template>
              <small v-if="unit">{{ unit }}</small>
            </component>
          </template>
          <th v-if="extraAt === columns.length" scope="col" class="extra"><slot name="heading" /></th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="(row, r) in table.rows"
          :key="r"
          :class="{ 'is-selected': r === selected, muted: isMuted?.(r) }"
          @click="$emit('select', r)"
        >
          <template v-for="(cell, k) in row" :key="k">
            <td v-if="k === extraAt"><slot :row="r" /></td>
            <th v-if="k === 0" scope="row" class="clip">{{ shown(cell) }}</th>
            <td v-else :class="{ number: columns[k].number }">{{ shown(cell) }}</td>
          </template>
          <td v-if="extraAt === columns.length"><slot :row="r" /></td>
        </tr>
      </tbody>
    </table>
    <slot name="footer" />
  </section>
</template>

<style scoped>
/* The headings stay in sight while a long table scrolls under the page's top edge. */
thead {
  position: sticky;
  z-index: 1;
  top: -14px;
  background: var(--surface);
}

thead td {
  border-color: var(--line-strong);
}

tbody th {
  max-width: 220px;
}

.muted th {
  padding-left: 20px;
  font-weight: 400;
}

.extra {
  width: 26%;
  min-width: 130px;
}
</style>
