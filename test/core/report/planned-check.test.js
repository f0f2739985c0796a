import { describe, expect, it } from 'vitest';
import { readSchedule, readSetPoints } from '../../../core/formats/set-points';
import { checkDispatch } from '../../../core/report/dispatch-check';
import { scenarioOf } from '../../support/cases.js';
import { planned } from '../../support/planned.js';

describe('the check of a planned day', () => {
  const { scenario, result } = planned({ lastDemand: 160 });
  const valuesIn = ({ table }, label) =>
    table.rows
      .find(([name]) => name.startsWith(label))
      .slice(1, 3)
      .map(({ value }) => value);

  it('takes a unit at 0 MW for off, and counts its start', () => {
    const report = checkDispatch(
      scenario,
      result.periods.map(({ outputs }) => outputs),
      result,
    );
    expect(report.headline).toBe('This dispatch costs $4,400.00 and meets every rule.');
    expect(valuesIn(report, 'Of it, starts')).toEqual([300, 300]);
  });

  it('takes a gap for a shortfall where it has a price, and keeps the charge out of the cost', () => {
    const schedule = [
      [40, 0, 0],
      [100, 30, 0],
      [100, 50, 0],
    ];
    const report = checkDispatch(scenario, schedule, result);
    expect(report).toMatchObject({
      headline: 'This dispatch costs $4,300.00 and has a shortfall.',
      shortfalls: ['10 MW of demand is not served in period 3.'],
      comparison: expect.stringContaining('It costs $100.00 less than the optimum, which has no shortfall.'),
    });
    expect(valuesIn(report, 'Unserved demand')).toEqual([10, 0]);
    expect(checkDispatch({ ...scenario, shortfallPrice: undefined }, schedule).violations).toMatchObject([
      { kind: 'balance', period: 3 },
    ]);
  });

  it('prices reserve that is not held, and never a surplus', () => {
    const report = checkDispatch(scenarioOf(80, [{}], { reserve: 30, reserveShortfallPrice: 5, shortfallPrice: 9 }), [
      [90],
    ]);
    expect(report.headline).toBe('This dispatch costs 900.00 $/h, has a shortfall and breaks 1 rule.');
    expect(report.shortfalls).toEqual(['20 MW of reserve is not held.']);
  });

  it('holds a stop to the minimum up time, and lets a must-run unit idle', () => {
    const units = [{ pMin: 10, commitment: { initialHours: 1, minUp: 3 } }, { commitment: { mustRun: true } }, {}];
    const { violations } = checkDispatch(scenarioOf(50, units), [[0, 0, 50]]);
    expect(violations.map(({ text }) => text)).toEqual(['G1 stops after 1 h of its 3 h minimum up time.']);
  });

  it('reads off as 0 MW', () => {
    expect(readSchedule('A\tB\noff\t5\n7\tOff', ['A', 'B'], 2)).toEqual([
      [0, 5],
      [7, 0],
    ]);
    expect(readSetPoints('A\toff\nB\t5', ['A', 'B']).outputs).toEqual([0, 5]);
  });
});
