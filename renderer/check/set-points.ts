// The dispatch being checked. It is kept with the scenario, by unit name.
import { computed } from 'vue';
import { decimalMarkOf, toEntry } from '../../core/formats/number';
import { readSetPoints } from '../../core/formats/set-points';
import { LARGEST_NUMBER, type Entry } from '../../core/model/scenario';
import { listed, quoted } from '../../core/text';
import type { Block } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';

export const isOutput = (entry: Entry | undefined): entry is number =>
  typeof entry === 'number' && Math.abs(entry) <= LARGEST_NUMBER;

export function useSetPoints() {
  const editor = useEditor();
  const toasts = useToasts();

  const names = computed(() => editor.draft.units.map(({ name }) => name));
  const entries = computed(() => {
    const byName = new Map(editor.document.setPoints);
    return names.value.map((name) => byName.get(name));
  });

  function store(next: (Entry | undefined)[]) {
    const pairs = next.flatMap((entry, i): [string, Entry][] => (entry === undefined ? [] : [[names.value[i], entry]]));
    editor.edit((document) => (document.setPoints = pairs));
  }

  /** Takes a whole dispatch in any layout. */
  function read(text: string) {
    const { outputs, skipped } = readSetPoints(text, names.value);
    store(outputs);
    if (skipped.length > 0)
      toasts.say(`Not used, since no unit has that name: ${listed(skipped.map(quoted), 'and', 4)}.`);
  }

  /** One column that fits goes where it is put; anything else is read as a whole dispatch. */
  function write({ row, column, cells }: Block) {
    const texts = cells.map(([first]) => first);
    const isClearing = cells.flat().every((text) => text === '');
    const fits = column === 0 && cells.every((line) => line.length === 1) && row + texts.length <= names.value.length;
    if (!fits && !isClearing) return read(cells.map((line) => line.join('\t')).join('\n'));
    if (column > 0) return;
    const mark = decimalMarkOf(texts);
    store(
      entries.value.map((entry, i) => (i >= row && i < row + texts.length ? toEntry(texts[i - row], mark) : entry)),
    );
  }

  return { names, entries, store, read, write };
}
