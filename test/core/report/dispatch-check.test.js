import { expect, it } from 'vitest';
import { checkDispatch } from '../../../core/report/dispatch-check';
import { solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';

const check = (scenario, outputs) => checkDispatch(scenario, [outputs], solve(scenario, 'lagrange'));
const pair = scenarioOf(120, [{}, { cost: { linear: 15 } }]);

it('gives the cost, the saving and the moves', () => {
  expect(check(pair, [60, 60])).toMatchObject({
    headline: 'This dispatch costs 1,500.00 $/h and meets every rule.',
    comparison: 'Moving to the optimum saves 200.00 $/h (13.33%). The moves come to 40 MW up and 40 MW down.',
  });
});

it('does not call it a saving when a dispatch is cheap by breaking rules', () => {
  const { violations, comparison } = check(pair, [110, 5]);
  expect(violations.map(({ kind }) => kind)).toEqual(['balance', 'limit']);
  expect(comparison).toContain('125.00 $/h cheaper than the optimum only because it breaks the rules');
});

it('moves no unit just to swap with its twin', () => {
  const scenario = loadCase('valve-13');
  const optimum = solve(scenario, 'lagrange').periods[0].outputs;
  const swapped = optimum.with(1, optimum[2]).with(2, optimum[1]);
  expect(swapped).not.toEqual(optimum);
  expect(check(scenario, swapped).target).toEqual([swapped]);
});

it('judges a dispatch without an optimum too', () => {
  expect(checkDispatch(pair, [[60, 60]])).toMatchObject({ cost: 1500, comparison: undefined });
  expect(check({ ...pair, demand: 500 }, [60, 60]).comparison).toContain('infeasible');
});

it('judges a whole schedule, ramps between periods included', () => {
  const day = scenarioOf([60, 120], [{ ramp: { up: 30 } }, { cost: { linear: 15 } }], { periodMinutes: 30 });
  const { violations, comparison } = checkDispatch(
    day,
    [
      [20, 40],
      [60, 60],
    ],
    solve(day, 'lagrange'),
  );
  expect(violations).toMatchObject([{ kind: 'ramp', unit: 'G1', period: 2, size: 25 }]);
  expect(comparison).toContain('saves $137.50 (11.96%). The moves come to 27.5 MWh up and 27.5 MWh down.');
});
