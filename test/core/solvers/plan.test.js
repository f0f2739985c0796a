// The exact method on days with commitment, fuels, budgets and storage.
import { describe, expect, it } from 'vitest';
import { reasonsOf } from '../../../core/model/result';
import { resultSchema } from '../../../core/model/result-schema';
import { Solve } from '../../../core/solvers/solve';
import { casesIn, loadCase, scenarioOf } from '../../support/cases.js';
import { copiesOf } from '../../support/copies.js';

const solved = (scenario, settings, monitor) =>
  new Solve(scenario, 'lagrange', { gap: 0, timeLimit: 1e6, ...settings }).run(monitor);
const each = ({ periods }, unit, name) => periods.map(({ units }) => units[unit][name]);
const pricesOf = ({ periods }) => periods.map(({ price }) => price);
const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));

describe('the reference days', () => {
  const PROVEN = ['kazarlis-10', 'utility-day', 'utility-trip', 'storage-negative-price'];

  it.each(casesIn('commitment').filter(([, { optimum }]) => optimum))('%s', async (name, { optimum }) => {
    const isProven = PROVEN.includes(name);
    const result = await solved(loadCase(name), { gap: isProven ? 0 : 0.01 });
    expect(resultSchema.parse(result)).toEqual(result);
    expect(result.lowerBound).toBeLessThanOrEqual(optimum + 1e-3);
    expect(result.objective - result.lowerBound).toBeLessThanOrEqual((isProven ? 1e-6 : 1e-4) * Math.abs(optimum));
    if (isProven) expect(result).toMatchObject({ status: 'optimal', objective: expect.closeTo(optimum, 2) });
    expect(Object.values(result.costs).reduce((a, b) => a + b)).toBeCloseTo(result.cost, 5);
  });

  it('stop at the gap, without calling that optimal', async () => {
    const result = await solved(loadCase('commit-outage'), { gap: 1 });
    expect(result).toMatchObject({ status: 'feasible', lagrange: { stoppedBy: 'gap', engine: 'highs' } });
    expect(result.objective - result.lowerBound).toBeLessThan(0.01 * result.objective);
  });

  it('send out checked schedules while the gap closes', async () => {
    const sent = [];
    const result = await solved(loadCase('utility-day'), { gap: 0.1 }, { onBest: (best) => sent.push(best) });
    expect(sent[0]).toMatchObject({ status: 'feasible', lagrange: { stoppedBy: 'interrupted' } });
    expect(sent.at(-1).objective).toBeCloseTo(result.objective, 2);
  });
});

it("proves a day that HiGHS's presolve calls infeasible", async () => {
  const commitment = {
    initialHours: -1,
    startCosts: [
      [1, 100],
      [1.5, 300],
      [5, 900],
    ],
    stopCost: 30,
    startLimit: 60,
    stopLimit: 40,
  };
  const units = [
    { pMin: 30, pMax: 140, commitment, reserveMax: 40 },
    { kind: 'storage', pMin: -10, pMax: 30, cost: {}, storage: { energyMax: 70, initial: 20, chargeEfficiency: 0.9 } },
    { pMin: 30, pMax: 100, cost: { quadratic: 0.00029, linear: 15.2 }, energy: { max: 210 } },
  ];
  const rest = { periodMinutes: 30, reserveWithinRamp: true, shortfallPrice: 500, reserve: [10, 110, 40] };
  expect(await solved(scenarioOf([140, 80, 130], units, rest))).toMatchObject({
    status: 'optimal',
    cost: expect.closeTo(2178.018, 3),
  });
});

describe('a large day', () => {
  it('is bounded by its whole program, though its schedule comes from a part', async () => {
    const result = await solved(copiesOf(loadCase('kazarlis-10'), 5), { gap: 0.5 });
    expect(result).toMatchObject({ status: 'feasible', lagrange: { stoppedBy: 'gap' } });
    expect(result.objective).toBeLessThan(5 * 563_937.69);
    expect(result.objective - result.lowerBound).toBeGreaterThan(1000);
  });

  it('gets a schedule and no bound past the size that HiGHS takes', async () => {
    const result = await solved(scenarioOf(Array(2000).fill(250), Array(31).fill({ commitment: {} })));
    expect(result).toMatchObject({ status: 'feasible', cost: 5e6, lowerBound: null });
    expect(reasonsOf(result)[0]).toContain('up to 60,000 unit-periods');
  });
});

describe('prices', () => {
  const gas = { cost: { quadratic: 0.1, linear: 10 }, pMax: 300 };

  it('give water the value at which it levels the day', async () => {
    const result = await solved(
      scenarioOf([100, 200], [gas, { kind: 'hydro', cost: { linear: 1 }, pMax: 200, energy: { max: 140 } }]),
    );
    expect(result.periods.map(({ outputs }) => outputs)).toEqual([near([80, 20], 2), near([80, 120], 2)]);
    expect(pricesOf(result)).toEqual(near([26, 26]));
    expect(each(result, 1, 'budgetValue')).toEqual(near([25, 25]));
    expect(each(result, 1, 'position')).toEqual(['budget', 'budget']);
  });

  it('differ by what a battery loses on the way', async () => {
    const battery = {
      kind: 'storage',
      pMin: -99,
      pMax: 99,
      cost: {},
      storage: { energyMax: 500, initial: 0, chargeEfficiency: 0.5 },
    };
    const result = await solved(scenarioOf([0, 250], [gas, battery]));
    expect(result.periods.map(({ stored }) => stored[1])).toEqual(near([40, 0], 2));
    expect(pricesOf(result)).toEqual(near([26, 52]));
    expect(each(result, 1, 'storedValue')[0]).toBeCloseTo(52, 2);
  });

  it('are those of the next MW where a unit is exactly at its limit, and none where no running unit has room', async () => {
    const units = [{ commitment: {} }, { cost: { linear: 30, constant: 1 }, commitment: { mustRun: [true, false] } }];
    expect(pricesOf(await solved(scenarioOf([100, 100], units)))).toEqual([30, null]);
  });

  it('never show the charge for a shortfall', async () => {
    const result = await solved(scenarioOf([50, 130, 100], [{}], { shortfallPrice: 3000 }));
    expect(result).toMatchObject({ cost: 2500, objective: 92_500 });
    expect(result.periods.map(({ shortfall }) => shortfall)).toEqual([0, 30, 0]);
    expect(pricesOf(result)).toEqual([10, null, null]);
  });
});

