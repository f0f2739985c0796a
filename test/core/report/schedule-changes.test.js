import { describe, expect, it } from 'vitest';
import { certify } from '../../../core/model/result';
import { solutionOf } from '../../../core/model/solution';
import { TimedSchedule } from '../../../core/model/timed-schedule';
import { horizonNote } from '../../../core/report/common-totals';
import { inputChanges, outcomeChanges, outputChanges, pairsOf } from '../../../core/report/run-comparison';
import { changesTable, scheduleChanges } from '../../../core/report/schedule-changes';
import { shown } from '../../../core/report/tables';
import { scenarioOf } from '../../support/cases.js';

/** From each unit's outputs by period. A unit is off at 0 MW, and costs 10 per MWh. */
function scheduleOf(outputs, timing = {}, unit = {}) {
  const byPeriod = Object.values(outputs)[0].map((_, t) => Object.values(outputs).map((own) => own[t]));
  const units = Object.keys(outputs).map((name) => ({ name, commitment: {}, ...unit }));
  const demand = byPeriod.map((own) => own.reduce((a, b) => a + b));
  return new TimedSchedule(scenarioOf(demand, units, timing), solutionOf(byPeriod));
}

const linesOf = ({ rows }) => rows.map((row) => row.map(shown).filter(Boolean).join(' | '));

function compared(was, now, threshold) {
  const changes = scheduleChanges(was, now);
  const { table, summary } = changesTable(changes, threshold);
  return { rows: linesOf(table), summary, notes: changes.notes.join(' ') };
}

const at = (time, more) => ({ start: `2026-03-${time}:00Z`, ...more });
const flat = (periods, changed = {}) => Array.from({ length: periods }, (_, t) => changed[t] ?? 50);

