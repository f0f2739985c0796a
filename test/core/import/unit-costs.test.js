import { describe, expect, it } from 'vitest';
import { costAt, costCurve } from '../../../core/model/cost';
import { imported, preview, refusal, workbook } from '../../support/importing.js';

const unitsOf = async (table, choices) => (await imported(table, { part: 'units', ...choices })).units;
const costOf = async (...how) => (await unitsOf(...how))[0].cost;
const costsAt = (unit, outputs) => outputs.map((output) => costAt(costCurve(unit), output));
const near = (values) => values.map((value) => expect.closeTo(value, 6));

describe('a cost for each MWh', () => {
  it.each([
    ...[
      'Cost ($/MWh)',
      'Cost',
      'Price',
      'Price [EUR/MWh]',
      'Offer price',
      'Bid ($/MWh)',
      'SRMC',
      '$/MWh',
      'Energy cost',
    ],
    ...[
      'Custo (R$/MWh)',
      'Preço',
      'Custo Variável Unitário (R$/MWh)',
      'Custo de geração',
      'cost_per_mwh',
      'Cost €/MWh',
    ],
    ...['cost_usd_per_mwh', 'Var_OM_Cost_per_MWh', 'Operating cost (£/MWh)', 'Total variable cost', 'Unit cost'],
  ])('is read under %s', async (heading) => {
    expect(await unitsOf(`Name,Pmin,Pmax,${heading}\nA,15,170,22\nB,10,130,38`)).toEqual([
      { name: 'A', pMin: 15, pMax: 170, cost: { linear: 22 } },
      { name: 'B', pMin: 10, pMax: 130, cost: { linear: 38 } },
    ]);
  });

  it.each([
    ['Variable cost (paise/kWh)', 235, 2350],
    ['Cost (Rs/kWh)', 2.35, 2350],
    ['Variable charges (Rs./unit)', 2.35, 2350],
    ['Cost (mills/kWh)', 23.5, 23.5],
    ['Cost ct/kWh', 2.35, 23.5],
    ['Price (p/kWh)', 2.35, 23.5],
    ['Linear (M$/GWh)', 0.0235, 23.5],
  ])('is converted from %s', async (heading, value, linear) => {
    expect(await costOf(`Name,Pmax,${heading}\nA,170,${value}`)).toEqual({ linear });
  });

  it('is in the measure that the title gives', async () => {
    expect(await costOf('Costs in cents/kWh\nName,Pmax,Cost\nA,170,2.1')).toEqual({ linear: 21 });
  });

  it('says truly what was done with a measure that is known in part', async () => {
    const { draft, notes } = await preview('Name,Pmax,Linear (zloty/kWh)\nA,170,0.3');
    expect(draft.units[0].cost.linear).toBe(300);
    expect(notes.join()).toContain('"zloty" was not understood, but the rest was converted');
  });

  it.each([
    'Fixed cost ($/kW-yr)',
    'Fixed cost ($/year)',
    'Fixed O&M ($/kW)',
    'Custo fixo (R$/ano)',
    'Fixed cost (Rs crore/yr)',
  ])('has no %s in it', async (heading) => {
    const { draft, notes, isClear } = await preview(`Name,Pmax,Cost ($/MWh),${heading}\nA,170,22,45`);
    expect([isClear, draft.units[0].cost]).toEqual([true, { linear: 22 }]);
    expect(notes.join()).toContain('however the units run');
  });
});

describe('a cubic cost', () => {
  const [cubic, quadratic, linear, constant] = [0.00002, 0.006, 11, 140];
  const down = [cubic, quadratic, linear, constant].join();
  const up = [constant, linear, quadratic, cubic].join();

  it.each([
    ['c3,c2,c1,c0', down],
    ['a,b,c,d', down],
    ['a,b,c,d', up],
    ['a0,a1,a2,a3', up],
    ['a1,a2,a3,a4', down],
    ['α,β,γ,δ', up],
    ['P^3,P²,P,Const', down],
    ['cost_3,cost_2,cost_1,cost_0', down],
    ['Cubic,Quadratic,Linear,Constant', down],
    ['a ($/MW³h),b ($/MW²h),c ($/MWh),d ($/h)', down],
    ['Cost', '140 + 11P + 0.006P² + 2×10^-5 P³'],
  ])('under %s is within 0.01%% as points, which is said', async (headings, cells) => {
    const { draft, notes, isClear } = await preview(`Unit,Pmin,Pmax,${headings}\nA,30,180,${cells}`);
    expect([isClear, notes.join()]).toEqual([true, expect.stringContaining('within 0.01%')]);
    for (let output = 30; output <= 180; output += 0.7) {
      const exact = ((cubic * output + quadratic) * output + linear) * output + constant;
      expect(Math.abs(costsAt(draft.units[0], [output])[0] / exact - 1)).toBeLessThan(1e-4);
    }
  });

  it('is a quadratic where its term is zero', async () => {
    expect(await costOf('Pmax,c3,c2,c1,c0\n180,0,0.006,11,140')).toEqual({ quadratic, linear, constant });
  });

  it('is not made of a fourth letter that cannot be one', async () => {
    expect(await refusal('Pmax,a,b,c,d\n180,0.006,11,140,500')).toContain('"d" was not understood');
  });
});

