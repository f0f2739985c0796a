import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../../core/math';
import { checkSolution } from '../../../core/model/check';
import { unitFigures } from '../../../core/model/figures';
import { capacityOf } from '../../../core/report/capacity';
import { scenarioOf } from '../../support/cases.js';

const rangesOf = (scenario) =>
  capacityOf(scenario).periods.map(({ range }) => [range.least.delivered, range.most.delivered].join(' to '));

describe('the capacity of a planned day', () => {
  it.each([
    ['may be off', { pMin: 60, commitment: {} }, ['0 to 100', '0 to 100']],
    ['must run', { pMin: 60, commitment: { mustRun: [false, true] } }, ['0 to 100', '60 to 100']],
    ['has just started', { pMin: 60, commitment: { minUp: 3, initialHours: 2 } }, ['60 to 100', '0 to 100']],
    ['has just stopped', { commitment: { minDown: 3, initialHours: -2 } }, ['0 to 0', '0 to 100']],
    ['is derated below its minimum', { pMin: 60, derating: [50, null], commitment: {} }, ['0 to 0', '0 to 100']],
    ['has a raised minimum', { minimum: [0, 30] }, ['0 to 100', '30 to 100']],
    ['stores little', { pMin: -100, storage: { energyMax: 50, initial: 20 } }, ['-30 to 20', '-50 to 50']],
    ['has little water', { energy: { max: 40 } }, ['0 to 40', '0 to 40']],
    ['buys and sells', { kind: 'tie', pMin: -70, price: 9 }, ['-70 to 100', '-70 to 100']],
  ])('counts a unit that %s', (_, unit, ranges) => expect(rangesOf(scenarioOf([0, 0], [unit]))).toEqual(ranges));

  it.each([
    [[50, 120], {}, {}, 'error', 'demand/1', '20 MW more than'],
    [[50, 120], {}, { shortfallPrice: 900 }, 'notice', 'demand/1', 'Period 2 will have a shortfall'],
    [[50, 20], { minimum: 30 }, { shortfallPrice: 900 }, 'error', 'demand/1', '10 MW less than'],
    [[50, 50], { minimum: [0, 50], derating: 40 }, {}, 'error', 'demand/0', '10 MW more than'],
    [[30, 50], { minimum: [0, 50], derating: 40 }, {}, 'error', 'units/0/minimum/1', 'at least 50 MW'],
    [[50, 90], { pMin: 40, commitment: {} }, { reserve: 20 }, 'notice', 'reserve/1', 'at most 10 MW'],
  ])('of %j with %j and %j has a problem', (demand, unit, rest, severity, path, text) => {
    const { problem } = capacityOf(scenarioOf(demand, [{ price: 1, ...unit }], rest));
    expect([problem.severity, problem.path.join('/'), problem.text]).toEqual([
      severity,
      path,
      expect.stringContaining(text),
    ]);
  });

  it('finds no problem where some schedule passes the check', () => {
    const three = (value) => fc.tuple(value, value, value);
    const units = fc.record(
      {
        pMin: fc.constantFrom(-100, 0, 40),
        pMax: fc.constantFrom(-40, 100, 100),
        online: three(fc.constantFrom(true, true, false)),
        minimum: three(fc.constantFrom(0, 0, 50)),
        reserveMax: fc.constant(30),
        ramp: fc.constant({ up: 60, down: 60, initial: 100 }),
        energy: fc.constant({ max: 100 }),
        storage: fc.constant({ energyMax: 150, initial: 100, final: 0, chargeEfficiency: 0.5 }),
        commitment: fc.record({ minUp: fc.nat(3), minDown: fc.nat(3), initialHours: fc.constantFrom(-1, 1, 9) }),
      },
      { requiredKeys: ['pMin', 'pMax'] },
    );
    let feasible = 0;
    fc.assert(
      fc.property(units, three(fc.constantFrom(null, -100, -40, 0, 40, 50, 100, 100)), (unit, outputs) => {
        const scenario = scenarioOf([0, 0, 0], [unit, { pMin: 200, pMax: 250, price: 1 }]);
        const solution = outputs.map((output, t) => ({
          outputs: [output ?? 0, t === 1 ? 250 : 200],
          on: [output !== null, true],
        }));
        scenario.demand = solution.map((period) => sum(period.outputs));
        scenario.reserve = unitFigures(scenario, solution).map(({ reserves }) => sum(reserves));
        if (unit.pMin > unit.pMax || checkSolution(scenario, solution).violations.length > 0) return;
        feasible++;
        expect(capacityOf(scenario).problem).toBeUndefined();
      }),
      { seed: 1, numRuns: 4000 },
    );
    expect(feasible).toBeGreaterThan(40);
  });
});
