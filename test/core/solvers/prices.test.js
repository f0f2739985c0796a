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
const near = (values, digits = 5) => values.map((value) => (value === null ? null : expect.closeTo(value, digits)));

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

describe('the price on a cost point where the slope falls', () => {
  it('takes the slope above it', () => {
    const day = scenarioOf(
      [20, 20],
      [
        {
          pMax: 30,
          cost: {
            points: [
              [0, 100],
              [10, 200],
              [30, 200],
            ],
          },
          ramp: { up: 10, down: 20 },
        },
        {
          pMin: 10,
          pMax: 30,
          cost: {
            points: [
              [10, 100],
              [20, 500],
              [30, 900],
            ],
          },
        },
      ],
    );
    expect(pricesIn(day)).toEqual(near([0, 0]));
  });

  it('takes the slope below it for a unit that must fall', () => {
    const points = [
      [0, 0],
      [10, 400],
      [20, 700],
    ];
    const day = scenarioOf(
      [30, 30],
      [
        { pMax: 20, cost: { points }, online: [false, true] },
        { pMax: 100, cost: { linear: 50 }, ramp: { up: 10, down: 10 } },
      ],
    );
    expect(pricesIn(day)).toEqual(near([50 + 50 - 40, 30]));
  });

  it('counts the ramp that leads to it', () => {
    const day = scenarioOf(
      [20, 20],
      [
        { kind: 'wind', pMax: 30, cost: { linear: -10 }, capacity: [20, 0] },
        {
          pMin: 10,
          pMax: 60,
          cost: {
            points: [
              [10, 100],
              [20, 500],
              [60, 1700],
            ],
          },
          ramp: { up: 10, down: 20 },
        },
      ],
    );
    expect(pricesIn(day)).toEqual(near([-10, 80]));
  });
});

describe('the price where the interior point ends just short of a limit', () => {
  it('is found at a maximum', () => {
    const day = scenarioOf(
      [860, 925, 987, 980, 958, 912, 847, 889],
      [
        { pMax: 500, cost: { linear: 34.89, quadratic: 0.005 }, ramp: { up: 25, down: 48 }, zones: [[60, 130]] },
        { pMax: 540, cost: { linear: 30.54, quadratic: 0.005 }, ramp: { up: 34, down: 49 }, zones: [[0, 90]] },
        { pMax: 410, cost: { linear: 34.05, quadratic: 0.005 }, ramp: { up: 50, down: 17 } },
        { pMax: 380, cost: { linear: 47.27, quadratic: 0.005 }, ramp: { up: 35, down: 7 } },
      ],
    );
    expect(pricesIn(day)).toEqual(near([35.95, 36.365, 36.735, 36.725, 36.675, 36.385, 35.655, 36.215]));
  });

  it('is found at the edge of a zone', () => {
    const day = {
      ...scenarioOf(
        [511, 627, 428, 435, 348],
        [
          { kind: 'wind', pMax: 560, cost: { linear: 0 }, capacity: [182, 474, 372, 264, 139] },
          { pMax: 310, cost: { linear: 40, quadratic: 0.005 }, ramp: { up: 10, down: 34 } },
          { pMax: 410, cost: { linear: 60, quadratic: 0.005 }, ramp: { up: 39, down: 45 } },
          {
            pMax: 400,
            cost: { linear: 60, quadratic: 0.005 },
            ramp: { up: 41, down: 23 },
            zones: [[20, 90]],
            online: [true, false, true, true, false],
          },
          {
            pMax: 420,
            cost: { linear: 50, quadratic: 0.005 },
            ramp: { up: 31, down: 31 },
            zones: [[40, 110]],
            online: [true, true, true, false, true],
          },
        ],
      ),
      reserve: 30,
    };
    expect(pricesIn(day)).toEqual(near([60.21, 26.54, 0, 60.22, 60.3]));
  });

  it('is found with losses', () => {
    const day = {
      ...scenarioOf(
        [1068, 1068, 1070, 1041, 1076],
        [
          { kind: 'wind', pMax: 160, cost: { linear: 0 }, capacity: [127, 129, 88, 99, 67] },
          { pMax: 520, cost: { linear: 40 }, ramp: { up: 14, down: 10 } },
          { pMax: 300, cost: { linear: 40 }, ramp: { up: 42, down: 22 } },
          { pMax: 430, cost: { linear: 30 }, ramp: { up: 22, down: 22 } },
        ],
      ),
      losses: {
        B: [
          [2e-5, 0, 0, 0],
          [0, 2e-5, 0, 0],
          [0, 0, 2e-5, 0],
          [0, 0, 0, 2e-5],
        ],
      },
    };
    expect(pricesIn(day)).toEqual(near([40.418, 40.405, 40.475, 30.51, 50.399], 2));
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

  /** Whether a small change is best met from a distant schedule of the same cost. The price is that of the one shown. */
  function isTied(periods, changed) {
    const outputs = scheduleOf({ periods }).flat();
    return scheduleOf(lagrange(changed(STEP)))
      .flat()
      .some((output, c) => Math.abs(output - outputs[c]) > 1);
  }

  const KINDS = {
    ramps: {},
    reserve: { hasReserve: true },
    losses: { hasLosses: true },
    'reserve and a cap': { hasReserve: true, hasCap: true },
    'concave cost points': { hasConcavePoints: true },
    'concave cost points, reserve and a cap': { hasConcavePoints: true, hasReserve: true, hasCap: true },
  };
  const cases = Object.keys(KINDS).flatMap((kind) => [10, 50].map((step) => [kind, step]));

  it.each(cases)('is its finite difference, with %s, in steps of %i MW', (kind, step) => {
    let [compared, tied] = [0, 0];
    for (let seed = step; seed < step + 15; seed++) {
      const day = roundDay(seed, { step, size: 2 + (seed % 3), periods: 2 + (seed % 4), ...KINDS[kind] });
      const { status, objective, periods, lagrange: search } = lagrange(day, day.losses ? 1500 : undefined);
      // A negative price with losses makes a day concave, and its proof slow.
      if (day.losses && status === 'feasible') continue;
      expect(status).toBe('optimal');
      compared++;
      function check(price, changed, what) {
        const expected = derivative(objective, changed);
        const isDearer = price !== null && expected !== null && price > expected + 0.01;
        if (KINDS[kind].hasConcavePoints && isDearer && isTied(periods, changed)) tied++;
        else expectSame(price, expected, `seed ${seed}, ${what}`);
      }
      for (const [t, { price, reservePrice }] of periods.entries()) {
        const raised = (key) => (by) => ({ ...day, [key]: day[key].with(t, day[key][t] + by) });
        check(price, raised('demand'), `period ${t}`);
        if (reservePrice !== undefined) check(reservePrice, raised('reserve'), `reserve ${t}`);
      }
      if (day.emissionCap === undefined) continue;
      const relaxed = (by) => ({ ...day, emissionCap: day.emissionCap + by });
      check(search.capPrice === null ? null : -search.capPrice, relaxed, 'cap');
    }
    expect(compared).toBeGreaterThan(10);
    expect(tied).toBeLessThan(8);
  });
});
