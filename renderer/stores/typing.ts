// The cell or field that is being typed in. Its text is no edit until it closes, so it is stored by itself.
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import type { TypedCell } from '../../core/bridge/records';
import { call } from '../bridge';
import { useEditor } from './editor';
import { useView } from './view';

type GridText = Omit<TypedCell, 'scenarioId' | 'page'>;

export const useTyping = defineStore('typing', () => {
  const editor = useEditor();
  const view = useView();
  const unanswered = ref(0);
  /** Whether a field outside the grids has text that cannot be stored, as half a date cannot. */
  const isFieldIncomplete = ref(false);
  let interrupted: TypedCell | undefined;

  /** Without a cell, none is being typed in. */
  async function keep(cell?: GridText) {
    const { id } = editor;
    unanswered.value++;
    try {
      await call('scenario/typing', cell && id !== undefined ? { scenarioId: id, page: view.page, ...cell } : null);
    } finally {
      unanswered.value--;
    }
  }

  /** Goes to the page of the cell that was open when the app stopped. */
  function resume(cell: TypedCell | undefined) {
    if (!cell || cell.scenarioId !== editor.id) return;
    interrupted = cell;
    view.open(cell.page);
  }

  /** That cell, once, if it is in the grid, or is the field, with this label. */
  function takeInterrupted(grid: string): GridText | undefined {
    const cell = interrupted;
    if (cell?.grid !== grid || cell.scenarioId !== editor.id) return undefined;
    interrupted = undefined;
    return cell;
  }

  return { isSaved: computed(() => unanswered.value === 0), isFieldIncomplete, keep, resume, takeInterrupted };
});
