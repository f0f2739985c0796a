import { expect, it } from 'vitest';
import { solve } from '../../../core/solvers/solve';
import { frontOf, tradeOff } from '../../../core/solvers/trade-off';
import { meetsRules } from '../../support/brute-force-day.js';
import { loadCase, scenarioOf } from '../../support/cases.js';

function traced(scenario) {
  const points = [];
  for (const run of tradeOff(scenario, { timeLimit: 1e6 }, points)) run.advance(Infinity);
  return frontOf(points);
}

it('runs from the least emission to the least cost, through proven points', () => {
  const scenario = loadCase('emission-6');
  const front = traced(scenario);
  expect(front).toHaveLength(21);
  expect([front[0].emission.toFixed(6), front[20].cost.toFixed(3)]).toEqual(['0.194179', '605.998']);
  expect(front.every(({ isProven, schedule }) => isProven && meetsRules(scenario, schedule))).toBe(true);
  expect(solve({ ...scenario, emissionCap: front[8].emission }, 'lagrange').cost).toBeCloseTo(front[8].cost, 3);
});

it('takes the cheapest of several units that emit nothing for its clean end', () => {
  const [cleanest] = traced(
    scenarioOf([50, 60], [{ emission: { linear: 1 } }, { cost: { linear: 30 } }, { cost: { linear: 20 } }]),
  );
  expect([cleanest.emission, cleanest.cost]).toEqual([expect.closeTo(0, 5), expect.closeTo(2200, 1)]);
});

it('says why there is none', () => {
  expect(() => traced(scenarioOf(50, [{}]))).toThrow('No unit emits anything');
  expect(() => traced(scenarioOf(500, [{ emission: { linear: 1 } }]))).toThrow('400 MW more than');
});
