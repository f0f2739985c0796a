// The KKT conditions, read off a dispatch: the price, and why each unit sits where it does.
import type { Interval } from '../math';
import { outputBefore, type Schedule } from './check';
import { arcIndexAt, arcSlope, costAt, costCurve, type CostCurve } from './cost';
import { emissionCurve, emissionSlope } from './emission';
import { incrementalLoss } from './losses';
import { rampLimits, rampWindow } from './ramp';
import { allowedOutputs, reserveLimit, upperLimit } from './range';
import { isAvailable, periodHours, type Scenario, type Unit } from './scenario';
import { TOLERANCE } from './tolerances';

export const POSITIONS = {
  marginal: 'Marginal',
  maximum: 'At maximum',
  minimum: 'At minimum',
  'zone-edge': 'Zone edge',
  'ramp-up': 'Ramp-limited (up)',
  'ramp-down': 'Ramp-limited (down)',
  'ramp-ahead': 'Ramp-limited (next period)',
  reserve: 'Holding reserve',
  'valve-point': 'Valve point',
  breakpoint: 'Breakpoint',
  fixed: 'Fixed output',
  offline: 'Offline',
} as const;

export type Position = keyof typeof POSITIONS;

export interface UnitConditions {
  name: string;
  position: Position;
  /** dCost/dP per MWh, with any charge on emission. At a kink, the slope between the two sides that comes nearest to the price. */
  incrementalCost: number | null;
  /** At a valve point or breakpoint: the slope below it and the slope above it. */
  slopes?: [number, number];
  /** 1 / (1 − ∂losses/∂P). */
  penaltyFactor: number | null;
  /**
   * λ / penalty factor − incremental cost: what easing the limit by 1 MW would save per hour.
   * Positive where the unit is held down, negative where it is held up, zero where nothing holds it.
   */
  limitMultiplier: number | null;
}

/** The multipliers of a schedule, for each period. Null where no more demand can be met. */
export interface Prices {
  energy: (number | null)[];
  reserve: (number | null)[];
  /** Of the emission cap, per unit of emission. */
  cap: number | null;
}

/** One period of a schedule, with the prices that bear on a unit besides that of energy. */
interface Moment {
  scenario: Scenario;
  schedule: Schedule;
  period: number;
  emissionPrice: number;
  reservePrice: number;
}

