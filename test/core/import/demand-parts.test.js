import { describe, expect, it } from 'vitest';
import { scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';
import { range, table } from '../../support/period-tables.js';

const part = 'demand';

describe('loads by bus', () => {
  it.each([
    'Bus,Pd,Qd\n1,0,0\n2,35,9\n3,62,20\n4,48,14',
    'Node,Load (MW)\n101,35\n205,62\n310,48\n311,',
    'Barra;Tipo;Carga (MW);Carga (Mvar)\n1;1;35;9\n2;2;62;20\n3;3;48;14',
    'Substation,kV,MW\nMaxwell,138,35\nSummerside,69,62\nMinas,138,48',
    'Area,Demand\nNorth,35\nSouth,62\nEast,48\nTotal,145',
    'Area,Demand\nNorth,35\nSouth,62\nEast,48\nSystem,145',
    'Bus No.,PG,QG,PL,QL\n1,150,9,35,9\n2,0,0,62,20\n3,0,0,48,14\n,150,9,145,43',
    'bus_i,type,Pd,Qd,Gs,Bs,area,Vm,Va,baseKV,zone\n1,3,35,9,0,0,1,1,0,230,1\n2,1,110,34,0,19,1,1,0,230,1',
    ',Load,,Generation,\nBus,MW,Mvar,MW,Mvar\n1,35,9,150,0\n2,110,34,0,0',
    'BusNum,BusName,LoadMW,LoadMVR\n1,Alder,35,9\n2,Birch,110,30',
    'Load no,Bus,P,Q\n1,4,35,9\n2,7,110,30',
    'Name,Load\nBus 1,35\nBus 2,62\nBus 3,48',
    'No,Bus,ID,Pload\n1,4,1,35\n2,4,2,62\n3,7,1,48',
  ])('are one period with their sum: %j', async (text) => {
    const { draft, notes, isClear } = await preview(text, { part });
    expect([isClear, draft.demand]).toEqual([true, 145]);
    expect(notes.join()).toContain('their sum, for one period');
  });

  it('are found in a workbook beside the units', async () => {
    const book = workbook({
      Units: [
        ['Unit', 'Pmin', 'Pmax', 'Linear'],
        ['A', 0, 200, 5],
      ],
      Loads: [
        ['Bus', 'P (MW)', 'Q (MVAr)'],
        [1, 35, 9],
        [2, 110, 30],
      ],
    });
    expect((await imported(book)).demand).toBe(145);
  });

  it.each(['Name,Load\nAlder,35\nBirch,110', 'No,Pd,Qd\n1,35,9\n2,110,30'])('are asked about: %j', async (text) => {
    expect(await refusal(text, { part })).toContain('What are its rows?');
    expect((await imported(text, { part, demandRows: 'parts' })).demand).toBe(145);
    expect((await imported(text, { part, demandRows: 'periods' })).demand).toEqual([35, 110]);
  });

  it('ask about a row that may be the total', async () => {
    const text = 'Area,Load\nNorth,35\nSouth,110\nBrazil,145';
    expect(await refusal(text, { part })).toContain('their sum, or that of one region?');
    expect((await imported(text, { part, region: 'Brazil' })).demand).toBe(145);
  });

  it.each([
    'Hour,Bus 1,Bus 2\n1,10,5\n2,20,6\n3,30,7\n4,30,7\n5,30,7\n6,30,7',
    'Bus,1,2,3,4,5,6\nBus 1,10,20,30,30,30,30\nBus 2,5,6,7,7,7,7',
  ])('are a choice of columns where they have times: %j', async (text) => {
    expect(await refusal(text, { part })).toContain('Which of the columns');
    expect((await imported(text, { part, demandColumns: ['Bus 1', 'Bus 2'] })).demand).toEqual([
      15, 26, 37, 37, 37, 37,
    ]);
  });

  it.each(['Hour,Pd,Qd\n1,35,9\n2,110,30', 'Area,Load\n1,35\n1,110', 'Case,Demand\nLow,35\nHigh,110'])(
    'are not seen in %j',
    async (text) => {
      expect((await imported(text, { part })).demand).toEqual([35, 110]);
    },
  );
});

describe('a row for each region and time', () => {
  const regions = [
    ['North', 61757, 100],
    ['South', 61758, 300],
  ];
  const byTime = (spell, all = regions) =>
    range(3).flatMap((h) => all.map(([name, id, mw]) => spell(h, name, id, mw + h)));
  const byRegion = (spell) => regions.flatMap(([name, id, mw]) => range(3).map((h) => spell(h, name, id, mw + h)));
  const nyiso = (h, name, id, mw) => `"05/19/2026 0${h}:00:00","EDT","${name}",${id},${mw}`;
  const plain = (h, name, _, mw) => `2026-05-19 0${h}:00,${name},${mw}`;
  const numbered = (h, name, _, mw) => `${name},${h + 1},${mw}`;

  it.each([
    table('"Time Stamp","Time Zone","Name","PTID","Load"', byTime(nyiso)),
    table('"Time Stamp","Time Zone","Name","PTID","Load"', byRegion(nyiso)),
    table(
      'id;nom_subsistema;din_instante;val_carga',
      byTime((h, name, _, mw) => `${name[0]};${name};2026-05-19 0${h}:00;${mw},0`),
    ),
    table(
      'datetime_beginning_utc,mkt_region,load_area,mw,is_verified',
      byTime((h, name, _, mw) => `5/19/2026 ${h + 4}:00:00 AM,WEST,${name},${mw},True`),
    ),
    table('Zone,Hour,MW', byRegion(numbered)),
    table('Zone,Hour,MW', byTime(numbered)),
    table('Time,Name,Load', byTime(plain).reverse()),
    table('Time,Name,Load', byTime(plain).with(4, plain(2, 'NORTH', 0, 102))),
  ])('asks for the sum or a region: %#', async (text) => {
    const { questions, isClear } = await preview(text, { part, repeats: 'all' });
    const { answers } = questions.find(({ choice }) => choice === 'region');
    expect([isClear, Object.keys(answers).sort()]).toEqual([false, ['North', 'South', 'sum']]);
    expect((await imported(text, { part, region: 'sum', repeats: 'all' })).demand).toEqual([400, 402, 404]);
    expect((await imported(text, { part, region: 'south' })).demand).toEqual([300, 301, 302]);
  });

  it('knows a region by its code too', async () => {
    const coded = table(
      'Time,Point,Load',
      byTime((h, _, id, mw) => plain(h, id, _, mw)),
    );
    for (const text of [coded, table('Time,Time Zone,Name,PTID,Load', byTime(nyiso))])
      expect((await imported(text, { part, region: '61757' })).demand).toEqual([100, 101, 102]);
  });

  it('does not add a region that is the total of the others', async () => {
    const rows = [...byTime(plain), ...range(3).map((h) => plain(h, 'Mainland', 0, 400 + 2 * h))];
    const { draft, notes } = await preview(table('Time,Region,Load', rows), { part, region: 'sum' });
    expect(draft.demand).toEqual([400, 402, 404]);
    expect(notes.join()).toContain('"Mainland" is the total');
  });

  it('has a gap where a region has no row', async () => {
    const text = table('Time,Region,Load', byTime(plain).toSpliced(3, 1));
    expect(await refusal(text, { part, region: 'sum' })).toContain('no value for 2026-05-19 01:00');
  });

  it('keeps both of the hours that come twice', async () => {
    const rows = ['0,EDT', '1,EDT', '1,EST', '2,EST'].flatMap((time, k) =>
      regions.map(([name, , mw]) => `2026-11-01 0${time.replace(',', ':00,')},${name},${mw + k}`),
    );
    expect(await imported(table('Time,Time Zone,Name,Load', rows), { part, region: 'sum' })).toMatchObject({
      demand: [400, 402, 404, 406],
      timeZone: 'America/New_York',
    });
  });

  it('refuses a region that is not there', async () => {
    expect(await refusal(table('Time,Region,Load', byTime(plain)), { part, region: 'East' })).toContain(
      '"North" and "South"',
    );
    expect(await refusal('Hour,Load\n1,5\n2,6', { part, region: 'East' })).toContain('no rows for "East"');
  });

  it('is not seen in the days of a week', async () => {
    const rows = ['Mon', 'Tue'].flatMap((day) => range(24, 1).map((hour) => [day, hour, 100]));
    expect((await imported(table('Weekday,Hour,Load', rows), { part })).demand).toHaveLength(48);
  });
});

describe('the columns of the demand', () => {
  const beside = (headings, ...cells) =>
    table(
      `Hour,${headings}`,
      range(3, 1).map((h) => [h, ...cells.map((cell) => cell * h)]),
    );

  it.each([
    beside('ND,TSD,ENGLAND_WALES_DEMAND', 800, 860, 700),
    beside('Residential,Industrial load,Commercial', 300, 250, 200),
    beside('Pump load,System', 40, 900),
    beside('Load,Pumping,Smelter', 500, 150, 300),
    beside('Carga Sul,Sudeste', 300, 900),
    beside('Load shed,Generation', 5, 900),
    beside('Price', 40),
  ])('are asked about: %j', async (text) => {
    expect((await preview(text, { part })).errors.map(({ choice }) => choice)).toEqual(['demandColumns']);
  });

  it.each([
    beside('Load,Temperature,Price', 100, 20, 60),
    beside('Demand (MW),Wind,Solar,Net imports', 100, 60, 40, 30),
    beside('TOTALDEMAND,RRP', 100, 90),
    beside('Load,Losses,Generation', 100, 5, 105),
    beside('Ontario Demand,HOEP,Dry bulb', 100, 90, 70),
    beside('Load (MW),Load (MVAr),Load factor', 100, 40, 0.2),
    beside('Load,Forecast', 100, 98),
    beside('COAST,EAST,WEST,TOTAL', 50, 30, 20, 100),
    beside('Industrial load,Residential,All', 60, 40, 100),
    beside('MW,Price', 100, 60),
    'From hour,To hour,Load\n0,1,100\n1,2,200\n2,3,300',
  ])('are clear: %j', async (text) => {
    expect((await imported(text, { part })).demand).toEqual([100, 200, 300]);
  });

  it('leave out power as a loss, and a temperature as a matter of course', async () => {
    expect((await preview(beside('Load,Wind,Temp', 100, 60, 7), { part })).notices).toEqual([
      { rank: 'lost', text: 'Not used: "Wind". The demand is "Load" alone.' },
      { rank: 'routine', text: 'Not used: "Temp".' },
    ]);
  });
});

describe('thousands', () => {
  it.each([
    ['Hour,Load\n1,1,040\n2,980\n3,990', 'Row 2'],
    ['Hour,Load\n1,1,040\n2,1,080\n3,1,215', 'Row 2'],
    ['Time,Load,Temp\n00:00,940,7\n01:00,1,080.5,8', 'Row 3'],
    ['Hour,Load,Note\n1,940,\n2,1,080,\n3,950,', 'Row 3'],
    ['Hour,Load,\n1,940,\n2,1,80\n3,1,215', 'Row 3'],
    ['Hour,Load\n1,940,5\n2,950,25', 'Row 2'],
    ['Hour Load\n1 940\n2 1 080\n3 950', 'Row 3'],
    ['00:00,1,040\n01:00,980\n02:00,990', 'Row 1'],
    [table('Hour,Load', [...range(70, 1).map((hour) => `${hour},900`), '71,1,080']), 'Row 72'],
  ])('are refused where their separator splits a number: %#', async (text, row) => {
    expect(await refusal(text, { part })).toMatch(new RegExp(`^${row}: It has more cells`));
  });

  it.each(['Hour,Load\n1,940,\n2,950,', 'Hour,Load\n1,940,checked\n2,950', 'Time,Load\n1,00:00,940\n2,01:00,950'])(
    'are not seen in %j',
    async (text) => {
      expect((await imported(text, { part })).demand).toEqual([940, 950]);
    },
  );

  it.each(['Hour,Load\n1,1.200\n2,1.350', '1.200\n1.350'])(
    'are asked about far below what the units give: %j',
    async (text) => {
      const fleetOf = (pMax) => ({ part, draft: scenarioOf(1, [{ pMax }]) });
      expect(await refusal(text, fleetOf(1800))).toContain('"1.200" may be 1200 or 1.2');
      expect((await imported(text, { ...fleetOf(1800), decimal: 'comma' })).demand).toEqual([1200, 1350]);
      expect((await imported(text, fleetOf(3))).demand).toEqual([1.2, 1.35]);
    },
  );
});
