// Which item is in each row of a grid that is searched, filtered or sorted.
import { computed, reactive, ref, shallowRef, watch, type Ref } from 'vue';
import { folded } from '../../../core/import/sheet';
import type { Field } from '../../../core/model/fields';
import type { Entry } from '../../../core/model/scenario';
import type { GridColumn } from './types';

/** Up to this many rows are all in sight at once. */
const FEW_ROWS = 15;

export interface RowFilter<Item> {
  label: string;
  passes: (item: Item, index: number) => boolean;
}

interface RowSource<Item> {
  /** What one item is called. */
  noun: string;
  items: () => Item[];
  /** The test for a search, which is in lower case and without accents. */
  finder: (search: string) => (item: Item) => boolean;
  entryOf: (item: Item, field: Field) => Entry;
  /** For a grid that is for some of the items only. */
  scope?: Readonly<Ref<RowFilter<Item>['passes'] | undefined>>;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Numbers come before text, and blanks last, whichever way the rest goes. */
function compared(a: Entry, b: Entry, direction: number): number {
  const rank = (entry: Entry) => (typeof entry === 'number' ? 0 : entry === '' ? 2 : 1);
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  return direction * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b)));
}

/** As in a spreadsheet, an edit moves and hides no row. The rows are found again when an item comes or goes. */
export function useRows<Item>({ noun, items, finder, entryOf, scope }: RowSource<Item>) {
  const search = ref('');
  const filter = shallowRef<RowFilter<Item>>();
  const sorting = shallowRef<{ field: Field; direction: 1 | -1 }>();
  const isArranged = computed(() => Boolean(search.value.trim() || filter.value || sorting.value || scope?.value));

  function arranged(): number[] {
    const all = items();
    const tests = [search.value.trim() ? finder(folded(search.value)) : undefined, filter.value?.passes, scope?.value];
    const found = [...all.keys()].filter((i) => tests.every((passes) => passes?.(all[i], i) ?? true));
    if (!sorting.value) return found;
    const { field, direction } = sorting.value;
    const entries = all.map((item) => entryOf(item, field));
    return found.sort((a, b) => compared(entries[a], entries[b], direction));
  }

  const order = shallowRef(arranged());
  watch([search, filter, sorting, () => scope?.value, () => items().length], () => (order.value = arranged()), {
    flush: 'sync',
  });

  const needsFinder = computed(() => items().length > FEW_ROWS || isArranged.value);
  /** What to say of a grid that the search or the filter has left empty. */
  const noMatch = computed(() =>
    isArranged.value && order.value.length === 0 ? `No ${noun} matches. Clear the search or the filter.` : undefined,
  );

  /** Rising, then falling, then in the scenario's order. */
  function sortBy(field: Field) {
    const direction = sorting.value?.field.name === field.name ? sorting.value.direction : undefined;
    sorting.value = direction === -1 ? undefined : { field, direction: direction ? -1 : 1 };
  }

  function directionOf({ name }: Field): GridColumn['sorted'] {
    if (sorting.value?.field.name !== name) return undefined;
    return sorting.value.direction > 0 ? 'ascending' : 'descending';
  }

  /** An item keeps its number in any order. The row after the last adds one. */
  const labelOf = (row: number) => (row < order.value.length ? String(order.value[row] + 1) : '+');

  function showAll() {
    search.value = '';
    filter.value = undefined;
  }

  function clear() {
    showAll();
    sorting.value = undefined;
  }

  /** An item's row, for which the search and the filter give way if they hide it. */
  function reveal(index: number): number {
    if (!order.value.includes(index)) showAll();
    return order.value.indexOf(index);
  }

  return reactive({
    search,
    filter,
    sorting,
    order,
    isArranged,
    needsFinder,
    noMatch,
    sortBy,
    directionOf,
    labelOf,
    clear,
    reveal,
  });
}

export type Rows<Item> = ReturnType<typeof useRows<Item>>;
