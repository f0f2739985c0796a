import { describe, expect, it } from 'vitest';
import { checkSolution } from '../../../core/model/check';
import { unlessTimeIsUp, withDeadline } from '../../../core/solvers/deadline';
import { quickPlan } from '../../../core/solvers/pso/plan/quick';
import { requireSolvable, solve, Solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { feasiblePlan } from '../../support/feasible-plans.js';
import { denseOverload, networkOf, onRandomNetwork, peakDenseFlows, withBranches } from '../../support/networks.js';
import { publicCase } from '../../support/public-cases.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';
import { scheduleOf } from '../../support/solving.js';

const SHORT = { particles: 5, stop: 'iterations', maxIterations: 20 };
const PENALTY_VARIANTS = ['original', 'inertia', 'constriction'];

const valid = (scenario) => requireSolvable(scenario).scenario;
const near = (rows) => rows.map((row) => row.map((mw) => expect.closeTo(mw, 2)));
const at = (bus, linear, rest) => ({ terminal: { bus }, cost: { linear }, ...rest });

/** All the load is at bus 2, behind one line of 60 MW. */
const loadPocket = (demand, units, rest) =>
  scenarioOf(demand, units, {
    version: 2,
    lineLimits: 'normal',
    network: networkOf([0, 1], [[1, 2, { limit: 60 }]]),
    ...rest,
  });

/** A day whose limits are the flows of a schedule that it is known to have, and a little more. */
function tightAround(scenario, schedule, buses, seed) {
  const open = { ...onRandomNetwork(scenario, buses, seed), lineLimits: seed % 2 ? 'normal' : 'n-1' };
  const { intact, afterOutage } = peakDenseFlows(open, schedule);
  return withBranches(open, (_, k) => ({
    limit: intact[k] + 1,
    emergencyLimit: Math.max(intact[k], afterOutage[k]) + 1,
  }));
}

function congestedPlan(seed) {
  const { scenario, witness } = feasiblePlan(seed);
  return tightAround(scenario, scheduleOf({ periods: witness }), 8, seed);
}

/** The swarm's best never rises, so a run that has reached a value would end there or below. */
function solveUntil(scenario, value, settings) {
  const run = new Solve(scenario, 'pso', settings);
  while (run.advance(0) && !(run.search.hasFeasible() && run.progress().best <= value));
  return run;
}

describe.each([
  ['pjm-5', 17479.8969],
  ['pjm-5-n-1', 22869.596],
])('PSO on %s', (name, optimum) => {
  it.each([1, 2, 3])('reaches the optimum with seed %i', (seed) => {
    const result = solve(loadCase(name), 'pso', { seed });
    expect(result).toMatchObject({ status: 'feasible', objective: expect.closeTo(optimum, 2) });
    expect(denseOverload(loadCase(name), scheduleOf(result))).toBeLessThan(1e-5);
  });

  it.each(PENALTY_VARIANTS)('holds the limits with the %s variant', (variant) => {
    const result = solve(loadCase(name), 'pso', { ...SHORT, variant });
    expect(result).toMatchObject({ status: 'feasible', objective: expect.closeTo(optimum, 2) });
  });

  it('holds them in the priority list', () => {
    const scenario = valid(loadCase(name));
    expect(checkSolution(scenario, quickPlan(scenario)).violations).toEqual([]);
  });
});

describe('PSO behind a line at its limit', () => {
  const scheduleFor = (...given) => {
    const result = solve(loadPocket(...given), 'pso', SHORT);
    expect(result.status).toBe('feasible');
    return scheduleOf(result);
  };

  it('starts a unit that the demand alone does not need', () => {
    const units = [at(1, 10), at(2, 30, { pMin: 30, commitment: { initialHours: -5 } })];
    expect(scheduleFor([50, 80], units)).toEqual(
      near([
        [50, 0],
        [50, 30],
      ]),
    );
  });

  it('stops a unit whose minimum the line cannot carry', () => {
    expect(scheduleFor(80, [at(1, 10, { pMin: 70, commitment: {} }), at(2, 30)])).toEqual(near([[0, 80]]));
  });

  it('ramps a unit up ahead of the congestion', () => {
    const units = [at(1, 10), at(2, 30, { ramp: { up: 15, down: 15 } })];
    expect(scheduleFor([50, 50, 100], units)).toEqual(
      near([
        [40, 10],
        [25, 25],
        [60, 40],
      ]),
    );
  });

  it('charges storage while the line has room', () => {
    const battery = at(2, 0, { kind: 'storage', pMin: -50, pMax: 50, storage: { energyMax: 100, initial: 0 } });
    expect(scheduleFor([30, 90], [at(1, 10), battery])).toEqual(
      near([
        [60, -30],
        [60, 30],
      ]),
    );
  });

  it('takes the far side of a zone that the limit lies in', () => {
    expect(scheduleFor(90, [at(1, 10, { zones: [[40, 65]] }), at(2, 30)])).toEqual(near([[40, 50]]));
  });

  it('holds the reserve while it relieves the line', () => {
    const units = [at(1, 10, { reserveMax: 0 }), at(2, 20, { pMax: 50 }), at(2, 30, { reserveMax: 0 })];
    expect(scheduleFor(100, units, { reserve: 25 })).toEqual(near([[60, 25, 15]]));
  });

  it('makes up the losses on the near side', () => {
    const losses = {
      B: [
        [1e-3, 0],
        [0, 0],
      ],
    };
    expect(scheduleFor(90, [at(1, 10), at(2, 30)], { losses })).toEqual(near([[60, 33.6]]));
  });

  it('sheds load where that is priced', () => {
    const result = solve(loadPocket(90, [at(1, 10)], { shortfallPrice: 500 }), 'pso', SHORT);
    expect(result).toMatchObject({ status: 'feasible', periods: [{ shortfall: expect.closeTo(30) }] });
  });
});

describe('PSO where no dispatch holds the limits', () => {
  const overloaded = loadPocket(100, [at(1, 10), at(2, 30, { pMax: 15 })]);

  it('fails with the demand met and the least overload', () => {
    const { status, violations } = solve(overloaded, 'pso');
    expect(status).toBe('failed');
    expect(violations).toMatchObject([{ kind: 'line', size: expect.closeTo(25) }]);
  });

  it.each(PENALTY_VARIANTS)('charges the %s variant its penalty on the overload', (variant) => {
    const run = new Solve(overloaded, 'pso', { ...SHORT, variant, penalty: 1000 });
    run.advance(Infinity);
    expect(run.search.hasFeasible()).toBe(false);
    expect(run.progress().best).toBeCloseTo(85 * 10 + 15 * 30 + 25 * 1000);
  });

  it('has no priority list', () => {
    expect(quickPlan(valid(overloaded))).toBeUndefined();
  });
});

describe('PSO on random congested networks', () => {
  const seeds = Array.from({ length: 24 }, (_, k) => k + 1);

  it.each(seeds)('holds the limits on planned day %i, and values it as the check does', (seed) => {
    const scenario = congestedPlan(seed);
    const run = solveUntil(scenario, Infinity, { particles: 6 });
    const result = run.result();
    expect(result.status).toBe('feasible');
    expect(denseOverload(scenario, scheduleOf(result))).toBeLessThan(1e-4);
    expect(run.progress().best).toBeCloseTo(result.objective, 3);
  });

  it('gives a priority list only if it passes the check, and for most days', () => {
    const days = seeds.map((seed) => valid(congestedPlan(seed)));
    const violations = days.flatMap((day) => {
      const solution = quickPlan(day);
      return solution ? [checkSolution(day, solution).violations] : [];
    });
    expect(violations.flat()).toEqual([]);
    expect(violations.length).toBeGreaterThan(20);
  });

  it.each([1, 2])('trades along the lines to the optimum of curved costs, on network %i', async (seed) => {
    const units = Array.from({ length: 30 }, (_, i) => ({ cost: { quadratic: 0.05 + i / 100, linear: 10 + (i % 7) } }));
    const scenario = tightAround(scenarioOf(1500, units), [units.map(() => 50)], 20, seed);
    const { status, objective } = await new Solve(scenario, 'lagrange').run();
    const target = objective * (1 + 1e-5);
    expect(status).toBe('optimal');
    expect(solveUntil(scenario, target).result()).toSatisfy(
      (own) => own.status === 'feasible' && own.objective <= target,
    );
  });

  it('repeats a seed', () => {
    const [first, second] = [1, 2].map(() => solve(congestedPlan(10), 'pso', SHORT));
    expect([second.periods, second.pso]).toEqual([first.periods, first.pso]);
  });

  it('gives up the screening of outages at the deadline', () => {
    const open = onRandomNetwork(scenarioOf(100, [{}, {}]), 1000);
    const scenario = valid({ ...withBranches(open, () => ({ limit: 500 })), lineLimits: 'n-1' });
    expect(quickPlan(scenario)).toHaveLength(1);
    expect(withDeadline(0, () => unlessTimeIsUp(() => quickPlan(scenario)))).toBeUndefined();
  });
});

describe.skipIf(!hasPublicFiles)('PSO on the PGLib cases', () => {
  const optima = hasPublicFiles ? JSON.parse(publicFile('optima.json')).lines : {};
  const cases = Object.entries(optima).flatMap(([name, own]) => Object.entries(own).map((entry) => [name, ...entry]));

  it.each(cases)('reaches the optimum of %s under %s limits, if any', async (name, limits, optimum) => {
    const run = solveUntil(await publicCase(name, limits), 1.0001 * optimum, SHORT);
    const { status, objective, violations } = run.result();
    expect(status).toBe(optimum === null ? 'failed' : 'feasible');
    if (optimum === null) expect(new Set(violations.map(({ kind }) => kind))).toEqual(new Set(['line']));
    else expect(Math.abs(objective / optimum - 1)).toBeLessThan(1e-4);
  });
});
