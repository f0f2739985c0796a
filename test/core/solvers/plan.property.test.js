import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Solve } from '../../../core/solvers/solve';
import { enumerated, recomputed } from '../../support/enumerated-plans.js';
import { randomPlan } from '../../support/random-plans.js';
import { int, propertyRuns } from '../../support/random-systems.js';

const slack = (value) => 1e-6 * (1 + Math.abs(value));
const solved = (scenario, gap = 0) => new Solve(scenario, 'lagrange', { gap, timeLimit: 1e6 }).run();

describe('the exact method on random days with commitment', () => {
  it('is never bounded above, nor proven dearer than, the best of every on and off pattern', async () => {
    const property = fc.asyncProperty(randomPlan(), async (scenario) => {
      const [least, result] = [enumerated(scenario), await solved(scenario, 0.01)];
      if (result.status === 'infeasible') {
        expect(least).toBe(Infinity);
        expect(result.messages[0].text).toMatch(/^(?!.*(NaN|Infinity|undefined)).*(\d (MWh?|h|t)\b)/);
        return;
      }
      expect(['optimal', 'feasible']).toContain(result.status);
      expect(Math.abs(recomputed(scenario, result) - result.objective)).toBeLessThan(0.05 + slack(result.objective));
      expect(result.lowerBound).not.toBeNull();
      expect(result.lowerBound).toBeLessThanOrEqual(least + slack(least));
      // At a change of heat segment the check takes the side that burns less, which a negative price makes the dearer.
      if ([scenario.fuels[0].price].flat().some((price) => price < 0)) return;
      expect(result.objective - result.lowerBound).toBeLessThanOrEqual(1e-4 * Math.abs(result.objective) + 1e-6);
    });
    await fc.assert(property, propertyRuns(150));
  });

  it('gives as the price what a little more demand costs with the same units on', async () => {
    const property = fc.asyncProperty(randomPlan({ isConvex: true }), int(0, 3), async (scenario, pick) => {
      const unpriced = { ...scenario, shortfallPrice: undefined, reserveShortfallPrice: undefined };
      const [period, result] = [pick % scenario.demand.length, await solved(unpriced)];
      if (result.status === 'infeasible') return;
      expect(result.status).toBe('optimal');
      const more = await solved({ ...unpriced, demand: scenario.demand.with(period, scenario.demand[period] + 0.02) });
      const { price } = result.periods[period];
      const statesOf = ({ periods }) =>
        periods.map(({ on, outputs }) => [on, scenario.units[1].storage && outputs[1] < 0]);
      if (more.status === 'infeasible' || String(statesOf(more)) !== String(statesOf(result))) return;
      const difference = ((more.objective - result.objective) / 0.02) * (60 / scenario.periodMinutes);
      expect(Math.abs(difference - price)).toBeLessThan(0.02 + 0.01 * Math.abs(difference));
    });
    await fc.assert(property, propertyRuns(60));
  });
});
