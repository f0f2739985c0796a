import { describe, expect, it } from 'vitest';
import { bruteForceDay, meetsRules } from '../../support/brute-force-day.js';
import { scenarioOf } from '../../support/cases.js';
import { wideZoneDay } from '../../support/round-days.js';
import { scheduleOf, solveInSteps } from '../../support/solving.js';

function proven(scenario, maxNodes) {
  const result = solveInSteps(scenario, 'lagrange', 100 * maxNodes);
  expect(result.status).toBe('optimal');
  expect(result.lagrange.nodes).toBeLessThan(maxNodes);
  expect(meetsRules(scenario, scheduleOf(result))).toBe(true);
  return result;
}

describe('a day with a zone wider than the ramp', () => {
  it('is proven in a few nodes, though many schedules tie in its windows', () => {
    const units = [
      { kind: 'wind', pMax: 170, cost: { linear: 0 }, capacity: [85.6, 0, 170, 163] },
      { pMax: 590, cost: { linear: 54.34, constant: 1207 }, ramp: { up: 49, down: 10 } },
      { pMax: 290, cost: { linear: 68.91, constant: 249.6 }, zones: [[0, 145]], ramp: { up: 12, down: 5 } },
    ];
    expect(proven(scenarioOf([464.302, 464.7, 516.93, 498.215], units), 50).objective).toBeCloseTo(102540.732, 3);
  });

  it.each([
    [4, 5, 60, 150],
    [6, 8, 15, 250],
    [8, 12, 4, 400],
  ])('is proven with %i units and %i periods', (size, periods, days, maxNodes) => {
    for (let seed = 0; seed < days; seed++) proven(wideZoneDay(seed, { size, periods }), maxNodes);
  });

  it.each([false, true])('is never proven above brute force (wind: %s)', (hasWind) => {
    let compared = 0;
    for (let seed = 0; seed < 25; seed++) {
      const scenario = wideZoneDay(seed, { size: 2, periods: 4, hasWind });
      const { objective } = bruteForceDay(scenario, 60);
      expect(proven(scenario, 100).objective).toBeLessThanOrEqual(objective * (1 + 1e-6));
      if (objective < Infinity) compared++;
    }
    expect(compared).toBeGreaterThan(15);
  });
});
