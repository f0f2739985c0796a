import { describe, expect, it } from 'vitest';
import { templateOf } from '../../../core/exports/templates';
import { workbookOf } from '../../../core/exports/workbook';
import { solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';
import { fixture, imported, preview, refusal, workbook } from '../../support/importing.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';

const { units, losses } = loadCase('saadat-3');
const clean = fixture('units-3.csv').toString();
const rows = units.map(({ name, pMin, pMax, cost }) => [name, pMin, pMax, cost.quadratic, cost.linear, cost.constant]);
const text = (lines, separator = ',') => lines.map((line) => line.join(separator)).join('\n');
const under = (heading, order = [0, 1, 2, 3, 4, 5], separator = ',') =>
  `${heading}\n${text(
    rows.map((row) => order.map((k) => row[k])),
    separator,
  )}`;
const unitOf = async (table, choices) => (await imported(table, { part: 'units', ...choices })).units[0];

describe('a table of units', () => {
  const twoRows = [
    ['Study'],
    [],
    ['Unit', 'Generation limits', '', 'Reactive limits', '', 'Cost coefficients'],
    ['', 'Pi Min (MW)', 'Pi Max (MW)', 'Qi Min', 'Qi Max', 'ai', 'bi', 'ci'],
    ...rows.map((row) => row.toSpliced(3, 0, -5, 50)),
  ];

  it.each([
    ['clean', clean],
    ['in UTF-16 with tabs', Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le')],
    [
      'in Windows-1252, in Portuguese',
      Buffer.from(
        under('Unidade;Potência mínima;Potência máxima;Quadrático;Linear;Constante', undefined, ';').replaceAll(
          '.',
          ',',
        ),
        'latin1',
      ),
    ],
    ['with a hint of its separator', `sep=|\n${clean.replaceAll(',', '|')}`],
    ['with a title, blank rows and a total', `Fleet of 2026,,,,,\n\n${clean.replace('G2', '\nG2')}\nTotal,30,235,,,`],
    ['in another order and case', under('CONSTANT,P_MAX [MW],Generator,Linear,Min MW,Quadratic', [5, 2, 0, 4, 1, 3])],
    ['with its units in a second row', under('Unit,Pmin,Pmax,a,b,c\n,MW,MW,$/h,$/MWh,$/MW^2h', [0, 1, 2, 5, 4, 3])],
    ['with a quadratic first, by size', under('name,pmin,pmax,a,b,c')],
    ['with a constant first, by size', under('name,pmin,pmax,α,β,γ', [0, 1, 2, 5, 4, 3])],
    ['with aligned columns', under('Unit   Pmin (MW)   Pmax (MW)   a   b   c', undefined, '   ')],
    ['with its heading in a comment', under('% Pmin Pmax a b c', [1, 2, 5, 4, 3], ' ')],
    ['with no heading', under('', [3, 4, 5, 1, 2], ' \t')],
    [
      'as Markdown',
      `| ${clean.trim().replaceAll(',', ' | ').replaceAll('\n', ' |\n| ').replace('|\n', '|\n|---|---|---|---|---|---|\n')} |`,
    ],
    ['with two rows of headings', text(twoRows)],
    ...['xlsx', 'xls', 'ods'].map((type) => [
      `in ${type}`,
      workbook({ Notes: [['Checked in', 2026]], Fleet: twoRows }, type, ['B3:C3', 'D3:E3', 'F3:H3']),
    ]),
    [
      'as MATLAB vectors',
      "a = [200 180 140]; b = [7; 6.3; 6.8];\nc = [8 9 7]' * 1e-3; Pmin = 10 * ones(1, 3); Pmax = [85, 80, ...\n 70];",
    ],
    [
      'as a MATLAB matrix',
      `% no a b c Pmin Pmax\ndata = [${under('', [3, 4, 5, 1, 2], ' ').replaceAll('\n', '\n1 ')}];\nfor k = 1:9\n x = rand;\nend`.replace(
        '% no',
        '% bus',
      ),
    ],
  ])('reads the same %s', async (_, table) => {
    expect((await imported(table)).units).toMatchObject(units);
  });

  it('reads the reference files', async () => {
    expect(await imported(fixture('units-3-constant-first.m'), { draft: scenarioOf('', []) })).toMatchObject({
      demand: 150,
      units,
      losses,
    });
    const draft = await imported(fixture('b15.m'), {
      draft: await imported(fixture('unidades-15.csv'), { draft: scenarioOf(1750, []) }),
    });
    expect(solve(draft, 'lagrange').cost).toBeCloseTo(23300.9127, 3);
  });

  it('says what it assumed', async () => {
    expect((await preview(under('name,pmin,pmax,a,b,c,owner').replace(/\d$/gm, '$&,x'))).notes).toEqual([
      'By their sizes, "a" was taken for the quadratic cost term, "b" for the linear and "c" for the constant.',
      'Not used: "owner".',
    ]);
  });

  it('reads ramps and valve points with no heading', async () => {
    const table =
      '10\t75 30 30\t25 2 0.008 100 0.042\n20 125\t30 30 60 1.8 0.003\t140 0.04\n30 175 40 40 100 2.1 0.0012 160 0.038';
    const { pMin, pMax, cost, ramp } = loadCase('valve-5-day').units[0];
    expect(await unitOf(table)).toEqual({ name: 'G1', pMin, pMax, cost, ramp });
  });

  it.each([
    ['Zones', '"[185 225] [305,5 335]"', { decimal: 'comma' }, 305.5],
    ['Prohibited zones (MW)', '185-225; 305-335', {}, 305],
    ['POZ', '"[185,225],[305,335]"', {}, 305],
    ['Zone1min,Zone1max,Zone2min,Zone2max,Zone3min,Zone3max', '185,225,305,335,150,150', {}, 305],
  ])('reads zones under %s', async (heading, cells, choices, edge) => {
    expect((await unitOf(`Pmin,Pmax,linear,${heading}\n150,455,10,${cells}`, choices)).zones).toEqual([
      [185, 225],
      [edge, 335],
    ]);
  });

  it('turns other measures into MW and hours', async () => {
    const unit = await unitOf('Pmax (kW),Linear ($/kWh),Ramp (MW/min),Type,Status\n"85,000.0",0.007,0.5,Eólica,off');
    expect(unit).toMatchObject({
      pMax: 85,
      cost: { linear: 7 },
      ramp: { up: 30, down: 30 },
      kind: 'wind',
      online: false,
    });
  });

  it.each([
    [
      'Pmax,a (10^-3 $/MW²h),b (cents/kWh),c (k€/h)\n600,1.562,3.5,1.2',
      { cost: { quadratic: 0.001562, linear: 35, constant: 1200 } },
    ],
    ['Pmax,Pmin (%),Ramp (%/min),linear\n600,40,2,9', { pMin: 240, ramp: { up: 720 } }],
    ['Pmax,Fuel cost ($/MWh),VOM\n600,22,3', { cost: { linear: 25 } }],
    [
      'F = a + bP + 0.5cP^2 (potências em kW)\nPmax,a,b,c\n600000,561,7.9,3.1×10−3',
      { pMax: 600, cost: { quadratic: 0.00155 } },
    ],
    ['Unit,A,B\nPmin,10,20\nPmax,85,80\nLinear,7,6', { name: 'A', pMax: 85 }],
    [
      'Unit,Pmax,Linear,Zones\nA,500,7,210-240\n,,,350-380',
      {
        zones: [
          [210, 240],
          [350, 380],
        ],
      },
    ],
  ])('follows what the table says of itself: %j', async (table, unit) => {
    expect(await unitOf(table)).toMatchObject(unit);
  });

  it('prices a heat curve', async () => {
    const table = 'Pmax,a (MBtu/h),b (MBtu/MWh),c (MBtu/MW²h),Fuel cost ($/MBtu)\n600,510,7.2,0.00142,1.1';
    expect((await unitOf(table)).cost).toEqual({ constant: 561, linear: 7.92, quadratic: 0.001562 });
    expect((await unitOf('Pmax,Heat rate (Btu/kWh),Fuel price,VOM\n600,9500,2,1.5')).cost).toEqual({ linear: 20.5 });
  });

  it.skipIf(!hasPublicFiles)("gives RTS-GMLC's heat rates the costs of its MATPOWER case", async () => {
    const [table, whole] = await Promise.all(
      ['rts-gmlc/gen.csv', 'matpower/case_RTS_GMLC.m'].map((name) => imported(publicFile(name))),
    );
    expect(table.units).toHaveLength(158);
    for (const i of [0, 2, 8])
      expect(table.units[i].cost.points.flat()).toEqual(
        whole.units[i].cost.points.flat().map((value) => expect.closeTo(value, 3)),
      );
  });

  it.each([
    ['name;pmin;pmax;linear\nA;10;1,250;7', '"1,250" may be 1250 or 1.25', { decimal: 'point' }, { pMax: 1250 }],
    ['name,pmax,a,b,c\nA,10,2,7,3', 'which is quadratic?', { letters: 'constant-first' }, { cost: { quadratic: 3 } }],
    ['1 2 3 4\n5 6 7 8', 'not clear what the columns hold', { columns: ['-', 'pmin', 'pMax', 'linear'] }, { pMax: 3 }],
  ])('asks where a reading is open: %#', async (table, question, choices, unit) => {
    expect(await refusal(table, { part: 'units' })).toContain(question);
    expect(await unitOf(table, choices)).toMatchObject(unit);
  });

  it.each([
    [clean.replace('85', '8S'), 'Row 2, column 3: "8S" is not a number.'],
    [clean.replace('0.008', 'NaN'), 'Row 2, column 4: G1 has no quadratic cost.'],
    [clean.replace('0.008', '0,008'), 'Row 2: It has 7 cells'],
    [clean.replace(',140', ''), 'Row 4: It has 5 cells'],
    [clean.replace('G2', 'G1'), 'Row 3, column 1: Another unit is named "G1".'],
    [clean.replace('10,85', '90,85'), 'is above the maximum'],
    [clean.replace('pmin', 'pmax'), 'Columns 2 and 3 are both "Maximum".'],
    ['Pmax,a (MBtu/h),b (MBtu/MWh),c (MBtu/MW²h)\n600,510,7.2,0.00142', 'Add a column with the fuel price.'],
    ['Pmax,Heat rate (GJ/MWh),Fuel price (EUR/MWh)\n600,7.2,30', 'different units of heat'],
    ['Pmax (p.u.),Linear\n6,7', 'is per unit'],
    [workbook({ Fleet: rows }).slice(0, 900), 'The workbook cannot be read'],
  ])('names the error: %#', async (table, error) => {
    expect(await refusal(table, { part: 'units' })).toContain(error);
  });

  it('updates units by name, and keeps their other fields and their losses', async () => {
    const draft = await imported('Name,Pmax,Online\ng3,60,no\nG1,80,yes', { draft: loadCase('saadat-3') });
    expect(draft).toEqual({
      ...loadCase('saadat-3'),
      units: [{ ...units[0], pMax: 80 }, units[1], { ...units[2], pMax: 60, online: false }],
    });
  });

  it('keeps the losses with their units when the order changes', async () => {
    const draft = await imported(text([clean.split('\n')[0].split(','), ...rows.toReversed()]), {
      draft: loadCase('saadat-3'),
    });
    expect(solve(draft, 'lagrange').cost).toBeCloseTo(1599.984, 3);
  });
});

describe('the scale of a B matrix', () => {
  const draft = scenarioOf(150, units);

  it('is asked for when only a base can make it plausible', async () => {
    expect(await refusal(fixture('b3-per-unit.csv'), { draft })).toContain('Per MW they would lose 231.82 MW');
    expect((await imported(fixture('b3-per-unit.csv'), { draft, scale: 'per-unit', baseMva: 100 })).losses).toEqual(
      losses,
    );
  });

  it('is per MW when that is plausible, which is said', async () => {
    const {
      draft: { losses: read },
      notes,
    } = await preview('[2 0 0; 0 2 0; 0 0 2] * 1e-4', { draft, name: 'b.m' });
    expect([read, notes[0]]).toEqual([
      {
        B: [
          [2e-4, 0, 0],
          [0, 2e-4, 0],
          [0, 0, 2e-4],
        ],
      },
      expect.stringContaining('read per MW'),
    ]);
  });
});

describe('what is exported', () => {
  const start = {
    start: '2026-10-25T00:00:00+01:00',
    timeZone: 'Europe/Lisbon',
    periodMinutes: 30,
    currency: 'R$',
    emissionCap: 1.125,
  };

  it.each(['gaing-15-zones-ramps', 'multifuel-10-valve', 'emission-6-cap', 'ramps-wind-reserve-day', 'valve-5-day'])(
    'imports unchanged: %s',
    async (name) => {
      for (const scenario of [loadCase(name), { ...loadCase(name), ...start }]) {
        const results = { pso: solve(scenario, 'pso', { maxIterations: 1, particles: 2 }) };
        const bytes = await workbookOf({ startedAt: start.start, appVersion: '1', scenario, settings: {}, results });
        expect(await imported(bytes)).toEqual(scenario);
      }
    },
  );

  it('has templates that import together', async () => {
    let draft = scenarioOf('', []);
    for (const part of ['units', 'demand', 'losses']) draft = await imported(templateOf(part), { draft });
    expect(draft).toMatchObject({ demand: [140, 165, 190, 180], reserve: 15, losses: { baseMva: 100 } });
    expect(solve(draft, 'lagrange').status).toBe('optimal');
  });
});

it('takes a comma with a space after it as the separator', async () => {
  const draft = await imported('Name, Min, Max, Linear\nG1, 10, 85, 1.5\nG2, 10, 80, 2.5');
  expect(draft.units.map(({ name, pMin }) => [name, pMin])).toEqual([
    ['G1', 10],
    ['G2', 10],
  ]);
});
