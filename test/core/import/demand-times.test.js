import { utils, write } from '@e965/xlsx';
import { describe, expect, it } from 'vitest';
import { imported, preview, refusal } from '../../support/importing.js';
import { clock, loadsAt, range, table, two } from '../../support/period-tables.js';

const part = 'demand';
const loads = (length) => range(length, 500);
const stamp = (minutes) => `2026-05-${19 + Math.floor(minutes / 1440)} ${clock(minutes % 1440)}`;

function timesWorkbook(days, z) {
  const rows = days.map((v, k) => [{ t: 'n', v, z }, 500 + k]);
  const book = utils.book_new(utils.aoa_to_sheet([['Time', 'Load'], ...rows]), 'Load');
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' }));
}

describe('times that end their periods', () => {
  const ends = (step, days = 1) => range((days * 1440) / step, 1).map((k) => k * step);
  const day = { from: '2026-05-19', to: '2026-05-19' };

  it.each([
    [5, 'Time,Load', ends(5, 2).map(stamp)],
    [60, 'Timestamp,Load', ends(60, 2).map(stamp)],
    [30, 'Date,Time,Load', ends(30, 2).map((end) => stamp(end).replace(' ', ','))],
    [15, 'Date,Time,Load', ends(15).map((end) => `2026-05-19,${clock(end % 1440)}`)],
    [60, 'Date,Time,Load', ends(60).map((end) => `2026-05-19,${100 * (end / 60)}`)],
    [30, 'IntervalEnd,Load', ends(30, 2).slice(0, 60).map(stamp)],
    [30, 'period_end,Load', ends(30, 2).slice(0, 60).map(stamp)],
    [30, 'SETTLEMENTDATE,TOTALDEMAND', ends(30, 2).slice(0, 60).map(stamp)],
  ])('leave a chosen day its last period: %i minutes under %s', async (step, heading, times) => {
    const { start, demand } = await imported(loadsAt(heading, times), { part, ...day });
    expect([start, demand]).toEqual(['2026-05-19T00:00:00+00:00', loads(1440 / step)]);
  });

  it('are said to be ends, and are starts where the operator or the heading says so', async () => {
    const times = ends(60).map(stamp);
    expect((await preview(loadsAt('Time,Load', times), { part })).notes.join()).toContain('the end of its period');
    expect((await imported(loadsAt('Time,Load', times), { part, stamps: 'starts' })).start).toContain('T01:00');
    expect((await imported(loadsAt('Start time,Load', times), { part })).start).toContain('T01:00');
    expect((await imported(loadsAt('Time,Load', times.slice(5, 9)), { part, stamps: 'ends' })).start).toContain(
      'T05:00',
    );
  });
});

