<!-- A titled table of figures, with a button that copies it. A slot can add one column, before `extraAt`. -->
<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { clamp } from '../../core/math';
import { shown, type Row, type Table } from '../../core/report/tables';
import { fixed, shortened } from '../../core/text';
import CopyButton from './CopyButton.vue';
import { useFitting } from './fitting';
import MethodName from './MethodName.vue';
import { rowAfter } from './row-keys';

/** A longer table would hold up the window, so it is shown a page at a time. */
const ROWS = { most: 150, page: 50 };

const props = defineProps<{
  title: string;
  table: Table;
  extraAt?: number;
  selected?: number;
  /** Its rows can be selected from the keyboard. */
  isNavigable?: boolean;
  isMuted?: (row: number) => boolean;
  /** Only this many rows show until the rest are asked for. */
  firstRows?: number;
}>();
const emit = defineEmits<{ select: [row: number] }>();

const figures = useTemplateRef('figures');
useFitting(useTemplateRef('frame'), figures, ['narrow', 'wrapped', 'scrolled']);

const wanted = ref(Math.floor((props.selected ?? 0) / ROWS.page));
const showsAll = ref(false);
const canFold = computed(() => props.table.rows.length > (props.firstRows ?? Infinity));
const isFolded = computed(() => canFold.value && !showsAll.value);
const pages = computed(() =>
  props.table.rows.length > ROWS.most && !isFolded.value ? Math.ceil(props.table.rows.length / ROWS.page) : 1,
);
const page = computed({
  get: () => Math.min(wanted.value, pages.value - 1),
  set: (next) => (wanted.value = clamp(next, 0, pages.value - 1)),
});
const lines = computed(() => {
  const all = [...props.table.rows.entries()];
  if (isFolded.value) return all.slice(0, props.firstRows);
  return pages.value > 1 ? all.slice(page.value * ROWS.page, (page.value + 1) * ROWS.page) : all;
});
const spanOf = (k: number) =>
  `${fixed(k * ROWS.page + 1, 0)} to ${fixed(Math.min((k + 1) * ROWS.page, props.table.rows.length), 0)}`;

/** The one row that Tab stops at. */
const tabStop = computed(() => (lines.value.find(([r]) => r === props.selected) ?? lines.value.at(0))?.[0]);

/** Turns to the selected row. If the table has the keyboard, that row takes it. */
async function showSelected() {
  if (props.selected === undefined) return;
  const hasFocus = figures.value?.contains(document.activeElement);
  page.value = Math.floor(props.selected / ROWS.page);
  await nextTick();
  const row = figures.value?.querySelector<HTMLElement>('.is-selected');
  row?.scrollIntoView({ block: 'nearest' });
  if (hasFocus) row?.focus();
}
defineExpose({ showSelected });

function onKey(event: KeyboardEvent, row: number) {
  const next = props.isNavigable ? rowAfter(event, row, props.table.rows.length) : undefined;
  if (next === undefined) return;
  event.preventDefault();
  emit('select', next);
}

/** Any text may wrap but a branch's two numbers, which would part at their dash. */
const isWords = (cell: Row[number]) => typeof cell === 'string' && !/^\d+–\d+$/.test(cell);

const columns = computed(() =>
  props.table.columns.map((column, k) => ({
    ...column,
    number: props.table.rows.some((row) => typeof row[k] !== 'string'),
  })),
);
</script>

<template>
  <section class="card">
    <header class="row">
      <h3 class="grow">{{ title }}</h3>
      <slot name="controls" />
      <div v-if="pages > 1" class="row small pager">
        <button class="quiet" aria-label="Earlier rows" :aria-disabled="page === 0" @click="page--">
          <ChevronLeft />
        </button>
        <select v-model="page" aria-label="Rows to show">
          <option v-for="k in pages" :key="k" :value="k - 1">{{ spanOf(k - 1) }}</option>
        </select>
        <span class="muted">of {{ fixed(table.rows.length, 0) }}</span>
        <button class="quiet" aria-label="Later rows" :aria-disabled="page === pages - 1" @click="page++">
          <ChevronRight />
        </button>
      </div>
      <CopyButton :table="table" :name="`${title.toLowerCase()} table`" />
    </header>
    <slot name="lead" />
    <div ref="frame">
      <table ref="figures" :aria-label="title">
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
            v-for="[r, row] in lines"
            :key="r"
            :class="{ 'is-selected': r === selected, muted: isMuted?.(r) }"
            :tabindex="isNavigable ? (r === tabStop ? 0 : -1) : undefined"
            :aria-current="(isNavigable && r === selected) || undefined"
            @click="emit('select', r)"
            @keydown="onKey($event, r)"
          >
            <template v-for="(cell, k) in row" :key="k">
              <td v-if="k === extraAt"><slot :row="r" /></td>
              <th v-if="k === 0" scope="row" class="clip" :class="{ words: isWords(cell) }" :title="shown(cell)">
                {{ shortened(shown(cell), extraAt === undefined ? 32 : 18) }}
              </th>
              <td v-else :class="{ number: columns[k].number, words: isWords(cell) }">{{ shown(cell) }}</td>
            </template>
            <td v-if="extraAt === columns.length"><slot :row="r" /></td>
          </tr>
        </tbody>
      </table>
    </div>
    <button v-if="canFold" class="quiet small" :aria-expanded="showsAll" @click="showsAll = !showsAll">
      {{ showsAll ? `Show the first ${firstRows} rows` : `Show all ${fixed(table.rows.length, 0)} rows` }}
    </button>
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
  max-width: 250px;
}

tr[tabindex] {
  cursor: pointer;
  /* Clear of the headings. */
  scroll-margin-top: 52px;
}

tr[tabindex]:hover {
  background: var(--hover);
}

tr[aria-current],
tr[aria-current]:hover {
  background: var(--selected);
}

.muted th {
  padding-left: 20px;
  font-weight: 400;
}

.pager {
  padding-bottom: 4px;
  flex: none;
  white-space: nowrap;
}

.extra {
  width: 26%;
  min-width: 130px;
}

/* What a table gives up, in this order, to stay inside its card. */
.narrow :is(th, td) {
  padding-inline: 5px;
}

.narrow tr:not(.muted) > :first-child {
  padding-left: 8px;
}

.narrow .muted th {
  padding-left: 20px;
}

.narrow thead th,
.wrapped .words {
  white-space: normal;
}

.narrow .extra {
  width: auto;
  min-width: 84px;
}

.narrow .method {
  white-space: nowrap;
}

.scrolled {
  overflow-x: auto;
}
</style>
