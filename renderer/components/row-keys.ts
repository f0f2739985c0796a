// The keys that move the selection in a table.
import { clamp } from '../../core/math';

const STEPS: Partial<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
  Enter: 0,
  ' ': 0,
};

/** The row that a key selects from this one. Undefined for any other key. */
export function rowAfter(
  { key, ctrlKey, metaKey, altKey }: KeyboardEvent,
  row: number,
  rows: number,
): number | undefined {
  const step = STEPS[key];
  return step === undefined || ctrlKey || metaKey || altKey ? undefined : clamp(row + step, 0, rows - 1);
}
