// The fuels of a scenario, from the fuel price that a table gives for each unit.
import { sum } from '../../math';
import { freeName } from '../../model/edits';
import { addFuel, scaled, type DraftFuel } from '../../model/fuel-edits';
import type { Draft, DraftUnit } from '../../model/scenario';
import { listed } from '../../text';
import type { Reading } from '../reading';
import { IN_A_MWH, isFuelMeasure, type FuelMeasure } from './heat';

export interface Burn {
  /** Absent where the fuel has its price from elsewhere. */
  price?: number;
  unit?: FuelMeasure;
  /** Tonnes of CO₂ for each unit of fuel. */
  emission?: number;
}

export interface Burner extends Burn {
  owner: DraftUnit;
  /** Whether its heat curve is the scenario's, and so in the measure of the scenario's fuel. */
  keepsCurve: boolean;
}

/** A price for one measure of heat, as that for a fuel's own. */
export function priceFor({ unit }: Pick<DraftFuel, 'unit'>, price: number, measure?: FuelMeasure): number {
  if (!measure || !isFuelMeasure(unit) || unit === measure) return price;
  return Number(((price * IN_A_MWH[measure]) / IN_A_MWH[unit]).toPrecision(8));
}

function groupedBy(burners: Burner[], keyOf: (burner: Burner) => unknown): Burner[][] {
  return [...new Set(burners.map(keyOf))].map((key) => burners.filter((burner) => keyOf(burner) === key));
}

/** A fuel has one rate, so different ones are weighed by the sizes of their units. */
function emissionOf(burners: Burner[], name: string, reading: Reading): number | undefined {
  const rates = burners.map(({ emission = 0 }) => emission);
  if (new Set(rates).size === 1) return burners[0].emission;
  reading.notes.push(`The units on ${name} differ in their CO₂ for each unit of fuel, and the fuel has their mean.`);
  const sizes = burners.map(({ owner }) => Number(owner.pMax) || 1);
  return Number((sum(rates.map((rate, k) => rate * sizes[k])) / sum(sizes)).toPrecision(8));
}

/** A heat curve is turned into the measure that its fuel has already. */
function burnAtItsPrice({ owner, unit }: Burner, fuel: DraftFuel): void {
  owner.fuel = fuel.name;
  if (!fuel.unit && unit) fuel.unit = unit;
  if (owner.heat && unit && isFuelMeasure(fuel.unit) && fuel.unit !== unit)
    owner.heat = scaled(owner.heat, IN_A_MWH[fuel.unit] / IN_A_MWH[unit]);
}

/** Units that name one fuel share it. Those that pay another price for it get a fuel of their own. */
export function assignFuels(draft: Draft, burners: Burner[], reading: Reading): void {
  if (burners.length === 0) return;
  const fuels = (draft.fuels ??= []);
  const apart: string[] = [];
  for (const alike of groupedBy(burners, ({ owner }) => owner.fuel ?? `${owner.name} fuel`)) {
    const name = alike[0].owner.fuel ?? `${alike[0].owner.name} fuel`;
    const before = fuels.find((fuel) => fuel.name === name);
    if (alike[0].price === undefined) {
      const fuel = before ?? addFuel(draft, name);
      for (const burner of alike) burnAtItsPrice(burner, fuel);
      continue;
    }
    const others = draft.units.filter(
      (unit) => unit.fuel === name && unit.heat && !alike.some(({ owner }) => owner === unit),
    );
    const groups = groupedBy(alike, ({ price }) => price).sort((a, b) => b.length - a.length);
    for (const [k, group] of groups.entries()) {
      const [{ owner, unit, keepsCurve }] = group;
      const kept = keepsCurve ? before : undefined;
      const price = priceFor(kept ?? {}, Number(group[0].price), unit);
      const isSame = before?.price === price && (keepsCurve || before.unit === unit);
      const isShared =
        isSame || (k === 0 && others.length === 0 && !groups.some(([each]) => each.price === before?.price));
      const own = isShared
        ? name
        : freeName(
            `${name} (${owner.name})`,
            fuels.map((fuel) => fuel.name),
          );
      const emission = emissionOf(group, own, reading);
      const fuel = { ...before, name: own, price, ...(!kept && unit && { unit }), ...(emission && { emission }) };
      if (isShared && before) Object.assign(before, fuel);
      else fuels.push(fuel);
      for (const each of group) each.owner.fuel = own;
      if (!isShared) apart.push(own);
    }
  }
  if (apart.length > 0)
    reading.notes.push(`Units that pay another price for the same fuel have a fuel of their own: ${listed(apart)}.`);
}
