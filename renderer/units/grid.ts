// A grid with a row for each unit and a column for each of some of its fields.
import { computed, shallowRef } from 'vue';
import { clamp } from '../../core/math';
import { FIELDS, unitOf } from '../../core/model/fields';
import { valueAt } from '../../core/model/problem';
import type { Draft, Entry } from '../../core/model/scenario';
import { decimalsFor, entryText, onePeriod } from '../components/entries';
import { textWidth, type Block, type GridCell } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { otherCostForm, writeUnits, type UnitColumn } from './columns';

/** A block of more rows is written in one task and shown in the next. */
const MANY_ROWS = 200;

export function useUnitGrid(fields: () => UnitColumn[]) {
  const editor = useEditor();
  const toasts = useToasts();
  const held = shallowRef<Draft>();
  const drawn = computed(() => held.value ?? editor.draft);
  const units = computed(() => drawn.value.units);
  const shown = computed(fields);
  /** Each column's different entries: far fewer than the units, as a rule. */
  const entries = computed(() =>
    shown.value.map(({ path }) => [...new Set(units.value.map((unit) => onePeriod(valueAt(unit, path))))]),
  );
  const decimals = computed(() => entries.value.map(decimalsFor));

  /** The row after the last unit is blank: typing there adds one. */
  function cell(row: number, column: number): GridCell {
    const { path, type } = shown.value[column];
    if (row === units.value.length) return { text: '', value: '', isLocked: type === 'check' };
    const problem = editor.problemAt(['draft', 'units', row, ...path]);
    const entry = onePeriod(valueAt(units.value[row], path));
    const locked = Array.isArray(entry) ? 'varies' : otherCostForm(units.value[row], shown.value[column]);
    if (locked) return { text: locked, value: locked, isLocked: true, problem };
    if (type === 'check') return { text: '', value: entry === false ? 'no' : 'yes', problem };
    const typed = entry as Entry | undefined;
    return { text: entryText(typed, decimals.value[column]), value: String(typed ?? ''), problem };
  }

  const columns = computed(() =>
    shown.value.map(({ field, width, type }, column) => {
      const typed = entries.value[column].filter((entry) => typeof entry === 'number' || typeof entry === 'string');
      const longest = Math.max(0, ...typed.map((entry) => entryText(entry, decimals.value[column]).length));
      return {
        ...FIELDS[field],
        unit: unitOf(FIELDS[field], drawn.value),
        type,
        width: clamp(textWidth(longest), width, 200),
      };
    }),
  );

  function write(block: Block) {
    if (block.cells.length > MANY_ROWS) {
      held.value = editor.draft;
      setTimeout(() => (held.value = undefined));
    }
    editor.editUnits((draft) => {
      if (writeUnits(draft, block, shown.value))
        toasts.say('The rows were in another order, so they went to the units they name.');
    });
  }

  return { units, columns, cell, write };
}
