import { beforeAll, describe, expect, it } from 'vitest';
import { checkSolution } from '../../../core/model/check';
import { periodAtTime, redispatched } from '../../../core/model/redispatch';
import { requireValid } from '../../../core/model/validation';
import { Solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { feasiblePlan } from '../../support/feasible-plans.js';
import { scheduleOf } from '../../support/solving.js';

const solved = (scenario, gap = 0) => new Solve(scenario, 'lagrange', { gap, timeLimit: 1e6 }).run();
const rest = (scenario, { periods }, request) => requireValid(redispatched(scenario, periods, request));
const near = (schedule) => schedule.map((outputs) => outputs.map((mw) => expect.closeTo(mw, 4)));

/** What the periods from one on add to a schedule's objective. */
function objectiveFrom(scenario, periods, from) {
  const { periods: figures } = checkSolution(scenario, periods);
  const hours = (scenario.periodMinutes ?? 60) / 60;
  const total = (values = []) => values.reduce((sum, value) => sum + value, 0);
  return total(figures.slice(from).map(({ costs, switchCosts }) => hours * total(costs) + total(switchCosts)));
}

describe("the rest of a utility's day", () => {
  const day = requireValid(loadCase('utility-day'));
  const place = (name) => day.units.findIndex((unit) => unit.name === name);
  let plan;
  beforeAll(async () => (plan = await solved(day)));

  it.each([0, 5, 14, 18, 23])(
    'is the same schedule at the same cost from period %i, with nothing changed',
    async (from) => {
      const result = await solved(rest(day, plan, { from }), 0.01);
      expect(scheduleOf(result)).toEqual(near(scheduleOf(plan).slice(from)));
      expect(result.cost).toBeCloseTo(objectiveFrom(day, plan.periods, from), 2);
    },
  );

  it('starts from the outputs, hours, stored energy and budgets that the past leaves', () => {
    const { units, start, demand } = rest(day, plan, { from: 14 });
    const [coal, battery] = [place('Coal 1'), day.units.findIndex(({ storage }) => storage)];
    const dam = day.units.findIndex(({ energy }) => energy);
    const used = plan.periods.slice(0, 14).reduce((sum, { outputs }) => sum + outputs[dam], 0);
    expect([start, demand]).toEqual(['2027-03-10T14:00:00-03:00', day.demand.slice(14)]);
    expect([units[coal].ramp.initial, units[coal].commitment.initialHours]).toEqual([
      expect.closeTo(plan.periods[13].outputs[coal], 6),
      74,
    ]);
    expect(units[battery].storage.initial).toBeCloseTo(plan.periods[13].stored[battery], 6);
    expect(units[battery].storage.final).toBe(day.units[battery].storage.final ?? day.units[battery].storage.initial);
    expect(units[dam].energy.max).toBeCloseTo(day.units[dam].energy.max - used, 6);
  });

  it('has a schedule after any trip, at the objective that it has without a plan to keep to', async () => {
    const tripped = rest(day, plan, { from: 14, tripped: ['Coal 1', 'Coal 2'].map(place) });
    const unplanned = { ...tripped, units: tripped.units.map((unit) => ({ ...unit, planned: undefined })) };
    const [result, reference] = [await solved(tripped), await solved(unplanned)];
    expect([result.status, result.periods.some(({ reserveShortfall }) => reserveShortfall > 1)]).toEqual([
      'optimal',
      true,
    ]);
    expect(result.objective / reference.objective).toBeCloseTo(1, 5);
  });

  it('may be split from the part of a period that has the time', () => {
    const { period, minutes } = periodAtTime(day, '14:20');
    const split = rest(day, plan, { from: period, split: { minutes: 15, skipped: Math.floor(minutes / 15) } });
    const coal = split.units[place('Coal 1')];
    expect([split.start, split.demand.length, split.demand[2], split.demand[3]]).toEqual([
      '2027-03-10T14:15:00-03:00',
      39,
      day.demand[14],
      day.demand[15],
    ]);
    expect([coal.commitment.initialHours, coal.ramp.initial]).toEqual([
      74.25,
      expect.closeTo(plan.periods[14].outputs[place('Coal 1')], 6),
    ]);
  });

  it('has a schedule after a derating that the ramp could not follow', async () => {
    const result = await solved(rest(day, plan, { from: 18, derated: new Map([[place('Coal 1'), 150]]) }), 0.01);
    expect(result.periods[0].outputs[place('Coal 1')]).toBeCloseTo(150, 4);
  });

  it('takes present outputs and deratings', () => {
    const [coal, other] = ['Coal 1', 'Coal 2'].map(place);
    const { units } = rest(day, plan, {
      from: 14,
      outputs: new Map([
        [coal, 300],
        [other, 0],
      ]),
      derated: new Map([[coal, 310]]),
    });
    expect([units[coal].ramp.initial, units[coal].commitment.initialHours, units[coal].derating]).toEqual([
      300, 74, 310,
    ]);
    expect([units[other].ramp.initial, Math.sign(units[other].commitment.initialHours)]).toEqual([0, -1]);
  });
});

describe('a trip or a derating', () => {
  const spare = { name: 'Spare', pMax: 500, cost: { linear: 40 } };
  async function after(unit, request) {
    const day = requireValid(
      scenarioOf([200, 200, 200, 200], [{ name: 'A', pMax: 150, cost: { linear: 10 }, ...unit }, spare], {
        version: 2,
      }),
    );
    const result = await solved(rest(day, await solved(day), { from: 1, ...request }));
    return scheduleOf(result).map(([mw]) => Math.round(mw) + 0);
  }
  const to = (mw) => ({ derated: new Map([[0, mw]]) });

  it.each([
    ['raises the derating that holds now', { derating: 60 }, to(100), [100, 100, 100]],
    ['raises one given as a capacity', { capacity: 60 }, to(100), [100, 100, 100]],
    ['keeps a later, lower derating', { derating: [null, null, 40, null] }, to(100), [100, 40, 100]],
    ['lowers a raised minimum', { pMin: 20, minimum: 120, commitment: {} }, to(100), [100, 100, 100]],
    ['lowers a least energy', { energy: { min: 500 } }, to(20), [20, 20, 20]],
    [
      'frees a tie from selling back',
      { kind: 'tie', pMin: -150, energy: { max: 0 }, price: [1, 90, 90, 90] },
      { tripped: [0] },
      [0, 0, 0],
    ],
  ])('%s', async (_, unit, request, outputs) => {
    expect(await after(unit, request)).toEqual(outputs);
  });
});

it.each([1e4, 30])(
  'solves the rest of a convex day as the plain formulation does, with a shortfall price of %d',
  async (shortfallPrice) => {
    const day = requireValid({ ...loadCase('ramps-wind-reserve-day'), shortfallPrice });
    const tripped = rest(day, await solved(day), { from: 8, tripped: [3] });
    const unplanned = { ...tripped, units: tripped.units.map((unit) => ({ ...unit, planned: undefined })) };
    const [result, reference] = [await solved(tripped), await solved(unplanned)];
    expect([result.status, result.objective / reference.objective]).toEqual(['optimal', expect.closeTo(1, 5)]);
  },
);

describe('units that tie', () => {
  const twin = {
    pMin: 10,
    pMax: 100,
    cost: { linear: 20, constant: 50 },
    commitment: { initialHours: -5, startCosts: [[0, 10]] },
  };

  it.each([0, 1, 2])('keep their planned places and outputs when nothing changes: unit %i runs', async (runner) => {
    const scenario = requireValid(scenarioOf([60, 70, 80], [twin, twin, twin]));
    const periods = scenario.demand.map((mw) => ({ outputs: [0, 0, 0].with(runner, mw) }));
    expect(scheduleOf(await solved(rest(scenario, { periods }, { from: 0 })))).toEqual(near(scheduleOf({ periods })));
  });

  it.each([1, 2, 3])('are not swapped after a trip that starts another: unit %i runs', async (runner) => {
    const base = { pMin: 0, pMax: 100, cost: { linear: 5 } };
    const scenario = requireValid(scenarioOf([90, 90, 160], [base, twin, twin, twin]));
    const periods = [
      [90, 0],
      [90, 0],
      [100, 60],
    ].map(([first, own]) => ({ outputs: [first, 0, 0, 0].with(runner, own) }));
    const { periods: after } = await solved(rest(scenario, { periods }, { from: 1, tripped: [0] }));
    expect([after[1].on[runner], after[1].on.filter(Boolean).length]).toEqual([true, 2]);
  });

  it('move no more than a trip needs', async () => {
    const like = { pMin: 0, pMax: 100, cost: { linear: 20 } };
    const scenario = requireValid(scenarioOf([150, 150], [like, like, like, like]));
    const periods = [0, 1].map(() => ({ outputs: [10, 70, 25, 45] }));
    const [{ outputs }] = (await solved(rest(scenario, { periods }, { from: 1, tripped: [0] }))).periods;
    expect(outputs.reduce((moved, mw, i) => moved + Math.abs(mw - periods[1].outputs[i]), 0)).toBeCloseTo(20, 4);
  });
});

it('leaves the rest of any schedule within the rules, at its own cost', () => {
  for (let seed = 1; seed <= 150; seed++) {
    const { scenario: given, witness } = feasiblePlan(seed);
    const scenario = requireValid(given);
    const from = seed % witness.length;
    const { violations, cost } = checkSolution(rest(scenario, { periods: witness }, { from }), witness.slice(from));
    expect([seed, violations, cost]).toEqual([seed, [], expect.closeTo(objectiveFrom(scenario, witness, from), 3)]);
  }
});
