import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../core/math';
import { PSO_VARIANTS } from '../../../core/model/settings';
import { constrictionFactor } from '../../../core/solvers/pso/penalty';
import { Trace } from '../../../core/solvers/pso/trace';
import { Solve, solve } from '../../../core/solvers/solve';
import { costOf, isAllowed, surplusOf } from '../../support/brute-force.js';
import { casesIn, loadCase, scenarioOf } from '../../support/cases.js';
import { anyCost, propertyRuns, randomSystem } from '../../support/random-systems.js';

const pso = (scenario, settings) => solve(scenario, 'pso', settings);
const overSeeds = (seeds, scenario, settings) =>
  Array.from({ length: seeds }, (_, k) => pso(scenario, { ...settings, seed: k + 1 }));
const meanCost = (results) => sum(results.map(({ cost }) => cost)) / results.length;

describe('repair', () => {
  it.each(casesIn('convex').filter(([, { optimum }]) => optimum))(
    'averages within a ten-thousandth of the optimum of %s over 20 seeds',
    (name, { optimum }) => {
      const results = overSeeds(20, loadCase(name));
      expect(new Set(results.map(({ status }) => status))).toEqual(new Set(['feasible']));
      expect(Math.abs(meanCost(results) / optimum - 1)).toBeLessThan(1e-4);
    },
  );

  it.each(casesIn('nonconvex'))(
    'averages within 5 ten-thousandths of the optimum of %s',
    (name, { optimum, bestKnown }) => {
      const results = overSeeds(4, loadCase(name));
      expect(new Set(results.map(({ status }) => status))).toEqual(new Set(['feasible']));
      expect(Math.abs(meanCost(results) / (optimum ?? bestKnown) - 1)).toBeLessThan(5e-4);
    },
  );

  it('meets every constraint wherever there is a dispatch, and never beats the proven bound', () => {
    const property = fc.property(randomSystem(anyCost, 1, 6), (scenario) => {
      const proven = solve(scenario, 'lagrange');
      const result = pso(scenario, { maxIterations: 10 });
      expect(result.status === 'feasible').toBe(proven.status === 'optimal');
      if (result.status !== 'feasible') return;
      const { outputs } = result.periods[0];
      expect(Math.abs(surplusOf(scenario, outputs))).toBeLessThan(1e-6);
      expect(scenario.units.every((unit, i) => isAllowed(unit, outputs[i]))).toBe(true);
      expect(result.cost).toBeGreaterThan(proven.lowerBound - 1e-4);
    });
    fc.assert(property, propertyRuns(150));
  });

  it('fails, with the size of its miss, where it cannot prove that there is no dispatch', () => {
    expect(pso(loadCase('zone-gap-infeasible'))).toMatchObject({
      status: 'failed',
      lowerBound: null,
      violations: [{ kind: 'balance', size: 30 }],
    });
  });
});

describe('original', () => {
  it("ends where the thesis's does on 3 units", () => {
    const mean = meanCost(
      overSeeds(20, loadCase('saadat-3'), { variant: 'original', particles: 20, penalty: 100, window: 500 }),
    );
    expect(mean).toBeGreaterThan(1599.9);
    expect(mean).toBeLessThan(1606);
  });

  it("ends where the thesis's does on 15 units", () => {
    const mean = meanCost(overSeeds(4, loadCase('gaing-15'), { variant: 'original' }));
    expect(mean).toBeGreaterThan(32_700);
    expect(mean).toBeLessThan(33_100);
  });

  it('keeps the penalty out of the cost, and reports the imbalance', () => {
    const scenario = loadCase('gaing-15-zones');
    const result = pso(scenario, { variant: 'original', maxIterations: 3 });
    const { outputs } = result.periods[0];
    expect(result.cost).toBeCloseTo(costOf(scenario, outputs), 6);
    expect(result).toMatchObject({ status: 'failed', violations: [{ kind: 'balance' }] });
  });
});

describe.each(['inertia', 'constriction'])('%s', (variant) => {
  it('comes close on a convex system, at any scale of cost', () => {
    const scenario = loadCase('saadat-3');
    for (const unit of scenario.units) for (const term in unit.cost) unit.cost[term] *= 1000;
    const result = pso(scenario, { variant });
    expect(result.status).toBe('feasible');
    expect(result.cost / 1_599_984).toBeCloseTo(1, 4);
  });
});

it("gives Clerc's factor", () => {
  expect([4.1, 4, 3].map(constrictionFactor)).toEqual([expect.closeTo(0.7298, 4), 1, 1]);
});

describe.each(PSO_VARIANTS)('%s', (variant) => {
  const scenario = loadCase('saadat-3');

  it('takes every cost form, and breaks no rule but perhaps the balance', () => {
    const property = fc.property(randomSystem(anyCost, 2, 5), (system) => {
      for (const { outputs } of pso(system, { variant, maxIterations: 20 }).periods) {
        expect(system.units.every((unit, i) => isAllowed(unit, outputs[i]))).toBe(true);
      }
    });
    fc.assert(property, propertyRuns(40));
  });

  it('repeats exactly under one seed, however it is sliced, and differs under another', () => {
    const settings = { variant, seed: 5, maxIterations: 3 };
    const sliced = new Solve(loadCase('su-lin-20'), 'pso', settings);
    while (sliced.advance(0));
    expect(sliced.result().periods).toEqual(pso(loadCase('su-lin-20'), settings).periods);
    expect(sliced.result().periods).not.toEqual(pso(loadCase('su-lin-20'), { ...settings, seed: 6 }).periods);
  });

  it('stops on relative change at the end of a window', () => {
    const { stoppedBy, iterations } = pso(scenario, { variant, window: 37 }).pso;
    expect([stoppedBy, iterations % 37]).toEqual(['relative-change', 0]);
  });

  it('stops on spread sooner under a wider tolerance', () => {
    const [wide, narrow] = [40, 0.5].map(
      (tolerance) => pso(scenario, { variant, stop: 'spread', tolerance, particles: 5 }).pso,
    );
    expect([wide.stoppedBy, narrow.stoppedBy]).toEqual(['spread', 'spread']);
    expect(wide.iterations).toBeLessThan(narrow.iterations);
  });

  it('stops at a fixed count', () => {
    expect(pso(scenario, { variant, stop: 'iterations', maxIterations: 200, particles: 20 }).pso).toMatchObject({
      variant,
      seed: 1,
      iterations: 200,
      evaluations: 4020,
      stoppedBy: 'iterations',
    });
  });

  it('stops at the time limit', () => {
    expect(pso(scenario, { variant, timeLimit: 1e-9 }).pso.stoppedBy).toBe('time-limit');
  });

  it('stops when the best value is zero', () => {
    expect(pso(scenarioOf(0, [{ pMax: 0 }]), { variant, window: 5 })).toMatchObject({
      cost: 0,
      pso: { stoppedBy: 'relative-change', iterations: 5 },
    });
  });
});

it('thins a long trace, and keeps its first and last points', () => {
  const trace = new Trace(1);
  for (let iteration = 0; iteration < 100_000; iteration++) trace.add(iteration, -iteration, Float64Array.of(1));
  const iterations = trace.upTo(200_000).map(({ iteration }) => iteration);
  expect(iterations.length).toBeLessThan(410);
  expect([...iterations.slice(0, 3), ...iterations.slice(-2)]).toEqual([0, 1, 2, 99_999, 200_000]);
});
