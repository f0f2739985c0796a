// What a result comes to in each period, recomputed from its outputs.
import { sum } from '../math';
import { reserveHeld } from '../model/check';
import { costAt, costCurve } from '../model/cost';
import { emissionAt, emissionCurve, hasEmission } from '../model/emission';
import { upperLimit } from '../model/range';
import type { Result } from '../model/result';
import { currencyOf, isAvailable, isRenewable, massOf, valueIn, type Scenario, type Unit } from '../model/scenario';
import { decimalsOf } from '../text';

/** All are in MW, per MWh or per hour. */
export interface PeriodFigures {
  demand: number;
  generation: number;
  losses: number;
  cost: number;
  price: number | null;
  reserve: number;
  reserveHeld: number;
  reservePrice: number | null;
  /** Wind and solar that was available, and the part of it that was not used. */
  renewable: number;
  curtailed: number;
  emission: number;
}

export function periodFigures(scenario: Scenario, { periods }: Pick<Result, 'periods'>): PeriodFigures[] {
  const { units } = scenario;
  const [costs, emissions] = [units.map(costCurve), units.map(emissionCurve)];
  return periods.map(({ demand, losses, price, reservePrice = null, outputs }, period) => {
    const total = (of: (unit: Unit, i: number) => number) =>
      sum(units.map((unit, i) => (isAvailable(unit, period) ? of(unit, i) : 0)));
    return {
      demand,
      generation: sum(outputs),
      losses,
      cost: total((_, i) => costAt(costs[i], outputs[i])),
      price,
      reserve: valueIn(scenario.reserve ?? 0, period),
      reserveHeld: total((unit, i) => reserveHeld(unit, period, outputs[i])),
      reservePrice,
      renewable: total((unit) => (isRenewable(unit) ? upperLimit(unit, period) : 0)),
      curtailed: total((unit, i) => (isRenewable(unit) ? Math.max(0, upperLimit(unit, period) - outputs[i]) : 0)),
      emission: total((_, i) => emissionAt(emissions[i], outputs[i])),
    };
  });
}

export const asksReserve = ({ reserve = 0 }: Scenario): boolean => [reserve].flat().some(Boolean);

export const hasRenewables = ({ units }: Scenario): boolean => units.some(isRenewable);

export interface Quantity {
  name: keyof PeriodFigures;
  heading: string;
  decimals: number;
}

/** The figures that bear on a scenario, after its demand. `emission` is a typical one, which sets its decimals. */
export function quantitiesOf(scenario: Scenario, emission: number): Quantity[] {
  const currency = currencyOf(scenario);
  const all: [isShown: boolean, name: Quantity['name'], heading: string, decimals: number][] = [
    [true, 'price', `Price λ (${currency}/MWh)`, 4],
    [true, 'generation', 'Generation (MW)', 4],
    [true, 'losses', 'Losses (MW)', 4],
    [asksReserve(scenario), 'reserveHeld', 'Reserve held (MW)', 4],
    [asksReserve(scenario), 'reservePrice', `Reserve price (${currency}/MWh)`, 4],
    [hasRenewables(scenario), 'curtailed', 'Curtailed (MW)', 4],
    [true, 'cost', `Cost (${currency}/h)`, 2],
    [hasEmission(scenario), 'emission', `Emission (${massOf(scenario)}/h)`, decimalsOf(emission)],
  ];
  return all.flatMap(([isShown, name, heading, decimals]) => (isShown ? [{ name, heading, decimals }] : []));
}
