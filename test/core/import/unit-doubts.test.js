import { describe, expect, it } from 'vitest';
import { imported, preview, refusal } from '../../support/importing.js';

const unitsOf = async (table, choices) => (await imported(table, { part: 'units', ...choices })).units;
const beside = (heading, first = 7, second = 9) =>
  `Name,Pmin,Pmax,Linear,${heading}\nA,20,160,23,${first}\nB,10,130,39,${second}`;

describe('a column that is not understood', () => {
  it.each([
    ...['CO2 price (EUR/t)', 'Transmission charge', 'Cost adder ($/MWh)', 'Price', 'Summer derate', 'Emergency max'],
    ...[
      'Capacity factor',
      'Loss factor',
      'Nunits',
      'Rating today',
      'Units',
      'Number of units',
      'Aux consumption (%)',
      'B1',
      'g',
      '',
    ],
  ])('stops the import if it could change the answer: %s', async (heading) => {
    const { isClear, units, questions } = await preview(beside(heading || '""'));
    expect([isClear, units.doubtful, questions.map(({ choice }) => choice)]).toEqual([false, [4], ['otherColumns']]);
  });

  it.each([
    ...[
      'Owner',
      'Year built',
      'Latitude',
      'Qmin',
      'Q max (Mvar)',
      'Voltage (kV)',
      'Area',
      'Inertia (s)',
      'MTTR Hr',
      'Staff',
    ],
    ...[
      'Capital cost ($/kW)',
      'Forced outage rate',
      'NOx (kg/MWh)',
      'Average cost',
      'Plant ID',
      'Startup time (h)',
      'Retired',
      'Power factor',
      'Pg',
    ],
  ])('is left out with a remark if it is beside the point: %s', async (heading) => {
    const { isClear, notes } = await preview(beside(heading));
    expect([isClear, notes.join()]).toEqual([true, expect.stringContaining(`"${heading}"`)]);
  });

  it('is judged by its numbers too', async () => {
    for (const table of [
      beside('Nameplate (MW)', 170, 130),
      beside('Cost adder', 0, 0),
      beside('Number of units', 1, 1),
    ])
      expect(await refusal(table)).toBe('');
  });

  it('takes the role that it is given, or is left out and listed first', async () => {
    const table = beside('Cost adder');
    expect((await unitsOf(table, { columnRoles: { 'cost adder': 'variableCost' } }))[0].cost).toEqual({ linear: 30 });
    expect((await unitsOf(table, { columnRoles: { '#5': '-' } }))[0].cost).toEqual({ linear: 23 });
    expect((await unitsOf(beside('Today', 90, 80), { columnRoles: { Today: 'max' } }))[0].pMax).toBe(90);
    const { notices } = await preview(table, { otherColumns: 'ignore' });
    expect(notices[0]).toEqual({ rank: 'lost', text: 'Left out as you chose: "Cost adder".' });
  });
});

describe('the limits', () => {
  it.each([
    ...[
      'p_nom',
      'Nameplate capacity (MW)',
      'Rated power',
      'Size (MW)',
      'Installed MW',
      'Existing_Cap_MW',
      'EcoMax',
      'HSL',
      'MW',
    ],
    ...[
      'Potência (MW)',
      'Capacidade instalada',
      'Potência efetiva',
      'Net summer capacity',
      'Max cap',
      'PowerCapacity',
      'Upper bound',
    ],
  ])('have their maximum under %s', async (heading) => {
    expect((await unitsOf(`Name,${heading},Marginal cost\nA,320,17`))[0].pMax).toBe(320);
  });

  it.each([
    ['Min_power', 0.35, { pMin: 140 }],
    ['p_min_pu', 0.35, { pMin: 140 }],
    ['Min stable level (p.u.)', 0.35, { pMin: 140 }],
    ['Min load (%)', 0.35, { pMin: 140 }],
    ['Min load (%)', 35, { pMin: 140 }],
    ['Min stable factor', 35, { pMin: 140 }],
    ['Pmin', '35%', { pMin: 140 }],
    ['Pmin (MW)', 0.35, { pMin: 0.35 }],
    ['Pmin', 1, { pMin: 1 }],
    ['Ramp_Up_Percentage', 0.5, { ramp: { up: 200 } }],
    ['Pmin,ramp_limit_up', '0.35,0.5', { pMin: 140, ramp: { up: 200 } }],
    ['Ramp (MW/min)', 0.5, { ramp: { up: 30 } }],
    ['p_max_pu', 0.9, { capacity: 360 }],
  ])('are shares of it, or not, under %s with %s', async (heading, cells, unit) => {
    expect((await unitsOf(`Name,Capacity (MW),Marginal cost,${heading}\nA,400,21,${cells}`))[0]).toMatchObject(unit);
  });

  it('are asked about where either is likely', async () => {
    const table = 'Name,Pmin,Pmax,Linear\nA,0.5,12,21';
    expect(await refusal(table)).toContain('No number under "Pmin" is above 1');
    expect((await unitsOf(table, { shares: 'shares' }))[0].pMin).toBe(6);
    expect(await refusal('Name,Pmax,Linear,Ramp\nA,400,21,0.5')).toContain('MW a minute');
    expect((await unitsOf('Name,Pmin,Pmax,Linear\nA,0.05,0.5,21'))[0].pMin).toBe(0.05);
  });

  it('are asked about where a ramp is too slow for an hour', async () => {
    const table = 'Name,Pmax,Linear,PartLoadMin,RampUpRate\nA,400,21,0.4,0.02';
    expect(await refusal(table)).toContain('What are they?');
    expect((await unitsOf(table, { shares: 'shares-a-minute' }))[0]).toMatchObject({ pMin: 160, ramp: { up: 480 } });
  });

  it('are refused in a row that a thousands comma has made longer', async () => {
    expect(await refusal('Name,Pmin,Pmax,Linear,Note\nA,20,160,23,\nB,10,1,300,39,')).toContain(
      'Row 3: It has 6 cells',
    );
  });
});

