import { describe, expect, it } from 'vitest';
import { delimitedSheet } from '../../../core/import/delimited';
import { importDemand } from '../../../core/import/demand';
import { Reading } from '../../../core/import/reading';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';
import { clock, range, table } from '../../support/period-tables.js';

const UNITS = [{ name: 'W1', kind: 'wind', pMax: 200 }, { name: 'H1', kind: 'hydro' }, { name: 'G1' }];
const START = '2020-07-06T00:00:00+00:00';
const dayOf = (periods = 3, rest = {}) => scenarioOf(Array(periods).fill(90), UNITS, { start: START, ...rest });
const draft = dayOf();

/** Each unit's field, after a table that must leave the periods as they are. */
async function fieldAfter(field, text, how = {}) {
  const before = how.draft ?? draft;
  const after = await imported(text, { draft, periods: 'replace', ...how });
  expect([after.demand, after.start, after.periodMinutes]).toEqual([before.demand, before.start, before.periodMinutes]);
  return after.units.map((unit) => unit[field]);
}
const notesOf = async (text, how) => (await preview(text, { draft, ...how })).notes.join('\n');

describe('a table of forecasts alone', () => {
  const days = (perDay, cellsOf) =>
    table(
      'Year,Month,Day,Period,W1,H1',
      [5, 6, 7].flatMap((day) => range(perDay, 1).map((k) => [2020, 7, day, k, ...cellsOf(day, k)])),
    );

  it("takes the scenario's times from a longer table, and says so", async () => {
    const text = days(24, (day, hour) => [10 * day + hour, hour]);
    expect(await fieldAfter('capacity', text)).toEqual([[61, 62, 63], [1, 2, 3], undefined]);
    expect(await notesOf(text)).toContain('69 rows outside the scenario');
  });

  it('takes the mean of shorter periods, and holds longer ones', async () => {
    const text = days(288, (_, k) => [k, 50]);
    expect(await fieldAfter('capacity', text)).toEqual([[6.5, 18.5, 30.5], 50, undefined]);
    expect(await notesOf(text)).toContain('5 minutes apart, and a period lasts 60');
    const halves = { draft: dayOf(4, { periodMinutes: 30 }) };
    for (const hourly of ['Hour,W1\n1,10\n2,20', 'Time,W1\n00:00,10\n01:00,20']) {
      expect((await fieldAfter('capacity', hourly, halves))[0]).toEqual([10, 10, 20, 20]);
      expect(await notesOf(hourly, halves)).toContain('holds until the next');
    }
  });

  it('says what it does not cover, and is refused if that is everything', async () => {
    const text = 'Time,W1\n2020-07-06 02:00,10\n2020-07-06 03:00,20';
    expect((await fieldAfter('capacity', text))[0]).toEqual([200, 200, 10]);
    expect(await notesOf(text)).toContain('covers 1 period (02:00) of 3');
    expect(await refusal(text.replaceAll('07-06', '08-06'), { draft })).toContain('No row is in the scenario');
  });

  it('keeps a single period that has a start', async () => {
    const single = scenarioOf(90, UNITS, { start: '2020-07-06T02:00:00+00:00' });
    expect(
      (
        await fieldAfter(
          'capacity',
          days(24, (_, hour) => [10 * hour, 5]),
          { draft: single },
        )
      )[0],
    ).toBe(30);
  });

  it('asks for the day, or the rows, where nothing else finds them', async () => {
    const [text, numbered] = [days(24, (day) => [day, 5]), { draft: dayOf(3, { start: undefined }) }];
    expect((await preview(text, numbered)).errors.map(({ choice }) => choice)).toEqual(['from']);
    expect((await fieldAfter('capacity', text, { ...numbered, from: '2020-07-07', to: '2020-07-07' }))[0]).toBe(7);
    const year = table(
      'Hour,W1',
      range(8760, 1).map((hour) => [hour, hour % 100]),
    );
    expect((await preview(year, { draft })).errors.map(({ choice }) => choice)).toEqual(['firstPeriod']);
    expect((await fieldAfter('capacity', year, { firstPeriod: 4010, lastPeriod: 4012 }))[0]).toEqual([10, 11, 12]);
  });

  it.each([
    'Period,W1,G1\n1,10,70\n2,20,80\n3,30,90',
    'Hour,w1_forecast,Forecast G1\n1,10,70\n2,20,80\n3,30,90',
    'Hour,W1,G1,Total,Temp\n1,10,70,80,7\n2,20,80,100,7\n3,30,90,120,7',
    'Hour,W1,G1\n1,0.05,0.7\n2,0.1,0.8\n3,0.15,0.9',
    'Hour,W1 (%),G1 (p.u.)\n1,5,0.7\n2,10,0.8\n3,15,0.9',
    'Hour,W1,G1\n1,5%,70%\n2,10%,80%\n3,15%,90%',
    'Time,Unit,MW\n00:00,W1,10\n00:00,G1,70\n01:00,W1,20\n01:00,G1,80\n02:00,W1,30\n02:00,G1,90',
    'Unit,Hour,Forecast\nW1,1,10\nW1,2,20\nW1,3,30\nG1,1,70\nG1,2,80\nG1,3,90',
    'Unit,00:00,01:00,02:00,03:00,04:00\nW1,10,20,30,40,50\nG1,70,80,90,90,90',
  ])('is read from %j', async (text) => {
    expect(await fieldAfter('capacity', text)).toEqual([[10, 20, 30], undefined, [70, 80, 90]]);
  });

  it('says that it took shares, and asks if only some columns could be', async () => {
    expect(await notesOf('Hour,W1\n1,0.5\n2,0.25')).toContain('taken for shares');
    const mixed = 'Hour,W1,H1\n1,0.5,30\n2,0.25,40\n3,0,50';
    expect(await refusal(mixed, { draft })).toContain('Are they MW, or shares');
    expect((await fieldAfter('capacity', mixed, { forecasts: 'shares' })).slice(0, 2)).toEqual([
      [100, 50, 0],
      [30, 40, 50],
    ]);
  });

  it.each(['Hour,W1,W9\n1,10,5\n2,10,6\n3,10,7', 'Hour,Unit,MW\n1,W1,10\n1,W9,5\n2,W1,10\n3,W1,10'])(
    'asks about a name that no unit has: %j',
    async (text) => {
      expect(await refusal(text, { draft })).toContain('No unit is named "W9"');
      expect((await fieldAfter('capacity', text, { unnamed: 'skip' }))[0]).toBe(10);
    },
  );

  it('is not seen in regions that have the numbers of units, or in outputs beside the demand', async () => {
    const numbered = scenarioOf(90, [{ name: '1' }, { name: '2' }]);
    expect(await refusal('Period,1,2\n1,10,5\n2,20,6', { draft: numbered, part: 'demand' })).toContain(
      'Which of the columns',
    );
    const after = await imported('Hour,Load,G1\n1,80,70\n2,90,80', { draft });
    expect([after.demand, after.units[2].capacity]).toEqual([[80, 90], undefined]);
  });
});

