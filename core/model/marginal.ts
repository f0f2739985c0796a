// The KKT conditions, read off a dispatch: the price, and why each unit sits where it does.
import type { Interval } from '../math';
import { arcCost, arcIndexAt, type Arc, type CostCurve } from './cost';
import { incrementalLoss } from './losses';
import { allowedOutputs, canRun, lowerLimit, reserveThreshold, upperLimit } from './range';
import { UnitRates } from './rates';
import type { Position, UnitConditions } from './result-schema';
import { periodHours, type Scenario, type Unit } from './scenario';
import { bindingRamp, isAt, isRunning, switchLimits, type Solution } from './solution';
import { TOLERANCE } from './tolerances';

/** The multipliers of a schedule, for each period. Null where no small change meets more demand. */
export interface Prices {
  energy: (number | null)[];
  reserve: (number | null)[];
  /** Of the emission cap, per unit of emission. */
  cap: number | null;
  /** By unit, for those that have a budget: what one more MWh of it would save. */
  budgets?: (number | null | undefined)[];
  /** By unit and period, for those that store energy: what one more MWh in store would save. */
  stored?: (number[] | undefined)[];
  /** With line limits, by period and unit: the price at its bus less that of energy. */
  congestion?: (number | null)[][];
}

export function noPrices(periods: number): Prices {
  const none = new Array<null>(periods).fill(null);
  return { energy: none, reserve: none, cap: null };
}

/** What a MWh is worth at a unit: the price over its penalty factor, since the rest is lost on the way, and the congestion at its bus. */
export const priceAtUnit = (price: number, { penaltyFactor = 1, congestion }: Partial<UnitConditions> = {}): number =>
  price / (penaltyFactor ?? Infinity) + (congestion ?? 0);

/** The notice of a result whose prices are all null because none could be found. */
export const PRICING_FAILED =
  'The prices of this schedule could not be worked out accurately, so none is given. Its outputs and cost are not affected.';

/** One period of a schedule, with the prices that bear on a unit besides that of energy. */
interface PricedPeriod {
  scenario: Scenario;
  solution: Solution;
  period: number;
  emissionPrice: number;
  reservePrice: number;
  values?: Pick<Prices, 'budgets' | 'stored'>;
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
  isRampBoundAhead: boolean;
}

/** A difference in cost below this share of the terms that make up the costs is rounding error. */
const COST_ROUNDING = 1e-11;

const sizeOfTerms = ({ quadratic, linear, constant, amplitude }: Arc, output: number) =>
  Math.abs(quadratic * output * output) + Math.abs(linear * output) + Math.abs(constant) + amplitude;

/** Whether an arc costs more at an output than the curve does, as it may at a change of fuel. */
export function isAboveCurve(arc: Arc, curve: CostCurve, output: number): boolean {
  const own = curve[arcIndexAt(curve, output)];
  const rounding = COST_ROUNDING * (sizeOfTerms(arc, output) + sizeOfTerms(own, output));
  return arcCost(arc, output) - arcCost(own, output) > rounding;
}

/** Whether the cost jumps up on leaving the arc that prices this output. */
function jumpsAt(curve: CostCurve, output: number, side: 1 | -1): boolean {
  const index = arcIndexAt(curve, output);
  const end = side === 1 ? curve[index].to : curve[index].from;
  return isAt(output, end) && isAboveCurve(curve[index + side], curve, end);
}

function limitPosition(unit: Unit, period: number, output: number, atTop: boolean): Position {
  const [bottom, top] = [lowerLimit(unit, period), upperLimit(unit, period)];
  if (bottom === top) return 'fixed';
  const [atMaximum, atMinimum] = [isAt(output, top), isAt(output, bottom)];
  // A zone that lies beyond the limit holds nothing; one that runs up to the limit from inside does.
  const holds = ([low, high]: Interval) =>
    low < high && ((isAt(output, low) && !atMaximum) || (isAt(output, high) && !atMinimum));
  if (unit.zones?.some(holds)) return 'zone-edge';
  if (atMaximum || atMinimum) return atMaximum ? 'maximum' : 'minimum';
  return atTop ? 'ramp-up' : 'ramp-down';
}

/** What holds a unit that is free to move either way within its own period's limits. */
function couplingPosition(
  { scenario, solution, period, reservePrice }: PricedPeriod,
  index: number,
): Position | undefined {
  const unit = scenario.units[index];
  const { start, stop } = switchLimits(scenario, solution, period, index);
  if (isAt(solution[period].outputs[index], start)) return 'start-limit';
  if (isAt(solution[period].outputs[index], stop)) return 'stop-limit';
  const ramp = bindingRamp(scenario, solution, period, index);
  if (ramp) return `ramp-${ramp}`;
  if (bindingRamp(scenario, solution, period + 1, index)) return 'ramp-ahead';
  const usesReserve = solution[period].outputs[index] >= reserveThreshold(unit, period) - TOLERANCE.onEdgeMw;
  return reservePrice > 0 && usesReserve ? 'reserve' : undefined;
}

