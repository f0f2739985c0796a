import { describe, expect, it } from 'vitest';
import { costAt, costCurve } from '../../../core/model/cost';
import { costWithFuel } from '../../../core/model/fuel-edits';
import { startCostAfter } from '../../../core/model/commitment';
import { requireValid } from '../../../core/model/validation';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { imported, preview, refusal, workbook } from '../../support/importing.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';

const whole = (table, choices) => imported(table, { full: true, ...choices });
const unitOf = async (...how) => (await whole(...how)).units[0];

describe('a full import', () => {
  const ten = loadCase('kazarlis-10');
  const table = (status) =>
    [
      `Unit,Pmax,Pmin,a,b,c,Min up (h),Min down (h),Hot start cost,Cold start cost,Cold start hrs,${status}`,
      ...ten.units.map(({ name, pMin, pMax, cost, commitment: { minUp, minDown, initialHours, startCosts } }) => {
        const [[, hot], [hours, cold]] = startCosts;
        return [
          name,
          pMax,
          pMin,
          cost.constant,
          cost.linear,
          cost.quadratic,
          minUp,
          minDown,
          hot,
          cold,
          hours - minDown - 1,
          initialHours,
        ];
      }),
    ].join('\n');

  it.each(['Initial status (h)', 'Status'])("reads the literature's table of commitment, with %s", async (status) => {
    expect((await whole(table(status))).units).toEqual(ten.units);
  });

  it('is named by a notice where it would keep more', async () => {
    const { draft, notices } = await preview(table('Initial status'));
    expect([draft.version, notices[0]]).toEqual([
      1,
      { rank: 'lost', text: expect.stringMatching(/--full.*"Min up \(h\)"/) },
    ]);
  });

  it.each([
    ['Startup cost ($),Shutdown cost', '500,40', { startCosts: [[0, 500]], stopCost: 40 }],
    ['Start_Cost_per_MW,Up_Time,Down_Time', '5,6,4', { startCosts: [[0, 500]], minUp: 6, minDown: 4 }],
    [
      'Custo de partida,Tempo mínimo ligada,Tempo mínimo desligada',
      '500,6,4',
      { startCosts: [[0, 500]], minUp: 6, minDown: 4 },
    ],
    ['Min run time (min),Must run', '90,yes', { minUp: 1.5, mustRun: true }],
    ['MUT,Initial state,Hours off', '3,off,2', { minUp: 3, initialHours: -2 }],
    ['MDT,Hours on,Hours off', '3,5,0', { minDown: 3, initialHours: 5 }],
    ['Startup ramp limit (MW),committable', '30,True', { startLimit: 30 }],
  ])('reads %s', async (headings, cells, commitment) => {
    expect((await unitOf(`Name,Pmin,Pmax,Linear,${headings}\nA,20,100,25,${cells}`)).commitment).toEqual(commitment);
  });

  it('takes 0 and 1 for off and on, and commits no wind', async () => {
    const { units } = await whole(
      'Name,Type,Pmin,Pmax,Linear,Min up,Initial status\nA,Gas,20,100,25,3,0\nW,Wind,0,80,0,0,1',
    );
    expect([units[0].ramp, units[0].commitment, units[1].commitment]).toEqual([
      { initial: 0 },
      { minUp: 3 },
      undefined,
    ]);
  });

  it('asks from when a start is cold, where either could be meant', async () => {
    const csv = 'Name,Pmax,Linear,Min down,Hot start,Cold start,Cold start time\nA,100,25,2,50,90,8';
    expect(await refusal(csv, { full: true })).toContain('From when do the hours');
    expect((await unitOf(csv, { coldHours: 'after-stop' })).commitment.startCosts).toEqual([
      [0, 50],
      [8, 90],
    ]);
  });

  it('keeps plants, heat curves and their fuels apart', async () => {
    const { units, fuels, currency } = await whole(
      [
        'Plant,Unit,Fuel,Pmax,Heat rate (GJ/MWh),Fuel price (€/GJ),VOM,CO2 (kg/GJ)',
        ...[
          'North,N1,Gas,100,7,8,2,56',
          'North,N2,Gas,100,9,8,2,56',
          'Port,P1,Gas,50,10,11,0,56',
          'Hill,W,Wind,40,,,0,',
        ],
      ].join('\n'),
    );
    expect([currency, fuels]).toEqual([
      '€',
      [
        { name: 'Gas', price: 8, unit: 'GJ', emission: 0.056 },
        { name: 'Gas (P1)', price: 11, unit: 'GJ', emission: 0.056 },
      ],
    ]);
    expect(units[0]).toEqual({
      name: 'N1',
      plant: 'North',
      fuel: 'Gas',
      pMin: 0,
      pMax: 100,
      heat: { linear: 7 },
      cost: { linear: 2 },
    });
    expect([units[2].fuel, units[3].kind, units[3].heat]).toEqual(['Gas (P1)', 'wind', undefined]);
  });

  it.skipIf(!hasPublicFiles)("takes RTS-GMLC's fleet whole, with the costs of its benchmark days", async () => {
    const [plain, full] = await Promise.all(
      [false, true].map((full) => imported(publicFile('rts-gmlc/gen.csv'), { full })),
    );
    requireValid(full);
    expect(full.fuels.map(({ name, price }) => [name, price])).toEqual([
      ['Oil', 10.3494],
      ['Coal', 2.11399],
      ['NG', 3.88722],
      ['Nuclear', 0.81035],
    ]);
    expect([plain.version, plain.units.at(-1).online, full.units.at(-1).pMin, full.units.at(-1).kind]).toEqual([
      1,
      false,
      -50,
      'storage',
    ]);
    for (const [i, unit] of full.units.entries())
      for (const output of [unit.pMin, unit.pMax])
        expect(costAt(costCurve({ ...unit, cost: costWithFuel(full, unit) }), output)).toBeCloseTo(
          costAt(costCurve(plain.units[i]), output),
          4,
        );
    const day = JSON.parse(publicFile('pglib-uc/rts_gmlc-2020-07-06.json'));
    for (const [name, { startup, time_up_minimum }] of Object.entries(day.thermal_generators)) {
      const { commitment } = full.units.find((unit) => unit.name === name);
      expect(Math.ceil(commitment.minUp)).toBe(time_up_minimum);
      for (const { lag, cost } of startup) expect(startCostAfter(commitment, lag)).toBeCloseTo(cost, 1);
    }
  });
});

