import { afterEach, describe, expect, it, vi } from 'vitest';
import { pasteTable } from '../../../core/import/demand/paste';
import { periodLabels } from '../../../core/model/clock';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';

const part = 'demand';
const range = (length, first = 0) => Array.from({ length }, (_, k) => first + k);
const clock = (hour) => `${String(hour % 24).padStart(2, '0')}:00`;
const profile = (hours) => hours.map((hour, k) => `${clock(hour)}\t${500 + k}`).join('\n');

const dayFrom = (start, periods = 24, rest = {}) =>
  scenarioOf(range(periods, 100), [{ name: 'Coal' }, { name: 'W1', kind: 'wind', capacity: range(periods) }], {
    start,
    timeZone: 'Europe/Lisbon',
    ...rest,
  });
const DAY = dayFrom('2026-06-01T00:00:00+01:00');
const SHORT = { start: '2026-03-29T00:00:00+00:00', hours: [0, ...range(22, 2)] };
const LONG = { start: '2026-10-25T00:00:00+01:00', hours: [0, 1, ...range(23, 1)] };

const COLUMNS = [['demand'], ['reserve'], ['units', 1, 'capacity']];
const at = (column, period = 0) => ({ period, series: COLUMNS.slice(column) });
const [DEMAND, RESERVE, WIND] = [0, 1, 2];

/** A copy of a scenario with other values in some periods of its demand or its forecast. */
function changed(scenario, { demand = {}, wind = {} }) {
  const copy = structuredClone(scenario);
  Object.assign(copy.demand, demand);
  Object.assign(copy.units[1].capacity, wind);
  return copy;
}

afterEach(() => vi.useRealTimers());

describe('times without dates, as the periods of a scenario', () => {
  it("start at their time on the scenario's day, the chosen day, or today", async () => {
    const table = profile(range(24, 6));
    const draft = scenarioOf(1, [], { start: DAY.start, timeZone: DAY.timeZone });
    expect((await imported(table, { part, draft })).start).toBe('2026-06-01T06:00:00+01:00');
    expect((await imported(table, { part, from: '2026-02-03' })).start).toBe('2026-02-03T06:00:00+00:00');
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 4, 5, 12) });
    const { draft: today, notes } = await preview(table, { part });
    expect([today.start, today.demand]).toEqual(['2026-05-05T06:00:00+00:00', range(24, 500)]);
    expect(notes.join()).toContain('The times have no date');
  });

  it('need no start if they run from midnight', async () => {
    expect(await imported(profile(range(3)), { part })).toEqual(scenarioOf(range(3, 500), []));
  });

  it.each([SHORT, LONG])('have no gap or repeat when the clocks change: $start', async ({ start, hours }) => {
    const expected = { start, timeZone: 'Europe/Lisbon', demand: range(hours.length, 500) };
    const draft = scenarioOf(1, [], { start, timeZone: 'Europe/Lisbon' });
    expect(await imported(profile(hours), { part, draft })).toMatchObject(expected);
    expect(await refusal(profile(hours), { part })).toMatch(/for 01:00.*If the clocks change then, give the first day/);
    expect(await imported(profile(hours), { part, from: start.slice(0, 10) })).toMatchObject(expected);
  });
});

