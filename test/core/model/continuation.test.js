import { describe, expect, it } from 'vitest';
import { initialHours } from '../../../core/model/commitment';
import { continuation } from '../../../core/model/continuation';
import { nextHorizon, takePeriods } from '../../../core/model/series';
import { solutionOf } from '../../../core/model/solution';
import { requireValid } from '../../../core/model/validation';
import { continuationNotice } from '../../../core/report/continuation';
import { loadCase, scenarioOf } from '../../support/cases.js';

/** One unit, with its outputs in half hours. */
function after(unit, outputs, on) {
  const scenario = scenarioOf(
    outputs.map(() => 0),
    [unit],
    { periodMinutes: 30 },
  );
  const solution = solutionOf(outputs.map((output) => [output])).map((period) => ({ ...period, on: on && [on] }));
  return requireValid(continuation(scenario, solution)).units[0];
}

describe('the next horizon', () => {
  it.each([
    ['on throughout', 3, [10, 20, 30], 4.5, 30],
    ['started', -3, [0, 20, 30], 1, 30],
    ['stopped', 3, [10, 20, 0], -0.5, 0],
    ['off throughout', -3, [0, 0, 0], -4.5, 0],
  ])('has the hours of a unit that was %s', (_, hours, outputs, expected, initial) => {
    const { commitment, ramp } = after({ commitment: { initialHours: hours, minUp: 2 } }, outputs);
    expect([commitment, ramp]).toEqual([{ initialHours: expected, minUp: 2 }, { initial }]);
  });

  it('keeps on or off for ever', () => {
    expect(initialHours(after({ commitment: {} }, [10, 10]))).toBe(Infinity);
    expect(initialHours(after({ commitment: {}, ramp: { initial: 0 } }, [0, 0]))).toBe(-Infinity);
    expect(initialHours(after({ commitment: { minUp: 5 } }, [0, 0], true))).toBe(5);
  });

  it('starts storage from its content, and keeps its target and the budget', () => {
    const storage = { energyMax: 100, initial: 40, chargeEfficiency: 0.8 };
    expect(after({ pMin: -50, storage, energy: { max: 70 } }, [-50, 10])).toMatchObject({
      storage: { initial: 55, final: 40 },
      energy: { max: 70 },
      ramp: { initial: 10 },
    });
    expect(after({ pMin: -50, storage: { energyMax: 60, initial: 40, final: 0 } }, [-40.001, 0]).storage).toEqual({
      energyMax: 60,
      initial: 60,
      final: 0,
    });
  });

  it('has no stale hours from the last outputs alone', () => {
    const scenario = scenarioOf(50, [{ commitment: { initialHours: -2 } }, { commitment: { initialHours: 2 } }]);
    expect(nextHorizon(scenario, [50, 0]).units.map(initialHours)).toEqual([Infinity, -Infinity]);
  });

  it('is announced with what it carries', () => {
    expect(continuationNotice(scenarioOf(50, [{}]), 'pso')).toBe(
      'The units start from their last outputs by PSO. Demand, forecasts and outages are copies: replace them.',
    );
    expect(continuationNotice(loadCase('utility-day'), 'lagrange')).toMatch(
      /hours on or off and stored energy.* budget starts again in full/,
    );
  });
});

describe('periods that are merged', () => {
  function merged(unit, rest) {
    const draft = scenarioOf([1, 2, 3, 4], [unit], rest);
    takePeriods(draft, [
      [0, 1],
      [2, 3],
    ]);
    return { ...draft.units[0], fuels: draft.fuels };
  }

  it('must run if either did, and take the mean of prices', () => {
    const unit = {
      commitment: { mustRun: [false, true, false, false] },
      online: [true, false, true, true],
      price: [1, 2, 3, 5],
    };
    expect(merged(unit, { fuels: [{ name: 'Gas', price: [4, 6, 8, 8] }] })).toMatchObject({
      commitment: { mustRun: [true, false] },
      online: [false, true],
      price: [1.5, 4],
      fuels: [{ price: [5, 8] }],
    });
  });

  it('take the higher minimum, as far as the upper limit allows', () => {
    expect(merged({ minimum: [0, 40, 60, 0], derating: [null, null, null, 50] }).minimum).toEqual([40, 50]);
  });

  it.each(['capacity', 'derating'])('keep a schedule that is fixed by its %s, with its energy', (limit) => {
    const schedule = [20, 40, 80, 100];
    expect(merged({ minimum: schedule, [limit]: schedule })).toMatchObject({ minimum: [30, 90], [limit]: [30, 90] });
  });
});
