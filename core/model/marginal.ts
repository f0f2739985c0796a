// The KKT conditions, read off a dispatch: the price, and why each unit sits where it does.
import type { Interval } from '../math';
import { arcIndexAt, arcSlope, costAt, costCurve, type CostCurve } from './cost';
import { incrementalLoss } from './losses';
import { allowedOutputs, upperLimit } from './range';
import { isOnline, periodHours, type Scenario, type Unit } from './scenario';
import { TOLERANCE } from './tolerances';

export const POSITIONS = {
  marginal: 'Marginal',
  maximum: 'At maximum',
  minimum: 'At minimum',
  'zone-edge': 'Zone edge',
  'ramp-up': 'Ramp-limited (up)',
  'ramp-down': 'Ramp-limited (down)',
  'valve-point': 'Valve point',
  breakpoint: 'Breakpoint',
  fixed: 'Fixed output',
  offline: 'Offline',
} as const;

export type Position = keyof typeof POSITIONS;

export interface UnitConditions {
  name: string;
  position: Position;
  /** dCost/dP per MWh. At a kink, the slope between the two sides that comes nearest to the price. */
  incrementalCost: number | null;
  /** 1 / (1 − ∂losses/∂P). */
  penaltyFactor: number | null;
  /**
   * λ / penalty factor − incremental cost: what easing the limit by 1 MW would save per hour.
   * Positive where the unit is held down, negative where it is held up, zero where nothing holds it.
   */
  limitMultiplier: number | null;
}

interface Margin {
  position: Position;
  /** 1 − ∂losses/∂P: the share of a further MW that reaches the load. */
  delivery: number;
  /** The curve's slope below and above the output. */
  slopes: [below: number, above: number];
  canFall: boolean;
  canRise: boolean;
}

const isAt = (output: number, edge: number) => Math.abs(output - edge) <= TOLERANCE.onEdgeMw;

/** Whether the cost jumps up on leaving the arc that prices this output, as it may at a change of fuel. */
function jumpsAt(curve: CostCurve, output: number, side: 1 | -1): boolean {
  const arc = curve[arcIndexAt(curve, output)];
  if (!isAt(output, side === 1 ? arc.to : arc.from)) return false;
  const step = TOLERANCE.onEdgeMw * side;
  const rise = costAt(curve, output + step) - costAt(curve, output);
  return rise > 1e3 * Math.abs(step) * (1 + Math.abs(arcSlope(arc, output, side)));
}

function limitPosition(unit: Unit, output: number, atTop: boolean): Position {
  const top = upperLimit(unit, 0);
  if (unit.pMin === top) return 'fixed';
  const [atMaximum, atMinimum] = [isAt(output, top), isAt(output, unit.pMin)];
  // A zone that lies beyond the limit holds nothing; one that runs up to the limit from inside does.
  const holds = ([low, high]: Interval) =>
    low < high && ((isAt(output, low) && !atMaximum) || (isAt(output, high) && !atMinimum));
  if (unit.zones?.some(holds)) return 'zone-edge';
  if (atMaximum || atMinimum) return atMaximum ? 'maximum' : 'minimum';
  return atTop ? 'ramp-up' : 'ramp-down';
}

function marginOf(scenario: Scenario, outputs: number[], index: number): Margin {
  const unit = scenario.units[index];
  const output = outputs[index];
  const curve = costCurve(unit);
  const arcBelow = curve.find(({ to }) => output - TOLERANCE.onEdgeMw <= to) ?? curve[0];
  const arcAbove = curve.find(({ to }) => output + TOLERANCE.onEdgeMw < to) ?? curve[0];
  const slopes: Margin['slopes'] = [arcSlope(arcBelow, output, -1), arcSlope(arcAbove, output, 1)];
  const allowed = allowedOutputs(unit, periodHours(scenario));
  const atTop = allowed.some(([, high]) => isAt(output, high));
  const atBottom = allowed.some(([low]) => isAt(output, low));

  let position: Position = 'marginal';
  if (!isOnline(unit, 0)) position = 'offline';
  else if (atTop || atBottom) position = limitPosition(unit, output, atTop);
  else if (arcBelow !== arcAbove) position = 'breakpoint';
  else if (slopes[0] !== slopes[1]) position = 'valve-point';
  return {
    position,
    delivery: 1 - incrementalLoss(scenario.losses, outputs, index),
    slopes,
    canFall: !atBottom && !jumpsAt(curve, output, -1),
    canRise: !atTop && !jumpsAt(curve, output, 1),
  };
}

/** What the next MWh of demand costs: the least over the units that can supply it. Null when none can. */
function priceOf(margins: Margin[]): number | null {
  let price = Infinity;
  for (const { delivery, slopes, canFall, canRise } of margins) {
    if (delivery > 0 && canRise) price = Math.min(price, slopes[1] / delivery);
    if (delivery < 0 && canFall) price = Math.min(price, slopes[0] / delivery);
  }
  return Number.isFinite(price) ? price : null;
}

function conditionsOf(name: string, margin: Margin, price: number | null): UnitConditions {
  const { position, delivery, slopes, canFall, canRise } = margin;
  if (position === 'offline')
    return { name, position, incrementalCost: null, penaltyFactor: null, limitMultiplier: null };
  const worth = (price ?? 0) * delivery;
  const incrementalCost =
    canFall && canRise ? Math.min(Math.max(worth, slopes[0]), slopes[1]) : slopes[canRise ? 1 : 0];
  const limitMultiplier = price === null ? null : canFall && canRise ? 0 : worth - incrementalCost;
  return { name, position, incrementalCost, penaltyFactor: delivery === 0 ? null : 1 / delivery, limitMultiplier };
}

/** For a dispatch of the first period that no small move can improve. */
export function marginalConditions(
  scenario: Scenario,
  outputs: number[],
): { price: number | null; units: UnitConditions[] } {
  const margins = outputs.map((_, index) => marginOf(scenario, outputs, index));
  const price = priceOf(margins);
  return { price, units: margins.map((margin, i) => conditionsOf(scenario.units[i].name, margin, price)) };
}
