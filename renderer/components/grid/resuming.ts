// Keeps a grid's open cell through a crash.
import { nextTick, onMounted, onUnmounted, watch, type Ref } from 'vue';
import { useTyping } from '../../stores/typing';
import type { CellAddress, FixedAddresses, GridColumn } from './types';

type OpenCell = CellAddress & { text: string };

export function useResuming(
  grid: { label: string; rowCount: number; columns: GridColumn[]; addresses?: FixedAddresses },
  editing: Readonly<Ref<OpenCell | undefined>>,
  reopen: (cell: OpenCell) => Promise<void>,
): void {
  const typing = useTyping();

  watch(() => {
    if (!editing.value) return undefined;
    const { row, column } = grid.addresses?.fixed(editing.value) ?? editing.value;
    return { grid: grid.label, row, column, text: editing.value.text };
  }, typing.keep);
  onUnmounted(() => editing.value && typing.keep());

  onMounted(async () => {
    const cell = typing.takeInterrupted(grid.label);
    if (!cell) return;
    const place = grid.addresses ? grid.addresses.shown(cell) : cell;
    if (grid.addresses) await nextTick();
    if (place && place.row < grid.rowCount && place.column < grid.columns.length) await reopen({ ...cell, ...place });
  });
}
