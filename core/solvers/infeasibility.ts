// Why a scenario has no dispatch, in numbers.
import type { Path } from '../model/problem';
import { rampLimits, rampWindow } from '../model/ramp';
import { upperLimit } from '../model/range';
import { valueIn, type Scenario, type Unit } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { mw } from '../text';
import { delivered, isDeliveryMonotone } from './balance';
import { highestOutputs, lowestOutputs, type System } from './system';

export interface Infeasibility {
  reasons: string[];
  /** The input to look at first. */
  cause?: Path;
}

/** The input that leaves a unit without an allowed output. */
export function causeOfNoOutput({ units }: Scenario, unit: number, period: number): Path {
  const isDerated = upperLimit(units[unit], period) < units[unit].pMin || period > 0;
  const hasDerating = valueIn(units[unit].derating ?? null, period) === upperLimit(units[unit], period);
  if (isDerated) return ['units', unit, hasDerating ? 'derating' : 'capacity', period];
  return ['units', unit, ...(units[unit].ramp?.initial === undefined ? ['zones'] : ['ramp', 'initial'])];
}

function whyNoOutput(unit: Unit, hours: number, period: number, before: number | undefined): string {
  const pMax = upperLimit(unit, period);
  const [rampLow, rampHigh] = rampWindow(rampLimits(unit, hours), before);
  const [low, high] = [Math.max(unit.pMin, rampLow), Math.min(pMax, rampHigh)];
  const start = `from ${mw(before ?? 0)} it can ramp`;
  if (pMax < unit.pMin)
    return `its capacity of ${mw(pMax)} is ${mw(unit.pMin - pMax)} below its minimum of ${mw(unit.pMin)}`;
  if (high < unit.pMin)
    return `${start} up to ${mw(high)}, which is ${mw(unit.pMin - high)} below its minimum of ${mw(unit.pMin)}`;
  if (low > pMax) return `${start} down to ${mw(low)}, which is ${mw(low - pMax)} above its maximum of ${mw(pMax)}`;
  return `all that it can reach, ${mw(low)} to ${mw(high)}, lies in a prohibited zone`;
}

/** `before` is the output that the unit ramps from, if there is one. */
export function noOutput(unit: Unit, hours: number, period: number, before: number | undefined): string {
  return `${unit.name} has no allowed output: ${whyNoOutput(unit, hours, period, before)}. Correct that, or take it offline.`;
}

/** Why a demand is outside what the fleet can deliver, if it is. */
export function demandBeyondRange(system: Pick<System, 'network' | 'allowed' | 'demand'>): string | undefined {
  if (!isDeliveryMonotone(system)) return undefined;
  const { demand, network } = system;
  const minDelivery = delivered(network, lowestOutputs(system));
  const maxDelivery = delivered(network, highestOutputs(system));
  const opening = `Demand of ${mw(demand)} is`;
  const afterLosses = network.B.length > 0 || network.B00 !== 0 || network.B0.some(Boolean) ? ' after losses' : '';
  if (demand > maxDelivery + TOLERANCE.balanceMw)
    return `${opening} ${mw(demand - maxDelivery)} more than the units can deliver${afterLosses}. The most they can deliver is ${mw(maxDelivery)}.`;
  if (demand < minDelivery - TOLERANCE.balanceMw)
    return `${opening} ${mw(minDelivery - demand)} less than the online units must deliver${afterLosses}. The least they can deliver is ${mw(minDelivery)}.`;
  return undefined;
}

/** The reasons that need no search: a unit with no allowed output, or a demand outside what the fleet can deliver. */
export function screenDispatch(scenario: Scenario, system: System): Infeasibility | undefined {
  const stuck = [...scenario.units.entries()].filter(([i]) => system.allowed[i].length === 0);
  if (stuck.length > 0) {
    const reasons = stuck.map(([, unit]) => noOutput(unit, system.hours, 0, unit.ramp?.initial));
    return { reasons, cause: causeOfNoOutput(scenario, stuck[0][0], 0) };
  }
  const reason = demandBeyondRange(system);
  return reason ? { reasons: [reason], cause: ['demand', 0] } : undefined;
}

/** The demands on either side that can be met, as far as a search found them; infinite where it found none. */
export interface NearestDemands {
  below: number;
  above: number;
}

/** The reason when a whole search found no dispatch. */
export function searchedInfeasibility(system: System, { below, above }: NearestDemands): string {
  const opening = `Demand of ${mw(system.demand)}`;
  if (isDeliveryMonotone(system)) {
    return `${opening} falls in a gap that the prohibited zones leave. The nearest demands that can be met are ${mw(below)} and ${mw(above)}.`;
  }
  const found = [below, above]
    .filter(Number.isFinite)
    .map((demand) => `${mw(demand)}, which is ${mw(Math.abs(system.demand - demand))} away`);
  const nearest = found.length > 0 ? ` The nearest delivery found is ${found.join(', or ')}.` : '';
  return `${opening} cannot be delivered after losses.${nearest} These losses can grow faster than the output, so check the scale of B.`;
}