describe('what changes', () => {
  const was = scheduleOf({ A: [50, 60, 70, 70], B: [0, 0, 0, 0], C: [20, 20, 30, 40] }, at('02T10:00'));
  const now = scheduleOf({ A: [50.4, 70, 80, 65], B: [0, 0, 25, 25], C: [20, 20, 0, 0] }, at('02T10:00'));

  it('has starts and stops first, and a row for each stretch of the same change', () => {
    expect(compared(was, now)).toEqual({
      rows: [
        'B | Start | 12:00–14:00 | off | 25.0',
        'C | Stop | 12:00–14:00 | 30.0 to 40.0 | off',
        'A | Up | 11:00–13:00 | 60.0 to 70.0 | 70.0 to 80.0 | +10.0',
        'A | Down | 13:00–14:00 | 70.0 | 65.0 | -5.0',
      ],
      summary: '2 units start or stop differently, and 1 unit changes its output. 1 move under 1 MW is hidden.',
      notes: '',
    });
  });

  it('hides moves under the threshold, but never a start or a stop', () => {
    expect([0, 5, 5.1, 99].map((threshold) => compared(was, now, threshold).rows.length)).toEqual([5, 4, 3, 2]);
    expect(compared(was, was).summary).toBe('Nothing changes.');
  });

  it('tells a later stop or start from a new one', () => {
    expect(compared(scheduleOf({ A: [9, 0, 0, 9] }), scheduleOf({ A: [9, 9, 0, 0] })).rows).toEqual([
      'A | Stay on | 2 | off | 9.0',
      'A | Stay off | 4 | 9.0 | off',
    ]);
  });

  it('goes by clock time where periods differ in length and the horizons only overlap', () => {
    const rest = scheduleOf({ A: [60, 70, 70, 70, 70, 70, 1] }, at('02T11:20', { periodMinutes: 30 }));
    const { rows, notes } = compared(scheduleOf({ A: [50, 60, 70, 75] }, at('02T10:00')), rest);
    expect(rows).toEqual(['A | Up | 11:50–12:00 | 60.0 | 70.0 | +10.0', 'A | Down | 13:00–14:00 | 75.0 | 70.0 | -5.0']);
    expect(notes).toBe('Only the time that both cover is compared: 11:20–14:00.');
  });

  it('goes by time of day for different days, and says so', () => {
    const { rows, notes } = compared(
      scheduleOf({ A: flat(24) }, at('02T00:00')),
      scheduleOf({ A: flat(24, { 23: 60 }) }, at('05T00:00')),
    );
    expect(rows).toEqual(['A | Up | 23:00–24:00 | 50.0 | 60.0 | +10.0']);
    expect(notes).toBe('2026-03-02 and 2026-03-05 are different days, so they are compared by time of day.');
  });

  it('gives dates where a horizon runs past midnight', () => {
    const nights = [flat(4), [60, 70, 70, 80]].map((A) => scheduleOf({ A }, at('02T22:00')));
    expect(compared(...nights).rows.map((row) => row.split(' | ')[2])).toEqual([
      '2 Mar 22:00–23:00',
      '2 Mar 23:00–3 Mar 01:00',
      '3 Mar 01:00–02:00',
    ]);
  });

  it('compares nothing between a morning and an evening', () => {
    const halves = ['02T06:00', '02T18:00'].map((time) => scheduleOf({ A: flat(2) }, at(time)));
    expect(compared(...halves)).toEqual({
      rows: [],
      summary: 'Nothing can be compared.',
      notes: 'They have no time in common.',
    });
  });

  describe('where the clocks change', () => {
    const berlin = (start, A) => scheduleOf({ A }, { start, timeZone: 'Europe/Berlin' });
    const usual = berlin('2026-06-01T00:00:00+02:00', flat(24, { 18: 80 }));
    const [spring, autumn] = ['2026-03-29T00:00:00+01:00', '2026-10-25T00:00:00+02:00'];

    it('keeps 18:00 against 18:00', () => {
      for (const day of [berlin(spring, flat(23, { 17: 80 })), berlin(autumn, flat(25, { 19: 80 }))]) {
        expect([compared(usual, day).rows, compared(day, usual).rows]).toEqual([[], []]);
        expect(compared(usual, day).notes).toContain('The clocks change');
      }
    });

    it('tells the repeated hour by its offset', () => {
      expect(compared(berlin(autumn, flat(25)), berlin(autumn, flat(25, { 2: 60 }))).rows).toEqual([
        'A | Up | 02:00 (+02)–02:00 (+01) | 50.0 | 60.0 | +10.0',
      ]);
    });
  });

  it('lines up undated runs at their starts, and a re-dispatch at its end', () => {
    const whole = scheduleOf({ A: [10, 20, 30, 40] });
    expect(compared(whole, scheduleOf({ A: [10, 25] })).rows).toEqual(['A | Up | 2 | 20.0 | 25.0 | +5.0']);
    expect(compared(whole, scheduleOf({ A: [30, 45] }, {}, { planned: [30, 40] }))).toMatchObject({
      rows: ['A | Up | 4 | 40.0 | 45.0 | +5.0'],
      notes: 'Only the time that both cover is compared: periods 3–4.',
    });
    expect(compared(whole, scheduleOf({ A: [10, 15] }, { periodMinutes: 30 })).rows[0]).toContain('00:30–01:00');
    expect(compared(scheduleOf({ A: [10, 25] }, at('02T06:00')), whole).rows[0]).toContain('07:00–08:00');
  });

  it('compares single periods whatever their times, and units by name in any order', () => {
    const { rows, notes } = compared(
      scheduleOf({ A: [10], B: [20], Old: [5] }, at('02T06:00')),
      scheduleOf({ New: [7], b: [20], A: [15], Spare: [0] }, at('02T09:00')),
    );
    expect(rows).toEqual(['New | New unit | – | 7.0', 'Old | Unit removed | 5.0 | –', 'A | Up | 10.0 | 15.0 | +5.0']);
    expect(notes).toMatch(/06:00 is set against that of 2026-03-02 09:00. New: New and Spare. Removed: Old.$/);
  });
});

it('runs with different horizons are compared in the time that both cover', () => {
  const runOf = (id, { scenario, solution }) => {
    const periods = solution.map((each) => ({ ...each, price: null }));
    const lagrange = certify(scenario, { method: 'lagrange', lowerBound: null, elapsedMs: 0, messages: [], periods });
    return { id, scenario, settings: { methods: 'lagrange' }, results: { lagrange } };
  };
  const a = runOf(1, scheduleOf({ A: [10, 20, 30, 40] }, at('02T10:00')));
  const b = runOf(2, scheduleOf({ A: [30, 45] }, at('02T12:00'), { planned: [30, 40] }));
  expect(linesOf(outcomeChanges(a, b))).toEqual(
    expect.arrayContaining([
      'Horizon | 4 h from 2026-03-02 10:00 | 2 h from 2026-03-02 12:00',
      'Lagrange cost ($) | 1,000.00 | 750.00 | –',
      'In the time both cover ($) | 700.00 | 750.00 | 50.00',
    ]),
  );
  expect(linesOf(outputChanges(a, b, pairsOf(a, b)[0]))).toEqual(['A | 70.0 | 75.0 | 5.0']);
  expect(linesOf(inputChanges(a, b))).toEqual([
    'Periods | 4 | 2',
    'Demand, period 2 | 40 | 45',
    'Start | 2026-03-02T10:00:00Z | 2026-03-02T12:00:00Z',
  ]);
  expect([horizonNote(a, b), horizonNote(a, a)]).toEqual([expect.stringContaining('horizons differ'), undefined]);
});