interface Margin {
  position: Position;
  /** 1 − ∂losses/∂P: the share of a further MW that reaches the load. */
  delivery: number;
  /** The curve's slope below and above the output. */
  slopes: [below: number, above: number];
  canFall: boolean;
  canRise: boolean;
  /** Whether its step into the next period uses a whole ramp. */
  isTiedAhead: boolean;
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

function limitPosition(unit: Unit, period: number, output: number, atTop: boolean): Position {
  const top = upperLimit(unit, period);
  if (unit.pMin === top) return 'fixed';
  const [atMaximum, atMinimum] = [isAt(output, top), isAt(output, unit.pMin)];
  // A zone that lies beyond the limit holds nothing; one that runs up to the limit from inside does.
  const holds = ([low, high]: Interval) =>
    low < high && ((isAt(output, low) && !atMaximum) || (isAt(output, high) && !atMinimum));
  if (unit.zones?.some(holds)) return 'zone-edge';
  if (atMaximum || atMinimum) return atMaximum ? 'maximum' : 'minimum';
  return atTop ? 'ramp-up' : 'ramp-down';
}

/** The ramp, if any, that a unit's step from one period to the next uses in full. */
export function bindingRamp(
  scenario: Scenario,
  schedule: Schedule,
  period: number,
  index: number,
): 'up' | 'down' | undefined {
  const unit = scenario.units[index];
  if (period >= schedule.length || !isAvailable(unit, period)) return undefined;
  const [low, high] = rampWindow(rampLimits(unit, periodHours(scenario)), outputBefore(unit, schedule, period, index));
  const output = schedule[period][index];
  return isAt(output, high) ? 'up' : isAt(output, low) ? 'down' : undefined;
}

/** What holds a unit that is free to move either way within its own period's limits. */
function tiePosition({ scenario, schedule, period, reservePrice }: Moment, index: number): Position | undefined {
  const unit = scenario.units[index];
  const ramp = bindingRamp(scenario, schedule, period, index);
  if (ramp) return `ramp-${ramp}`;
  if (bindingRamp(scenario, schedule, period + 1, index)) return 'ramp-ahead';
  const knee = upperLimit(unit, period) - reserveLimit(unit);
  return reservePrice > 0 && schedule[period][index] >= knee - TOLERANCE.onEdgeMw ? 'reserve' : undefined;
}

function marginOf(moment: Moment, index: number): Margin {
  const { scenario, schedule, period, emissionPrice } = moment;
  const unit = scenario.units[index];
  const output = schedule[period][index];
  const curve = costCurve(unit);
  const arcBelow = curve.find(({ to }) => output - TOLERANCE.onEdgeMw <= to) ?? curve[0];
  const arcAbove = curve.find(({ to }) => output + TOLERANCE.onEdgeMw < to) ?? curve[0];
  const charge = emissionPrice * emissionSlope(emissionCurve(unit), output);
  const slopes: Margin['slopes'] = [arcSlope(arcBelow, output, -1) + charge, arcSlope(arcAbove, output, 1) + charge];
  const allowed = allowedOutputs(unit, periodHours(scenario), period);
  const atTop = allowed.some(([, high]) => isAt(output, high));
  const atBottom = allowed.some(([low]) => isAt(output, low));

  let position = tiePosition(moment, index) ?? 'marginal';
  if (!isAvailable(unit, period)) position = 'offline';
  else if (atTop || atBottom) position = limitPosition(unit, period, output, atTop);
  else if (arcBelow !== arcAbove && position === 'marginal') position = 'breakpoint';
  else if (slopes[0] !== slopes[1] && position === 'marginal') position = 'valve-point';
  return {
    position,
    delivery: 1 - incrementalLoss(scenario.losses, schedule[period], index),
    slopes,
    canFall: !atBottom && !jumpsAt(curve, output, -1),
    canRise: !atTop && !jumpsAt(curve, output, 1),
    isTiedAhead: bindingRamp(scenario, schedule, period + 1, index) !== undefined,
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
  const isFree = canFall && canRise && ['marginal', 'breakpoint', 'valve-point'].includes(position);
  // A unit that rises as fast as it can, and is dearer than the price, is doing so for the next period.
  const pull =
    position === 'ramp-up' ? worth - incrementalCost : position === 'ramp-down' ? incrementalCost - worth : 0;
  return {
    name,
    position: margin.isTiedAhead && price !== null && pull < 0 ? 'ramp-ahead' : position,
    incrementalCost,
    ...(isFree && position !== 'marginal' && { slopes }),
    penaltyFactor: delivery === 0 ? null : 1 / delivery,
    limitMultiplier: price === null ? null : isFree ? 0 : worth - incrementalCost,
  };
}

/** For the dispatch of a single period that no small move can improve. */
export function marginalConditions(
  scenario: Scenario,
  outputs: number[],
): { price: number | null; units: UnitConditions[] } {
  const moment = { scenario, schedule: [outputs], period: 0, emissionPrice: 0, reservePrice: 0 };
  const margins = outputs.map((_, index) => marginOf(moment, index));
  const price = priceOf(margins);
  return { price, units: margins.map((margin, i) => conditionsOf(scenario.units[i].name, margin, price)) };
}

/** For one period of an optimal schedule. Its price depends on the other periods, so the solver gives it. */
export function scheduleConditions(
  scenario: Scenario,
  schedule: Schedule,
  period: number,
  prices: Prices,
): UnitConditions[] {
  const emissionPrice = (scenario.emissionPrice ?? 0) + (prices.cap ?? 0);
  const moment = { scenario, schedule, period, emissionPrice, reservePrice: prices.reserve[period] ?? 0 };
  return scenario.units.map(({ name }, index) => conditionsOf(name, marginOf(moment, index), prices.energy[period]));
}
