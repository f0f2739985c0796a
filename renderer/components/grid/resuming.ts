// Keeps a grid's open cell through a crash.
import { onMounted, onUnmounted, watch, type Ref } from 'vue';
import { useTyping } from '../../stores/typing';
import type { CellAddress, GridColumn } from './types';

type OpenCell = CellAddress & { text: string };

export function useResuming(
  grid: { label: string; rowCount: number; columns: GridColumn[] },
  editing: Readonly<Ref<OpenCell | undefined>>,
  reopen: (cell: OpenCell) => Promise<void>,
): void {
  const typing = useTyping();

  watch(
    () =>
      editing.value && {
        grid: grid.label,
        row: editing.value.row,
        column: editing.value.column,
        text: editing.value.text,
      },
    typing.keep,
  );
  onUnmounted(() => editing.value && typing.keep());

  onMounted(async () => {
    const cell = typing.takeInterrupted(grid.label);
    if (cell && cell.row < grid.rowCount && cell.column < grid.columns.length) await reopen(cell);
  });
}
