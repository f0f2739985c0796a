// The energy in a unit that stores it.
import type { Storage } from '../../../model/scenario';
import { storageTerms } from '../../../model/storage';
import { constant, minus, plus, times, type Sum } from '../program';
import type { Context, UnitPeriod } from './terms';

/**
 * Whether a unit may charge and discharge in one period. Doing `both` wastes energy, which seldom pays, and needs no
 * binary. `either` chooses with one.
 */
export type Direction = 'both' | 'either' | 'charge' | 'discharge';

export interface StoragePeriod {
  charge: Sum;
  discharge: Sum;
  isCharging: Sum;
  /** Of the energy balance, in MWh. */
  row: number;
}

export function storageRule(
  { program, plan, slack }: Context,
  unit: number,
  storage: Storage,
  terms: (UnitPeriod & { reserve: Sum })[],
  directionIn: (period: number) => Direction,
): StoragePeriod[] {
  const { hours } = plan;
  const { energyMax, energyMin, initial, final, chargeEfficiency, dischargeEfficiency, wearCost } =
    storageTerms(storage);
  let before = constant(initial);
  return terms.map(({ output, reserve }, period) => {
    const [[low, high], direction] = [plan.rangeOf(unit, period), directionIn(period)];
    const [mostIn, mostOut] = [direction === 'discharge' ? 0 : -low, direction === 'charge' ? 0 : high];
    const [charge, discharge] = [mostIn, mostOut].map((most) => program.variable(0, Math.max(0, most)));
    program.equal(output, minus(discharge, charge));
    const goesBothWays = mostIn > 0 && mostOut > 0;
    const isCharging = program.variable(0, Number(goesBothWays), direction === 'either');
    if (goesBothWays) {
      program.atMost(charge, times(mostIn, isCharging));
      program.atMost(discharge, times(mostOut, minus(constant(1), isCharging)));
    }
    program.pay(discharge, wearCost * hours);

    const content = program.variable(period === terms.length - 1 ? Math.max(energyMin, final) : energyMin, energyMax);
    const change = minus(times(hours * chargeEfficiency, charge), times(hours / dischargeEfficiency, discharge));
    const lacking = minus(slack({ rule: 'empty', unit, period }), slack({ rule: 'full', unit, period }));
    const row = program.row(minus(content, plus(before, change, lacking)), 0, 0);
    program.atMost(reserve, times(dischargeEfficiency / hours, minus(content, constant(energyMin))));
    before = content;
    return { charge, discharge, isCharging, row };
  });
}
