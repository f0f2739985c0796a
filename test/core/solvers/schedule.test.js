import { describe, expect, it } from 'vitest';
import { solve } from '../../../core/solvers/solve';
import { meetsRules, totalsOf } from '../../support/brute-force-day.js';
import { casesIn, loadCase, scenarioOf } from '../../support/cases.js';
import { scheduleOf, solveInSteps } from '../../support/solving.js';
import { withDenseLosses } from '../../support/variations.js';

const near = (values) => values.map((value) => (Array.isArray(value) ? near(value) : expect.closeTo(value, 4)));
const pricesOf = ({ periods }) => periods.map(({ price }) => price);
const reasonsOf = ({ messages }) => messages.flatMap(({ kind, text }) => (kind === 'reason' ? text : []));
const dear = { cost: { linear: 30 } };

const withOptimum = casesIn('schedule').filter(([, { optimum }]) => optimum);
const withValves = casesIn('schedule').filter(([, { bestKnown }]) => bestKnown);

describe('the reference days', () => {
  it.each(withOptimum)('%s is proven, with a price for every period', (name, { optimum }) => {
    const result = solve(loadCase(name), 'lagrange');
    expect(result.status).toBe('optimal');
    expect(Math.abs(result.objective / optimum - 1)).toBeLessThan(1e-6);
    expect(pricesOf(result).every(Number.isFinite)).toBe(true);
    expect(meetsRules(loadCase(name), scheduleOf(result))).toBe(true);
  });

  it.each(withOptimum)('%s is within 0.5% by PSO', (name, { optimum }) => {
    const result = solve(loadCase(name), 'pso', { particles: 10, maxIterations: 60 });
    expect(result.status).toBe('feasible');
    expect(result.objective / optimum - 1).toBeLessThan(0.005);
    expect(meetsRules(loadCase(name), scheduleOf(result))).toBe(true);
  });

  it.each(withValves)('%s comes near the best known, with a bound under it', (name, { bestKnown }) => {
    const result = solveInSteps(loadCase(name), 'lagrange', 30_000);
    expect(meetsRules(loadCase(name), scheduleOf(result))).toBe(true);
    expect(totalsOf(loadCase(name), scheduleOf(result)).cost).toBeCloseTo(result.cost, 5);
    expect(result.cost / bestKnown - 1).toBeLessThan(0.005);
    expect(result.lowerBound).toBeLessThan(bestKnown);
    expect(result.lowerBound).toBeGreaterThan(0.97 * bestKnown);
  });

  it('bounds a day with valve points and losses', () => {
    const scenario = withDenseLosses(loadCase('valve-5-day'));
    const result = solveInSteps(scenario, 'lagrange', 30_000);
    expect(meetsRules(scenario, scheduleOf(result))).toBe(true);
    expect(result.lowerBound / result.cost).toBeGreaterThan(0.97);
  });
});

