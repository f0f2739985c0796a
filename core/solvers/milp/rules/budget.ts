// Limits over the whole horizon: a unit's energy, and the emission of all.
import { constantIn, minus, plus, times } from '../program';
import type { Context, UnitPeriod } from './terms';

/** Returns its row, in MWh. */
export function budgetRule({ program, plan, slack }: Context, unit: number, terms: UnitPeriod[]): number | undefined {
  const { min = -Infinity, max = Infinity } = plan.scenario.units[unit].energy ?? {};
  if (min === -Infinity && max === Infinity) return undefined;
  const energy = times(
    plan.hours,
    terms.flatMap(({ output }) => output),
  );
  return program.row(
    minus(plus(energy, slack({ rule: 'least-energy', unit })), slack({ rule: 'most-energy', unit })),
    min,
    max,
  );
}

/** The cap's row is scaled to this bound, so that HiGHS's tolerance is far below the check's whatever the unit of emission. */
const SCALED_CAP = 1e4;

/** What one unit of emission counts as in the cap's row. */
export const capScale = (cap: number): number => (cap > 0 ? SCALED_CAP / cap : 1);

/** `isHeld` eases the cap to the constant part of the emission: that of a schedule which the check has let pass. */
export function capRule({ program, plan, slack }: Context, units: UnitPeriod[][], isHeld = false): number | undefined {
  const { emissionCap } = plan.scenario;
  if (emissionCap === undefined) return undefined;
  const scale = capScale(emissionCap);
  const emission = times(
    scale * plan.hours,
    units.flat().flatMap(({ emission }) => emission),
  );
  const limit = Math.max(scale * emissionCap, isHeld ? constantIn(emission) : 0);
  return program.row(minus(emission, slack({ rule: 'cap' })), -Infinity, limit);
}
