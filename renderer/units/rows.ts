// Which unit is in each row of a grid that is searched, filtered or sorted.
import { computed, reactive, ref, shallowRef, watch, type Ref } from 'vue';
import { folded } from '../../core/import/sheet';
import type { Field } from '../../core/model/fields';
import type { Draft, DraftUnit, Entry } from '../../core/model/scenario';
import { entryOf } from './cells';

/** Up to this many units are all in sight at once. */
const FEW_UNITS = 15;

export interface UnitFilter {
  label: string;
  passes: (unit: DraftUnit, index: number) => boolean;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Numbers come before text, and blanks last, whichever way the rest goes. */
function compared(a: Entry, b: Entry, direction: number): number {
  const rank = (entry: Entry) => (typeof entry === 'number' ? 0 : entry === '' ? 2 : 1);
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  return direction * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b)));
}

/** As in a spreadsheet, an edit moves and hides no row. The rows are found again when a unit comes or goes. */
export function useUnitRows(draft: Readonly<Ref<Draft>>, scope?: Readonly<Ref<UnitFilter['passes'] | undefined>>) {
  const search = ref('');
  const filter = shallowRef<UnitFilter>();
  const sorting = shallowRef<{ field: Field; direction: 1 | -1 }>();
  const isArranged = computed(() => Boolean(search.value.trim() || filter.value || sorting.value || scope?.value));

  function arranged(): number[] {
    const { units } = draft.value;
    const words = folded(search.value).split(' ').filter(Boolean);
    const isFound = ({ name, kind = 'thermal', fuel = '', plant = '' }: DraftUnit) =>
      words.every((word) => folded([name, kind, fuel, plant].join(' ')).includes(word));
    const tests = [isFound, filter.value?.passes, scope?.value];
    const found = [...units.keys()].filter((i) => tests.every((passes) => passes?.(units[i], i) ?? true));
    if (!sorting.value) return found;
    const { field, direction } = sorting.value;
    const entries = units.map((unit) => entryOf(draft.value, unit, field));
    return found.sort((a, b) => compared(entries[a], entries[b], direction));
  }

  const order = shallowRef(arranged());
  watch(
    [search, filter, sorting, () => scope?.value, () => draft.value.units.length],
    () => (order.value = arranged()),
    {
      flush: 'sync',
    },
  );

  const needsFinder = computed(() => draft.value.units.length > FEW_UNITS || isArranged.value);
  /** What to say of a grid that the search or the filter has left empty. */
  const noMatch = computed(() =>
    isArranged.value && order.value.length === 0 ? 'No unit matches. Clear the search or the filter.' : undefined,
  );

  /** Rising, then falling, then in the scenario's order. */
  function sortBy(field: Field) {
    const direction = sorting.value?.field.name === field.name ? sorting.value.direction : undefined;
    sorting.value = direction === -1 ? undefined : { field, direction: direction ? -1 : 1 };
  }

  function showAll() {
    search.value = '';
    filter.value = undefined;
  }

  function clear() {
    showAll();
    sorting.value = undefined;
  }

  /** A unit's row, for which the search and the filter give way if they hide it. */
  function reveal(index: number): number {
    if (!order.value.includes(index)) showAll();
    return order.value.indexOf(index);
  }

  return reactive({ search, filter, sorting, order, isArranged, needsFinder, noMatch, sortBy, clear, reveal });
}

export type UnitRows = ReturnType<typeof useUnitRows>;
