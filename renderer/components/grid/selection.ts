// The selection in a grid whose rows can be rearranged, which follows the selected item and not its row.
import { computed, ref, watch } from 'vue';
import type { Rows } from './rows';
import { boundsOf, type Selection } from './types';

/** `indices` are those of the selected items; none on the blank row. */
export function useRowSelection<Item>(rows: Rows<Item>, first: number) {
  const selection = ref<Selection>({ row: Math.max(0, rows.order.indexOf(first)), column: 0 });

  // A new sorting starts from its top.
  watch(
    [() => rows.order, () => [rows.sorting, rows.search, rows.filter, rows.isArranged]],
    ([order, criteria], [before, criteriaBefore]) => {
      if (criteria.every((each, k) => each === criteriaBefore[k])) return;
      const { row, column } = selection.value;
      const isResorted = rows.sorting && rows.sorting !== criteriaBefore[0];
      selection.value = { row: isResorted ? 0 : Math.max(0, order.indexOf(before[row])), column };
    },
    { flush: 'sync' },
  );

  const indices = computed(() => {
    const { top, bottom } = boundsOf(selection.value);
    return rows.order.slice(top, bottom + 1);
  });
  return { selection, indices };
}
