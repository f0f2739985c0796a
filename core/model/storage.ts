// How a unit's output changes the energy that it stores.
import type { Storage } from './scenario';

/** With every default written out. */
export function storageTerms(storage: Storage): Required<Storage> {
  const { energyMax, initial, energyMin = 0, final = initial } = storage;
  const { chargeEfficiency = 1, dischargeEfficiency = 1, wearCost = 0 } = storage;
  return { energyMax, initial, energyMin, final, chargeEfficiency, dischargeEfficiency, wearCost };
}

/** The MWh by which the content rises. A negative output charges. */
export function contentChange(
  { chargeEfficiency = 1, dischargeEfficiency = 1 }: Storage,
  output: number,
  hours: number,
): number {
  return -hours * (output < 0 ? output * chargeEfficiency : output / dischargeEfficiency);
}

/** The MW of reserve that the content at a period's end could deliver for one period. */
export function storedReserve(
  { energyMin = 0, dischargeEfficiency = 1 }: Storage,
  content: number,
  hours: number,
): number {
  return Math.max(0, ((content - energyMin) * dischargeEfficiency) / hours);
}
