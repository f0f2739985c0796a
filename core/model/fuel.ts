// The fuel that a unit burns.
import { costCurve, type CostCurve } from './cost';
import type { Fuel, Scenario, Unit } from './scenario';

/** A fuel, and how much of it a unit burns per hour at each output. */
export interface Burn {
  fuel: Fuel;
  heat: CostCurve;
}

export const heatCurve = (unit: Unit): CostCurve | undefined => unit.heat && costCurve({ ...unit, cost: unit.heat });

/** Undefined for a unit without a heat curve, whose fuel is only a label. */
export function burnOf({ fuels }: Pick<Scenario, 'fuels'>, unit: Unit): Burn | undefined {
  const [fuel, heat] = [fuels?.find(({ name }) => name === unit.fuel), heatCurve(unit)];
  return fuel && heat && { fuel, heat };
}
