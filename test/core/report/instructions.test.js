import { describe, expect, it } from 'vitest';
import {
  addressed,
  changeLine,
  droppedLine,
  initialStates,
  instructionTable,
} from '../../../core/report/instruction-tables';
import { instructionsOf } from '../../../core/report/instructions';
import { overviewOf } from '../../../core/report/overview';
import { plainRows, shown } from '../../../core/report/tables';
import { issuedInTurn, scheduled, tripAtHalfPastOne } from '../../support/revisions.js';

const allOf = (run) => instructionsOf(run, run.results.lagrange);

function linesOf(run, plant = 0) {
  const all = allOf(run);
  const { rows } = instructionTable(all.plants[plant].instructions, all, { hasUnits: false });
  return rows.map((row) => row.map(shown).filter(Boolean).join(' '));
}

const committed = { pMin: 10, commitment: { initialHours: 3 } };

describe('instructions', () => {
  it('give the state at the start, and then only steps of 0.1 MW or more', () => {
    const run = issuedInTurn(
      scheduled([{ ...committed, ramp: { initial: 50 } }], [[50], [50.04], [60], [0], [0], [20]]),
    );
    expect(linesOf(run)).toEqual(['00:00 Hold 50.0', '02:00 Set to 60.0', '03:00 Stop', '05:00 Start 20.0']);
    expect(initialStates(allOf(run).plants[0]).line).toBe('State at the start: on for 3 h, at 50.0 MW.');
  });

  it('tell an outage from a stop, and curtailment from the forecast', () => {
    const units = [
      { ...committed, online: [true, false, true] },
      { kind: 'wind', capacity: [30, 40, 40] },
    ];
    const run = issuedInTurn(
      scheduled(units, [
        [50, 30],
        [0, 35],
        [0, 40],
      ]),
    );
    expect(linesOf(run)).toEqual(['00:00 Set to 50.0', '01:00 Outage', '02:00 Outage ends, stay off']);
    expect(linesOf(run, 1)).toEqual([
      '00:00 Follow forecast 30.0',
      '01:00 Curtail to 35.0',
      '02:00 Follow forecast 40.0',
    ]);
  });

  it('mark what is new, changed and withdrawn, across periods of other lengths', () => {
    const run = tripAtHalfPastOne();
    expect(allOf(run).plants.map(({ name }) => name)).toEqual(['North', 'Peaker']);
    expect(linesOf(run)).toEqual(['01:30 Outage Changed Hold 60.0', '02:00 Still out Withdrawn Set to 70.0']);
    expect(linesOf(run, 1)).toEqual([
      '01:30 Start 60.0 Changed Stay off',
      '02:00 Set to 90.0 Changed Start 20.0',
      '03:00 Set to 70.0 Changed Stop',
    ]);
    expect(changeLine(allOf(run).plants[1], allOf(run))).toBe('3 changes from revision 1.');
  });

  it('mark nothing where the rest of the day is as it was', () => {
    const rest = scheduled([{ ramp: { initial: 50 } }], [[60], [60]], { start: '2027-03-10T01:00:00-03:00' });
    const run = issuedInTurn(scheduled([{}], [[50], [60], [60]]), rest);
    expect(linesOf(run)).toEqual(['01:00 Set to 60.0']);
    expect(changeLine(allOf(run).plants[0], allOf(run))).toBe('No change from revision 1.');
  });

  it('go by the revision in force at each time, and mark a return to the plan as new', () => {
    const second = scheduled([{}], [[80], [80]], { start: '2027-03-10T01:00:00-03:00' });
    const run = issuedInTurn(scheduled([{}], [[50], [50], [50]]), second, scheduled([{}], [[50], [70], [80]]));
    expect(linesOf(run)).toEqual([
      '00:00 Set to 50.0',
      '01:00 Set to 70.0 Changed Set to 80.0',
      '02:00 Set to 80.0 New Hold 80.0',
    ]);
  });

  it('withdraw nothing that the unit is doing already', () => {
    const run = issuedInTurn(scheduled([{}], [[50], [50], [80]]), scheduled([{}], [[50], [80], [80]]));
    expect(linesOf(run)).toEqual(['00:00 Set to 50.0', '01:00 Set to 80.0 New Hold 50.0']);
  });

  it('say that a unit is still out in a later re-dispatch', () => {
    const from = (hour, periods) =>
      scheduled([{ ...committed, online: false }], Array(periods).fill([0]), {
        start: `2027-03-10T0${hour}:00:00-03:00`,
      });
    const run = issuedInTurn(scheduled([committed], [[50], [50], [50]]), from(1, 2), from(2, 1));
    expect(linesOf(run)).toEqual(['02:00 Still out']);
  });

  it('go by the planned outputs where nothing was issued', () => {
    const run = issuedInTurn(scheduled([{ ...committed, planned: [50, null] }], [[50], [50]]));
    expect(linesOf(run)).toEqual(['00:00 Set to 50.0', '01:00 Hold 50.0 Withdrawn Stop']);
  });

  it('name a unit that the last revision had, and this one lacks', () => {
    const run = issuedInTurn(
      scheduled(
        [{}, {}],
        [
          [50, 10],
          [50, 10],
        ],
      ),
      scheduled([{}], [[60], [60]]),
    );
    expect(droppedLine(allOf(run))).toMatch(/revision 1 are withdrawn: G2\.$/);
  });

  it('give the offset where an hour repeats', () => {
    const clock = { start: '2026-10-25T00:00:00+01:00', timeZone: 'Europe/Lisbon' };
    const lines = linesOf(issuedInTurn(scheduled([{}], [[10], [20], [30], [40]], clock)));
    expect(lines.map((line) => line.split(' Set')[0])).toEqual([
      '00:00',
      '01:00 (UTC+01:00)',
      '01:00 (UTC+00:00)',
      '02:00',
    ]);
  });

  it('only list, among many plants, one that stays off as it was told', () => {
    const fleet = (size) => {
      const units = Array.from({ length: size }, () => ({ pMin: 10, commitment: { initialHours: -1 } }));
      const outputs = units.map((_, i) => (i < 2 ? 50 : 0));
      return addressed(allOf(issuedInTurn(scheduled(units, [outputs, outputs])))).length;
    };
    expect([fleet(30), fleet(150)]).toEqual([30, 2]);
  });

  it('give way to a warning above 50,000 unit-periods', () => {
    const units = Array(251).fill({});
    const run = issuedInTurn(scheduled(units, Array(200).fill(units.map(() => 10))));
    expect(allOf(run).plants).toEqual([]);
    expect(overviewOf(run, run.results.lagrange).warnings.join()).toContain('no instructions by plant above 50,000');
  });

  it('are not given for a schedule that failed the check', () => {
    const run = issuedInTurn(scheduled([{}], [[50], [500]], { name: 'Above its maximum' }));
    expect([allOf(run).plants, overviewOf(run, run.results.lagrange)]).toEqual([[], undefined]);
  });
});

