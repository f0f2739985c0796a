import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';
import { range, table } from '../../support/period-tables.js';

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
const part = 'demand';

describe("a fuel's prices", () => {
  it.each([
    ['Gas (EUR/MWh)', 30, 8.792132],
    ['Gas ($/GJ)', 4, 4.220224],
    ['Gas price ($/therm)', 0.5, 5],
    ['Fuel,Price (EUR/MWh)', 'Gas,30', 8.792132],
    ['Fuel,Price,Per', 'Gas,30,EUR/MWh', 8.792132],
    ['Demand,Gas price (EUR/MWh)', '500,30', 8.792132],
  ])('are for its own measure: %s', async (heading, cell, price) => {
    const { fuels } = await imported(hourly(heading, Array(4).fill(cell)), { draft });
    expect(fuels[0].price).toBeCloseTo(price, 5);
  });

  it('are refused for a measure that is not of heat', async () => {
    expect(await refusal(hourly('Gas ($/m3)', [1, 2]), { draft })).toContain('Gas is measured in MMBtu');
  });

  it.each([undefined, 'units'])("are those of the scenario's day, as %s", async (given) => {
    const text = 'Date,Fuel,Price\n2026-05-19,Gas,5\n2026-05-20,Gas,6';
    expect((await imported(text, { draft, part: given })).fuels[0].price).toBe(5);
  });
});

describe('a lone column', () => {
  it.each([
    ['Wind1 output', 500],
    ['Wind1 curtailment', 10],
    ['Gas burn', 500],
    ['Henry Hub', 3.1],
  ])('is the demand only when chosen: %s', async (heading, value) => {
    const text = hourly(heading, Array(4).fill(value));
    expect(await refusal(text, { draft })).toContain('hold the demand?');
    expect(await notesOf(text, { demandColumns: [heading] })).not.toContain('names no unit');
    expect((await imported(text, { draft, demandColumns: [heading] })).demand).toEqual(Array(4).fill(value));
  });

  it.each([
    ['ERCOT', 600],
    ['Load', 3],
    ['Load net of Wind1', 400],
  ])('is the demand: %s', async (heading, value) => {
    expect((await imported(hourly(heading, Array(4).fill(value)), { draft })).demand).toEqual(Array(4).fill(value));
  });
});

describe('a measure', () => {
  it.each([
    ['Wind1 (MW) forecast', 20],
    ['Wind1 [kW] forecast', 20000],
    ['Wind1 (100 MW)', 20],
  ])('is read in %s', async (heading, value) => {
    expect((await imported(hourly(heading, Array(4).fill(value)), { draft })).units[2].capacity).toBe(20);
  });

  it('of the weather is no forecast', async () => {
    for (const heading of ['Wind1 (m/s)', 'Wind1 (W/m²)'])
      expect(await refusal(hourly(heading, [5, 6]), { draft })).toContain('is the weather');
    expect((await imported(hourly('Load,Wind1 (m/s)', ['500,5', '500,6']), { draft })).units).toEqual(draft.units);
  });

  it('may be tens of MW', async () => {
    expect((await imported(hourly('Demand (10MW)', [60, 62]), { part })).demand).toEqual([600, 620]);
  });

  it('is never said to be both kept and converted', async () => {
    const text = 'Time,Gesamt (Netzlast) [MWh]\n00:00,150\n00:15,160';
    const { draft: after, notes } = await preview(text, { part });
    expect([after.demand, notes]).toEqual([[600, 640], ['The values were turned into MW.']]);
  });
});

describe('a row for each day', () => {
  const hours = range(24, 601);
  it.each([
    [
      ['Date', ...range(24, 1).map((hour) => `HE${String(hour).padStart(2, '0')}`), 'Total'],
      ['2026-05-19', ...hours, 14700],
    ],
    [
      ['Date', ...range(24).map((hour) => `${hour}:00`), 'Peak', 'Total'],
      ['2026-05-19', ...hours, 624, 14700],
    ],
    [
      ['Year', 'Month', 'Day', ...range(24, 1)],
      [2026, 5, 19, ...hours],
    ],
  ])('gives its hours: %#', async (top, row) => {
    const { demand, start } = await imported(`${top}\n${row}`, { part });
    expect([demand, start]).toEqual([hours, '2026-05-19T00:00:00+00:00']);
  });

  it('is not seen in a column for each bus', async () => {
    const text = hourly(String(range(24, 1)), [hours, hours]);
    expect(await refusal(text, { part })).toContain('Which of the columns');
  });
});

describe('numbered periods', () => {
  it.each([
    ['Interval (15 min)', 3, 15],
    ['Quarter hour', 4, 15],
    ['Half hour', 48, 30],
    ['Time Block', 96, 15],
    ['Time Block', 6, undefined],
    ['Settlement Period', 24, undefined],
  ])('last as %s says, with %i rows', async (heading, rows, minutes) => {
    const text = table(
      `${heading},Load (MWh)`,
      range(rows, 1).map((k) => [k, 150]),
    );
    const { demand, periodMinutes } = await imported(text, { part });
    expect([demand[0], periodMinutes]).toEqual([(150 * 60) / (minutes ?? 60), minutes]);
    expect(await notesOf(text, { part })).not.toContain('has no times');
  });

  it('count from midnight', async () => {
    const text = 'Date,Settlement Period,Demand\n2026-05-19,17,600\n2026-05-19,18,610';
    expect(await imported(text, { part })).toMatchObject({ periodMinutes: 30, start: '2026-05-19T08:00:00+00:00' });
  });

  it('are merged into longer ones', async () => {
    const { units } = await imported('Half hour,Wind1\n1,10\n2,20\n3,30\n4,50', { draft });
    expect(units[2].capacity).toEqual([15, 40, 200, 200]);
  });
});

it.each([
  ['Nó;Carga\n1;100\n2;80\n3;60', 240],
  ['name,bus,p_mw,q_mvar,scaling,in_service\nl1,1,100,10,1,True\nl2,2,80,5,1,True\nl3,2,60,5,1,False', 180],
  ['bus,p_mw,scaling\n1,100,0.5\n2,80,1', 130],
])('adds up the loads that are served: %j', async (text, demand) => {
  expect((await imported(text, { part })).demand).toBe(demand);
});

it('takes the demand from beside its own forecast, and no other', async () => {
  for (const heading of [
    'Day-ahead Total Load Forecast [MW] - BZN|PT,Actual Total Load [MW] - BZN|PT',
    'Demand Forecast (MW),Demand (MW)',
  ])
    expect((await imported(hourly(heading, ['600,700', '601,701']), { part })).demand).toEqual([700, 701]);
  const regions = hourly('North load forecast,South load', ['600,700', '601,701']);
  expect(await refusal(regions, { part })).toContain('Which of the columns');
});