describe('a formula in a cell', () => {
  it.each([
    '140 + 11P + 0.006P^2',
    '.006*P**2+11*P+140',
    'F1(P1) = 0.006 P1² + 11 P1 + 140 $/h',
    '"0,006·Pg^2 + 11·Pg + 140"',
    '6e-3*x*x + 11*x + 140',
    '2 (70 + 5.5P + 0.003P^2)',
    '0.006P2 + 11P + 140',
  ])('is parsed: %s', async (formula) => {
    expect(await costOf(`Unit,Pmin,Pmax,Cost function\nA,30,180,${formula}`)).toEqual({
      quadratic: 0.006,
      linear: 11,
      constant: 140,
    });
  });

  it('leaves an error in the limits to their cell', async () => {
    expect(await refusal('Unit,Pmin,Pmax,Cost\nA,3O,180,1 + 2P')).toMatch(/^Row 2, column 2: [^\n]*$/);
  });

  it('may have thousands marks, where its other numbers show which', async () => {
    expect((await costOf('Unit;Pmax;Custo\nA;180;0,004P^2 + 5,3P + 1.500')).constant).toBe(1500);
    expect(await refusal('Unit;Pmax;Cost\nA;180;5P + 1,500')).toContain('is not a formula that can be read');
  });

  it('may have a valve term', async () => {
    const { valve } = await costOf('Unit,Pmin,Pmax,Cost\nA,30,180,140 + 11P + |300 sin(0.035(Pmin - P))|');
    expect(valve).toEqual({ amplitude: 300, frequency: 0.035 });
  });

  it.each(['140 + 11 log(P)', '140 + 11P +', '1 400 + 11P', 'process.exit(1)', '9P^99'])(
    'is refused: %s',
    async (text) => {
      expect(await refusal(`Unit,Pmax,Cost\nA,180,1 + 2P\nB,180,${text}`)).toContain('Row 3, column 3');
    },
  );
});

