// One value for a period that takes the place of several.
import { sum, tidy } from '../math';
import type { Entry } from './scenario';

type Value = Entry | boolean | null;

/**
 * Of yes and no, the unusual one holds, as an outage or a must-run does. A limit that is usually absent takes its lowest value, and any other number
 * its mean, which keeps the energy. Text that is not yet a number stays, for validation to name.
 */
export function mergedValue<T extends Value>(values: T[], usual: Value): T | number {
  const [first] = values;
  if (values.every((value) => value === first)) return first;
  const overriding = values.find(
    (value) => (typeof value === 'boolean' && value === (usual === false)) || typeof value === 'string',
  );
  if (overriding !== undefined) return overriding;
  const numbers = values.filter((value) => value !== null).map(Number);
  return usual === null || numbers.length < values.length ? Math.min(...numbers) : tidy(sum(numbers) / numbers.length);
}

type Limits = Record<'minimum' | 'capacity' | 'derating', Value>;

/**
 * A raised minimum takes its highest value, as far as the merged upper limit allows. So a fixed schedule stays fixed at
 * its mean, and no outage is made of periods in which the unit could run.
 */
export function mergedMinimum(periods: Limits[]): Omit<Limits, 'capacity'> {
  const [minimums, capacities, deratings] = (['minimum', 'capacity', 'derating'] as const).map((name) =>
    periods.map((limits) => limits[name]),
  );
  const mean = mergedValue(minimums, 0);
  const isFixed = periods.every(({ minimum, derating }) => minimum === derating);
  const derating = isFixed ? mean : mergedValue(deratings, null);
  if (typeof mean !== 'number') return { minimum: mean, derating };
  const lowest = (...limits: Value[]) => Math.min(...limits.filter((limit) => typeof limit === 'number'));
  const highest = Math.max(...minimums.map(Number));
  const couldRun = periods.every((limits) => Number(limits.minimum) <= lowest(limits.capacity, limits.derating));
  return { minimum: couldRun ? lowest(highest, mergedValue(capacities, 0), derating) : highest, derating };
}