describe('the hour that the clocks repeat or skip', () => {
  const later = (from) => range(25 - from, from);
  const long = (repeat, spell = String) => [spell(1), spell(2), repeat, ...later(3).map(spell)];
  const hhmm = (hour) => `${two(hour)}:00`;
  const on = (date, labels) => labels.map((label) => `${date}${label}`);

  it.each([
    ['Hour Ending,Load', on('2026-11-01 ', long('02:00 DST', hhmm))],
    ['Date,Hour Ending,Load', on('2026-11-01,', long('2*'))],
    ['Date,HE,Load', on('2026-11-01,', long('02X', two))],
    ['Date,Hr_End,Load', on('2026-11-01,', long('2'))],
    ['Date,Hour,Load', on('2026-11-01,', range(25, 1))],
    [
      'Date,Hour,Load',
      on(
        '2026-11-01,',
        long('HE02X', (hour) => `HE${two(hour)}`),
      ),
    ],
    ['Date,HourEnding,Load', on('2026-11-01,', range(25, 1).map(hhmm))],
    ['Date,HourEnding,Load', on('2026-11-01,', [1, 1, ...later(2)].map(hhmm))],
    [
      'OperDay,HourEnding,DSTFlag,Load',
      on(
        '2026-11-01,',
        long('02:00,Y', (hour) => `${hhmm(hour)},N`),
      ),
    ],
    [
      'Date,Hour,DSTFlag,Load',
      on(
        '2026-11-01,',
        long('2,1', (hour) => `${hour},0`),
      ),
    ],
    [
      'Hour Ending,Time Zone,Load',
      on(
        '2026-11-01 ',
        long('02:00,CST', (h) => `${hhmm(h)},${h < 3 ? 'CDT' : 'CST'}`),
      ),
    ],
    ['Time,Load', on('2026-11-01 ', ['00:00 CDT', '01:00 CDT', ...range(23, 1).map((hour) => `${hhmm(hour)} CST`)])],
  ])('makes a day of 25 periods: %s %#', async (heading, times) => {
    const text = loadsAt(heading, times);
    const inChicago = await imported(text, { part, timeZone: 'America/Chicago' });
    expect([inChicago.start, inChicago.demand]).toEqual(['2026-11-01T00:00:00-05:00', loads(25)]);
    expect(await imported(text, { part })).toMatchObject({
      start: expect.stringContaining('01T00:00'),
      demand: loads(25),
    });
  });

  it.each([[1, 2, ...later(4)], [1, ...later(3)], range(23, 1)])(
    'makes a day of 23 periods: %i, %i, %i',
    async (...hours) => {
      for (const labels of [hours, hours.map(hhmm)]) {
        const times = [
          ...on('2026-03-08,', labels),
          ...on('2026-03-09,', labels[0] === 1 ? [1, 2] : ['01:00', '02:00']),
        ];
        const draft = await imported(loadsAt('Date,Hour Ending,Load', times), { part, timeZone: 'America/Chicago' });
        expect([draft.start, draft.demand]).toEqual(['2026-03-08T00:00:00-06:00', loads(25)]);
      }
    },
  );

  it('is read as 2A and 2B', async () => {
    const times = on('25.10.2026,', ['00:00', '01:00', '2A:00', '2B:00', '03:00']);
    expect(await imported(loadsAt('Datum,Zeit,Load', times), { part })).toMatchObject({
      demand: loads(5),
      timeZone: 'Europe/Berlin',
    });
  });

  it.each([[long('2*')], [long('2')], [long('02:00 DST', hhmm)]])('needs no date: %#', async (labels) => {
    expect((await imported(loadsAt('Hour Ending,Load', labels), { part })).demand).toEqual(loads(25));
  });

  it('is asked about on a day when the clocks do not change', async () => {
    expect(await refusal(loadsAt('Date,Hour,Load', on('2026-06-10,', long('2'))), { part })).toContain('repeats');
  });
});

describe('times as plain numbers', () => {
  it.each([
    ['Time', ['0000', '0030', '0100', '0130']],
    ['Time', [0, 30, 100, 130]],
    ['Local', ['0000', '0030', '0100', '0130']],
    ['Hora', [30, 100, 130, 200]],
    ['HHMM', [2300, 2330, 0, 30]],
    ['Hour', [0, 0.5, 1, 1.5]],
    ['Time (h)', ['0.50', '1.00', '1.50', '2.00']],
    ['Time', [0, 0.3, 1, 1.3]],
    ['Time', [0, 0.020833, 0.041667, 0.0625]],
    ['Time', [0.9583, 0.9792, 1, 1.0208]],
    ['Time', [0, 30, 60, 90]],
    ['Time (min)', [30, 60, 90, 120]],
    ['t (s)', [0, 1800, 3600, 5400]],
    ['Time', ['23:30', '24:00', '24:30', '25:00']],
    ['Time', ['23:00:00', '23:30:00', '1900-01-01 00:00:00', '1900-01-01 00:30:00']],
    ['Time', ['1/0/1900 23:00', '1/0/1900 23:30', '1/1/1900 0:00', '1/1/1900 0:30']],
    ['Time', ['0000-0030', '0030-0100', '0100-0130', '0130-0200']],
    ['Time', ['0000', '0030', '0100', '0130'].map((time) => `20260519${time}00AD`)],
    ['Date,Hour,Interval', ['1,1', '1,2', '2,1', '2,2'].map((time) => `2026-05-19,${time}`)],
  ])('are half hours: %s %j', async (heading, times) => {
    expect(await imported(loadsAt(`${heading},Load`, times), { part })).toMatchObject({
      periodMinutes: 30,
      demand: loads(4),
    });
  });

  it.each(['h:mm', '[h]:mm', 'yyyy-mm-dd hh:mm', 'General'])('run past midnight in a workbook: %s', async (format) => {
    const book = timesWorkbook(
      range(4, 47).map((k) => k / 48),
      format,
    );
    expect(await imported(book, { part, from: '2026-05-19' })).toMatchObject({
      start: '2026-05-19T23:30:00+00:00',
      periodMinutes: 30,
      demand: loads(4),
    });
  });

  it.each([
    ['H1', 'H2', 'H3'],
    ['0-1', '1-2', '2-3'],
    ['Mon', 'Tue', 'Wed'],
  ])('leave %s an hour', async (...labels) => {
    const draft = await imported(loadsAt('When,Load', labels), { part });
    expect([draft.periodMinutes, draft.demand]).toEqual([undefined, loads(3)]);
  });
});

