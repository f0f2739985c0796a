// The dispatch being checked. It is kept with the scenario, by unit name and then by period.
import { computed } from 'vue';
import { decimalMarkOf, parseNumber, toEntry } from '../../core/formats/number';
import { offAsZero, readSchedule, readSetPoints } from '../../core/formats/set-points';
import { LARGEST_NUMBER, periodCount, type Entry } from '../../core/model/scenario';
import { listed, quoted } from '../../core/text';
import { widthOf } from '../components/grid/blocks';
import { span, type Block } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { rowsFor, setPointsOf } from './by-unit';

export const isOutput = (entry: Entry | undefined): entry is number =>
  typeof entry === 'number' && Math.abs(entry) <= LARGEST_NUMBER;

/** Several numbers in the text of one cell. */
const isList = (text: string) => parseNumber(text) === undefined && /\d[\s,;]*[\s;].*\d|\d,.*\d,\d/.test(text);

/** A label and then a number, as in "P1=439.1" or "North 200". */
const isLabelled = (text: string) => /\p{L}.*[\s=:,;|]-?\d/u.test(text);

export function useSetPoints() {
  const editor = useEditor();
  const toasts = useToasts();

  const names = computed(() => editor.draft.units.map(({ name }) => name));
  const periods = computed(() => periodCount(editor.draft));
  /** By unit and period. */
  const entries = computed(() =>
    rowsFor(names.value, editor.document.setPoints).map((row) =>
      span(0, periods.value - 1).map((t) => row.at(t) ?? ''),
    ),
  );

  function store(entryAt: (unit: number, period: number) => Entry | undefined) {
    const rows = entries.value.map((row, i) => row.map((_, t) => entryAt(i, t) ?? ''));
    editor.edit((document) => (document.setPoints = setPointsOf(names.value, rows)));
  }

  /** Takes a whole dispatch in any layout. */
  function read(text: string) {
    if (periods.value > 1) {
      const schedule = readSchedule(text, names.value, periods.value);
      return store((unit, period) => schedule[period][unit]);
    }
    const { outputs, skipped } = readSetPoints(text, names.value);
    store((unit) => outputs[unit]);
    if (skipped.length > 0)
      toasts.say(`Not used, since no unit has that name: ${listed(skipped.map(quoted), 'and', 4)}.`);
  }

  /** A block that fits goes where it is put; anything else is read as a whole dispatch. */
  function write({ row, column, cells }: Block) {
    const texts = cells.flat();
    const fits = column + widthOf(cells) <= periods.value && row + cells.length <= names.value.length;
    if (texts.some(Boolean) && (!fits || texts.some(isList) || (texts.length > 1 && texts.some(isLabelled))))
      return read(cells.map((line) => line.join('\t')).join('\n'));
    const mark = decimalMarkOf(texts);
    store((unit, period) => {
      const text = cells[unit - row]?.[period - column] as string | undefined;
      return text === undefined ? entries.value[unit][period] : toEntry(offAsZero(text), mark);
    });
  }

  return { names, periods, entries, store, read, write };
}