describe('a table of prices alone', () => {
  const rows = [
    [1, 30],
    [2, 40],
    [3, 50],
  ];

  it.each([
    table('Hour,G1 price', rows),
    table('Hour,G1 ($/MWh)', rows),
    table('Price forecast\nHour,G1', rows),
    workbook({ Prices: [['Hour', 'G1'], ...rows] }),
    'Hour,Unit,Price\n1,G1,30\n2,G1,40\n3,G1,50',
  ])('makes a scenario of version 1 one of version 2: %#', async (text) => {
    expect(await imported(text, { draft })).toMatchObject({ version: 2, units: [{}, {}, { price: [30, 40, 50] }] });
  });

  it("is known by its file's name", async () => {
    const after = dayOf();
    importDemand(after, { ...delimitedSheet(table('Hour,G1', rows)), fileName: 'day_prices' }, new Reading());
    expect(after.units[2].price).toEqual([30, 40, 50]);
  });

  it("holds a fuel's price for its day", async () => {
    const fuelled = dayOf(3, { start: '2020-07-06T22:00:00+00:00', fuels: [{ name: 'Gas', price: 1 }] });
    const after = await imported('Date,Gas\n2020-07-05,3\n2020-07-06,4\n2020-07-07,5', { draft: fuelled });
    expect(after.fuels[0].price).toEqual([4, 4, 5]);
  });

  it("asks what a tie's values are", async () => {
    const tied = { draft: scenarioOf([1, 1, 1], [{ kind: 'tie' }]) };
    expect(await refusal(table('Hour,G1', rows), tied)).toContain('forecasts, prices, availability or outages?');
    const beside = { draft: scenarioOf([1, 1, 1], [{}, { kind: 'tie' }]) };
    expect(await refusal('Hour,G1,G2\n1,30,40\n2,30,50', beside)).toContain('values for "G2"');
    expect(await fieldAfter('price', table('Hour,G1', rows), { ...tied, unitValues: 'price' })).toEqual([[30, 40, 50]]);
  });

  it('is kept beside the demand of a version 1 scenario only in a full import', async () => {
    const text = 'Hour,Load,G1 price\n1,80,30\n2,90,40';
    expect((await imported(text, { draft })).version).toBe(1);
    expect(await notesOf(text)).toContain('would keep "G1 price"');
    expect((await imported(text, { draft, full: true })).units[2].price).toEqual([30, 40]);
  });
});

describe('a table of availability alone', () => {
  it.each([
    'Time,H1,G1\n00:00,yes,yes\n01:00,yes,no\n02:00,yes,yes',
    'Hora;H1;G1\n1;sim;sim\n2;sim;não\n3;sim;sim',
    'Hour,H1,G1\n1,1,1\n2,1,0\n3,1,1',
    'Hour,G1 available\n1,1\n2,no\n3,1',
    'Time,Unit,Available\n00:00,G1,yes\n01:00,G1,no',
    table(
      'Time,G1',
      range(12).map((k) => [clock(15 * k), k === 6 ? 'off' : 'on']),
    ),
  ])('takes a unit out: %j', async (text) => {
    expect(await fieldAfter('online', text)).toEqual([undefined, undefined, [true, false, true]]);
  });

  it('takes the lowest MW of each period, and 0 for an outage', async () => {
    const text = table(
      'Availability\nTime,G1',
      [100, 60, 0, 0, 80, 'yes'].map((cell, k) => [clock(30 * k), cell]),
    );
    expect((await imported(text, { draft })).units[2]).toMatchObject({
      online: [true, false, true],
      capacity: [60, 100, 80],
    });
  });
});