describe('storage', () => {
  it('is neither a place of that name nor a reservoir', async () => {
    for (const table of [
      'Unit,Pmin,Pmax,Linear\nBattery Point GT,0,60,70',
      'Unit,Type,Pmax,Linear\nTumut,Hydro storage,600,7',
    ])
      expect([(await imported(table)).units[0].online, (await unitOf(table)).storage]).toEqual([undefined, undefined]);
  });

  it.each([
    ['Unit,Type,Pmin,Pmax,Linear', 'Coal', 'Cell,Battery,-40,40,0'],
    ['Unit,Technology,Pmin,Pmax,Linear', 'Coal', 'Lake,Pumped hydro,0,40,'],
    ['Unit,Fonte,Pmin,Pmax,Linear', 'Carvão', 'SAE,Bateria,0,40,2'],
    ['Unit,Owner,Pmin,Pmax,Linear', 'Us', 'BESS_1,Us,0,40,0'],
    ['Unit,Prime mover,Pmin,Pmax,Linear', 'ST', 'Moss,BA,0,40,0'],
    ['Unit,Type,Pmin,Pmax,Linear', 'ST', 'Lake,PS,-40,40,0'],
    ['Unit,Owner,Pmin,Pmax,Linear', 'Us', 'Cell,Us,-40,40,0'],
  ])('is left offline without it: %#', async (headings, kind, row) => {
    const { draft, notices } = await preview(`${headings}\nA,${kind},0,300,25\n${row}`);
    expect(draft.units.map(({ online }) => online)).toEqual([undefined, false]);
    expect(notices[0]).toEqual({ rank: 'lost', text: expect.stringContaining('Storage is left offline') });
  });

  it.each([
    [
      'Energy (MWh),Initial SOC (%),Round-trip efficiency',
      '160,25,81',
      { energyMax: 160, initial: 40, chargeEfficiency: 0.9, dischargeEfficiency: 0.9 },
    ],
    [
      'Duration (h),Initial SOC,Charge efficiency',
      '4,0.5,95%',
      { energyMax: 160, initial: 80, chargeEfficiency: 0.95 },
    ],
    [
      'Storage capacity (GWh),Initial energy (MWh),Efficiency',
      '0.16,30,0.81',
      { energyMax: 160, initial: 30, chargeEfficiency: 0.9, dischargeEfficiency: 0.9 },
    ],
    ['Owner,Area,Year', 'x,y,z', { energyMax: 0, initial: 0 }],
  ])('is read from %s', async (headings, cells, storage) => {
    const { units } = requireValid(
      await whole(`Unit,Type,Pmax,Linear,${headings}\nA,Coal,300,25,,,\nCell,Battery,40,2,${cells}`),
    );
    expect([units[0].storage, units[1]]).toEqual([
      undefined,
      { name: 'Cell', kind: 'storage', pMin: -40, pMax: 40, cost: {}, storage: { ...storage, wearCost: 2 } },
    ]);
  });
});