describe('a table pasted into a day', () => {
  it.each([
    ['18:00\t7\n19:00\t8\n20:00\t9', at(DEMAND), { demand: { 18: 7, 19: 8, 20: 9 } }],
    ['18:00\t7\n07:00\t8\n12:00\t9', at(DEMAND, 3), { demand: { 18: 7, 7: 8, 12: 9 } }],
    ['18:00\t7', at(WIND), { wind: { 18: 7 } }],
    ['Time\tForecast (MW)\n06:00\t70\n07:00\t80', at(WIND), { wind: { 6: 70, 7: 80 } }],
    ['Time\tW1\n06:00\t70\n07:00\t80', at(DEMAND), { wind: { 6: 70, 7: 80 } }],
    ['Time\tW1\tLoad\n06:00\t70\t1\n07:00\t80\t2', at(RESERVE), { wind: { 6: 70, 7: 80 }, demand: { 6: 1, 7: 2 } }],
    ['W1\tLoad\n1\t7\n2\t8', at(DEMAND, 5), { wind: { 5: 1, 6: 2 }, demand: { 5: 7, 6: 8 } }],
    ['Wind\n70\n80', at(WIND, 5), { wind: { 5: 70, 6: 80 } }],
    [['Wind', ...range(24, 30)].join('\n'), at(WIND, 5), { wind: range(24, 30) }],
    ['2026-06-01 06:00\t70\n2026-06-01 07:00\t80', at(WIND), { wind: { 6: 70, 7: 80 } }],
    ['2026-06-01T06:00Z\t70\n2026-06-01T07:00Z\t80', at(WIND), { wind: { 7: 70, 8: 80 } }],
  ])('changes its column at its times, and nothing else: %j', (text, selection, change) => {
    expect(pasteTable(DAY, text, selection).draft).toEqual(changed(DAY, change));
  });

  it('fills the columns from the selected one, and says what it changed', () => {
    const { draft, change } = pasteTable(DAY, '01:00\t5\t50\n02:00\t6\t60\n03:00\t7\t70', at(RESERVE));
    expect(draft.reserve.slice(0, 5)).toEqual([0, 5, 6, 7, 0]);
    expect(change).toBe('New values for Reserve and W1 in 3 periods (01:00 to 03:00). Nothing else is changed.');
  });

  it.each([SHORT, LONG])('follows the clocks: $start', ({ start, hours }) => {
    const day = dayFrom(start, hours.length);
    expect(pasteTable(day, profile(hours), at(DEMAND)).draft.demand).toEqual(range(hours.length, 500));
    expect(pasteTable(day, '18:00\t7', at(DEMAND)).draft.demand.indexOf(7)).toBe(hours.indexOf(18));
  });

  it('finds a time after midnight, and on the selected day of several', () => {
    const night = dayFrom('2026-06-01T22:00:00+01:00', 8);
    expect(pasteTable(night, '01:00\t7\n23:00\t8', at(DEMAND)).draft).toEqual(
      changed(night, { demand: { 3: 7, 1: 8 } }),
    );
    const days = dayFrom(DAY.start, 72);
    expect(pasteTable(days, '23:00\t7\n00:00\t8', at(DEMAND, 30)).draft).toEqual(
      changed(days, { demand: { 47: 7, 48: 8 } }),
    );
    expect(pasteTable(days, profile(range(72)), at(DEMAND, 60)).draft.demand).toEqual(range(72, 500));
  });

  it.each([
    ['Period\tMW\n7\t70\n8\t80', DAY, { 6: 70, 7: 80 }, 'numbers of their periods'],
    ['Hour\tMW\n7\t70\n8\t80', dayFrom('2026-06-01T04:00:00+01:00'), { 2: 70, 3: 80 }, '6 h after midnight'],
    ['Hour beginning\tMW\n7\t70\n8\t80', DAY, { 7: 70, 8: 80 }, '7 h after midnight'],
    ['06:00\t70\n07:00\t80', dayFrom(undefined), { 6: 70, 7: 80 }, 'has no start'],
    ['Wind\n\n70\n\n80', DAY, { 1: 70, 3: 80 }, 'A blank cell'],
  ])('shows first what it assumes: %j', async (text, draft, wind, note) => {
    expect(pasteTable(draft, text, at(WIND))).toBeUndefined();
    const outcome = await preview(text, { part, draft, selection: at(WIND) });
    expect(outcome.draft).toEqual(changed(draft, { wind }));
    expect(outcome.notes.join()).toContain(note);
  });

  it.each([
    [
      '05:00\t1\n06:00\t2',
      dayFrom(DAY.start, 6),
      'Row 2: 06:00 is not in the scenario, which runs from 2026-06-01 00:00 to 2026-06-01 06:00.',
    ],
    ['2026-06-02 05:00\t1\n2026-06-02 06:00\t2', DAY, /2026-06-02 05:00 is not in the scenario.*1 more row/],
    [profile(range(24)), dayFrom(SHORT.start, 23), 'Row 2: There is no 01:00 on that day'],
    ['05:00\t1\n05:30\t2', DAY, 'No period starts at 05:30'],
    ['05:00\t1\n05:00\t2', DAY, 'Row 2: It is for the same period as row 1.'],
    ['Period\tMW\n24\t1\n25\t2', DAY, 'There is no period 25'],
    ['05:00\t1\t2\n06:00\t2\t3', DAY, 'there is room for 1 from the selected cell'],
    ['05:00\t1\n06:00\t2O\n07:00\t3', DAY, 'Row 2, column 2'],
  ])('is refused where a row has no place: %#', async (text, draft, error) => {
    expect(pasteTable(draft, text, at(WIND))).toBeUndefined();
    expect(await refusal(text, { part, draft, selection: at(WIND) })).toMatch(error);
  });

  it('warns before a forecast that names no unit is taken for the demand', async () => {
    const text = 'Time\tWind\n06:00\t70\n07:00\t80';
    expect(pasteTable(DAY, text, at(DEMAND))).toBeUndefined();
    const { notes } = await preview(text, { part, draft: DAY, selection: at(DEMAND) });
    expect(notes.join()).toContain('"Wind" names no unit');
  });

  it('asks what hourly rows mean for shorter periods', async () => {
    const draft = dayFrom(DAY.start, 8, { periodMinutes: 30 });
    const how = [profile([1, 2]), { part, draft, selection: at(DEMAND) }];
    expect(await refusal(...how)).toContain('60 minutes apart, and a period lasts 30');
    const demandFor = async (between) => (await imported(how[0], { ...how[1], between })).demand;
    expect(await demandFor('hold')).toEqual([100, 101, 500, 500, 501, 501, 106, 107]);
    expect(await demandFor('leave')).toEqual([100, 101, 500, 103, 501, 105, 106, 107]);
  });

  it('gives a single period its times, and leaves the demand as it is for a forecast', async () => {
    const draft = scenarioOf(90, [{}, { kind: 'wind' }]);
    const after = await imported('00:00\t30\n01:00\t40', { part, draft, selection: at(WIND) });
    expect([after.demand, after.units[1].capacity]).toEqual([
      [90, 90],
      [30, 40],
    ]);
  });
});

