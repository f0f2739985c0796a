import { describe, expect, it } from 'vitest';
import { mergedValue } from '../../../core/model/merge';
import { matchWarning, retiming } from '../../../core/model/retime';
import { allSeries, nextHorizon, setSeries, takePeriods } from '../../../core/model/series';
import { scenarioOf } from '../../support/cases.js';

const range = (length, first = 0) => Array.from({ length }, (_, k) => first + k);
const SHORT_DAY = [0, ...range(22, 2)];
const LONG_DAY = [0, 1, ...range(23, 1)];

/** Every series of the table of fields tells the hour: a number is the hour itself, and a yes or no is no at 18:00. */
function horizon(start, hours, rest) {
  const scenario = scenarioOf(hours, [{}], { start, timeZone: 'Europe/Lisbon', ...rest });
  for (const series of allSeries(scenario))
    setSeries(scenario, series, 0, series.field.type.kind === 'boolean' ? hours.map((hour) => hour !== 18) : hours);
  return scenario;
}
const valuesOf = (draft) => [...allSeries(draft)].map(({ value }) => value);

describe('the next horizon', () => {
  it.each([
    ['into a 23-hour day', '2026-03-28T00:00:00Z', range(24), SHORT_DAY],
    ['from a 23-hour day', '2026-03-29T00:00:00Z', SHORT_DAY, [0, 0, ...range(22, 2)]],
    ['into a 25-hour day', '2026-10-24T00:00:00+01:00', range(24), LONG_DAY],
    ['from a 25-hour day', '2026-10-25T00:00:00+01:00', LONG_DAY, range(24)],
    [
      'from 06:00',
      '2026-10-24T06:00:00+01:00',
      [...range(18, 6), 0, 1, ...range(5, 1)],
      [...range(18, 6), ...range(6)],
    ],
    ['of two days', '2026-03-27T00:00:00Z', range(48), [...SHORT_DAY, ...range(24, 24)]],
    ['of 24 hours of a 25-hour day', '2026-10-25T00:00:00+01:00', LONG_DAY.slice(0, 24), [0, ...range(23)]],
  ])('keeps every series at its clock time: %s', (_, start, hours, expected) => {
    expect(valuesOf(nextHorizon(horizon(start, hours), [50]))).toEqual(valuesOf(horizon(start, expected)));
  });

  it('does so for quarter hours', () => {
    const quarters = (hours) => hours.flatMap((hour) => range(4, 4 * hour));
    const day = horizon('2026-10-24T00:00:00+01:00', range(96), { periodMinutes: 15 });
    expect(nextHorizon(day, [50]).demand).toEqual(quarters(LONG_DAY));
  });

  it('copies a few hours in their order', () => {
    expect(nextHorizon(horizon('2026-06-01T00:00:00Z', range(3)), [50]).demand).toEqual(range(3));
  });
});

describe('values kept at their times', () => {
  const day = horizon('2026-06-01T00:00:00+01:00', range(24));
  function kept(before, change) {
    const draft = structuredClone({ ...before, ...change });
    const match = retiming(before, draft);
    if (match) takePeriods(draft, match.sources);
    return match && { draft, warning: matchWarning(match) };
  }

  it.each([
    [{ start: '2026-06-01T06:00:00+01:00' }, [...range(18, 6), ...range(6)]],
    [{ start: '2026-05-31T22:00:00+01:00' }, [22, 23, ...range(22)]],
    [{ start: '2026-03-29T00:00:00Z' }, SHORT_DAY],
    [{ start: '2026-10-25T00:00:00+01:00' }, LONG_DAY],
    [{ periodMinutes: 30 }, range(24).flatMap((hour) => [hour, hour])],
  ])('follow %j', (change, hours) => {
    expect(valuesOf(kept(day, change).draft)).toEqual(valuesOf(horizon(day.start, hours)));
  });

  it('follow a time zone whose clocks change on that day', () => {
    const plain = horizon('2026-03-29T00:00:00Z', range(24), { timeZone: 'UTC' });
    expect(kept(plain, { timeZone: 'Europe/Lisbon' }).draft.demand).toEqual(SHORT_DAY);
  });

  it('are not on offer where none has moved, or none can be kept', () => {
    expect(kept(day, { start: '2026-07-01T00:00:00+01:00' })).toBeUndefined();
    expect(kept(day, { start: '2026-06-01T00:00:00-03:00', timeZone: 'America/Sao_Paulo' })).toBeUndefined();
    expect(kept(horizon(undefined, range(24)), { start: day.start })).toBeUndefined();
    expect(kept(horizon(day.start, range(3)), { start: '2026-06-01T09:00:00+01:00' })).toBeUndefined();
  });

  it('say what is copied and what is left out', () => {
    const { draft, warning } = kept(horizon(day.start, range(4)), { start: '2026-06-01T01:00:00+01:00' });
    expect(draft.demand).toEqual([1, 2, 3, 3]);
    expect(warning).toBe('Keeping their times drops 1 period and fills 1 period with copies.');
  });

  it('keep the energy and any outage in longer periods', () => {
    const { draft } = kept(horizon(day.start, [10, 18, 30, 50], { periodMinutes: 30 }), { periodMinutes: 60 });
    expect([draft.demand, draft.units[0].online]).toEqual([
      [14, 40],
      [false, true],
    ]);
    expect(
      [
        [null, 40, 30],
        [50, 40],
        [null, null],
      ].map((limits) => mergedValue(limits, null)),
    ).toEqual([30, 40, null]);
    expect(mergedValue([5, '1O'], 0)).toBe('1O');
  });
});
