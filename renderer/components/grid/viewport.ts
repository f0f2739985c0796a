// Which rows and columns are in sight. Only those are drawn, so a grid's size costs nothing.
import { useElementSize, useScroll } from '@vueuse/core';
import { computed, type Ref } from 'vue';
import { clamp, sum } from '../../../core/math';
import { span, type CellAddress, type GridColumn, type RowFacts } from './types';

export const ROW_HEIGHT = 28;
const SPARE_ROWS = 4;
const SPARE_PIXELS = 120;
/** Columns grow to fill the width, but no more than this many times. */
const MAX_STRETCH = 1.6;

export interface GridShape {
  columns: GridColumn[];
  rowCount: number;
  labelWidth: number;
  facts?: RowFacts;
}

/**
 * Gives the keys of the rows, or columns, in sight. In a scroll each keeps its own. After a jump they take over those
 * of the ones before, since filling elements again is quicker than making new ones.
 */
function useKeys(inSight: Readonly<Ref<number[]>>) {
  const shift = computed<{ first: number; by: number }>((before = { first: 0, by: 0 }) => {
    const [first = 0] = inSight.value;
    const step = first - before.first;
    return { first, by: before.by + (Math.abs(step) > inSight.value.length / 2 ? step : 0) };
  });
  return (index: number) => index - shift.value.by;
}

export function useViewport(element: Readonly<Ref<HTMLElement | null>>, shape: GridShape) {
  const { x, y } = useScroll(element);
  const { width, height } = useElementSize(element);
  const headHeight = computed(() => (shape.facts || shape.columns.some(({ unit }) => unit) ? 42 : ROW_HEIGHT));

  /** Each column's left edge, and the last one's right. */
  const edges = computed(() => {
    const stretch = clamp(
      (width.value - shape.labelWidth) / sum(shape.columns.map((column) => column.width)),
      1,
      MAX_STRETCH,
    );
    const lefts = [shape.labelWidth];
    for (const column of shape.columns) lefts.push(lefts[lefts.length - 1] + Math.floor(column.width * stretch));
    return lefts;
  });

  const rows = computed(() =>
    span(
      Math.max(0, Math.floor(y.value / ROW_HEIGHT) - SPARE_ROWS),
      Math.min(shape.rowCount - 1, Math.ceil((y.value + height.value) / ROW_HEIGHT) + SPARE_ROWS),
    ),
  );
  const columns = computed(() =>
    [...shape.columns.keys()].filter(
      (k) => edges.value[k + 1] > x.value - SPARE_PIXELS && edges.value[k] < x.value + width.value + SPARE_PIXELS,
    ),
  );

  const size = computed(() => ({
    width: `${edges.value[shape.columns.length]}px`,
    height: `${headHeight.value + shape.rowCount * ROW_HEIGHT}px`,
  }));
  // Styles are text, which Vue leaves alone while it stays the same. It sets an object's properties on every render.
  /** The box that holds a row's cells in sight. Placing each cell by itself costs the browser several times as much. */
  const strip = computed(() => {
    const widths = columns.value.map((k) => `${edges.value[k + 1] - edges.value[k]}px`);
    return `left:${edges.value[columns.value.at(0) ?? 0]}px;grid-template-columns:${widths.join(' ')};`;
  });
  const across = (column: number) =>
    `left:${edges.value[column]}px;width:${edges.value[column + 1] - edges.value[column]}px;`;
  const down = (row: number) => `top:${headHeight.value + row * ROW_HEIGHT}px;height:${ROW_HEIGHT}px;`;

  function scrollTo({ row, column }: CellAddress) {
    const box = element.value;
    if (!box) return;
    box.scrollTop = clamp(
      box.scrollTop,
      headHeight.value + (row + 1) * ROW_HEIGHT - box.clientHeight,
      row * ROW_HEIGHT,
    );
    box.scrollLeft = clamp(
      box.scrollLeft,
      edges.value[column + 1] - box.clientWidth,
      edges.value[column] - shape.labelWidth,
    );
  }

  /** The cell under the pointer, or the one that would be if the grid went on past its box. */
  function cellAt({ clientX, clientY }: PointerEvent): CellAddress {
    const { left = 0, top = 0 } = element.value?.getBoundingClientRect() ?? {};
    const beyond = edges.value.findIndex((edge) => edge > clientX - left + x.value);
    return {
      row: Math.floor((clientY - top + y.value - headHeight.value) / ROW_HEIGHT),
      column: beyond < 0 ? Infinity : beyond - 1,
    };
  }

  const pageRows = computed(() => Math.max(1, Math.floor((height.value - headHeight.value) / ROW_HEIGHT)));
  const [rowKey, columnKey] = [useKeys(rows), useKeys(columns)];
  return { rows, columns, rowKey, columnKey, size, headHeight, pageRows, strip, across, down, scrollTo, cellAt };
}
