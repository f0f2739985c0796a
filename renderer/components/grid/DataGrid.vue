<!-- A spreadsheet-like view of data that lives elsewhere. -->
<script setup lang="ts">
import { ArrowDown, ArrowUp, Square, SquareCheck } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { computed, nextTick, onMounted, useId, useTemplateRef, watch } from 'vue';
import type { Path } from '../../../core/model/problem';
import { shortened } from '../../../core/text';
import NoteLine from '../NoteLine.vue';
import { useDragging } from './dragging';
import { useDrawn } from './drawing';
import { useEditing } from './editing';
import { within } from './navigation';
import { useResuming } from './resuming';
import {
  boundsOf,
  LONGEST_LABEL,
  SHOW_FIELD,
  type Block,
  type CellAddress,
  type FixedAddresses,
  type GridCell,
  type GridColumn,
  type RowFacts,
  type Selection,
} from './types';
import { useViewport } from './viewport';

const props = defineProps<{
  label: string;
  columns: GridColumn[];
  rowCount: number;
  labelWidth: number;
  rowLabel: (row: number) => string;
  rowClass?: (row: number) => string;
  cell: (row: number, column: number) => GridCell;
  /** The cell that holds a field, by its path from the document. */
  cellOf?: (path: Path) => CellAddress | undefined;
  /** Shown under the grid while the active cell has no problem. */
  hint?: string;
  /** Makes Enter in the last row go on to the one that typing there adds. */
  grows?: boolean;
  /** Makes a click on a row, or Enter, open it at that column. A click on its label has none. */
  opensRows?: boolean;
  /** Returns whether the page deals with a cut block itself. If not, its cells are cleared. */
  takesCut?: (block: Block) => boolean;
  /** Called with the column whose heading is clicked. */
  sortBy?: (column: number) => void;
  facts?: RowFacts;
  addresses?: FixedAddresses;
}>();
const emit = defineEmits<{ write: [block: Block]; open: [row: number, column?: number] }>();
const wanted = defineModel<Selection>('selection', { default: () => ({ row: 0, column: 0 }) });

const id = useId();
const element = useTemplateRef('grid');
const {
  rows,
  columns: columnsInSight,
  rowKey,
  columnKey,
  size,
  headHeight,
  pageRows,
  strip,
  across,
  down,
  scrollTo,
  cellAt,
} = useViewport(element, props);
const extent = computed(() => ({ rows: props.rowCount, columns: props.columns.length, pageRows: pageRows.value }));

/** The selection, kept inside the grid when rows go. */
const selection = computed<Selection>({
  get: () => ({
    ...within(wanted.value, extent.value),
    corner: wanted.value.corner && within(wanted.value.corner, extent.value),
  }),
  set: (next) => (wanted.value = next),
});
const bounds = computed(() => boundsOf(selection.value));
const { editing, select, open, close, onKey } = useEditing({
  element,
  selection,
  extent,
  source: props,
  write: (block) => emit('write', block),
});

const lines = useDrawn(
  computed(() =>
    rows.value.map((row) => ({
      key: rowKey(row),
      row,
      name: props.rowLabel(row),
      look: props.rowClass?.(row),
      figures: props.facts?.of(row),
      place: strip.value,
      cells: columnsInSight.value.map((column) => ({
        key: columnKey(column),
        column,
        type: props.columns[column].type,
        ...props.cell(row, column),
      })),
    })),
  ),
);
const problem = computed(() =>
  props.rowCount > 0 ? props.cell(selection.value.row, selection.value.column).problem : undefined,
);
/** It differs from cell to cell, so that a screen reader hears of a move. */
const activeId = computed(() => `${id}-${selection.value.row}-${selection.value.column}`);
const isActive = (row: number, column: number) => row === selection.value.row && column === selection.value.column;
const isRowSelected = (row: number) => bounds.value.top <= row && row <= bounds.value.bottom;
const isSelected = (row: number, column: number) =>
  isRowSelected(row) && bounds.value.left <= column && column <= bounds.value.right;

const reveal = () => scrollTo(selection.value.corner ?? selection.value);
watch(wanted, reveal, { flush: 'post' });
onMounted(reveal);

function goTo(cell: CellAddress) {
  select(cell);
  element.value?.focus();
}

useEventListener(element, SHOW_FIELD, (event: CustomEvent<Path>) => {
  const cell = props.cellOf?.(event.detail);
  if (!cell) return;
  goTo(cell);
  event.preventDefault();
});

useResuming(props, editing, async ({ row, column, text }) => {
  select({ row, column });
  await nextTick();
  open(text);
});

const input = useTemplateRef('input');
watch(input, (field) => field?.focus(), { flush: 'post' });

const startDrag = useDragging((pointer) => {
  const { row, column, corner = { row, column } } = selection.value;
  const next = within(cellAt(pointer), extent.value);
  if (next.row !== corner.row || next.column !== corner.column) select({ row, column, corner: next });
});

/** A row listens for all of its cells. The first column is the labels'. */
const columnOf = ({ target }: Event) => Number((target as Element).closest('.cell')?.getAttribute('aria-colindex')) - 2;

function onPress(event: PointerEvent, row: number) {
  if (event.button !== 0) return;
  const column = columnOf(event);
  close(true);
  startDrag(event);
  select(event.shiftKey ? { ...selection.value, corner: { row, column } } : { row, column });
}

const isPlainEnter = ({ key, ctrlKey, metaKey }: KeyboardEvent) => key === 'Enter' && !ctrlKey && !metaKey;