describe('blocks and points', () => {
  // 17 for each MWh up to 100 MW, and 29 from there.
  const [outputs, costs] = [
    [40, 100, 180],
    [680, 1700, 4020],
  ];

  it.each([
    ['Pmin,Pmax,Block 1 MW,Block 1 Price ($/MWh),Block 2 MW,Block 2 Price ($/MWh)', '0,180,100,17,80,29'],
    ['Pmin,Pmax,MW1,Price1,MW2,Price2,MW3,Price3', '40,180,100,17,180,29,,'],
    ['Pmin,Pmax,MW1,MW2,MW3,Bid1,Bid2,Bid3', '40,180,100,180,0,17,29,0'],
    ['Price2,MW2,Pmax,Price1,MW1', '29,80,180,17,100'],
    ['Pmax,MW,Price,MW,Price', '180,100,17,80,29'],
    ['Pmax,MW,$/h,MW,$/h,MW,$/h', '180,40,680,100,1700,180,4020'],
    ['Pmax,Incremental cost 1,Incremental cost 2,Elbow 1 (MW)', '180,17,29,100'],
    ['Segment,Pmin,Pmax,Marginal cost', '1,40,100,17\nA,2,100,180,29'],
    ['Output (MW),Cost ($/h)', '40,680\nA,100,1700\nA,180,4020'],
    ['HSL,SCED1 Curve-MW1,SCED1 Curve-Price1,SCED1 Curve-MW2,SCED1 Curve-Price2', '180,100,17,180,29'],
    ['Pmin,Pmax,Q1,P1,Q2,P2', '40,180,60,17,80,29'],
    ['Pmax,PRICEBAND1,PRICEBAND2,BANDAVAIL1,BANDAVAIL2', '180,17,29,100,80'],
    ['Bloco 1 (MW),Preço 1 (R$/MWh),Bloco 2 (MW),Preço 2 (R$/MWh)', '100,17,80,29'],
    ['Pmax,Seg1_MW,Seg1_Cost,Seg2_MW,Seg2_Cost', '180,100,17,180,29'],
    ['Pmax,MW0,MW1,Inc1,MW2,Inc2', '180,40,100,17,180,29'],
    ['Pmax,Price 1,MW 1,Price 2', '180,17,100,29'],
    ['Pmin,Pmax,MW1,Cost1,MW2,Cost2,MW3,Cost3', '40,180,40,680,100,1700,180,4020'],
    ['Pmin,Pmax,P1,C1,P2,C2,P3,C3', '40,180,40,680,100,1700,180,4020'],
    ['Pmin,Pmax,P0,C0,P1,C1,P2,C2', '40,180,40,680,100,1700,180,4020'],
    ['Pmax,x1,y1,x2,y2,x3,y3', '180,40,680,100,1700,180,4020'],
    [
      'Pmax,Output 1 (MW),Cost 1 ($/h),Output 2 (MW),Cost 2 ($/h),Output 3 (MW),Cost 3 ($/h)',
      '180,40,680,100,1700,180,4020',
    ],
    ['Pmax,Fuel price ($/MMBtu),MW1,IHR1,MW2,IHR2', '180,2,100,8500,180,14500'],
    ['Pmin,Pmax,Block,MW,Price', '40,180,1,100,17\nA,40,180,2,80,29'],
    ['Pmin,Pmax,MW,Price ($/MWh)', '40,180,100,17\n,,,180,29'],
  ])('are read under %s', async (headings, cells) => {
    const units = await unitsOf(`Name,${headings}\nA,${cells}`);
    expect([units.length, units[0].pMax, costsAt(units[0], outputs)]).toEqual([1, 180, near(costs)]);
  });

  it('are read under merged titles', async () => {
    const Bids = [
      ['Unit', 'Pmax', 'Block 1', '', 'Block 2', ''],
      ['', '', 'MW', '$/MWh', 'MW', '$/MWh'],
      ['A', 180, 100, 17, 80, 29],
    ];
    const [unit] = await unitsOf(workbook({ Bids }, 'xlsx', ['A1:A2', 'B1:B2', 'C1:D1', 'E1:F1']));
    expect(costsAt(unit, outputs)).toEqual(near(costs));
  });

  it.each([
    ['No load cost', 210, 210],
    ['Min gen cost ($/h)', 900, 220],
  ])('start from the %s', async (heading, value, more) => {
    const [unit] = await unitsOf(`Name,Pmin,Pmax,${heading},MW1,Price1,MW2,Price2\nA,40,180,${value},100,17,180,29`);
    expect(costsAt(unit, outputs)).toEqual(near(costs.map((cost) => cost + more)));
  });

  it('are asked about where they fit the maximum neither way', async () => {
    const table = 'Name,Pmax,MW1,Price1,MW2,Price2\nA,180,50,17,100,29';
    expect(await refusal(table)).toContain('What are "MW1" and the like?');
    expect((await costOf(table, { blocks: 'widths' })).points.at(-1)).toEqual([150, 3750]);
  });

  it.each([
    ['Name,Pmax,No load cost,Price1,Price2\nA,180,210,17,29', '"Price1" and "Price2" were not understood'],
    ['Name,Pmax,No load cost\nA,180,210', 'Is energy free?'],
    ['Name,Pmax,MW1,Price1,MW2,Price2\nA,180,100,17,180,', 'an output without its cost'],
  ])('never leave energy free: %j', async (table, words) => {
    expect(await refusal(table)).toContain(words);
  });
});