describe('days that can be worked by hand', () => {
  it('starts a dear unit early for a peak that its ramp could not meet', () => {
    const result = solve(scenarioOf([100, 160], [{}, { ...dear, ramp: { up: 20 } }]), 'lagrange');
    expect(scheduleOf(result)).toEqual(
      near([
        [60, 40],
        [100, 60],
      ]),
    );
    // One more MW at the peak costs 30, and moves one MW from 10 to 30 in the hour before.
    expect(pricesOf(result)).toEqual(near([10, 50]));
    expect(result.periods.map(({ units }) => units[1].position)).toEqual(['ramp-ahead', 'ramp-up']);
  });

  it('scales ramps and cost by the period, but not the price', () => {
    const scenario = scenarioOf([60, 60], [{ ramp: { up: 40, initial: 20 } }, dear], { periodMinutes: 15 });
    const result = solve(scenario, 'lagrange');
    expect(scheduleOf(result)).toEqual(
      near([
        [30, 30],
        [40, 20],
      ]),
    );
    expect(result.cost).toBeCloseTo((1200 + 1000) / 4, 4);
    expect(pricesOf(result)).toEqual(near([30, 30]));
  });

  it('applies no ramp into or out of an outage, and charges nothing in it', () => {
    const out = { online: [true, false, true], ramp: { up: 1, down: 1 }, cost: { linear: 10, constant: 7 } };
    const result = solve(scenarioOf([80, 80, 80], [out, dear]), 'lagrange');
    expect(result.cost).toBeCloseTo(807 + 2400 + 807, 4);
  });

  it('backs a cheap unit off to hold reserve, and prices that', () => {
    const result = solve(scenarioOf(100, [{}, { ...dear, reserveMax: 10 }], { reserve: 25 }), 'lagrange');
    expect(scheduleOf(result)).toEqual(near([[85, 15]]));
    expect(result.periods[0].reservePrice).toBeCloseTo(20, 4);
  });

  it('follows an emission price, and prices a cap', () => {
    const units = [{ emission: { linear: 2 } }, dear];
    expect(solve(scenarioOf(50, units, { emissionPrice: 11 }), 'lagrange').objective).toBeCloseTo(1500, 4);
    const capped = solve(scenarioOf([50, 50], units, { emissionCap: 120 }), 'lagrange');
    expect([capped.cost, capped.emission, capped.lagrange.capPrice]).toEqual(near([1800, 120, 10]));
  });

  it('never gives a penalty as a price', () => {
    const { status, periods } = solve(
      scenarioOf(
        [40, 60, 100],
        [
          { ramp: { up: 20 }, online: [true, true, true] },
          { pMax: 20, online: [false, false, true] },
        ],
      ),
      'lagrange',
    );
    expect(status).toBe('optimal');
    expect(periods[2].price).toBeNull();
    for (const { price } of periods) expect(Math.abs(price)).toBeLessThan(100);
  });
});

describe('an infeasible day', () => {
  it('names the first period, the ramp and the missing MW', () => {
    const scenario = scenarioOf([50, 60, 95, 300], [{ ramp: { up: 20 } }], { start: '2026-03-01T00:00:00-03:00' });
    const result = solve(scenario, 'lagrange');
    expect(result).toMatchObject({ status: 'infeasible', cost: null, periods: [] });
    expect(reasonsOf(result)).toEqual([
      'Period 3 (02:00) is the first that cannot be met.',
      expect.stringContaining('15 MW more than the units can reach under the ramp limits of G1'),
    ]);
  });

  it.each([
    ['reserve', scenarioOf([50, 90], [{}], { reserve: 25 }), /Period 2 .* Reserve of 25 MW is 15 MW more/],
    ['an outage', scenarioOf([150, 150], [{}, { online: [true, false] }]), /Period 2 .* 50 MW more/],
    ['a derating', scenarioOf([50, 50], [{ pMin: 30, capacity: [100, 20] }, {}]), /Period 2 .*G1/],
    ['the cap', scenarioOf([50, 50], [{ emission: { linear: 1 } }], { emissionCap: 90 }), /cap of 90 is 10 below/],
  ])('blames %s', (_, scenario, reason) => {
    expect(reasonsOf(solve(scenario, 'lagrange')).join(' ')).toMatch(reason);
    expect(['infeasible', 'failed']).toContain(solve(scenario, 'pso', { maxIterations: 20 }).status);
  });
});

describe('PSO over a day', () => {
  const day = loadCase('ramps-wind-reserve-day');

  it('repeats from its seed', () => {
    const run = (seed) => scheduleOf(solve(day, 'pso', { seed, particles: 5, maxIterations: 5 }));
    expect(run(3)).toEqual(run(3));
    expect(run(3)).not.toEqual(run(4));
  });

  it.each(['original', 'inertia', 'constriction'])(
    '%s reports a true cost, and every rule that it breaks',
    (variant) => {
      const result = solve(day, 'pso', { variant, particles: 10, maxIterations: 20 });
      expect(result.cost).toBeCloseTo(totalsOf(day, scheduleOf(result)).cost, 5);
      expect(result.status).toBe('failed');
      expect(result.violations.length).toBeGreaterThan(0);
    },
  );
});