function openRow(event: Event, row: number, column: number) {
  event.preventDefault();
  emit('open', row, Number.isNaN(column) ? undefined : column);
}

function onKeydown(event: KeyboardEvent) {
  if (props.opensRows && isPlainEnter(event)) return openRow(event, selection.value.row, selection.value.column);
  onKey(event);
  // The grid itself may be partly out of its page's sight.
  if (event.defaultPrevented) element.value?.scrollIntoView({ block: 'nearest' });
}

function selectRow(event: PointerEvent, row: number) {
  select({
    row: event.shiftKey ? selection.value.row : row,
    column: 0,
    corner: { row, column: props.columns.length - 1 },
  });
}

defineExpose({ goTo, focus: () => element.value?.focus() });
</script>

<template>
  <div class="frame">
    <div
      ref="grid"
      class="grid"
      role="grid"
      tabindex="0"
      :aria-label="label"
      aria-multiselectable="true"
      :aria-rowcount="rowCount + 1"
      :aria-colcount="columns.length + 1"
      :aria-activedescendant="rows.includes(selection.row) ? activeId : undefined"
      @keydown="onKeydown"
    >
      <div class="sheet" :style="size">
        <div class="head" role="row" aria-rowindex="1" :style="{ height: `${headHeight}px` }">
          <div class="label" :class="{ facts }" role="gridcell" :style="{ width: `${labelWidth}px` }">
            <div
              v-for="fact in facts?.columns"
              :key="fact.label"
              class="fact number"
              :title="fact.meaning"
              :style="{ width: `${fact.width}px` }"
            >
              <div>{{ fact.label }}</div>
              <small>{{ fact.unit }}</small>
            </div>
          </div>
          <div class="strip" role="none" :style="strip">
            <div
              v-for="k in columnsInSight"
              :key="k"
              class="cell"
              :class="[columns[k].type, { sortable: sortBy }]"
              :aria-sort="columns[k].sorted"
              role="columnheader"
              :aria-colindex="k + 2"
              :title="columns[k].meaning ?? columns[k].label"
              @click="sortBy?.(k)"
            >
              <div class="clip">{{ shortened(columns[k].label, LONGEST_LABEL) }}</div>
              <small>
                <component :is="columns[k].sorted === 'ascending' ? ArrowUp : ArrowDown" v-if="columns[k].sorted" />
                {{ columns[k].unit }}
              </small>
            </div>
          </div>
        </div>
        <div
          v-for="{ key: lineKey, row, name, look, figures, place, cells } in lines"
          :key="lineKey"
          class="line"
          role="row"
          :aria-rowindex="row + 2"
          :class="[look, { openable: opensRows }]"
          :style="down(row)"
          @click="opensRows && !$event.shiftKey && openRow($event, row, columnOf($event))"
        >
          <div
            class="label clip"
            :class="{ current: isRowSelected(row), facts }"
            role="rowheader"
            :title="name"
            :style="{ width: `${labelWidth}px` }"
            @pointerdown="selectRow($event, row)"
          >
            <template v-if="facts">
              <span class="grow clip">{{ shortened(name, LONGEST_LABEL) }}</span>
              <span
                v-for="(text, k) in figures"
                :key="k"
                class="fact number"
                :style="{ width: `${facts.columns[k].width}px` }"
                >{{ text }}</span
              >
            </template>
            <template v-else>{{ shortened(name, LONGEST_LABEL) }}</template>
          </div>
          <div
            class="strip"
            role="none"
            :style="place"
            @pointerdown="onPress($event, row)"
            @dblclick="columns[selection.column].type !== 'check' && open()"
          >
            <div
              v-for="{
                key,
                column,
                type,
                text,
                title,
                value,
                problem: cellProblem,
                isLocked,
                isMuted,
                background,
              } in cells"
              :id="isActive(row, column) ? activeId : undefined"
              :key="key"
              class="cell"
              :class="[
                type,
                cellProblem && `is-${cellProblem.severity}`,
                {
                  active: isActive(row, column),
                  muted: isMuted ?? (isLocked && !background),
                },
              ]"
              role="gridcell"
              :aria-colindex="column + 2"
              :aria-selected="isSelected(row, column)"
              :aria-invalid="cellProblem?.severity === 'error'"
              :aria-readonly="isLocked"
              :title="cellProblem?.text ?? title ?? (type === 'text' ? text : undefined)"
              :style="background && !cellProblem ? `background-color:${background}` : undefined"
            >
              <component
                :is="value === 'yes' ? SquareCheck : Square"
                v-if="type === 'check' && !isLocked"
                role="img"
                :aria-label="String(value)"
                @click="open()"
              />
              <template v-else>{{ type === 'text' ? shortened(text, LONGEST_LABEL) : text }}</template>
            </div>
          </div>
        </div>
        <input
          v-if="editing"
          ref="input"
          v-model="editing.text"
          data-cell-editor
          :class="columns[editing.column].type"
          :aria-label="`${columns[editing.column].label}, row ${rowLabel(editing.row)}`"
          :style="across(editing.column) + down(editing.row)"
          @blur="close(true)"
        />
      </div>
    </div>
    <div v-if="hint" class="hint" data-below-toasts aria-live="polite">
      <NoteLine :severity="problem?.severity">{{ problem?.text ?? hint }}</NoteLine>
    </div>
  </div>
</template>

<style scoped src="./grid.css"></style>
