// One value for a period that takes the place of several.
import { sum, tidy } from '../math';
import type { Entry } from './scenario';

type Value = Entry | boolean | null;

/**
 * A yes holds only if it holds throughout. A limit that is usually absent takes its lowest value, and any other number
 * its mean, which keeps the energy. Text that is not yet a number stays, for validation to name.
 */
export function mergedValue<T extends Value>(values: T[], usual: Value): T | number {
  const [first] = values;
  if (values.every((value) => value === first)) return first;
  const overriding = values.find((value) => value === false || typeof value === 'string');
  if (overriding !== undefined) return overriding;
  const numbers = values.filter((value) => value !== null).map(Number);
  return usual === null || numbers.length < values.length ? Math.min(...numbers) : tidy(sum(numbers) / numbers.length);
}
