// All three cost forms as one: a list of arcs, each a quadratic plus a valve term.
import type { Interval } from '../math';
import type { Unit } from './scenario';

/** cost(P) = quadratic·P² + linear·P + constant + amplitude·|sin(frequency·(P − origin))|, for from ≤ P ≤ to. */
export interface Arc {
  from: number;
  to: number;
  quadratic: number;
  linear: number;
  constant: number;
  /** Not negative, and zero where there is no valve term. */
  amplitude: number;
  frequency: number;
  origin: number;
}

/** Arcs in rising order, from −∞ to +∞. */
export type CostCurve = Arc[];

type Terms = Pick<Unit['cost'], 'quadratic' | 'linear' | 'constant' | 'valve'>;

function arcOf({ quadratic = 0, linear = 0, constant = 0, valve }: Terms, origin: number, to: number): Arc {
  const frequency = Math.abs(valve?.frequency ?? 0);
  const amplitude = frequency > 0 ? Math.abs(valve?.amplitude ?? 0) : 0;
  return { from: origin, to, quadratic, linear, constant, amplitude, frequency, origin };
}

function arcsOf({ cost, pMin, pMax }: Unit): Arc[] {
  const { segments, points } = cost;
  if (segments)
    return segments.map((segment, k) => arcOf(segment, k === 0 ? pMin : segments[k - 1].upTo, segment.upTo));
  if (!points) return [arcOf(cost, pMin, pMax)];
  return points.slice(1).map(([to, costTo], k) => {
    const [from, costFrom] = points[k];
    const linear = (costTo - costFrom) / (to - from);
    return arcOf({ linear, constant: costFrom - linear * from }, from, to);
  });
}

export function costCurve(unit: Unit): CostCurve {
  const arcs = arcsOf(unit);
  arcs[0].from = -Infinity;
  arcs[arcs.length - 1].to = Infinity;
  return arcs;
}

export function arcCost(arc: Arc, output: number): number {
  const smooth = (arc.quadratic * output + arc.linear) * output + arc.constant;
  return arc.amplitude === 0
    ? smooth
    : smooth + arc.amplitude * Math.abs(Math.sin(arc.frequency * (output - arc.origin)));
}

/** The index of the arc that prices an output. At a breakpoint the cheaper side counts. */
export function arcIndexAt(curve: CostCurve, output: number): number {
  let k = 0;
  while (output > curve[k].to) k++;
  return output === curve[k].to && arcCost(curve[k + 1], output) < arcCost(curve[k], output) ? k + 1 : k;
}

/** Cost per hour. */
export function costAt(curve: CostCurve, output: number): number {
  return arcCost(curve[arcIndexAt(curve, output)], output);
}

/** An output within this many radians of a valve point is on it. */
const ON_VALVE_POINT = 1e-7;

/** The slope of an arc just above an output (side 1) or just below it (side −1). They differ at a valve point. */
export function arcSlope(arc: Arc, output: number, side: 1 | -1): number {
  const smooth = 2 * arc.quadratic * output + arc.linear;
  if (arc.amplitude === 0) return smooth;
  const angle = arc.frequency * (output - arc.origin);
  const sine = Math.sin(angle);
  const direction = Math.abs(sine) < ON_VALVE_POINT ? side : Math.sign(sine) * Math.cos(angle);
  return smooth + arc.amplitude * arc.frequency * direction;
}

/** The outputs strictly between low and high at which an arc's valve term is zero. */
export function valvePoints({ amplitude, frequency, origin }: Arc, low: number, high: number): number[] {
  if (amplitude === 0) return [];
  const spacing = Math.PI / frequency;
  const points = [];
  for (let k = Math.floor((low - origin) / spacing); origin + k * spacing < high; k++) {
    if (origin + k * spacing > low) points.push(origin + k * spacing);
  }
  return points;
}

/** The fuel that a unit with segments burns at an output. One without a name goes by its segment's number. */
export function fuelAt(unit: Unit, output: number): string | null {
  const cost = unit.heat ?? unit.cost;
  if (!cost.segments) return null;
  const index = arcIndexAt(costCurve({ ...unit, cost }), output);
  return String(cost.segments[index].fuel ?? `segment ${index + 1}`);
}

/** The allowed outputs at which a range ends or the curve has a kink, in rising order. */
export function cornersOf(curve: CostCurve, allowed: readonly Interval[]): number[] {
  const corners = allowed.flatMap(([low, high]) => [
    low,
    high,
    ...curve.flatMap((arc) => valvePoints(arc, Math.max(low, arc.from), Math.min(high, arc.to))),
    ...curve.map(({ to }) => to).filter((end) => low < end && end < high),
  ]);
  return [...new Set(corners)].sort((a, b) => a - b);
}