describe('times that cannot be read', () => {
  it.each([
    ['Time,Load', ['139:00:00:00', '139:00:30:00', '139:01:00:00']],
    ['Stamp,Load', ['2026W21-2T0000', '2026W21-2T0030', '2026W21-2T0100']],
    ['Zeitpunkt,Load', ['19. Mai 0 Uhr', '19. Mai 0 Uhr 30', '19. Mai 1 Uhr']],
    ['No,Time,Load', ["1,0'00", "2,0'30", "3,1'00"]],
    ['Date,Time,Load', ['2026-05-19,T0000', '2026-05-19,T0030', '2026-05-19,T0100'].map((time) => `${time}L`)],
    ['Timestamp,Load', [2605190000, 2605190030, 2605190100]],
    ['Time,Load', [0.13, 0.58, 0.71]],
  ])('stop the import, and are named: %s %j', async (heading, times) => {
    expect(await refusal(loadsAt(heading, times), { part })).toContain(String(times[0]).split(',').at(-1));
  });

  it('may be taken in their order', async () => {
    const text = loadsAt('Time,Load', ["0'00", "0'30", "1'00"]);
    expect(await imported(text, { part, demandRows: 'periods', periodMinutes: 30 })).toMatchObject({
      periodMinutes: 30,
      demand: loads(3),
    });
  });
});

describe('a choice of rows without dates', () => {
  const year = loadsAt('Hour,Load', range(8760, 1));

  it('is asked for where there are too many', async () => {
    const { errors, demand } = await preview(year, { part });
    expect([errors.map(({ choice }) => choice), demand.numbers]).toEqual([['firstPeriod'], [1, 8760]]);
  });

  it.each([
    [year, 525],
    [loadsAt('Hour,Load', range(8760)), 526],
    [table('Load', loads(8760)), 525],
    [
      loadsAt(
        'Day,Hour,Load',
        range(240).map((k) => [1 + Math.floor(k / 24), 1 + (k % 24)]),
      ),
      525,
    ],
  ])('goes by their numbers, or else counts from 1: %#', async (text, first) => {
    expect((await imported(text, { part, firstPeriod: 26, lastPeriod: 49 })).demand).toEqual(range(24, first));
  });

  it('is refused past the last row, and for rows with dates', async () => {
    expect(await refusal(year, { part, firstPeriod: 8750, lastPeriod: 8773 })).toContain('from 1 to 8760');
    expect(await refusal(loadsAt('Time,Load', [0, 60].map(stamp)), { part, firstPeriod: 2 })).toContain(
      'by their days',
    );
  });

  it('shows the questions about columns and about days at once', async () => {
    const rows = range(2400).map((k) => [new Date(Date.UTC(2026, 0, 1, k)).toISOString(), 500, 300]);
    const { errors, demand } = await preview(table('Time,North,South', rows), { part });
    expect(errors.map(({ choice }) => choice)).toEqual(['demandColumns', 'from']);
    expect(demand).toMatchObject({ span: ['2026-01-01', '2026-04-10'], columns: ['North', 'South'], chosen: [] });
  });
});