describe('why a unit is on or off', () => {
  const peaker = (commitment, rest) => ({
    pMin: 10,
    pMax: 50,
    cost: { linear: 50, constant: 100 },
    commitment: { initialHours: -9, ...commitment },
    ...rest,
  });

  it.each([
    [
      [50, 120, 50, 50],
      {},
      peaker({ minUp: 2, minDown: 2, initialHours: -1 }),
      ['min-down', 'demand', 'min-up', 'economic'],
    ],
    [
      [95, 50, 50],
      { reserve: 20 },
      peaker({ mustRun: [false, true, false] }, { online: [true, true, false] }),
      ['reserve', 'must-run', 'outage'],
    ],
    [[120, 50, 120], {}, peaker({ minDown: 2 }), ['demand', 'min-down', 'demand']],
    [
      [50, 50, 50],
      {},
      peaker({ initialHours: 9, minDown: 3, mustRun: [false, false, true] }),
      ['min-down', 'min-down', 'must-run'],
    ],
    [[50, 140], {}, peaker({ startLimit: 10 }, { ramp: { up: 30 } }), ['ramp', 'demand']],
    [[50], {}, peaker({}, { energy: { min: 20 } }), ['budget']],
    [[50], {}, peaker({}, { cost: { linear: 1 }, energy: { max: 5 } }), ['budget']],
    [[50], {}, peaker({ startLimit: 5 }, { cost: { linear: 1 } }), ['start-limit']],
    [[50], { emissionCap: 5 }, peaker({}, { cost: { linear: 1 }, emission: { linear: 1 } }), ['emission-cap']],
    [[140, 50, 50], {}, peaker({ stopLimit: 10 }), ['demand', 'stop-limit', 'economic']],
  ])('at demands of %j', async (demand, rest, unit, reasons) =>
    expect(each(await solved(scenarioOf(demand, [{}, unit], rest)), 1, 'commitment')).toEqual(reasons),
  );

  it('can be forced, at the cost of its minimum up time', async () => {
    const scenario = scenarioOf([50, 50, 50], [{}, peaker({ minUp: 2 })]);
    expect((await solved(scenario, { forced: { unit: 1, periods: [0], on: true } })).cost).toBe(1500 + 2 * 500);
  });
});

describe('an infeasible day', () => {
  it('names the period, the MW, the unit and its rule', async () => {
    const result = await solved({ ...loadCase('commit-infeasible'), start: '2027-01-05T00:00:00Z' });
    expect(result).toMatchObject({
      status: 'infeasible',
      cause: ['demand', 5],
      lagrange: { remedy: ['shortfallPrice'] },
    });
    expect(reasonsOf(result)).toEqual([
      'Period 6 (05:00) cannot be met. Demand of 1,260 MW is 53 MW more than the units can deliver.',
      'G2 cannot restart before period 8 (07:00), for its minimum down time of 8 h.',
    ]);
  });

  it.each([
    [
      [90, 20],
      { pMin: 50, commitment: { minUp: 4, initialHours: 1 } },
      {},
      '30 MW less than the units must deliver. G1 cannot stop before the last period ends',
    ],
    [[90, 20], { commitment: {} }, { reserve: 25 }, 'Reserve of 25 MW is 15 MW more than the units can hold'],
    [
      [60, 60],
      { energy: { max: 100 } },
      {},
      '20 MW more than the units can deliver. G1 has used its budget of 100 MWh',
    ],
    [
      [60],
      { pMin: 40, commitment: { initialHours: -1, startLimit: 20 } },
      {},
      'G1 cannot start, as its start limit is below its minimum of 40 MW',
    ],
    [
      [60],
      { pMin: 40, commitment: {}, energy: { max: 20 } },
      {},
      'G1 has too little left of its budget of 20 MWh to run',
    ],
    [[120, 20], { pMin: 40, minimum: 50 }, {}, 'would not be enough: period 2 has 30 MW too much generation'],
    [[60, 60], { energy: { min: 230 } }, {}, 'The most that G1 can give is 30 MWh short'],
    [
      [0, 60],
      { online: [false, true], commitment: { mustRun: true, minDown: 3 } },
      {},
      'G1 must run in period 2, but cannot restart',
    ],
    [[60], { commitment: {}, emission: { linear: 1 } }, { emissionCap: 50 }, 'emission cap'],
  ])('explains demands of %j with %j', async (demand, unit, rest, text) =>
    expect(reasonsOf(await solved(scenarioOf(demand, [unit], rest))).join(' ')).toContain(text),
  );
});