describe('a table imported into a day', () => {
  it('changes only its times if they are some of the day, or if it has no demand', async () => {
    expect(await imported('Time,Load\n18:00,7\n19:00,8', { draft: DAY })).toEqual(
      changed(DAY, { demand: { 18: 7, 19: 8 } }),
    );
    expect(await imported('Time,W1\n18:00,7\n19:00,8', { draft: DAY })).toEqual(
      changed(DAY, { wind: { 18: 7, 19: 8 } }),
    );
  });

  it('leaves the other series at their clock times when it gives the periods', async () => {
    const windAfter = async (table, choices) => {
      const draft = await imported(table, { part, draft: DAY, periods: 'replace', ...choices });
      return [periodLabels(draft)[0], draft.units[1].capacity];
    };
    expect(await windAfter(profile([18, 19]))).toEqual(['18:00', [18, 19]]);
    expect(await windAfter('06:00\t1\n06:30\t2\n07:00\t3')).toEqual(['06:00', [6, 6, 7]]);
    expect(await windAfter('2026-06-09 18:00\t1\n2026-06-09 19:00\t1')).toEqual(['18:00', [18, 19]]);
    expect(await windAfter(profile(SHORT.hours), { from: '2026-03-29' })).toEqual(['00:00', SHORT.hours]);
  });

  it('takes a blank derating for none', async () => {
    const table = 'Time,Load,Coal derating\n00:00,1,\n01:00,2,40\n02:00,3,';
    const deratingIn = async (periods) => (await imported(table, { part, draft: DAY, periods })).units[0].derating;
    expect(await deratingIn('replace')).toEqual([null, 40, null]);
    expect(await deratingIn('keep')).toEqual(range(24).map((hour) => (hour === 1 ? 40 : null)));
  });

  it("reads times without a zone in the offset of the scenario's start", async () => {
    const draft = dayFrom('2026-06-01T00:00:00-03:00', 24, { timeZone: undefined });
    const after = await imported('2026-06-01 18:00\t1\n2026-06-01 19:00\t1', { part, draft, periods: 'replace' });
    expect([after.start, after.units[1].capacity]).toEqual(['2026-06-01T18:00:00-03:00', [18, 19]]);
  });
});
