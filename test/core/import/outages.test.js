import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';

const draft = scenarioOf(
  [500, 520, 540, 560],
  [
    { name: 'Alder', pMax: 500 },
    { name: 'Birch', pMax: 400 },
    { name: 'Wind1', kind: 'wind', pMax: 200 },
  ],
  { version: 2, start: '2026-05-19T00:00:00+00:00', fuels: [{ name: 'Gas', price: 4, unit: 'MMBtu' }] },
);
const at = (hour) => `2026-05-19 0${hour}:00`;
const hourly = (heading, cells) => [`Time,${heading}`, ...cells.map((cell, hour) => `${at(hour)},${cell}`)].join('\n');
const notesOf = async (text, how) => (await preview(text, { draft, ...how })).notes.join('\n');

const OUT = [true, false, false, true];
const alderAfter = async (text, how) => (await imported(text, { draft, ...how })).units[0];

describe('a series of outages', () => {
  it.each([
    ['Alder on outage', ['no', 'yes', 'yes', 'no']],
    ['Alder maintenance', [0, 1, 1, '']],
    ['Alder outage', ['available', 'out', 'offline', 'no']],
    ['Alder outage (MW)', [0, 500, 500, 0]],
    ['Unit,On outage', ['Alder,no', 'Alder,yes', 'Alder,yes', 'Alder,no']],
    ['Demand,Alder outage', ['500,0', '500,1', '500,1', '500,0']],
  ])('takes the unit out under %s', async (heading, cells) => {
    const { online, capacity } = await alderAfter(hourly(heading, cells));
    expect([online, capacity]).toEqual([OUT, undefined]);
  });

  it.each([
    ['Alder outage (MW)', [0, 100, 100, 0]],
    ['Alder unavailable (%)', [0, 20, 20, 0]],
    ['Unit,Outage (MW)', ['Alder,0', 'Alder,100', 'Alder,100', 'Alder,0']],
  ])('gives what is lost under %s', async (heading, cells) => {
    const { online, capacity } = await alderAfter(hourly(heading, cells));
    expect([online, capacity]).toEqual([undefined, [500, 400, 400, 500]]);
  });

  it("is known by its file's name, and asked about if it is mostly 1 or in MW", async () => {
    const how = { draft, name: 'outages.csv' };
    for (const cells of [
      [0, 1, 1, 0],
      ['no', 'yes', 'yes', 'no'],
    ])
      expect((await alderAfter(hourly('Alder', cells), how)).online).toEqual(OUT);
    for (const cells of [
      [1, 1, 0, 1],
      [0, 100, 100, 0],
    ])
      expect(await refusal(hourly('Alder', cells), how)).toContain('availability or outages?');
    expect((await alderAfter(hourly('Alder available', [1, 0, 0, 1]), how)).online).toEqual(OUT);
  });

  it('tells the share that a derating takes from the share that it leaves, or asks', async () => {
    const shares = (...cells) => hourly('Alder derating (%)', cells);
    expect((await alderAfter(shares(0, 20, 20, ''))).derating).toEqual([null, 400, 400, null]);
    expect((await alderAfter(shares(100, 80, 80, 100))).derating).toEqual([500, 400, 400, 500]);
    expect(await refusal(shares('', 30, 30, ''), { draft })).toContain('what a unit loses');
    expect((await alderAfter(shares('', 30, 30, ''), { deratings: 'lost' })).derating).toEqual([null, 350, 350, null]);
  });
});