describe('a row for each fuel', () => {
  const segments = [
    { upTo: 110, quadratic: 0.005, linear: 9, constant: 80, fuel: 'gas' },
    { upTo: 190, quadratic: 0.004, linear: 10, constant: 50, fuel: 'oil' },
  ];
  const head = ['Unit', 'Fuel', 'Pmin', 'Pmax', 'a', 'b', 'c'];
  const [gas, oil] = [
    ['gas', 40, 110, 0.005, 9, 80],
    ['oil', 110, 190, 0.004, 10, 50],
  ];
  const other = ['B', 'coal', 30, 140, 0.006, 8, 95];
  const csv = (...rows) => rows.map(String).join('\n');

  it.each([
    ['under a blank name', csv(head, ['A', ...gas], ['', ...oil], other)],
    ['under one name, in any order', csv(head, ['A', ...oil], other, ['A', ...gas])],
    ['under a merged name', workbook({ Fleet: [head, ['A', ...gas], ['', ...oil], other] }, 'xlsx', ['A2:A3'])],
    ['from and to', csv(['Unit', 'Fuel', 'From (MW)', 'To (MW)', 'a', 'b', 'c'], ['A', ...gas], ['', ...oil], other)],
    ['with upper ends alone', csv(head, ['A', ...gas], ['', ...oil.with(1, '')], other)],
  ])('is one unit %s', async (_, table) => {
    for (const full of [false, true]) {
      const units = await unitsOf(table, { full });
      expect([units.length, units[0]]).toEqual([2, { name: 'A', pMin: 40, pMax: 190, cost: { segments } }]);
    }
  });

  it('keeps a small ripple apart from a great frequency', async () => {
    const table =
      'Unit,Fuel,Pmin,Pmax,a,b,c,e,f\nA,1,100,196,27,-0.4,0.002,0.027,-4\nA,2,196,250,21,-0.3,0.0018,0.021,-3';
    expect((await costOf(table)).segments[0].valve).toEqual({ amplitude: 0.027, frequency: -4 });
  });

  it('is refused where the ranges overlap', async () => {
    expect(await refusal(csv(head, ['A', ...gas], ['', ...oil.with(1, 40)]))).toContain('not where the last one ends');
  });

  it('takes a merged cell for each of its rows', async () => {
    const Fleet = [
      ['Plant', 'Unit', 'Pmax', 'Cost'],
      ['North', 1, 100, 20],
      ['', 2, 150, ''],
      ['South', 1, 80, 35],
    ];
    const units = await unitsOf(workbook({ Fleet }, 'xlsx', ['A2:A3', 'D2:D3']));
    expect(units.map(({ name, cost }) => [name, cost.linear])).toEqual([
      ['North 1', 20],
      ['North 2', 20],
      ['South 1', 35],
    ]);
  });
});

describe('a fuel price', () => {
  it.each([
    ['Efficiency,Fuel cost (EUR/MWh),VOM (EUR/MWh)', '0.56,28,2', { linear: 52 }],
    ['Efficiency (%),Fuel price (€/MWh_th)', '56,28', { linear: 50 }],
    ['Rendimento,Preço do combustível (R$/MWh)', '56%,28', { linear: 50 }],
    ['Thermal efficiency,Gas price ($/GJ)', '36,5', { linear: 50 }],
    ['Efficiency,Fuel cost ($/MWh_el)', '0.56,28', { linear: 28 }],
    ['η,Fuel price (EUR/MWh)', '0.56,28', { linear: 50 }],
    ['Efficiency (%),Fuel price (p/therm)', '50,80', { linear: 54.594266128 }],
    ['Heat rate (Btu/kWh),Fuel cost ($/MWh),VOM', '10000,22,3', { linear: 25 }],
    ['Fuel cost ($/MWh),VOM,Total cost ($/MWh)', '22,3,25', { linear: 25 }],
    ['VOM,SRMC', '3,25', { linear: 25 }],
    ['Efficiency,Marginal cost', '0.56,28', { linear: 28 }],
    ['Heat rate (MMBtu/MWh),Fuel price ($/MMBtu),No-load cost ($/h)', '10,3,200', { linear: 30, constant: 200 }],
    ['Heat_Rate_MMBTU_per_MWh,Price ($/MMBtu)', '10,3', { linear: 30 }],
  ])('goes with %s', async (headings, cells, cost) => {
    expect(await costOf(`Name,Pmax,${headings}\nA,100,${cells}`)).toEqual(cost);
  });

  it.each([
    ['Fuel price ($/MWh_th)', '28', 'No column holds the cost'],
    ['Hyötysuhde,Fuel price ($/MWh)', '0.4,28', 'was not understood'],
    ['MW1,HR1 (Btu/kWh),MW2,HR2 (Btu/kWh),Fuel price', '20,12000,100,9000,3', 'were not understood'],
    ['Heat rate (kJ/kWh),Fuel price ($/MJ)', '7200,0.004', 'for a GJ'],
    ['Efficiency,Fuel price ($/t)', '0.4,90', 'different units of heat'],
    ['Efficiency,Fuel price ($/MWh)', ',28', 'no efficiency'],
  ])('is no cost with %s', async (headings, cells, words) => {
    expect(await refusal(`Name,Pmax,${headings}\nA,100,${cells}`)).toContain(words);
  });
});
