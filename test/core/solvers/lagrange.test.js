import { describe, expect, it } from 'vitest';
import { Solve, solve } from '../../../core/solvers/solve';
import { surplusOf } from '../../support/brute-force.js';
import { casesIn, loadCase, scenarioOf } from '../../support/cases.js';
import { atOtherDemands, withDenseLosses } from '../../support/variations.js';

const lagrange = (scenario) => solve(scenario, 'lagrange');
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const reasonOf = (scenario) => {
  const result = lagrange(scenario);
  expect(result).toMatchObject({ status: 'infeasible', cost: null, objective: null, lowerBound: null, periods: [] });
  return result.messages[0].text;
};

describe('the reference cases', () => {
  it.each([...casesIn('convex'), ...casesIn('nonconvex')])('%s', (name, { optimum, bestKnown, infeasible }) => {
    const scenario = loadCase(name);
    const result = lagrange(scenario);
    expect(result.status).toBe(infeasible ? 'infeasible' : 'optimal');
    if (infeasible) return;
    if (optimum) expect(Math.abs(result.objective / optimum - 1)).toBeLessThan(1e-6);
    else expect(result.objective).toBeLessThanOrEqual(bestKnown);
    expect(result.lowerBound).toBeLessThanOrEqual(result.objective);
    expect(Math.abs(surplusOf(scenario, result.periods[0].outputs))).toBeLessThan(1e-6);
  });
});

describe('the non-convex systems', () => {
  it.each(casesIn('nonconvex'))('prove %s at other demands, with and without a B matrix', (name) => {
    for (const scenario of [loadCase(name), withDenseLosses(loadCase(name))].flatMap((each) =>
      atOtherDemands(each, 4),
    )) {
      const { status, lowerBound } = lagrange(scenario);
      expect(status).toBe('optimal');
      expect(lowerBound).toBeLessThan(solve(scenario, 'pso', { maxIterations: 10 }).cost + 1e-5);
    }
  });

  it('name the fuel in use, the cheaper one at a breakpoint', () => {
    const segments = [
      { upTo: 50, linear: 5, fuel: 'gas' },
      { upTo: 100, linear: 20 },
    ];
    const fuelsAt = (demand) => lagrange(scenarioOf(demand, [{ cost: { segments } }, {}])).periods[0];
    expect(fuelsAt(90)).toMatchObject({
      fuels: ['gas', null],
      price: 10,
      units: [{ position: 'breakpoint' }, { position: 'marginal' }],
    });
    expect(fuelsAt(190).fuels).toEqual(['segment 2', null]);
  });

  it('price the next MW when every unit is on a kink or a limit', () => {
    const points = [
      [0, 0],
      [50, 250],
      [100, 850],
    ];
    expect(lagrange(scenarioOf(50, [{ cost: { points } }, { cost: { linear: 30 } }])).periods[0].price).toBe(12);
  });
});

describe('the KKT conditions', () => {
  it("match Saadat's three units", () => {
    const [period] = lagrange(loadCase('saadat-3')).periods;
    expect(period.outputs).toEqual(near([33.4701, 64.0974, 55.1012], 3));
    expect([period.price, period.losses]).toEqual(near([7.7678, 2.6687]));
    for (const unit of period.units) expect(unit.incrementalCost * unit.penaltyFactor).toBeCloseTo(period.price, 7);
  });

  it('give each limit a multiplier of the right sign', () => {
    const [{ price, outputs, units }] = lagrange(
      scenarioOf(160, [
        { cost: { linear: 8 } },
        { cost: { quadratic: 0.05, linear: 7 } },
        { pMin: 10, cost: { linear: 15 } },
      ]),
    ).periods;
    expect([price, ...outputs]).toEqual(near([12, 100, 50, 10], 7));
    expect(units.map(({ position }) => position)).toEqual(['maximum', 'marginal', 'minimum']);
    expect(units.map(({ limitMultiplier }) => limitMultiplier)).toEqual(near([4, 0, -3], 7));
  });

  it.each(['gaing-6', 'gaing-15-zones-binding', 'gaing-15-zones-ramps', 'su-lin-20'])(
    'price %s at what more demand costs',
    (name) => {
      const scenario = loadCase(name);
      const [before, after] = [0, 0.01].map((more) => lagrange({ ...scenario, demand: scenario.demand + more }));
      expect((after.cost - before.cost) / 0.01).toBeCloseTo(before.periods[0].price, 3);
    },
  );

  it('blame a zone that runs up to a limit, not the limit', () => {
    const [{ units }] = lagrange(scenarioOf(130, [{ zones: [[0, 100]], cost: { linear: 11 } }, {}])).periods;
    expect(units[0]).toMatchObject({ position: 'zone-edge', limitMultiplier: -1 });
  });

  it('have no price at full capacity', () => {
    expect(lagrange(scenarioOf(200, [{}, {}]))).toMatchObject({
      status: 'optimal',
      periods: [{ price: null, outputs: [100, 100] }],
    });
  });
});

