// Changing a unit's cost from one form to another, keeping as much of the curve as the new form can hold.
import { rounded, tidy } from '../math';
import { costAt, costCurve, valvePoints } from './cost';
import type { DraftUnit, Entry, Unit } from './scenario';

export const COST_FORMS = { terms: 'One curve', segments: 'Fuel segments', points: 'Points' } as const;
export type CostForm = keyof typeof COST_FORMS;

type Cost = DraftUnit['cost'];

export type CurveName = 'cost' | 'heat';

/** A unit with one of its curves in the place of its cost, so that what edits a cost edits that curve. */
export const withCurve = (unit: DraftUnit, name: CurveName): DraftUnit => ({ ...unit, cost: unit[name] ?? {} });

export const formOf = ({ segments, points }: Cost): CostForm => (segments ? 'segments' : points ? 'points' : 'terms');

/** The limits, the breakpoints and any few valve points, with the middle of each stretch between them. */
function pointsOn(unit: Unit): [number, number][] {
  const { pMin, pMax } = unit;
  const curve = costCurve(unit);
  const kinks = curve.flatMap((arc) => valvePoints(arc, Math.max(pMin, arc.from), Math.min(pMax, arc.to)));
  const breakpoints = curve.map(({ to }) => to).filter((to) => pMin < to && to < pMax);
  const ends = [pMin, ...breakpoints, ...(kinks.length <= 10 ? kinks : []), pMax].sort((a, b) => a - b);
  const outputs = [pMin, ...ends.slice(1).flatMap((to, k) => [rounded((ends[k] + to) / 2, 4), rounded(to, 4)])];
  return [...new Set(outputs)].map((output) => [output, rounded(costAt(curve, output), 4)]);
}

function segmentsOf({ cost, pMax }: DraftUnit, whole?: Unit): NonNullable<Cost['segments']> {
  const { segments, points, ...terms } = cost;
  if (!points || !whole) return segments ?? [{ upTo: pMax, ...terms }];
  const arcs = costCurve(whole).filter(({ from, to }) => to > whole.pMin && from < whole.pMax);
  return arcs.map(({ to, linear, constant }) => ({
    upTo: Math.min(to, whole.pMax),
    linear: tidy(linear),
    constant: tidy(constant),
  }));
}

/** `whole` is the same unit, if its numbers are complete. One curve keeps the first segment only. */
export function costIn(form: CostForm, unit: DraftUnit, whole?: Unit): Cost {
  if (form === 'points')
    return {
      points: whole
        ? pointsOn(whole)
        : [
            [unit.pMin, ''],
            [unit.pMax, ''],
          ],
    };
  const segments = segmentsOf(unit, whole);
  if (form === 'segments') return { segments };
  return Object.fromEntries(
    Object.entries(segments.at(0) ?? {}).filter(([name]) => name !== 'upTo' && name !== 'fuel'),
  );
}

const halfway = (a: Entry, b: Entry): Entry =>
  typeof a === 'number' && typeof b === 'number' ? tidy((a + b) / 2) : '';

/** The valve point nearest the middle of a segment, if it has one inside. */
function middleValvePoint(from: Entry, to: Entry, frequency?: Entry): number | undefined {
  if (typeof from !== 'number' || typeof to !== 'number' || typeof frequency !== 'number') return undefined;
  const spacing = Math.PI / Math.abs(frequency);
  const point = from + spacing * Math.max(1, Math.round((to - from) / 2 / spacing));
  return point < to ? rounded(point, 6) : undefined;
}

/**
 * Cuts a segment in two with the same terms. A ripple starts again at each segment, so the cut is at a valve point
 * where there is one. Returns whether the curve is as it was.
 */
export function splitSegment({ cost: { segments = [] }, pMin }: DraftUnit, index: number): boolean {
  const { valve, ...segment } = segments[index];
  const from = index > 0 ? segments[index - 1].upTo : pMin;
  const ripples = Boolean(valve?.amplitude && valve.frequency);
  const point = ripples ? middleValvePoint(from, segment.upTo, valve?.frequency) : undefined;
  segments.splice(index, 0, {
    ...segment,
    ...(valve && { valve: { ...valve } }),
    upTo: point ?? halfway(from, segment.upTo),
  });
  return !ripples || point !== undefined;
}

/** The next segment takes over its range; that of the last goes to the one before. */
export function removeSegment({ cost: { segments = [] } }: DraftUnit, index: number): void {
  const [{ upTo }] = segments.splice(index, 1);
  if (index === segments.length) segments[index - 1].upTo = upTo;
}

/** Adds a point halfway along the line that ends at this one. */
export function insertPoint({ cost: { points = [] } }: DraftUnit, index: number): void {
  const [before = ['', ''], after = ['', '']] = points.slice(Math.max(0, index - 1));
  points.splice(Math.max(0, index), 0, [halfway(before[0], after[0]), halfway(before[1], after[1])]);
}
