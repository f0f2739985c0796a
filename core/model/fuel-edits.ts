// Changes to a draft's fuels, and between a unit's heat curve and the cost that it comes to.
import { sum, tidy } from '../math';
import { freeName } from './edits';
import type { Labelled } from './fields';
import type { Draft, DraftUnit, Entry, Series } from './scenario';

export type DraftFuel = NonNullable<Draft['fuels']>[number];
type Fuels = Pick<Draft, 'fuels'>;
type Curve = DraftUnit['cost'];
type Terms = Omit<Curve, 'segments' | 'points'>;

export const fuelOf = ({ fuels }: Fuels, unit: DraftUnit): DraftFuel | undefined =>
  fuels?.find(({ name }) => name === unit.fuel);

/** The units that name a fuel, whether they burn it or have it as a label. */
export const unitsOn = ({ units }: Draft, { name }: DraftFuel): DraftUnit[] =>
  units.filter(({ fuel }) => fuel === name);

/** A field's unit, with what a fuel is measured in. */
export const perFuel = ({ unit }: Labelled, fuel: DraftFuel) => unit?.replace('fuel', () => fuel.unit || 'unit');

/** Undefined while any period's price is not a number. */
export function meanPrice(price: Series<Entry> | undefined): number | undefined {
  const prices = [price].flat();
  return prices.length > 0 && prices.every((each) => typeof each === 'number')
    ? tidy(sum(prices) / prices.length)
    : undefined;
}

export function addFuel(draft: Draft, name = 'Fuel'): DraftFuel {
  const fuels = (draft.fuels ??= []);
  const taken = fuels.map((fuel) => fuel.name);
  fuels.push({ name: freeName(name, taken), price: '' });
  return fuels[fuels.length - 1];
}

/** Its units follow. Of two fuels with one name, they belong to the first. */
export function renameFuel(draft: Draft, fuel: DraftFuel, name: string): void {
  for (const unit of draft.units) if (fuelOf(draft, unit) === fuel) unit.fuel = name;
  fuel.name = name;
}

export function removeFuels(draft: Draft, first: number, last: number): void {
  draft.fuels?.splice(first, last - first + 1);
  if (draft.fuels?.length === 0) delete draft.fuels;
}

/** factor × curve + linear × P + constant, in the curve's own form. Text that is not yet a number stays. */
export function scaled(curve: Curve, factor: number, linear = 0, constant = 0): Curve {
  const times = (entry: Entry, plus = 0) => (typeof entry === 'number' ? tidy(factor * entry + plus) : entry);
  function scaledTerms<T extends Terms>(terms: T): T {
    const next = { ...terms };
    for (const [name, plus] of [
      ['quadratic', 0],
      ['linear', linear],
      ['constant', constant],
    ] as const)
      if (terms[name] !== undefined || plus !== 0) next[name] = times(terms[name] ?? 0, plus);
    if (terms.valve?.amplitude !== undefined) next.valve = { ...terms.valve, amplitude: times(terms.valve.amplitude) };
    return next;
  }
  if (curve.segments) return { segments: curve.segments.map(scaledTerms) };
  if (!curve.points) return scaledTerms(curve);
  return { points: curve.points.map(([mw, value]) => [mw, times(value, linear * (Number(mw) || 0) + constant)]) };
}

/** The linear and the constant term of a cost that has no others. */
export function straightTerms(cost: Curve): [linear: Entry, constant: Entry] | undefined {
  const { linear = 0, constant = 0, quadratic, valve, segments, points } = cost;
  return quadratic || valve || segments || points ? undefined : [linear, constant];
}

/** A unit's cost with its fuel in it, at the fuel's mean price. Undefined while a figure for that is lacking. */
export function costWithFuel(draft: Fuels, unit: DraftUnit): Curve | undefined {
  if (!unit.heat) return unit.cost;
  const price = meanPrice(fuelOf(draft, unit)?.price);
  const [linear, constant] = straightTerms(unit.cost) ?? [];
  if (price === undefined || typeof linear !== 'number' || typeof constant !== 'number') return undefined;
  return scaled(unit.heat, price, linear, constant);
}

/** Like `costWithFuel`, with the mean of the unit's own price too. */
export function wholeCost(draft: Fuels, unit: DraftUnit): Curve | undefined {
  const [cost, price] = [costWithFuel(draft, unit), meanPrice(unit.price ?? 0)];
  if (!cost || price === undefined) return undefined;
  return price === 0 ? cost : scaled(cost, 1, price);
}

/** The heat curve that costs what a unit's cost curve does, where its fuel has a price. */
export function heatFromCost(draft: Fuels, unit: DraftUnit): Curve | undefined {
  const price = meanPrice(fuelOf(draft, unit)?.price);
  return price ? scaled(unit.cost, 1 / price) : undefined;
}
