import { describe, expect, it } from 'vitest';
import { checkSchedule } from '../../../core/model/check';
import { certify, recheck } from '../../../core/model/result';
import { scenarioOf } from '../../support/cases.js';

const violations = (scenario, schedule) =>
  checkSchedule(scenario, schedule).violations.map(({ kind, size, period }) => [kind, +size.toFixed(6), period]);

describe('the check', () => {
  it.each([
    ['limit', { pMin: 53 }, 3],
    ['limit', { capacity: 45 }, 5],
    [
      'zone',
      {
        zones: [
          [40, 52],
          [51, 56],
        ],
      },
      6,
    ],
    ['ramp', { ramp: { initial: 30, up: 13 } }, 7],
    ['ramp', { ramp: { initial: 70, down: 12 } }, 8],
    ['offline', { online: false }, 50],
  ])('sizes a broken %s', (kind, unit, size) => {
    expect(violations(scenarioOf(50, [unit]), [[50]])).toEqual([[kind, size, 1]]);
  });

  it('allows 0.001 MW of imbalance and no more', () => {
    expect(violations(scenarioOf(50, [{}]), [[50.0009]])).toEqual([]);
    expect(violations(scenarioOf(50, [{}]), [[49.998]])).toEqual([['balance', 0.002, 1]]);
  });

  it('applies ramps between periods, but not into or out of an outage', () => {
    const scenario = scenarioOf([50, 0, 90, 60], [{ ramp: { up: 20, down: 20 }, online: [true, false, true, true] }], {
      periodMinutes: 30,
    });
    expect(violations(scenario, [[50], [0], [90], [60]])).toEqual([['ramp', 20, 4]]);
    expect(checkSchedule(scenario, [[50], [0], [90], [60]]).cost).toBe(1000);
  });

  it('counts reserve up to reserveMax, and none from wind', () => {
    expect(
      violations(scenarioOf(100, [{ reserveMax: 15 }, { pMax: 60 }, { kind: 'wind' }], { reserve: 30 }), [[50, 50, 0]]),
    ).toEqual([['reserve', 5, 1]]);
  });

  it('prices and caps emission', () => {
    const scenario = scenarioOf(50, [{ emission: { linear: 2 } }], { emissionPrice: 3, emissionCap: 99 });
    expect(checkSchedule(scenario, [[50]])).toMatchObject({
      cost: 500,
      emission: 100,
      objective: 800,
      violations: [{ kind: 'emission-cap', size: 1 }],
    });
  });

  it('refuses outputs that are missing or not numbers', () => {
    for (const schedule of [[[NaN]], [[]], []])
      expect(() => checkSchedule(scenarioOf(50, [{}]), schedule)).toThrow('finite output');
  });
});

describe("a solver's claim", () => {
  const scenario = scenarioOf(50, [{}]);
  const claim = (output, lowerBound) =>
    certify(scenario, {
      method: 'lagrange',
      periods: [{ outputs: [output], price: 10 }],
      lowerBound,
      elapsedMs: 1,
      messages: [],
    });

  it('is optimal only with a bound within a millionth', () => {
    expect([499.9996, 499.999, null].map((bound) => claim(50, bound).status)).toEqual([
      'optimal',
      'feasible',
      'feasible',
    ]);
  });

  it('loses a bound that is above its own cost', () => {
    expect(claim(50, 501)).toMatchObject({ status: 'feasible', lowerBound: null });
  });

  it('fails on a violation, whatever its bound', () => {
    expect(claim(49, 490)).toMatchObject({ status: 'failed', cost: 490, violations: [{ kind: 'balance', size: 1 }] });
  });

  it('stays as it is on a second check, unless its outputs have changed', () => {
    const result = claim(50, 500);
    expect(recheck(scenario, result)).toEqual(result);
    result.periods[0].outputs[0] = 40;
    expect(recheck(scenario, result).status).toBe('failed');
  });
});