describe('odd but valid data', () => {
  it('shares a tie evenly', () => {
    expect(lagrange(loadCase('linear-ties')).periods[0].outputs).toEqual(near([100, 65, 65, 30], 7));
  });

  it('curtails wind at a price of zero', () => {
    const losses = {
      B: [
        [1e-4, 0],
        [0, 1e-4],
      ],
    };
    const result = lagrange(scenarioOf(60, [{ pMin: 20 }, { kind: 'wind', cost: {} }], { losses }));
    expect(result).toMatchObject({ status: 'optimal', cost: 200, periods: [{ price: 0 }] });
  });

  it('proves an optimum of zero', () => {
    expect(lagrange(scenarioOf(50, [{ cost: {} }, {}]))).toMatchObject({ status: 'optimal', cost: 0 });
  });

  it('puts concave units at their ends', () => {
    const concave = { cost: { quadratic: -0.01, linear: 10 } };
    expect(lagrange(scenarioOf(100, [concave, concave])).cost).toBeCloseTo(900, 6);
  });

  it('charges nothing for an offline unit, and applies no ramp to it', () => {
    const offline = { online: false, pMin: 30, cost: { constant: 500 }, ramp: { initial: 90, down: 1 } };
    expect(lagrange(scenarioOf(50, [offline, {}]))).toMatchObject({
      status: 'optimal',
      cost: expect.closeTo(500, 6),
      periods: [{ outputs: near([0, 50]) }],
    });
  });

  it('scales ramps and cost, but not the price, by the length of the period', () => {
    const result = lagrange(
      scenarioOf(80, [{ ramp: { initial: 40, up: 40 } }, { cost: { linear: 20 } }], { periodMinutes: 15 }),
    );
    expect([result.cost, result.periods[0].price, ...result.periods[0].outputs]).toEqual(
      near([(500 + 600) / 4, 20, 50, 30]),
    );
  });

  it('does not try every order of identical units', () => {
    const unit = { cost: { quadratic: 0.01, linear: 10 }, zones: [[20, 80]] };
    const result = lagrange(scenarioOf(2030, Array(40).fill(unit)));
    expect(result.status).toBe('optimal');
    expect(result.lagrange.nodes).toBeLessThan(200);
  });
});

describe('infeasibility', () => {
  it('gives the shortfall after losses', () => {
    expect(reasonOf({ ...loadCase('saadat-3'), demand: 232 })).toMatch(
      /^Demand of 232 MW is 3\.1\d? MW more than the units can deliver after losses/,
    );
  });

  it('gives the excess at minimum output', () => {
    expect(reasonOf(scenarioOf(15, [{ pMin: 20 }]))).toContain('5 MW less than the online units must deliver');
  });

  it('gives the two nearest demands that the zones allow', () => {
    expect(reasonOf(loadCase('zone-gap-infeasible'))).toContain('70 MW and 130 MW');
  });

  it.each([
    [{ pMin: 50, ramp: { initial: 10, up: 25 } }, 'it can ramp up to 35 MW, which is 15 MW below its minimum'],
    [{ pMin: 50, capacity: 30 }, 'its capacity of 30 MW is 20 MW below its minimum'],
    [{ capacity: 30, ramp: { initial: 90, down: 20 } }, 'it can ramp down to 70 MW, which is 40 MW above its maximum'],
    [{ zones: [[30, 70]], ramp: { initial: 50, up: 5, down: 5 } }, '45 MW to 55 MW, lies in a prohibited zone'],
  ])('names a unit with no allowed output: %j', (unit, reason) => {
    expect(reasonOf(scenarioOf(60, [{}, unit]))).toMatch(new RegExp(`^G2 has no allowed output: .*${reason}`));
  });

  it('finds the peak when losses outgrow the output', () => {
    expect(reasonOf(scenarioOf(30, [{}], { losses: { B: [[0.01]] } }))).toContain(
      'The nearest delivery found is 25 MW',
    );
  });
});

describe('a search that is cut short', () => {
  it('is never called optimal, and keeps a valid bound', () => {
    const run = new Solve(loadCase('valve-13'), 'lagrange');
    for (let node = 0; node < 10; node++) run.advance(0);
    const result = run.result();
    expect(result).toMatchObject({
      status: 'feasible',
      lagrange: { stoppedBy: 'cancelled' },
      periods: [{ price: null }],
    });
    expect(result.lowerBound).toBeLessThan(17963.8292);
    expect(result.cost).toBeGreaterThan(17963.8292);
  });

  it('says that the time ran out, and how wide the gap is', () => {
    const result = solve(loadCase('valve-13'), 'lagrange', { timeLimit: 1e-9 });
    expect(result).toMatchObject({ status: 'feasible', lagrange: { stoppedBy: 'time-limit' } });
    expect(result.messages[0].text).toMatch(/time limit .* at most [\d.]+% cheaper/);
  });
});
