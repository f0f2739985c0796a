// A grid with a row for each unit and a column for each of some of its fields.
import { computed } from 'vue';
import { clamp } from '../../core/math';
import { FIELDS, unitOf } from '../../core/model/fields';
import { valueAt } from '../../core/model/problem';
import type { DraftUnit, Entry } from '../../core/model/scenario';
import { decimalsFor, entryText, onePeriod } from '../components/entries';
import { textWidth, type Block, type GridCell } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { otherCostForm, writeUnits, type UnitColumn } from './columns';

export function useUnitGrid(fields: () => UnitColumn[]) {
  const editor = useEditor();
  const toasts = useToasts();
  const units = computed(() => editor.draft.units);
  const shown = computed(fields);
  const decimals = computed(() =>
    shown.value.map(({ path }) => decimalsFor(units.value.map((unit) => valueAt(unit, path)))),
  );

  function contentOf(unit: DraftUnit, column: number): GridCell {
    const field = shown.value[column];
    const entry = onePeriod(valueAt(unit, field.path));
    const locked = Array.isArray(entry) ? 'varies' : otherCostForm(unit, field);
    if (locked) return { text: locked, value: locked, isLocked: true };
    if (field.type === 'check') return { text: '', value: entry === false ? 'no' : 'yes' };
    const typed = entry as Entry | undefined;
    return { text: entryText(typed, decimals.value[column]), value: String(typed ?? '') };
  }

  /** The row after the last unit is blank: typing there adds one. */
  function cell(row: number, column: number): GridCell {
    const { path, type } = shown.value[column];
    if (row === units.value.length) return { text: '', value: '', isLocked: type === 'check' };
    return { ...contentOf(units.value[row], column), problem: editor.problemAt(['draft', 'units', row, ...path]) };
  }

  const columns = computed(() =>
    shown.value.map(({ field, width, type }, column) => {
      const longest = units.value.reduce((most, unit) => Math.max(most, contentOf(unit, column).text.length), 0);
      return {
        ...FIELDS[field],
        unit: unitOf(FIELDS[field], editor.draft),
        type,
        width: clamp(textWidth(longest), width, 200),
      };
    }),
  );

  function write(block: Block) {
    editor.edit(({ draft }) => {
      if (writeUnits(draft, block, shown.value))
        toasts.say('The rows were in another order, so they went to the units they name.');
    });
  }

  return { columns, cell, write };
}
