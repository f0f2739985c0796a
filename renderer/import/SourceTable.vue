<!-- The table as it came, with its errors marked. A slot puts a control over each column. -->
<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import type { TableView } from '../../core/import';
import type { ImportError } from '../../core/import/reading';
import { isNumber, widthOf } from '../../core/import/sheet';

const props = defineProps<{
  view: TableView;
  errors: ImportError[];
  label: string;
  width?: number;
  /** The columns that are asked about. */
  doubtful?: number[];
  isUsed?: (column: number) => boolean;
}>();

const columns = computed(() => [...Array(Math.min(props.width ?? Infinity, widthOf(props.view.rows))).keys()]);
const rows = computed(() => [...props.view.rows.entries()].filter(([, cells]) => cells.some(Boolean)));
const errorAt = (row: number, column?: number) =>
  props.errors.find((error) => error.row === row && error.column === column)?.text;

const source = useTemplateRef('source');

/** An error past the rows that are shown leads to the table. */
function goTo({ row, column }: ImportError) {
  const line = source.value?.querySelector<HTMLTableRowElement>(`[data-row="${row}"]`);
  const cell = line?.cells.item(column === undefined ? 0 : column + 1) ?? line?.cells.item(0);
  if (cell) cell.tabIndex = -1;
  cell?.scrollIntoView({ block: 'center', inline: 'nearest' });
  (cell ?? source.value)?.focus();
}
defineExpose({ goTo });
</script>

<template>
  <div ref="source" class="source" tabindex="0" role="region" :aria-label="label">
    <table class="small" :aria-label="label">
      <thead v-if="$slots.default">
        <tr>
          <td />
          <td v-for="column in columns" :key="column"><slot :column="column" /></td>
        </tr>
      </thead>
      <tbody>
        <tr v-for="[row, cells] in rows" :key="row" :data-row="row" :class="{ above: row < view.first }">
          <th scope="row" class="number" :class="{ error: errorAt(row) }" :title="errorAt(row)">{{ row + 1 }}</th>
          <td v-if="row < view.first && !cells.slice(1).some(Boolean)" :colspan="columns.length" class="clip">
            {{ cells[0] }}
          </td>
          <td
            v-for="column in columns"
            v-else
            :key="column"
            class="clip"
            :class="{
              number: isNumber(view.rows[view.first]?.[column]),
              muted: isUsed && !isUsed(column),
              doubtful: doubtful?.includes(column),
              error: errorAt(row, column),
            }"
            :title="errorAt(row, column)"
          >
            {{ cells[column] }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.source {
  flex: 1;
  min-height: 0;
  overflow: auto;
}

thead {
  position: sticky;
  top: 0;
  background: var(--panel);
}

thead td {
  padding: 4px 2px;
}

td {
  max-width: 200px;
}

th {
  width: 32px;
  background: var(--panel);
  color: var(--muted);
  font-weight: 400;
}

.above td {
  font-weight: 600;
}

.doubtful {
  background: var(--notice-wash);
  color: var(--ink);
}

.error:focus {
  outline: 2px solid var(--ink);
  outline-offset: -2px;
}

.error {
  background: var(--error-wash);
  color: var(--error);
  text-decoration: underline wavy;
}
</style>