describe('the overview of a re-dispatch', () => {
  const run = tripAtHalfPastOne();
  const { coverage, figures, byUnit, warnings } = overviewOf(run, run.results.lagrange);

  it('adds the past as it was issued, with half of the period that was cut', () => {
    expect(coverage).toMatch(/rest of the day, from 01:30.*00:00 to 01:30 as scheduled in revision 1/);
    expect(plainRows(byUnit)).toEqual([
      ['Unit', 'Energy (MWh)', 'Starts', 'Cost ($)', 'Whole day (MWh)', 'Whole day ($)'],
      ['Base', 0, 0, 0, 80, 800],
      ['Peaker', 190, 1, 5800, 190, 5800],
      ['Total', 190, 1, 5800, 270, 6600],
    ]);
  });

  it('has the key figures, and warns of the outage', () => {
    expect(figures.map(({ name, value, wholeDay }) => [name, value.value, wholeDay?.value])).toEqual([
      ['Cost', 5800, 6600],
      ['Energy', 190, 270],
      ['Starts', 1, 1],
      ['Peak demand', 90, undefined],
      ['Lowest reserve margin', 10, undefined],
      ['Emissions', 0, 80],
    ]);
    expect(warnings).toContain('Out of service: Base (as of 01:30).');
  });

  it.each([
    [[0, 5], []],
    [[5, 0], ['Earlier in the day, demand or reserve was short under revision 1.']],
  ])('warns of a reserve shortfall of %j only if it has come to pass', (shortfalls, expected) => {
    const plan = scheduled([{}], [[50], [50]]);
    for (const [period, mw] of shortfalls.entries()) plan.result.periods[period].reserveShortfall = mw;
    const later = issuedInTurn(plan, scheduled([{}], [[50]], { start: '2027-03-10T01:00:00-03:00' }));
    expect(overviewOf(later, later.results.lagrange).warnings.filter((line) => /short /.test(line))).toEqual(expected);
  });

  it('counts a start once, though its period was cut', () => {
    const unit = (initialHours) => ({ pMin: 10, commitment: { initialHours, startCosts: [[0, 100]] } });
    const from = (time) => ({ start: `2027-03-10T${time}:00-03:00`, periodMinutes: 30 });
    const third = issuedInTurn(
      scheduled([unit(-1)], [[20], [20]]),
      scheduled([unit(0.5)], [[40], [40], [40]], from('00:30')),
      scheduled([unit(1)], [[60], [60]], from('01:00')),
    );
    const [cost, energy, starts] = overviewOf(third, third.results.lagrange).figures;
    expect([cost, energy, starts].map(({ wholeDay }) => wholeDay.value)).toEqual([100 + 10 * 90, 10 + 20 + 60, 1]);
  });
});