describe('a row that is no unit', () => {
  const fleet = (...rows) => ['Unit,Pmin,Pmax,Marginal cost', 'A,20,160,23', 'B,10,130,39', ...rows].join('\n');

  it.each([
    'Subtotal thermal,30,290,',
    'Thermal total,30,290,30.2',
    'Total geral,30,290,62',
    'North,30,290,',
    ',30,290,30.2',
    'System,30,290,',
    'System demand,,210,',
    'Average,15,145,31',
    'Hydro units',
  ])('is left out, and said: %s', async (row) => {
    const { draft, notes, isClear } = await preview(fleet(row));
    expect([isClear, draft.units.length, notes.join()]).toEqual([
      true,
      2,
      expect.stringContaining('Row 4 is not a unit'),
    ]);
  });

  it('is asked about where it has the name of the kind that it sums', async () => {
    expect(await refusal(fleet('Hydro 1,0,50,', 'Hydro 2,0,70,', 'Hydro,0,120,'))).toContain('6 ("Hydro")');
  });

  it.each(['All coal,100,400,0', 'Coal,100,400,21'])('may have a cost, and the name of its group: %s', async (row) => {
    expect(await unitsOf(fleet('Coal 1,50,200,20', 'Coal 2,50,200,22', row))).toHaveLength(4);
  });

  it('may stand between groups of units', async () => {
    const units = await unitsOf(fleet('North,30,290,', 'C,5,50,60', 'D,5,70,65', 'South,10,120,', 'Company,40,410,'));
    expect(units.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'D']);
  });

  it.each(['C,30,290,45', 'Wind farm,0,290,', 'TotalEnergies 1,5,80,45'])('is not %s', async (row) => {
    expect(await unitsOf(fleet(row))).toHaveLength(3);
  });

  it.each(['Total Gas 1,5,80,45', 'C,5,80,'])('is asked about: %s', async (row) => {
    expect(await refusal(fleet(row))).toContain('1 row has no cost, or may be no generator');
    expect(await unitsOf(fleet(row), { doubtfulRows: 'units' })).toHaveLength(3);
  });
});

describe('a status', () => {
  const onlineOf = async (cells, choices) => {
    const table = ['Pmax,Linear,Status', ...cells.map((cell) => `100,20,${cell}`)].join('\n');
    return (await unitsOf(table, choices)).map(({ online = true }) => online);
  };

  it.each([
    [
      [8, -5],
      [true, true],
    ],
    [
      [1, 2],
      [true, true],
    ],
    [
      ['OP', 'SB', 'OS', 'RE'],
      [true, true, false, false],
    ],
    [
      ['Operating', 'Must-run', 'Forced outage'],
      [true, true, false],
    ],
  ])('is read from %j', async (cells, online) => {
    expect(await onlineOf(cells)).toEqual(online);
  });

  it('may say that a unit is retired', async () => {
    expect((await unitsOf(beside('Retired', 'no', 'yes'))).map(({ online }) => online)).toEqual([undefined, false]);
  });

  it('is asked about where it is not clear', async () => {
    expect(await refusal('Pmax,Linear,Status\n100,20,1\n100,20,-1')).toContain('What are the numbers under "Status"?');
    expect(await onlineOf([1, -1], { status: 'availability' })).toEqual([true, false]);
    expect(await refusal('Pmax,Linear,Status\n100,20,OP\n100,20,ZQ')).toContain('The status "ZQ" is not known');
    expect(await onlineOf(['OP', 'ZQ'], { statusCodes: 'offline' })).toEqual([true, false]);
  });
});
