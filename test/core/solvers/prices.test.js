import { describe, expect, it } from 'vitest';
import { tightenBounds } from '../../../core/solvers/bound-tightening';
import { horizonOf } from '../../../core/solvers/horizon';
import { pricesOf } from '../../../core/solvers/lagrange/schedule/prices';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { roundDay } from '../../support/round-days.js';
import { scheduleOf, solveInSteps } from '../../support/solving.js';

const lagrange = (scenario, steps = 100_000) => solveInSteps(scenario, 'lagrange', steps);
const pricesIn = (scenario) => lagrange(scenario).periods.map(({ price }) => price);
const near = (values) => values.map((value) => (value === null ? null : expect.closeTo(value, 5)));

/** Peaks that a ramp just reaches, between troughs that the wind just meets. */
function peaksAndTroughs(periods, idleUnits = 0) {
  const series = (peak, trough) => Array.from({ length: periods }, (_, t) => (t % 2 === 0 ? peak : trough));
  return scenarioOf(series(200, 100), [
    { kind: 'wind', pMax: 200, cost: { linear: 0 }, capacity: series(150, 100) },
    { pMax: 150, cost: { linear: 70 }, ramp: { up: 50, down: 50 } },
    ...Array.from({ length: idleUnits }, () => ({ cost: { linear: 500 } })),
  ]);
}

describe('the price where a ramp is exactly used up', () => {
  it('counts the MW that the ramp forces into the next period', () => {
    expect(pricesIn(peaksAndTroughs(2))).toEqual(near([140, 70]));
  });

  it('is null where there is no room', () => {
    const units = [
      { pMin: 100, pMax: 300, cost: { linear: 30, quadratic: 0.01 }, ramp: { up: 50, down: 50 } },
      { pMax: 300, cost: { linear: 80 }, ramp: { up: 100, down: 100 } },
    ];
    expect(pricesIn(scenarioOf([250, 100], units))).toEqual(near([null, -15]));
  });

  it('is right in every period of a large day', () => {
    const expected = Array.from({ length: 96 }, (_, t) => (t === 0 ? 140 : t % 2 === 0 ? 210 : 70));
    expect(pricesIn(peaksAndTroughs(96, 60))).toEqual(near(expected));
  });

  it('is worked out in short steps, so that a time limit can stop it', () => {
    const scenario = peaksAndTroughs(200);
    const outputs = Float64Array.from(scheduleOf(lagrange(scenario)).flat());
    const efforts = [...pricesOf(tightenBounds(horizonOf(scenario)), outputs)];
    const total = efforts.reduce((a, b) => a + b);
    expect(Math.max(...efforts)).toBeLessThan(total / 50);
    expect(total).toBeLessThan(2e6);
  });
});

describe('the price beside a jump in cost', () => {
  const twoFuels = (constant) => [
    { upTo: 50, linear: 10 },
    { upTo: 100, linear: 12, constant },
  ];
  const units = (constant) => [{ cost: { segments: twoFuels(constant) } }, { cost: { linear: 30 } }];

  it.each([50, [50, 50]].map((demand) => [demand]))('passes over a small jump, at a demand of %j', (demand) => {
    expect(pricesIn(scenarioOf(demand, units(-99.9999)))[0]).toBeCloseTo(30, 5);
    expect(pricesIn(scenarioOf(demand, units(-100)))[0]).toBeCloseTo(12, 5);
  });

  it('sees the jump of a very small unit', () => {
    const segments = [
      { upTo: 0.088, linear: 0.008632, constant: 0.0003927 },
      { upTo: 0.11, quadratic: 0.1599, linear: 0.005817, constant: 0.0002872 },
    ];
    const scenario = scenarioOf(900, [
      { pMax: 1000, cost: { linear: 0.06312 } },
      { pMax: 0.11, cost: { segments } },
    ]);
    expect(solve(scenario, 'lagrange').periods[0].price).toBeCloseTo(0.06312, 8);
  });
});

describe('every price of a day with round data', () => {
  const STEP = 0.004;

  /** The right derivative of the optimum, from two differences so that curvature cancels. Null if there is no room. */
  function derivative(objective, changed) {
    const [half, whole] = [STEP / 2, STEP].map((step) => lagrange(changed(step)));
    if (half.status === 'infeasible') return null;
    return (4 * half.objective - whole.objective - 3 * objective) / STEP;
  }

  function expectSame(price, expected, what) {
    if (price === null || expected === null) expect(price, what).toBe(expected);
    else expect(Math.abs(price - expected), what).toBeLessThan(0.01 + 1e-3 * Math.abs(expected));
  }

  const KINDS = {
    ramps: {},
    reserve: { hasReserve: true },
    losses: { hasLosses: true },
    'reserve and a cap': { hasReserve: true, hasCap: true },
  };
  const cases = Object.keys(KINDS).flatMap((kind) => [10, 50].map((step) => [kind, step]));

  it.each(cases)('is its finite difference, with %s, in steps of %i MW', (kind, step) => {
    let compared = 0;
    for (let seed = step; seed < step + 15; seed++) {
      const day = roundDay(seed, { step, size: 2 + (seed % 3), periods: 2 + (seed % 4), ...KINDS[kind] });
      const { status, objective, periods, lagrange: search } = lagrange(day, 1500);
      // A negative price with losses makes a day concave, and its proof slow.
      if (day.losses && status === 'feasible') continue;
      expect(status).toBe('optimal');
      compared++;
      for (const [t, { price, reservePrice }] of periods.entries()) {
        const raised = (key) => (by) => ({ ...day, [key]: day[key].with(t, day[key][t] + by) });
        expectSame(price, derivative(objective, raised('demand')), `seed ${seed}, period ${t}`);
        if (reservePrice !== undefined)
          expectSame(reservePrice, derivative(objective, raised('reserve')), `seed ${seed}, reserve ${t}`);
      }
      if (day.emissionCap === undefined) continue;
      const saving = -derivative(objective, (by) => ({ ...day, emissionCap: day.emissionCap + by }));
      expectSame(search.capPrice, saving, `seed ${seed}, cap`);
    }
    expect(compared).toBeGreaterThan(10);
  });
});