/** What the budget and the stored energy that a further MWh uses are worth, just above the output or just below it. */
function opportunityCost({ scenario, solution, period, values }: PricedPeriod, index: number, side: 1 | -1): number {
  const { chargeEfficiency = 1, dischargeEfficiency = 1 } = scenario.units[index].storage ?? {};
  const discharges = solution[period].outputs[index] + side * TOLERANCE.onEdgeMw > 0;
  const drawn = discharges ? 1 / dischargeEfficiency : chargeEfficiency;
  return (values?.budgets?.[index] ?? 0) + drawn * (values?.stored?.[index]?.[period] ?? 0);
}

function marginOf(priced: PricedPeriod, index: number): Margin {
  const { scenario, solution, period, emissionPrice } = priced;
  const unit = scenario.units[index];
  const output = solution[period].outputs[index];
  const rates = new UnitRates(scenario, unit);
  const curve = rates.shape;
  const arcBelow = curve.find(({ to }) => output - TOLERANCE.onEdgeMw <= to) ?? curve[0];
  const arcAbove = curve.find(({ to }) => output + TOLERANCE.onEdgeMw < to) ?? curve[0];
  const slopeOn = (side: 1 | -1) =>
    rates.slope(period, output, side, emissionPrice) + opportunityCost(priced, index, side);
  const slopes: Margin['slopes'] = [slopeOn(-1), slopeOn(1)];
  const allowed = allowedOutputs(unit, periodHours(scenario), period);
  const atTop = allowed.some(([, high]) => isAt(output, high));
  const atBottom = allowed.some(([low]) => isAt(output, low));

  let position = couplingPosition(priced, index) ?? 'marginal';
  if (!isRunning(scenario, solution, period, index)) position = canRun(unit, period) ? 'off' : 'offline';
  else if (atTop || atBottom) position = limitPosition(unit, period, output, atTop);
  else if (unit.storage && position === 'marginal') position = 'storage';
  else if (priced.values?.budgets?.[index] && position === 'marginal') position = 'budget';
  else if (arcBelow !== arcAbove && position === 'marginal') position = 'breakpoint';
  else if (slopes[0] !== slopes[1] && position === 'marginal') position = 'valve-point';
  return {
    position,
    delivery: 1 - incrementalLoss(scenario.losses, solution[period].outputs, index),
    slopes,
    canFall: !atBottom && !jumpsAt(curve, output, -1),
    canRise: !atTop && !jumpsAt(curve, output, 1),
    isRampBoundAhead: bindingRamp(scenario, solution, period + 1, index) !== undefined,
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

function conditionsOf(name: string, margin: Margin, price: number | null, congestion = 0): UnitConditions {
  const { position, delivery, slopes, canFall, canRise } = margin;
  if (position === 'offline' || position === 'off')
    return { name, position, incrementalCost: null, penaltyFactor: null, limitMultiplier: null };
  const worth = (price ?? 0) * delivery + congestion;
  const incrementalCost =
    canFall && canRise ? Math.min(Math.max(worth, slopes[0]), slopes[1]) : slopes[canRise ? 1 : 0];
  const isFree =
    canFall && canRise && ['marginal', 'breakpoint', 'valve-point', 'storage', 'budget'].includes(position);
  // A unit that rises as fast as it can, and is dearer than the price, is doing so for the next period.
  const gain =
    position === 'ramp-up' ? worth - incrementalCost : position === 'ramp-down' ? incrementalCost - worth : 0;
  return {
    name,
    position: margin.isRampBoundAhead && price !== null && gain < 0 ? 'ramp-ahead' : position,
    incrementalCost,
    ...(isFree && (position === 'breakpoint' || position === 'valve-point') && { slopes }),
    penaltyFactor: delivery === 0 ? null : 1 / delivery,
    limitMultiplier: price === null ? null : isFree ? 0 : worth - incrementalCost,
  };
}

/** For the dispatch of a single period that no small move can improve. */
export function marginalConditions(
  scenario: Scenario,
  outputs: number[],
): { price: number | null; units: UnitConditions[] } {
  const priced = { scenario, solution: [{ outputs }], period: 0, emissionPrice: 0, reservePrice: 0 };
  const margins = outputs.map((_, index) => marginOf(priced, index));
  const price = priceOf(margins);
  return { price, units: margins.map((margin, i) => conditionsOf(scenario.units[i].name, margin, price)) };
}

/** For one period of an optimal schedule. Its price depends on the other periods, so the solver gives it. */
export function scheduleConditions(
  scenario: Scenario,
  solution: Solution,
  period: number,
  prices: Prices,
): UnitConditions[] {
  const emissionPrice = (scenario.emissionPrice ?? 0) + (prices.cap ?? 0);
  const priced = {
    scenario,
    solution,
    period,
    emissionPrice,
    reservePrice: prices.reserve[period] ?? 0,
    values: prices,
  };
  return scenario.units.map(({ name }, index) => {
    const [budgetValue, storedValue] = [prices.budgets?.[index], prices.stored?.[index]?.[period]];
    const congestion = prices.congestion?.[period][index];
    return {
      ...conditionsOf(name, marginOf(priced, index), prices.energy[period], congestion ?? 0),
      ...(congestion !== undefined && { congestion }),
      ...(budgetValue !== undefined && { budgetValue }),
      ...(storedValue !== undefined && { storedValue }),
    };
  });
}
