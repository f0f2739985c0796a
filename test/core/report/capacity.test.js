import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacityOf } from '../../../core/report/capacity';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { convexCost, randomDay } from '../../support/random-days.js';
import { propertyRuns } from '../../support/random-systems.js';

describe('the warning of short reserve', () => {
  it.each([
    [
      'losses at full output',
      100,
      [{}, {}],
      {
        reserve: 90,
        losses: {
          B: [
            [1e-3, 0],
            [0, 1e-3],
          ],
        },
      },
    ],
    ['a ramp from the initial output', 50, [{ ramp: { initial: 50, up: 5 } }], { reserve: 40 }],
  ])('is not raised by %s', (_, demand, units, rest) => {
    const scenario = scenarioOf(demand, units, rest);
    expect(solve(scenario, 'lagrange').status).toBe('optimal');
    expect(capacityOf(scenario).problem).toBeUndefined();
  });

  it.each([
    ['a limit on reserve', 50, [{ reserveMax: 10 }, { reserveMax: 15 }], 25],
    ['wind, which holds none', 50, [{ pMax: 20 }, { kind: 'wind' }], 20],
    ['the demand', 185, [{}, {}], 15],
  ])('counts %s', (_, demand, units, most) => {
    const scenario = scenarioOf(demand, units, { reserve: 30 });
    expect(capacityOf(scenario).problem).toEqual({
      severity: 'notice',
      path: ['reserve', 0],
      text: `The units can hold at most ${most} MW of reserve, and 30 MW is required.`,
    });
    expect(solve(scenario, 'lagrange').status).toBe('infeasible');
    expect(solve({ ...scenario, reserve: most }, 'lagrange').status).toBe('optimal');
  });

  it('is never given for a day that has a schedule', () => {
    const days = randomDay({ cost: convexCost, units: [1, 6], periods: [1, 4], mostZones: 1 });
    fc.assert(
      fc.property(days, ({ scenario }) => void expect(capacityOf(scenario).problem).toBeUndefined()),
      propertyRuns(300),
    );
  });
});

it.each([
  [
    [150, 250],
    [{}, {}],
    ['demand', 1],
  ],
  [
    [50, 50],
    [{}, { pMin: 30, capacity: [100, 10] }],
    ['units', 1, 'capacity', 1],
  ],
  [50, [{}, { pMin: 30, ramp: { initial: 0, up: 10 } }], ['units', 1, 'ramp', 'initial']],
])('points at the input that makes demand %j infeasible', (demand, units, path) => {
  expect(capacityOf(scenarioOf(demand, units)).problem).toMatchObject({ severity: 'error', path });
  for (const method of ['lagrange', 'pso']) expect(solve(scenarioOf(demand, units), method).cause).toEqual(path);
});

it.each([
  [[10, 90], [{ ramp: { up: 20 } }], {}, ['demand', 1]],
  [[50, 90], [{}], { reserve: 20 }, ['reserve', 1]],
  [[50, 50], [{ emission: { linear: 1 } }], { emissionCap: 60 }, ['emissionCap']],
  [50, [{ zones: [[40, 60]] }], {}, ['demand', 0]],
])('names the cause that only a search finds: %#', (demand, units, rest, cause) => {
  expect(solve(scenarioOf(demand, units, rest), 'lagrange')).toMatchObject({ status: 'infeasible', cause });
});