describe('a table that updates by name, alone', () => {
  const day = requireValid(loadCase('utility-day'));
  const updated = (table, choices) => imported(table, { draft: day, ...choices });
  const changing = (changes) => ({
    ...day,
    units: day.units.map((unit) => ({ ...unit, ...changes[unit.name]?.(unit) })),
  });
  const withGasAt = (price) => ({
    ...day,
    fuels: day.fuels.map((fuel) => (fuel.name === 'Gas' ? { ...fuel, price } : fuel)),
  });

  it.each([
    ['Fuel,Price\ngas,6.5', 6.5],
    ['Combustível;Preço (R$/MMBtu)\nGas;6,5', 6.5],
    ['Name,Price,Unit\nGas,3.6,$/GJ', 3.7982011],
    ['Gas\t6.5', 6.5],
  ])('gives fuel prices: %j', async (table, price) => {
    expect(await updated(table)).toEqual(withGasAt(price));
  });

  it('does not take a first row with an error for a heading', async () => {
    expect(await refusal('Fuel,Price\nCoal,#REF!\nGas,5', { draft: day })).toContain('Row 2, column 2');
  });

  it("gives heat rates, in the measure of the scenario's fuel", async () => {
    const { units, fuels } = await updated('Unit,Heat rate (GJ/MWh)\nGT 1,10.8');
    expect([fuels, units[5].fuel, units[5].heat.linear]).toEqual([day.fuels, 'Gas', expect.closeTo(10.2364, 4)]);
  });

  it('gives a fuel price by unit', async () => {
    const rows = day.units.filter(({ fuel }) => fuel === 'Gas').map(({ name }) => `${name},6.5`);
    expect(await updated(['Unit,Fuel price', ...rows].join('\n'))).toEqual(withGasAt(6.5));
    const { fuels, units } = await updated('Unit,Fuel price\nGT 1,9');
    expect([fuels.slice(0, 3), fuels[3].price, units[5].fuel]).toEqual([day.fuels, 9, fuels[3].name]);
  });

  it.each([
    'Unit,Available\nCoal 1,no\nGT 1,yes',
    'Available,Unit\nno,Coal 1',
    'Unit,Availability\nCoal 1,no\nGT 1,1',
    'Unit,Available (MW)\nCoal 1,0\nGT 1,yes',
    'Unit,Available capacity\nCoal 1,out',
    'Unidade;Disponível\nCoal 1;não',
    'Unit,On outage\nCoal 1,yes\nGT 1,no',
    'Availability for Monday\n\nUnit,Status,Remark\nCoal 1,Forced outage,tube leak\nGT 1,OK,',
  ])('gives availability: %j', async (table) => {
    expect(await updated(table)).toEqual(changing({ 'Coal 1': () => ({ online: false }) }));
  });

  it.each(['Unit,Available (MW)\nGT 1,40', `Unit,Availability (%)\nGT 1,${4000 / day.units[5].pMax}`])(
    'derates: %j',
    async (table) => {
      expect(await updated(table)).toEqual(changing({ 'GT 1': () => ({ capacity: 40 }) }));
    },
  );

  it.each([
    'Unit,Zones\nCoal 1,[150 160] [200 220]',
    'Unit,Zone min,Zone max\nCoal 1,150,160\nCoal 1,200,220',
    'Unit,From (MW),To (MW)\nCoal 1,150,160\n,200,220',
    'Prohibited zones\nUnit,Lower,Upper\nCoal 1,150,160\nCoal 1,200,220',
  ])('gives zones: %j', async (table) => {
    expect(await updated(table)).toEqual(
      changing({
        'Coal 1': () => ({
          zones: [
            [150, 160],
            [200, 220],
          ],
        }),
      }),
    );
  });

  it.each(['Present output (MW)', 'Output', 'Geração atual', 'Current MW', 'P0'])(
    'gives present outputs under %s',
    async (heading) => {
      expect(await updated(`Unit,${heading}\nCoal 1,212`)).toEqual(
        changing({ 'Coal 1': ({ ramp }) => ({ ramp: { ...ramp, initial: 212 } }) }),
      );
    },
  );

  it('turns off a unit whose present output is zero', async () => {
    const { draft, notes } = await preview('Unit,Present output\nCoal 1,0', { draft: day });
    expect([draft.units[0].commitment.initialHours, notes[0]]).toEqual([
      undefined,
      expect.stringContaining('started or stopped'),
    ]);
  });

  it("takes a name for one of the scenario's, and lists what changes", async () => {
    const { questions } = await preview('Fuel,Price\nCoal,2.3\nNatural gas,6.5', { draft: day });
    expect(questions[0].names).toEqual({ unknown: ['Natural gas'], others: ['Gas', 'Oil'] });
    const { draft, units } = await preview('Fuel,Price\nNatural gas,6.5', {
      draft: day,
      sameAs: { 'Natural gas': 'Gas' },
    });
    expect([draft, units.changes]).toMatchObject([withGasAt(6.5), [{ from: '4.1', to: '6.5' }]]);
  });

  it('says where an available unit is still derated', async () => {
    const draft = await updated('Unit,Available (MW)\nGT 1,40');
    expect((await preview('Unit,Available\nGT 1,yes', { draft })).notes[0]).toBe('Available, but still derated: GT 1.');
  });

  it('asks about a name that the scenario lacks', async () => {
    for (const table of ['Unit,Available\nCoal 1,yes\nCoal 9,no', 'Fuel,Price\nPeat,3']) {
      expect(await refusal(table, { draft: day })).toContain('The scenario has no');
      expect(await updated(table, { unknownNames: 'skip' })).toEqual(day);
    }
    expect(await refusal('Fuel,Price\nGas,3', { draft: scenarioOf(50, [{}]) })).toContain('no unit has a heat curve');
  });
});

