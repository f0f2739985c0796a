import { describe, expect, it } from 'vitest';
import { periodLabels, periodsInDay, periodStart } from '../../../core/model/clock';
import { nextHorizon, setCapacity, setOnline, setPeriodCount } from '../../../core/model/series';
import { validate } from '../../../core/model/validation';
import { scenarioOf } from '../../support/cases.js';

const dayFrom = (start, periods, rest) =>
  scenarioOf(Array(periods).fill(50), [{}], { start, timeZone: 'Europe/Lisbon', ...rest });

describe('clock times', () => {
  it('skip an hour on a 23-hour day', () => {
    const day = dayFrom('2026-03-29T00:00:00Z', 23);
    expect(periodsInDay(day)).toBe(23);
    expect(periodLabels(day).slice(0, 3)).toEqual(['00:00', '02:00', '03:00']);
    expect(periodLabels(day).at(-1)).toBe('23:00');
  });

  it('tell the two hours apart on a 25-hour day', () => {
    const day = dayFrom('2026-10-25T00:00:00+01:00', 25);
    expect(periodsInDay({ ...day, periodMinutes: 15 })).toBe(100);
    expect(periodLabels(day).slice(0, 4)).toEqual(['00:00', '01:00 (+01)', '01:00 (+00)', '02:00']);
  });

  it("are in the scenario's zone, or else in the offset of its start", () => {
    expect(periodStart(dayFrom('2026-07-01T03:00:00Z', 1, { timeZone: 'America/Sao_Paulo' }), 0)).toBe(
      '2026-07-01T00:00:00-03:00',
    );
    expect(periodLabels(dayFrom('2026-07-01T23:30:00+05:30', 2, { timeZone: undefined }))).toEqual([
      '1 Jul 23:30',
      '2 Jul 00:30',
    ]);
  });
});

describe('series', () => {
  it('stay as long as the demand, and go when they say nothing', () => {
    const draft = scenarioOf(50, [{}], { reserve: 5 });
    const [unit] = draft.units;
    setPeriodCount(draft, 3);
    setOnline(draft, unit, 1, [false]);
    setCapacity(draft, unit, 2, [70]);
    setPeriodCount(draft, 4);
    expect(draft).toMatchObject({ demand: [50, 50, 50, 50], reserve: 5 });
    expect(unit).toMatchObject({ online: [true, false, true, true], capacity: [100, 100, 70, 70] });
    setPeriodCount(draft, 1);
    expect(draft).toEqual(scenarioOf(50, [{}], { reserve: 5 }));
  });
});

describe('the next horizon', () => {
  it('starts each unit from its last output, or from nothing after an outage', () => {
    const units = [{ ramp: { up: 9, initial: 1 } }, { online: [true, false], ramp: { initial: 5 } }];
    const next = nextHorizon(scenarioOf([50, 60], units), [60, 0]);
    expect(next.units.map(({ ramp }) => ramp)).toEqual([{ up: 9, initial: 60 }, {}]);
  });

  it('follows a whole day with a whole day, across a change of the clocks', () => {
    const next = nextHorizon(dayFrom('2026-10-24T00:00:00+01:00', 24), [50]);
    expect([next.start, next.demand.length, next.name]).toEqual([
      '2026-10-25T00:00:00+01:00',
      25,
      'Test, from 2026-10-25',
    ]);
    const after = nextHorizon(validate(next).scenario, [50]);
    expect([after.start, after.demand.length, after.name]).toEqual([
      '2026-10-26T00:00:00+00:00',
      24,
      'Test, from 2026-10-26',
    ]);
  });
});
