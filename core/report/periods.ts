// What a result comes to in each period, from the check's figures for its units.
import { sum } from '../math';
import { unitFigures } from '../model/check';
import { hasEmission } from '../model/emission';
import { needsPlanning } from '../model/features';
import { upperLimit } from '../model/range';
import type { Result } from '../model/result';
import {
  currencyOf,
  isAvailable,
  isRenewable,
  massOf,
  requiresReserve,
  valueIn,
  type Scenario,
} from '../model/scenario';
import { decimalsOf } from '../text';
import { pricedShortfalls, shortfallIn, SHORTFALLS, type ShortfallKind } from './shortfall';
import { column, type Column } from './tables';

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
  shortfall: number;
  reserveShortfall: number;
}

export function periodFigures(scenario: Scenario, { periods }: Pick<Result, 'periods'>): PeriodFigures[] {
  return unitFigures(scenario, periods).map(({ costs, emissions, reserves }, period) => {
    const { demand, losses, price, reservePrice = null, outputs } = periods[period];
    const forecasts = scenario.units.map((unit) =>
      isRenewable(unit) && isAvailable(unit, period) ? upperLimit(unit, period) : undefined,
    );
    return {
      demand,
      generation: sum(outputs),
      losses,
      cost: sum(costs),
      price,
      reserve: valueIn(scenario.reserve ?? 0, period),
      reserveHeld: sum(reserves),
      reservePrice,
      renewable: sum(forecasts.map((forecast = 0) => forecast)),
      curtailed: sum(forecasts.map((forecast, i) => (forecast === undefined ? 0 : Math.max(0, forecast - outputs[i])))),
      emission: sum(emissions),
      shortfall: shortfallIn(periods[period], 'shortfall'),
      reserveShortfall: shortfallIn(periods[period], 'reserveShortfall'),
    };
  });
}

/** Weighted by demand, where there is any. NaN unless every period has a price. */
export function meanPrice({ periods }: Pick<Result, 'periods'>): number {
  const hasDemand = periods.some(({ demand }) => demand > 0);
  const weights = periods.map(({ demand }) => (hasDemand ? demand : 1));
  return sum(periods.map(({ price }, period) => (price ?? NaN) * weights[period])) / sum(weights);
}

export const hasRenewables = ({ units }: Scenario): boolean => units.some(isRenewable);

export const showsLosses = (scenario: Scenario): boolean => scenario.losses !== undefined || !needsPlanning(scenario);

export interface Quantity {
  name: keyof PeriodFigures;
  column: Column;
  /** Where the two methods are compared, and in a day's schedule on screen. */
  decimals: { compared: number; day: number };
}

/**
 * The figures that bear on a scenario, after its demand. `emission` is a typical one, which sets its decimals. A file
 * has the losses even where there are none.
 */
export function quantitiesOf(scenario: Scenario, emission: number, isForFile = false): Quantity[] {
  const [currency, hasReserve] = [currencyOf(scenario), requiresReserve(scenario)];
  const power = { compared: 4, day: 1 };
  const price = { compared: 4, day: 2 };
  const mass = { compared: decimalsOf(emission), day: decimalsOf(emission) };
  const isPriced = (kind: ShortfallKind) => pricedShortfalls(scenario).includes(kind);
  const all: [isShown: boolean, Quantity['name'], Column, Quantity['decimals']][] = [
    [isPriced('shortfall'), 'shortfall', column(SHORTFALLS.shortfall.label, 'MW'), power],
    [isPriced('reserveShortfall'), 'reserveShortfall', column(SHORTFALLS.reserveShortfall.label, 'MW'), power],
    [true, 'price', column('Price λ', `${currency}/MWh`), price],
    [true, 'generation', column('Generation', 'MW'), power],
    [isForFile || showsLosses(scenario), 'losses', column('Losses', 'MW'), power],
    [hasReserve, 'reserveHeld', column('Reserve held', 'MW'), power],
    [hasReserve, 'reservePrice', column('Reserve price', `${currency}/MWh`), price],
    [hasRenewables(scenario), 'curtailed', column('Curtailed', 'MW'), power],
    [true, 'cost', column('Cost', `${currency}/h`), { compared: 2, day: 0 }],
    [hasEmission(scenario), 'emission', column('Emission', `${massOf(scenario)}/h`), mass],
  ];
  return all.flatMap(([isShown, name, column, decimals]) => (isShown ? [{ name, column, decimals }] : []));
}
