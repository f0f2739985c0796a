import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkSolution } from '../../../core/model/check';
import { needsPlanning } from '../../../core/model/features';
import { certify, reasonsOf } from '../../../core/model/result';
import { resultSchema } from '../../../core/model/result-schema';
import { psoSettings } from '../../../core/model/settings';
import { tightenBounds } from '../../../core/solvers/bound-tightening';
import { horizonOf } from '../../../core/solvers/horizon';
import { PsoSearch } from '../../../core/solvers/pso';
import { planSpace } from '../../../core/solvers/pso/plan';
import { dayOf } from '../../../core/solvers/pso/plan/day';
import { quickPlan } from '../../../core/solvers/pso/plan/quick';
import { scheduleSpace } from '../../../core/solvers/pso/search-space';
import { workLimit } from '../../../core/solvers/pso/stopping';
import { requireSolvable, solve, Solve } from '../../../core/solvers/solve';
import { casesIn, loadCase, scenarioOf } from '../../support/cases.js';
import { enumerated } from '../../support/enumerated-plans.js';
import { feasiblePlan } from '../../support/feasible-plans.js';
import { randomPlan } from '../../support/random-plans.js';
import { int, propertyRuns } from '../../support/random-systems.js';
import { scheduleOf } from '../../support/solving.js';

const FEASIBLE_CASES = casesIn('commitment').filter(([, { infeasible }]) => !infeasible);
const VARIANTS = ['repair', 'original', 'inertia', 'constriction'];
const SHORT = { particles: 5, stop: 'iterations', maxIterations: 6 };

const validCase = (name) => requireSolvable(loadCase(name)).scenario;
const within = (optimum, share) => optimum + share * Math.abs(optimum) + 1e-6;

/** The swarm's best never rises, so a run that has reached a value would end there or below. */
function solveUntil(scenario, value, settings) {
  const run = new Solve(scenario, 'pso', settings);
  while (run.advance(0) && !(run.search.hasFeasible() && run.progress().best <= value));
  return run.result();
}

describe('PSO on the cases with commitment', () => {
  it.each(FEASIBLE_CASES)('comes close to the optimum of %s', (name, { optimum }) => {
    const target = within(optimum, name === 'kazarlis-10' ? 0.001 : 0.005);
    for (const seed of [1, 2]) {
      const { status, objective } = solveUntil(loadCase(name), target, { seed });
      expect(status).toBe('feasible');
      expect(objective).toBeLessThanOrEqual(target);
      expect(objective).toBeGreaterThan(optimum - 0.01);
    }
  });

  it.each(FEASIBLE_CASES)('has a schedule for %s after one step, and from the priority list alone', (name) => {
    const run = new Solve(loadCase(name), 'pso');
    run.advance(0);
    expect(run.result().status).toBe('feasible');
    expect(checkSolution(validCase(name), quickPlan(validCase(name))).violations).toEqual([]);
  });

  it('names the period and the MW where the minimum times leave too few units', () => {
    const result = solve(loadCase('commit-infeasible'), 'pso');
    expect(result).toMatchObject({ status: 'infeasible', cause: ['demand', 5] });
    expect(reasonsOf(result).join(' ')).toMatch(/^Period 6 cannot be met\. Demand of 1,260 MW is 53 MW more/);
    expect(quickPlan(validCase('commit-infeasible'))).toBeUndefined();
  });

  it('names a unit that must run and may not start', () => {
    const stuck = { commitment: { mustRun: true, minDown: 3, initialHours: -1 } };
    const result = solve(scenarioOf([50, 50], [{}, stuck], { version: 2 }), 'pso');
    expect(result).toMatchObject({ status: 'infeasible', cause: ['units', 1] });
    expect(reasonsOf(result)[1]).toMatch(/^G2 has to run/);
  });

  it('fails, and claims no more, where only a search shows that there is no schedule', () => {
    const result = solve(scenarioOf([50, 50], [{ energy: { max: 60 } }], { version: 2 }), 'pso', SHORT);
    expect(result.status).toBe('failed');
    expect(result.violations).not.toEqual([]);
  });
});