describe('a list of outages', () => {
  const times = `${at(1)},${at(3)}`;

  it.each([
    `Unit,Available,From,To\nAlder,no,${times}`,
    `Unit,From,To\nAlder,${times}`,
    `Outages this week\nUnit,Start,End,Reason\nAlder,${times},tube leak`,
    'Unit,From,To\nAlder,01:00,03:00',
    'Unit,Start,End\nAlder,46161.0416666667,46161.125',
    'Unit,Date,From,To\nAlder,19/05/2026,01:15,02:30',
    'Unit,Start date,Start time,End date,End time\nAlder,2026-05-19,01:00,2026-05-19,03:00',
    'Unit,From,To\nAlder,2026-05-19T03:00+02:00,2026-05-19T05:00+02:00',
    `Unit,From,To,Status\nAlder,${times},Approved\nAlder,${at(0)},${at(1)},Cancelled`,
    `Unit,From,To,Outage (MW)\nAlder,${times},200\nAlder,${times},300`,
  ])('applies to its own periods: %j', async (text) => {
    for (const part of [undefined, 'units', 'demand']) {
      const { units, demand } = await imported(text, { draft, part });
      expect([units, demand]).toEqual([[{ ...draft.units[0], online: OUT }, ...draft.units.slice(1)], draft.demand]);
    }
  });

  it('limits a unit, and asks what plain MW are', async () => {
    const list = (heading, value) => `Unit,Start,End,${heading}\nAlder,${times},${value}`;
    expect(await refusal(list('MW', 100), { draft })).toContain('what a unit loses');
    for (const [text, deratings] of [
      [list('MW', 100), 'lost'],
      [list('MW', 400), 'left'],
      [list('Outage (%)', 20)],
      [list('Installed (MW),Available (MW)', '500,400')],
    ])
      expect((await alderAfter(text, { deratings })).capacity).toEqual([500, 400, 400, 500]);
  });

  it('has open ends and whole days, and passes over other days', async () => {
    const text = `Unit,From,To\nAlder,${at(2)},\nBirch,2026-05-18,2026-05-19\nWind1,2026-06-01,2026-06-02`;
    const { units } = await imported(text, { draft });
    expect(units.map(({ online }) => online)).toEqual([[true, true, false, false], false, undefined]);
    expect(await notesOf(text)).toContain('Passed over: 1 row outside the scenario');
  });

  it.each([
    [`Unit,From,To\nAlder,${at(3)},${at(1)}`, 'does not end after it starts'],
    [`Unit,From,To\nAlder,${times}\nBirch,${at(1)},soon`, 'cannot be read as a time'],
    [`Unit,From,To\nAlder,${times}\nElm,${times}`, 'No unit is named "Elm"'],
    [`Unit,From,To,Available\nAlder,${times},partly`, 'neither yes nor no'],
  ])('stops at %j', async (text, why) => {
    expect(await refusal(text, { draft })).toContain(why);
  });

  it('needs a start for its dates', async () => {
    const undated = { ...draft, start: undefined };
    expect(await refusal(`Unit,From,To\nAlder,${times}`, { draft: undated })).toContain('no start');
  });

  it('is not seen in forecasts whose periods have ends', async () => {
    const rows = [0, 1, 2, 3].map((hour) => `${at(hour)},${at(hour + 1)},Wind1,${10 + hour}`);
    const { units } = await imported(['Start,End,Unit,MW', ...rows].join('\n'), { draft });
    expect(units[2].capacity).toEqual([10, 11, 12, 13]);
  });
});

it.each([
  [
    [
      ['Hour', 'A', 'B'],
      [1, 0, 0],
      [2, 0, 1],
    ],
  ],
  [
    [
      ['Unit', 'From', 'To'],
      ['B', '01:00', '02:00'],
    ],
  ],
])("reads a workbook's sheet of outages: %j", async (Outages) => {
  const Units = [
    ['Unit', 'Pmin', 'Pmax', 'Cost ($/MWh)'],
    ['A', 50, 400, 20],
    ['B', 20, 300, 30],
  ];
  const { units } = await imported(
    workbook({
      Units,
      Load: [
        ['Hour', 'Load'],
        [1, 300],
        [2, 400],
      ],
      Outages,
    }),
  );
  expect(units.map(({ online }) => online)).toEqual([undefined, [true, false]]);
});
