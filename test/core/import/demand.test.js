import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../support/cases.js';
import { fixture, imported, preview, refusal, workbook } from '../../support/importing.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';

const part = 'demand';
const demand = [120, 112.5, 108];
const stamped = (stamps, heading = 'Time,Load') =>
  [heading, ...stamps.map((stamp, k) => `${stamp},${demand[k] ?? 100}`)].join('\n');
const hours = (spell) => stamped([13, 14, 15].map(spell));

describe('a demand table', () => {
  it.each(
    [
      hours((h) => `2026-03-25 ${h}:00`),
      hours((h) => `2026-03-25T${h}:00:00.000Z`),
      hours((h) => `25/03/2026 ${h}:00:00`),
      hours((h) => `3/25/26 ${h - 12}:00 PM`),
      hours((h) => `25.03.2026 ${h}:00 - 25.03.2026 ${h + 1}:00`),
      hours((h) => `25-Mar-2026 ${h}h00`),
      hours((h) => `"Wed, Mar 25, 2026 ${h}:00"`),
      hours((h) => `20260325${h}00`.replace(/^(\d{8})/, '$1T')),
      hours((h) => 46106 + h / 24),
      stamped(
        [13, 14, 15].map((h) => `2026/03/25,${h}:00`),
        'Data,Hora,Carga (MW)',
      ),
      stamped(
        [14, 15, 16].map((h) => `2026,3,25,${h}`),
        'Year,Month,Day,Period,Demand',
      ),
      'Time,Load\n2026-03-25 15:00,108\n2026-03-25 14:00,112.5\n2026-03-25 13:00,120',
      'Time;Load (kW)\n2026-03-25 13:00;120.000,0\n2026-03-25 14:00;112.500,0\n2026-03-25 15:00;108.000,0',
      workbook({ Load: [['When', 'MW'], ...demand.map((mw, k) => [new Date(Date.UTC(2026, 2, 25, 13 + k)), mw])] }),
    ].map((table, k) => [k, table]),
  )('reads the same times: %i', async (_, table) => {
    expect(await imported(table, { part })).toMatchObject({ demand, start: '2026-03-25T13:00:00+00:00' });
  });

  it.each([
    '120\n112,5\n108',
    'Load\n120\n112.5\n108',
    '120, 112.5, 108',
    'Hour,Load\n1,120\n2,112.5\n3,108',
    '7\t120\n8\t112.5\n9\t108\nTotal\t340.5',
    'PD = [120 112.5 108];',
    'Hour,Load,Hour,Load\n1,120,3,108\n2,112.5,,',
    'Carga em kW\n120000\n112500\n108000',
  ])('reads %j', async (table) => {
    expect(await imported(table, { part })).toEqual(scenarioOf(demand, []));
  });

  it('takes the period from the times, and energy as power', async () => {
    expect(await imported(stamped(['23:30', '23:45', '00:00'], 'Time,Load (MWh)'), { part })).toMatchObject({
      periodMinutes: 15,
      demand: [480, 450, 432],
    });
  });

  it('takes times up to 24:00 for the ends of their periods', async () => {
    expect((await imported(stamped(['22:00', '23:00', '24:00'].map((time) => `2026-03-25 ${time}`)))).start).toBe(
      '2026-03-25T21:00:00+00:00',
    );
  });

  it('follows what a heading says of its times', async () => {
    const summer = (heading) =>
      imported(
        stamped(
          [1, 2, 3].map((h) => `2026-07-01 0${h}:00`),
          heading,
        ),
        { timeZone: 'Europe/Lisbon' },
      );
    expect((await summer('Time (UTC),Load')).start).toBe('2026-07-01T02:00:00+01:00');
    expect((await summer('Hour Ending,Load')).start).toBe('2026-07-01T00:00:00+01:00');
  });

  it('understands the clocks going back and forward', async () => {
    const autumn = await imported(fixture('demand-clock-change.csv'));
    expect([autumn.demand.length, autumn.demand.slice(2, 4), autumn.start]).toEqual([
      25,
      [108, 105],
      '2026-10-25T00:00:00+02:00',
    ]);
    expect(await imported(stamped(['00', '01', '03', '04'].map((h) => `2026-03-08 ${h}:00`)))).toMatchObject({
      demand: [...demand, 100],
      timeZone: 'America/New_York',
    });
    expect(await refusal(fixture('demand-clock-change.csv'), { timeZone: 'America/Sao_Paulo' })).toContain(
      'repeats for 2026-10-25 02:00 (rows 4 and 5)',
    );
  });

  it.each([
    [
      stamped(['00', '01', '03', '04'].map((h) => `2026-06-01 ${h}:00`)),
      'no value for 2026-06-01 02:00',
      { gaps: 'interpolate' },
      { demand: [120, 112.5, 110.25, 108, 100] },
    ],
    [
      stamped(['00', '01', '01'].map((h) => `2026-06-01 ${h}:00`)),
      'repeats for 2026-06-01 01:00',
      { repeats: 'last' },
      { demand: [120, 108] },
    ],
    [
      hours((h) => `01/02/2026 ${h}:00`),
      'does the day or the month come first?',
      { dateOrder: 'month-first' },
      { start: '2026-01-02T13:00:00+00:00' },
    ],
    [
      'Hour,North,South\n1,10,5\n2,20,6\n3,30,7',
      'Which of the columns',
      { demandColumns: ['north', 'South'] },
      { demand: [15, 26, 37] },
    ],
    ['120\n112\n\n100', 'no value for period 3', { gaps: 'skip' }, { demand: [120, 112, 100] }],
    ['1.120\n1.290\n980', '"1.120" may be 1120 or 1.12', { decimal: 'comma' }, { demand: [1120, 1290, 980] }],
  ])('asks where a reading is open: %#', async (table, question, choices, expected) => {
    expect(await refusal(table, { part })).toContain(question);
    expect(await imported(table, { part, ...choices })).toMatchObject(expected);
  });

  it.each([
    [hours((h) => `2026-03-25 ${h}:00`).replace('120', '#N/A'), 'Row 2, column 2: "#N/A" is not a number.'],
    [hours((h) => `2026-03-25 ${h}:00`).replace('120', ''), 'no value for 2026-03-25 13:00'],
    ['Hour,Load (% of peak)\n1,67\n2,63', 'is a percentage'],
    ['Load\n12O\n112\n108', 'Row 2, column 1'],
    [hours((h) => `2026-02-30 ${h}:00`), 'There is no such date.'],
    [stamped(['00:00', '01:00', '02:00', '02:20', '04:00']), 'Row 5: Its time is off the step'],
  ])('names the error: %#', async (table, error) => {
    expect(await refusal(table, { part })).toContain(error);
  });

  it('takes reserve and forecasts from beside the demand', async () => {
    const draft = await imported('Hour,W1,Load,Reserve\n1,30,120,5\n2,40,110,6', {
      draft: scenarioOf(1, [{ name: 'W1', kind: 'wind' }]),
    });
    expect(draft).toMatchObject({ demand: [120, 110], reserve: [5, 6], units: [{ capacity: [30, 40] }] });
  });

  it.skipIf(!hasPublicFiles)('takes a day of some regions from a year', async () => {
    const year = publicFile('rts-gmlc/DAY_AHEAD_regional_Load.csv');
    expect((await preview(year)).demand).toMatchObject({
      columns: ['1', '2', '3'],
      span: ['2020-01-01', '2020-12-31'],
    });
    const draft = await imported(year, { demandColumns: ['1', '3'], from: '2020-01-01', to: '2020-01-02' });
    expect([draft.demand.length, draft.demand[0]]).toEqual([48, expect.closeTo(985.0197922 + 1249.636191, 6)]);
  });
});

it('knows a heading of the demand that runs over two lines', async () => {
  const part = 'demand';
  expect((await imported('Hour,"Total\ndemand",Temp\n1,100,7\n2,110,8', { part })).demand).toEqual([100, 110]);
  expect(await refusal('Hour,"System load\nforecast (MW)",Pump load (MW)\n1,100,20\n2,110,25', { part })).toContain(
    'Which of the columns',
  );
});
