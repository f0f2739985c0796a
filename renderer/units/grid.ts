// A grid with a row for each unit and a column for each of some of its fields.
import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import type { Page } from '../../core/bridge/routes';
import { clamp } from '../../core/math';
import { valueAt, type Path } from '../../core/model/problem';
import { unitOf, type Draft, type Entry } from '../../core/model/scenario';
import { seriesOf } from '../../core/model/series';
import { decimalsFor, entryText, onePeriod } from '../components/entries';
import { textWidth, type Block, type CellAddress, type GridCell, type GridColumn } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { allUnitColumns, otherCostForm, unitColumns } from './columns';
import { useUnitCut } from './cut';
import { RenameError, writeUnits } from './paste';

/** A block of more rows is written in one task and shown in the next. */
const MANY_ROWS = 200;
const MAX_WIDTH = 200;
const COLUMN_TYPES = { number: 'number', boolean: 'check', text: 'text', structure: 'text' } as const;

export function useUnitGrid(page: Page) {
  const editor = useEditor();
  const toasts = useToasts();
  const cut = useUnitCut();
  const held = shallowRef<Draft>();
  const drawn = computed(() => held.value ?? editor.draft);
  const units = computed(() => drawn.value.units);
  const shown = computed(() => unitColumns(page, drawn.value));
  /** Each column's different entries: far fewer than the units, as a rule. */
  const entries = computed(() =>
    shown.value.map(({ path }) => [...new Set(units.value.map((unit) => onePeriod(valueAt(unit, path))))]),
  );
  const decimals = computed(() => entries.value.map(decimalsFor));

  /** The row after the last unit is blank: typing there adds one. */
  function plainCell(row: number, column: number): GridCell {
    const field = shown.value[column];
    const { path } = field;
    const isCheck = field.type.kind === 'boolean';
    if (row === units.value.length) return { text: '', value: '', isLocked: isCheck };
    const problem = editor.problemAt(['draft', 'units', row, ...path]);
    const entry = onePeriod(valueAt(units.value[row], path));
    const locked = Array.isArray(entry) ? 'varies' : otherCostForm(units.value[row], field);
    if (locked) return { text: locked, value: locked, isLocked: true, problem };
    if (isCheck) return { text: '', value: (entry ?? seriesOf(units.value[row], field).usual) ? 'yes' : 'no', problem };
    const typed = entry as Entry | undefined;
    return { text: entryText(typed, decimals.value[column]), value: typed ?? '', problem };
  }

  const cell = (row: number, column: number): GridCell =>
    cut.isCut(row) ? { ...plainCell(row, column), background: 'var(--selected)' } : plainCell(row, column);

  const columns = computed(() =>
    shown.value.map((field, column): GridColumn => {
      const typed = entries.value[column].filter((entry) => typeof entry === 'number' || typeof entry === 'string');
      const longest = Math.max(0, ...typed.map((entry) => entryText(entry, decimals.value[column]).length));
      return {
        label: field.label,
        meaning: field.meaning,
        unit: unitOf(field, drawn.value),
        type: COLUMN_TYPES[field.type.kind],
        width: clamp(textWidth(longest), field.grid?.width ?? 0, MAX_WIDTH),
      };
    }),
  );

  const labelWidth = computed(() => (units.value.length < 100 ? 32 : 48));

  /** A path to a whole group, or to the units, leads to its first column. */
  function cellOf([, part, row = 0, ...inner]: Path): CellAddress | undefined {
    if (part !== 'units' || typeof row !== 'number') return undefined;
    const column = shown.value.findIndex(({ path }) => inner.every((key, k) => key === path[k]));
    const unit = units.value.at(row);
    return column < 0 || (unit && otherCostForm(unit, shown.value[column])) ? undefined : { row, column };
  }

  /** A cut that takes names with other cells is a cut of the units. */
  function takesCut(block: Block): boolean {
    const isOfUnits = shown.value[block.column].name === 'name' && block.cells[0].length > 1;
    if (isOfUnits) cut.start(block);
    return isOfUnits;
  }

  /** The offer to paste over other names holds for the scenario as it is. */
  let offer = '';
  const withdrawOffer = () => toasts.withdraw(offer);
  watch(() => editor.draft, withdrawOffer);
  onScopeDispose(withdrawOffer);

  function write(block: Block, mayRename = false) {
    withdrawOffer();
    if (cut.finish(block)) return;
    if (block.cells.length > MANY_ROWS) {
      held.value = editor.draft;
      setTimeout(() => (held.value = undefined));
    }
    try {
      editor.editUnits((draft) => {
        for (const note of writeUnits(draft, block, allUnitColumns(page), mayRename)) toasts.say(note);
      });
    } catch (error) {
      if (!(error instanceof RenameError)) throw error;
      offer = `${error.message} To add units, paste in the last row of Units.`;
      toasts.say(offer, { label: 'Rename and paste', run: () => write(block, true) });
    }
  }

  return { units, columns, labelWidth, cell, cellOf, write, takesCut, cutHint: cut.hint, cancelCut: cut.cancel };
}
