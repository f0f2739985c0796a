import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Solve, solve } from '../../../core/solvers/solve';
import { bruteForce, costOf, isAllowed, surplusOf } from '../../support/brute-force.js';
import { anyCost, propertyRuns, quadraticCost, randomSystem } from '../../support/random-systems.js';

const GRID_STEPS = { 1: 1, 2: 600, 3: 40, 4: 9 };

function agreesWithBruteForce(scenario) {
  const result = solve(scenario, 'lagrange');
  const brute = bruteForce(scenario, GRID_STEPS[scenario.units.length]);
  if (result.status === 'infeasible') return void expect(brute).toBe(Infinity);

  expect(result.status).toBe('optimal');
  const { outputs } = result.periods[0];
  expect(Math.abs(surplusOf(scenario, outputs))).toBeLessThan(1e-6);
  expect(scenario.units.every((unit, i) => isAllowed(unit, outputs[i]))).toBe(true);
  expect(result.cost).toBeCloseTo(costOf(scenario, outputs), 7);
  expect(result.lowerBound).toBeLessThanOrEqual(brute + 1e-6);
  expect(result.cost).toBeLessThanOrEqual(brute + 1e-6 * (1 + Math.abs(brute)));
}

describe('Lagrange against brute force on small random systems', () => {
  it('with quadratic and linear costs', () => {
    fc.assert(fc.property(randomSystem(quadraticCost, 1, 4), agreesWithBruteForce), propertyRuns(400));
  });

  it('with valve points, several fuels and point curves', () => {
    fc.assert(fc.property(randomSystem(anyCost, 1, 4), agreesWithBruteForce), propertyRuns(300));
  });

  it('with a bound that only rises, and is valid wherever the search is stopped', () => {
    const property = fc.property(randomSystem(anyCost, 2, 3), (scenario) => {
      const brute = bruteForce(scenario, GRID_STEPS[scenario.units.length]);
      const run = new Solve(scenario, 'lagrange');
      for (let before = -Infinity, step = 0; step < 200 && run.advance(0); step++) {
        const { lowerBound } = run.progress();
        expect(lowerBound).toBeLessThanOrEqual(brute + 1e-6);
        expect(lowerBound).toBeGreaterThanOrEqual(before - 1e-6);
        before = lowerBound;
      }
    });
    fc.assert(property, propertyRuns(200));
  });
});
