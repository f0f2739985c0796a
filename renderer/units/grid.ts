// A grid with a row for each unit and a column for each of some of its fields.
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import type { Page } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { clamp } from '../../core/math';
import type { Field } from '../../core/model/fields';
import type { Path } from '../../core/model/problem';
import { unitOf, type Draft, type DraftUnit } from '../../core/model/scenario';
import { decimalsFor, entryText } from '../components/entries';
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
import { briefStartCosts, entryOf, lockedText, START_COSTS } from './cells';
import { allUnitColumns, COLUMN_SETS, columnSetOf, FULL_LOAD, SET_NAMES, shownColumns, type SetName } from './columns';
import { useUnitCut } from './cut';
import { RemovalError, RenameError, writeUnits } from './paste';
import { useUnitRows } from './rows';

/** A block of more rows is written in one task and shown in the next. */
const MANY_ROWS = 200;
const MAX_WIDTH = 200;
/** Letters are narrower than digits, on the whole. */
const LETTER_SHARE = 0.88;

export function useUnitGrid(page: Page, setName = ref<SetName>('cost')) {
  const consent = useConsent();
  const editor = useEditor();
  const toasts = useToasts();
  const cut = useUnitCut();
  const held = shallowRef<Draft>();
  const drawn = computed(() => held.value ?? editor.draft);
  const units = computed(() => drawn.value.units);
  const known = allUnitColumns(page);
  const set = computed(() => columnSetOf(page, setName.value));
  const shown = computed(() => shownColumns(set.value, drawn.value));
  const rows = useUnitRows(
    drawn,
    computed(() => set.value.isFor),
  );
  const shownEntry = (unit: DraftUnit, field: Field) =>
    field.name === START_COSTS ? briefStartCosts(unit) : entryOf(drawn.value, unit, field);
  /** Each column's different entries: far fewer than the units, as a rule. */
  const entries = computed(() =>
    shown.value.map((field) =>
      field === FULL_LOAD ? [0.01] : [...new Set(units.value.map((unit) => shownEntry(unit, field)))],
    ),
  );
  const decimals = computed(() => entries.value.map(decimalsFor));

  function problemOf(index: number, { name, path }: Field): GridCell['problem'] {
    const whole = ['draft', 'units', index, ...path];
    if (name !== START_COSTS) return editor.problemAt(whole);
    return editor.problems.find((problem) => whole.every((key, k) => key === problem.path[k]));
  }

  /** The row after the last unit is blank: typing there adds one. */
  function plainCell(row: number, column: number): GridCell {
    const [index, field] = [rows.order.at(row), shown.value[column]];
    const isDerived = field === FULL_LOAD;
    if (index === undefined) return { text: '', value: '', isLocked: isDerived || field.type.kind === 'boolean' };
    const unit = units.value[index];
    const value = entryOf(drawn.value, unit, field);
    const isLocked = isDerived || lockedText(unit, field) !== undefined;
    if (field.name === START_COSTS && !isLocked)
      return {
        text: briefStartCosts(unit),
        title: String(value),
        value,
        hasNumbers: true,
        problem: problemOf(index, field),
      };
    const text = field.type.kind === 'boolean' && !isLocked ? '' : entryText(value, decimals.value[column]);
    return { text, value, problem: problemOf(index, field), ...(isLocked && { isLocked }) };
  }

  const cell = (row: number, column: number): GridCell =>
    cut.isCut(row) ? { ...plainCell(row, column), background: 'var(--selected)' } : plainCell(row, column);

  const columns = computed(() =>
    shown.value.map((field, column): GridColumn => {
      const longest = Math.max(
        0,
        ...entries.value[column].map((entry) => entryText(entry, decimals.value[column]).length),
      );
      const isWords = field.name === 'kind' || field.name === START_COSTS;
      return {
        label: field.label,
        meaning: field.meaning,
        unit: unitOf(field.name === START_COSTS ? { ...field, unit: 'h off: ¤' } : field, drawn.value),
        type: COLUMN_TYPES[field.type.kind],
        width: clamp(textWidth(longest * (isWords ? LETTER_SHARE : 1)), field.grid?.width ?? 0, MAX_WIDTH),
        sorted: rows.directionOf(field),
      };
    }),
  );

  const labelWidth = computed(() => numberedWidth(units.value.length));
  const sortBy = (column: number) => rows.sortBy(shown.value[column]);

  /** A path to a whole group, or to the units, leads to its first column. */
  function cellOf([, part, index = 0, ...inner]: Path): CellAddress | undefined {
    if (part !== 'units' || typeof index !== 'number') return undefined;
    const column = shown.value.findIndex(({ path }) => inner.every((key, k) => key === path[k]));
    const unit = units.value.at(index);
    if (column < 0 || (unit && lockedText(unit, shown.value[column]) !== undefined)) return undefined;
    const row = unit ? rows.reveal(index) : index;
    return row < 0 ? undefined : { row, column };
  }

  const placeAmong = (fields: Field[], field?: Field) => fields.findIndex(({ name }) => name === field?.name);
  const addresses: FixedAddresses = {
    fixed: ({ row, column }) => ({ row: rows.order.at(row) ?? row, column: placeAmong(known, shown.value[column]) }),
    shown({ row: index, column }) {
      const field = known.at(column);
      const holder = SET_NAMES.find((name) => placeAmong(COLUMN_SETS[name].columns, field) >= 0);
      if (holder && placeAmong(shown.value, field) < 0) setName.value = holder;
      const place = { row: rows.isArranged ? rows.reveal(index) : index, column: placeAmong(shown.value, field) };
      return place.row < 0 || place.column < 0 ? undefined : place;
    },
  };

  /** A cut that takes names with other cells is a cut of the units. */
  function takesCut(block: Block): boolean {
    if (shown.value[block.column].name !== 'name' || block.cells[0].length === 1) return false;
    if (!rows.isArranged) cut.start(block);
    else
      toasts.fail(
        new InputError('The rows were copied, not cut. Units move only while the grid shows all of them, unsorted.'),
      );
    return true;
  }
  watch(() => rows.isArranged, cut.cancel);

  /** The offer to paste over other names holds for the scenario and the grid as they are. */
  let offer = '';
  const withdrawOffer = () => toasts.withdraw(offer);
  watch([() => editor.draft, () => rows.order, setName], withdrawOffer);
  onScopeDispose(withdrawOffer);

  /** Hidden columns past the last that is shown take a pasted block too. */
  const pastedColumns = () => (setName.value === 'cost' && page === 'units' ? set.value.columns : shown.value);

  function write(block: Block, mayRename = false, mayRemove = false) {
    withdrawOffer();
    if (cut.finish(block)) return;
    if (block.cells.length > MANY_ROWS) {
      held.value = editor.draft;
      setTimeout(() => (held.value = undefined));
    }
    const options = { order: rows.isArranged ? rows.order : undefined, known, mayRemove };
    try {
      editor.editUnits((draft) => {
        for (const note of writeUnits(draft, block, pastedColumns(), mayRename, options)) toasts.say(note);
      });
    } catch (error) {
      if (error instanceof RemovalError) return consent.ask(error.message, () => write(block, mayRename, true));
      if (!(error instanceof RenameError)) throw error;
      offer = `${error.message} To add units, paste in the last row of Units.`;
      toasts.say(offer, { label: 'Rename and paste', run: () => write(block, true) });
    }
  }

  /** What a `DataGrid` needs. */
  const bound = computed(() => ({
    columns: columns.value,
    labelWidth: labelWidth.value,
    rowLabel: rows.labelOf,
    cell,
    cellOf,
    takesCut,
    addresses,
    onWrite: (block: Block) => write(block),
  }));
  const hint = computed(() => rows.noMatch ?? cut.hint.value);

  return { units, rows, bound, hint, sortBy, cancelCut: cut.cancel };
}