describe("a workbook's further sheets", () => {
  const Units = [
    ['Unit', 'Type', 'Pmax', 'Heat rate', 'Fuel price'],
    ['A', 'Gas', 300, 10, 3],
    ['W', 'Wind', 80, 0, 0],
  ];
  const Load = [
    ['Hour', 'Load'],
    [1, 200],
    [2, 250],
  ];
  const outputs = [
    ['Unit', 'Output'],
    ['A', 120],
  ];

  it('update the units where their names say that they are inputs', async () => {
    const { units, fuels, demand } = await whole(
      workbook({
        Wind: [
          ['Hour', 'W'],
          [1, 30],
          [2, 40],
        ],
        Zones: [
          ['Unit', 'Zone min', 'Zone max'],
          ['A', 100, 110],
        ],
        'Fuel prices': [
          ['Fuel', 'Price'],
          ['Gas', 4],
        ],
        Units,
        Load,
        Results: outputs,
      }),
    );
    expect([demand, units[0].zones, units[0].ramp, units[1].capacity, fuels[0].price]).toEqual([
      [200, 250],
      [[100, 110]],
      undefined,
      [30, 40],
      4,
    ]);
  });

  it('are taken neither for the fleet nor for the demand', async () => {
    const Zones = [
      ['Unit', 'Zone min', 'Zone max'],
      ['A', 100, 110],
    ];
    const { demand, units, fuels } = await whole(
      workbook({
        Zones,
        Prices: [
          ['Fuel', 'Price'],
          ['Gas', 4],
        ],
        Data: Units,
      }),
    );
    expect([demand, units[0].zones, fuels[0].price]).toEqual([150, [[100, 110]], 4]);
  });

  it('may have the only fuel prices', async () => {
    const book = workbook({
      Units: Units.map((row) => row.with(1, row[1].replace('Type', 'Fuel')).slice(0, 4)),
      Fuels: [
        ['Fuel', 'Price'],
        ['Gas', 4],
      ],
    });
    expect(requireValid(await whole(book))).toMatchObject({
      fuels: [{ name: 'Gas', price: 4 }],
      units: [{ heat: { linear: 10 } }, {}],
    });
  });

  it('are asked about where they have more units', async () => {
    const book = workbook({ Gas: Units, Coal: [Units[0], ['C', 'Coal', 200, 9, 2]] });
    expect(await refusal(book)).toContain('in "Coal"');
    expect((await whole(book, { otherSheets: 'use' })).units).toHaveLength(3);
  });

  it('are asked about otherwise', async () => {
    const book = workbook({ Units, Load, Sheet3: outputs });
    expect(await refusal(book)).toContain('in "Sheet3"');
    expect((await unitOf(book, { otherSheets: 'use' })).ramp).toEqual({ initial: 120 });
  });
});
