import { expect, it } from 'vitest';
import { checkSolution } from '../../../core/model/check';
import { certify } from '../../../core/model/result';
import { nextHorizon } from '../../../core/model/series';
import { scenarioOf } from '../../support/cases.js';

const fleet = [
  { cost: { linear: 10, constant: 100 }, emission: { linear: 0.5 }, reserveMax: 15 },
  { pMin: 20, cost: { linear: 30, constant: 200 }, ramp: { up: 5 } },
];
const broken = (scenario, solution) =>
  checkSolution(scenario, solution).violations.map(({ kind, text }) => [kind, text]);

it("gives each unit's cost, emission and reserve by period, which add up to the totals", () => {
  const scenario = scenarioOf([100, 90], [fleet[0], { ...fleet[1], online: [true, false] }], { periodMinutes: 30 });
  const { periods, cost, emission } = checkSolution(scenario, [{ outputs: [60, 40] }, { outputs: [90, 0] }]);
  expect(periods).toEqual([
    { running: [true, true], costs: [700, 1400], emissions: [30, 0], reserves: [15, 60] },
    { running: [true, false], costs: [1000, 0], emissions: [45, 0], reserves: [10, 0] },
  ]);
  expect([cost, emission]).toEqual([1550, 37.5]);
});

it('tells a unit that is off from one that is not available', () => {
  const solution = [
    { outputs: [80, 0], on: [true, false] },
    { outputs: [30, 50], on: [true, true] },
  ];
  const scenario = scenarioOf([80, 80], fleet);
  // G2 costs nothing while it is off, and no minimum or ramp holds it. But this scenario has it run.
  expect(checkSolution(scenario, solution).periods[0].costs).toEqual([900, 0]);
  expect(broken(scenario, solution)).toEqual([['commitment', 'G2 is off, but it must run in period 1.']]);
  expect(broken(scenarioOf([80, 80], [fleet[0], { ...fleet[1], online: false }]), solution)).toEqual([
    ['commitment', 'G2 runs during an outage in period 2.'],
  ]);
});

it('counts a shortfall in the balance and the reserve, and never passes one', () => {
  const scenario = scenarioOf(130, [{}], { reserve: 10 });
  const period = { outputs: [100], on: [true], shortfall: 30, reserveShortfall: 10, price: null };
  const result = certify(scenario, { method: 'pso', lowerBound: null, elapsedMs: 0, messages: [], periods: [period] });
  expect(result).toMatchObject({ status: 'failed', periods: [period] });
  expect(result.violations.map(({ text }) => text)).toEqual([
    '30 MW of demand is not served.',
    '10 MW of reserve is not held.',
  ]);
});

it.each([{ on: [] }, { shortfall: -1 }, { reserveShortfall: NaN }])('refuses a solution with %j', (part) => {
  expect(() => checkSolution(scenarioOf(50, [{}]), [{ outputs: [50], ...part }])).toThrow('every unit and period');
});

it('continues a unit that was off without an initial output', () => {
  const { units } = nextHorizon(scenarioOf(80, fleet), [80, 0], [true, false]);
  expect(units.map(({ ramp }) => ramp)).toEqual([{ initial: 80 }, { up: 5 }]);
});
