// The horizon that follows a solution, starting from the state that it ends in.
import { clamp, rounded } from '../math';
import { hoursInState } from './commitment';
import { unitFigures } from './figures';
import { periodHours, type Draft, type Scenario } from './scenario';
import { nextHorizon } from './series';
import type { Solution } from './solution';
import { storageTerms } from './storage';

/** Carries outputs, hours on and off, and stored energy. Budgets and the final content of storage stay as they were. */
export function continuation(scenario: Scenario, solution: Solution): Draft {
  const figures = unitFigures(scenario, solution);
  const [{ outputs }, { running, stored }] = [solution[solution.length - 1], figures[figures.length - 1]];
  const draft = nextHorizon(scenario, outputs, running);
  for (const [i, unit] of scenario.units.entries()) {
    const next = draft.units[i];
    if (next.commitment) {
      const states = figures.map((period) => period.running[i]);
      const hours = hoursInState(unit, states, periodHours(scenario))[states.length];
      if (Number.isFinite(hours)) next.commitment.initialHours = rounded(hours, 6);
      // Without its hours, a unit that runs at 0 MW would count as off.
      else if (hours > 0 && next.ramp?.initial === 0)
        next.commitment.initialHours = Math.max(unit.commitment?.minUp ?? 0, states.length * periodHours(scenario));
    }
    if (unit.storage) {
      const { energyMin, energyMax, final } = storageTerms(unit.storage);
      // The check allows a content just outside its limits, and a scenario does not.
      const initial = clamp(rounded(stored?.[i] ?? final, 6), energyMin, energyMax);
      next.storage = { ...unit.storage, initial, final };
    }
  }
  return draft;
}
