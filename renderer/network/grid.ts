// A grid with a row for each bus, or each branch.
import { computed, ref, watch } from 'vue';
import { clamp } from '../../core/math';
import type { DraftWithNetwork } from '../../core/model/lines/edits';
import type { Path } from '../../core/model/problem';
import type { Entry } from '../../core/model/scenario';
import { decimalsFor, entryText } from '../components/entries';
import { useRows } from '../components/grid/rows';
import {
  COLUMN_TYPES,
  numberedWidth,
  textWidth,
  type Block,
  type CellAddress,
  type FixedAddresses,
  type GridCell,
  type GridColumn,
} from '../components/grid/types';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { finder } from './finding';
import { writeBlock } from './paste';
import { entryOf, usesAllColumns, type Item, type Table } from './tables';

const MAX_WIDTH = 200;

/** The decimals of a column, and the length of its longest text. Of the numbers, only the two extremes are spelled. */
function formatOf(entries: Entry[]) {
  const decimals = decimalsFor(entries);
  let [least, most, longest] = [0, 0, 0];
  for (const entry of entries) {
    if (typeof entry === 'string') longest = Math.max(longest, entry.length);
    else if (entry < least) least = entry;
    else if (entry > most) most = entry;
  }
  return { decimals, longest: Math.max(longest, ...[least, most].map((each) => entryText(each, decimals).length)) };
}

export function useNetworkGrid(table: Table, draft: () => DraftWithNetwork) {
  const consent = useConsent();
  const editor = useEditor();
  const toasts = useToasts();
  const items = computed((): Item[] => draft().network[table.list]);
  const rows = useRows({
    noun: table.noun,
    items: () => items.value,
    finder: (search) => finder(search, draft().network.buses),
    entryOf,
  });

  const needsAll = computed(() => usesAllColumns(table, items.value));
  /** Once shown they stay, so that clearing a cell does not take its column away. */
  const showsAll = ref(false);
  watch(needsAll, (isNeeded) => (showsAll.value ||= isNeeded), { immediate: true });
  const shown = computed(() => (showsAll.value ? table.columns : table.columns.slice(0, table.basic)));
  const formats = computed(() => shown.value.map((field) => formatOf(items.value.map((item) => entryOf(item, field)))));

  const columns = computed(() =>
    shown.value.map((field, column): GridColumn => ({
      label: field.label,
      meaning:
        typeof field.absent === 'string' && field.unit ? `${field.meaning}. Blank is ${field.absent}` : field.meaning,
      unit: field.unit ?? undefined,
      type: COLUMN_TYPES[field.type.kind],
      width: clamp(textWidth(formats.value[column].longest), field.grid?.width ?? 0, MAX_WIDTH),
      sorted: rows.directionOf(field),
    })),
  );

  /** The row after the last is blank: typing there adds one. */
  function cell(row: number, column: number): GridCell {
    const [index, field] = [rows.order.at(row), shown.value[column]];
    const isCheck = field.type.kind === 'boolean';
    if (index === undefined) return { text: '', value: '', isLocked: isCheck };
    const item = items.value[index];
    const value = entryOf(item, field);
    return {
      text: isCheck ? '' : entryText(value, formats.value[column].decimals),
      value,
      problem: editor.problemAt(['draft', 'network', table.list, index, field.name]),
      ...('online' in item && item.online === false && { background: 'var(--hover)' }),
    };
  }

  /** A problem of a whole table is one of its loads, or of which branches are in service. */
  function cellOf([, part, list, index, key]: Path): CellAddress | undefined {
    if (part !== 'network' || list !== table.list) return undefined;
    const name = key ?? (list === 'buses' ? 'pd' : 'online');
    const at = index ?? items.value.findIndex((item) => 'online' in item && item.online === false);
    const column = shown.value.findIndex((field) => field.name === name);
    return { row: Math.max(0, rows.reveal(Math.max(0, Number(at)))), column: Math.max(0, column) };
  }

  const addresses: FixedAddresses = {
    fixed: ({ row, column }) => ({ row: rows.order.at(row) ?? row, column }),
    shown(cell) {
      showsAll.value ||= cell.column >= table.basic;
      return cell;
    },
  };

  function write(block: Block) {
    const {
      draft: next,
      notes,
      question,
    } = writeBlock(draft(), table, block, rows.isArranged ? rows.order : undefined);
    function apply() {
      editor.replace(next);
      for (const note of notes) toasts.say(note);
    }
    consent.ask(question, apply, 'Paste the rest');
  }

  /** What a `DataGrid` needs. */
  const bound = computed(() => ({
    columns: columns.value,
    rowCount: rows.order.length + (rows.isArranged ? 0 : 1),
    labelWidth: numberedWidth(items.value.length),
    grows: true,
    rowLabel: rows.labelOf,
    sortBy: rows.needsFinder ? (column: number) => rows.sortBy(shown.value[column]) : undefined,
    cell,
    cellOf,
    addresses,
    onWrite: write,
  }));

  return { items, rows, needsAll, showsAll, bound };
}