describe.each(VARIANTS)('the %s variant on a planned day', (variant) => {
  const runOf = (settings) => {
    const run = new Solve(loadCase('utility-day'), 'pso', { ...SHORT, variant, ...settings });
    run.advance(Infinity);
    return run;
  };

  it('gives a checked schedule, whose objective and mean outputs end its trace', () => {
    const run = runOf();
    const [result, last] = [run.result(), run.trace().at(-1)];
    expect(resultSchema.parse(result)).toMatchObject({ status: 'feasible', pso: { variant, evaluations: 35 } });
    expect(last.best).toBeCloseTo(result.objective, 4);
    for (const [i, mean] of last.outputs.entries())
      expect(mean).toBeCloseTo(scheduleOf(result).reduce((total, outputs) => total + outputs[i], 0) / 24, 3);
  });

  it('repeats a seed, and goes by its settings', () => {
    const outcome = (settings) => {
      const { periods, pso } = runOf(settings).result();
      return { periods, spread: pso.spread };
    };
    const usual = outcome();
    expect(outcome()).toEqual(usual);
    for (const changed of [{ seed: 2 }, { cognitive: 20 }, { social: 0.2 }, { vmax: 1 }])
      expect(outcome(changed)).not.toEqual(usual);
  });
});

describe('the penalty on a planned day', () => {
  it('is charged on what the decoding leaves unmet', () => {
    const scenario = scenarioOf(50, [{ energy: { max: 40 } }], { version: 2 });
    const run = new Solve(scenario, 'pso', { ...SHORT, variant: 'inertia', penalty: 1000 });
    run.advance(Infinity);
    expect(run.progress().best).toBeCloseTo(run.result().cost + 10 * 1000);
  });
});

describe('the work limit', () => {
  const spaces = {
    'utility-day': (scenario, settings) => planSpace(dayOf(scenario), settings),
    'gaing-6-day': (scenario) => scheduleSpace(tightenBounds(horizonOf(scenario)), 1),
  };

  it.each(Object.keys(spaces).flatMap((name) => ['repair', 'inertia'].map((variant) => [name, variant])))(
    'ends a run on %s by %s at the same point each time, and says so',
    (name, variant) => {
      const [scenario, settings] = [validCase(name), psoSettings({ variant })];
      const [first, second] = [1, 2].map(() => {
        const search = new PsoSearch(spaces[name](scenario, settings), settings, 4e7);
        while (!search.isDone) search.step();
        return resultSchema.parse(certify(scenario, { ...search.claim(), method: 'pso', elapsedMs: 0 }));
      });
      expect(first.pso.stoppedBy).toBe('work-limit');
      expect(reasonsOf(first)[0]).toMatch(/reached its work limit .* set a time limit\.$/);
      expect(second).toEqual(first);
    },
  );

  it('gives way to a time limit', () => {
    expect(workLimit({})).toBeLessThan(Infinity);
    expect(workLimit({ timeLimit: 600 })).toBe(Infinity);
  });
});

describe('PSO on random planned days', () => {
  it('comes close to the best of every on and off pattern, and calls no day with one infeasible', () => {
    const property = fc.property(randomPlan(), (scenario) => {
      const least = enumerated(scenario);
      if (least === Infinity) return;
      const { status, objective } = solveUntil(scenario, within(least, 0.02));
      expect(status).toBe('feasible');
      expect(objective).toBeLessThanOrEqual(within(least, 0.02));
    });
    fc.assert(property, propertyRuns(40));
  });

  it('finds a schedule for longer days that have one, and values it as the check does', () => {
    const property = fc.property(int(1, 1e6), (seed) => {
      const { scenario } = feasiblePlan(seed, { mostPeriods: 16 });
      fc.pre(needsPlanning(scenario));
      const run = new Solve(scenario, 'pso', { particles: 6 });
      while (run.advance(0) && !(run.search.hasFeasible() && run.progress().steps >= 3));
      const { status, objective } = run.result();
      expect(status).toBe('feasible');
      expect(run.progress().best).toBeCloseTo(objective, 3);
    });
    fc.assert(property, propertyRuns(60));
  });
});
