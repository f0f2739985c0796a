// A large window shows more cells than one frame has time to fill, so a change to most of them takes several.
import equal from 'fast-deep-equal';
import { shallowRef, watch, type Ref } from 'vue';
import { afterPaint } from '../../paint';

const MAX_CELLS_A_FRAME = 400;

interface Line {
  key: number;
  cells: { key: number }[];
}

function changedCells({ cells }: Line, before?: Line): number {
  const old = new Map(before?.cells.map((cell) => [cell.key, cell]));
  return cells.filter((cell) => !equal(cell, old.get(cell.key))).length;
}

/** The lines to draw now. One that waits stays as and where it was, so it must hold all that its drawing needs. */
export function useDrawn<T extends Line>(wanted: Readonly<Ref<T[]>>): Ref<T[]> {
  const drawn = shallowRef<T[]>([]);
  let isDue = false;

  function catchUp() {
    const old = new Map(drawn.value.map((line) => [line.key, line]));
    let room = MAX_CELLS_A_FRAME;
    drawn.value = wanted.value.flatMap((line) => {
      if (room <= 0) return old.get(line.key) ?? [];
      room -= changedCells(line, old.get(line.key));
      return line;
    });
    if (room > 0 || isDue) return;
    isDue = true;
    void afterPaint().then(() => {
      isDue = false;
      catchUp();
    });
  }

  watch(wanted, catchUp, { immediate: true });
  return drawn;
}
