// The selection in a grid of units, which follows the selected unit and not its row.
import { computed, ref, watch } from 'vue';
import { boundsOf, type Selection } from '../components/grid/types';
import type { UnitRows } from './rows';

/** `indices` are those of the selected units; none on the blank row. */
export function useUnitSelection(rows: UnitRows, first: number) {
  const selection = ref<Selection>({ row: Math.max(0, rows.order.indexOf(first)), column: 0 });

  watch(
    [() => rows.order, () => [rows.search, rows.filter, rows.sorting, rows.isArranged]],
    ([order, criteria], [before, criteriaBefore]) => {
      if (criteria.every((each, k) => each === criteriaBefore[k])) return;
      const { row, column } = selection.value;
      selection.value = { row: Math.max(0, order.indexOf(before[row])), column };
    },
    { flush: 'sync' },
  );

  const indices = computed(() => {
    const { top, bottom } = boundsOf(selection.value);
    return rows.order.slice(top, bottom + 1);
  });
  return { selection, indices };
}
