import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Solve } from '../../../core/solvers/solve';
import { bruteForceDay, meetsRules, totalsOf } from '../../support/brute-force-day.js';
import { scheduleOf, solveInSteps } from '../../support/solving.js';
import { convexCost, randomDay } from '../../support/random-days.js';
import { anyCost, int, propertyRuns } from '../../support/random-systems.js';

const STEPS = 3000;
const slack = (value) => 1e-6 * (1 + Math.abs(value));

function boundsBelow(scenario, objective) {
  const result = solveInSteps(scenario, 'lagrange', STEPS);
  expect(result.status).not.toBe('infeasible');
  expect(result.lowerBound).toBeLessThanOrEqual(objective + slack(objective));
  if (result.periods.length > 0) expect(meetsRules(scenario, scheduleOf(result))).toBe(true);
  if (result.status === 'optimal') expect(result.objective).toBeLessThanOrEqual(objective + slack(objective));
  return result;
}

const pairOfUnits = randomDay({ cost: anyCost, units: [2, 2], periods: [1, 3], mostZones: 2 });
const convexDay = randomDay({ cost: convexCost, units: [1, 6], periods: [1, 8], mostZones: 0 });
const losslessDay = convexDay.map(({ scenario, witness }) => ({
  ...scenario,
  losses: undefined,
  demand: witness.map((outputs) => outputs.reduce((a, b) => a + b)),
}));

describe('Lagrange on random days', () => {
  it('never bounds above a known schedule, with every cost form and rule', () => {
    const days = randomDay({ cost: anyCost, units: [1, 4], periods: [1, 5], mostZones: 2 });
    const property = fc.property(days, ({ scenario, witness }) => {
      boundsBelow(scenario, totalsOf(scenario, witness).objective);
    });
    fc.assert(property, propertyRuns(60));
  });

  it('is at or below brute force on two units', () => {
    const property = fc.property(pairOfUnits, ({ scenario }) => {
      const { objective } = bruteForceDay(scenario, 40);
      if (objective < Infinity) boundsBelow(scenario, objective);
    });
    fc.assert(property, propertyRuns(60));
  });

  it('never blames a period that brute force gets past', () => {
    const property = fc.property(pairOfUnits, int(0, 2), int(-80, 80), ({ scenario }, period, change) => {
      const demand = scenario.demand.map((mw, t) => Math.max(0, t === period ? mw + change : mw));
      const shaken = { ...scenario, demand, emissionCap: undefined };
      const { status, messages } = solveInSteps(shaken, 'lagrange', 10 * STEPS);
      if (status !== 'infeasible') return;
      const blamed = Number(/^Period (\d+)/.exec(messages[0].text)?.[1] ?? 1);
      expect(bruteForceDay(shaken, 40).periodsMet).toBeLessThan(blamed);
      expect(messages.map(({ text }) => text).join(' ')).toMatch(/^(?!.*(NaN|Infinity)).*\d MW/);
    });
    fc.assert(property, propertyRuns(80));
  });

  it('proves every convex day, with prices that are the slope of its optimum', () => {
    const property = fc.property(losslessDay, int(0, 7), (scenario, pick) => {
      const result = solveInSteps(scenario, 'lagrange', STEPS);
      expect(result.status).toBe('optimal');
      const period = pick % scenario.demand.length;
      const { price } = result.periods[period];
      if (price === null) return;
      // The optimum is convex in the demand, so it lies above its tangent on both sides.
      for (const change of [-0.5, 0.5]) {
        const demand = scenario.demand.with(period, Math.max(0, scenario.demand[period] + change));
        const { objective } = solveInSteps({ ...scenario, demand }, 'lagrange', STEPS);
        const tangent = (price * (demand[period] - scenario.demand[period]) * scenario.periodMinutes) / 60;
        const allowed = slack(result.objective) + 1e-3 * Math.abs(tangent);
        expect(objective ?? Infinity).toBeGreaterThanOrEqual(result.objective + tangent - allowed);
      }
    });
    fc.assert(property, propertyRuns(80));
  });
});

describe('PSO on random days', () => {
  it('meets every rule whenever it says so, and never calls a possible day infeasible', () => {
    const days = randomDay({ cost: anyCost, units: [1, 5], periods: [1, 6], mostZones: 2 });
    const property = fc.property(days, ({ scenario }) => {
      const run = new Solve(scenario, 'pso', { particles: 6, maxIterations: 30 });
      run.advance(Infinity);
      const result = run.result();
      expect(['feasible', 'failed']).toContain(result.status);
      expect(meetsRules(scenario, scheduleOf(result), 1e-3)).toBe(result.status === 'feasible');
    });
    fc.assert(property, propertyRuns(150));
  });
});
