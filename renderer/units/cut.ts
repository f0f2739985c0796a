// Cutting and pasting units' rows, which moves the units whole. Until the paste they stay where they are.
import equal from 'fast-deep-equal';
import { computed, shallowRef } from 'vue';
import { moveUnits } from '../../core/model/edits';
import type { DraftUnit } from '../../core/model/scenario';
import { listed } from '../../core/text';
import type { Block } from '../components/grid/types';
import { useEditor } from '../stores/editor';

export function useUnitCut() {
  const editor = useEditor();
  const last = shallowRef<Block & { units: DraftUnit[] }>();
  /** A cut ends when its units change or move. */
  const cut = computed(() => {
    const { row = 0, units = [] } = last.value ?? {};
    return units.length > 0 && units.every((unit, k) => unit === editor.draft.units[row + k]) ? last.value : undefined;
  });

  const hint = computed(() => {
    const names = cut.value?.units.map(({ name }) => name);
    return names && `Paste on another row to move ${listed(names, 'and', 4)} there. Escape cancels.`;
  });
  const isCut = (row: number) => cut.value?.units.includes(editor.draft.units[row]) ?? false;
  const cancel = () => (last.value = undefined);

  function start(block: Block) {
    last.value = { ...block, units: editor.draft.units.slice(block.row, block.row + block.cells.length) };
  }

  /** Returns whether the block was the one that had been cut. */
  function finish({ row, cells }: Block): boolean {
    const from = cut.value;
    // The clipboard may lose a blank last row.
    const filled = (lines: string[][]) => lines.filter((line) => line.some(Boolean));
    if (!from || !equal(filled(from.cells), filled(cells))) return false;
    cancel();
    editor.editUnits((draft) => moveUnits(draft, from.row, from.row + from.units.length - 1, row));
    return true;
  }

  return { hint, isCut, start, finish, cancel };
}
