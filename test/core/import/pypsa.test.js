import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { previewOf } from '../../../core/import';
import { blankDraft } from '../../../core/model/edits';
import { Solve } from '../../../core/solvers/solve';
import { preview, refusal } from '../../support/importing.js';

const TIMES = ['2026-01-01 00:00:00', '2026-01-01 00:30:00'];
const DAY = {
  network: 'name,pypsa_version\nValley,1.1.2',
  snapshots: `,snapshot,objective,stores,generators\n0,${TIMES[0]},0.5,0.5,0.5\n1,${TIMES[1]},0.5,0.5,0.5`,
  buses: 'name,v_nom\nNorth,200\nSouth,200',
  lines: 'name,bus0,bus1,x,s_nom,s_max_pu\nTie,North,South,40,200,0.75',
  carriers: 'name,co2_emissions\ncoal,0.3\ngas,0.2',
  generators: [
    'name,bus,p_nom,p_min_pu,marginal_cost,carrier,efficiency,committable,start_up_cost,stand_by_cost,min_up_time,up_time_before,down_time_before,ramp_limit_up,ramp_limit_start_up,p_nom_opt',
    'Coal,North,200,0,20,coal,0.4,False,0,0,0,1,0,0.5,,200',
    'Gas,South,100,0.2,50,gas,0.5,True,300,40,2,0,3,,0.8,100',
    'Wind,North,50,0,0,onwind,1,False,0,0,0,1,0,,,50',
  ].join('\n'),
  'generators-p_max_pu': ',Wind\n0,0.4\n1,0.8',
  'generators-p': ',Coal\n0,any\n1,result',
  loads: 'name,bus\nTown,South',
  'loads-p_set': ',Town\n0,100\n1,220',
  storage_units: 'name,bus,p_nom,max_hours,efficiency_store,marginal_cost\nCell,South,20,2,0.9,1',
};

const filesOf = (changes) =>
  Object.entries({ ...DAY, ...changes }).flatMap(([name, contents]) =>
    contents ? { name: `${name}.csv`, contents } : [],
  );
const read = (changes, choices) =>
  previewOf({ given: { name: 'day', contents: '', files: filesOf(changes) }, draft: blankDraft(''), choices });
const withColumn = (list, heading, value) => ({
  [list]: DAY[list].replace(/$/gm, (_, at) => `,${at === DAY[list].indexOf('\n') ? heading : value}`),
});
const generator = (columns, cells) => ({
  generators: `name,bus,${columns}\nG,North,${cells}`,
  'generators-p_max_pu': '',
});

describe('a PyPSA folder', () => {
  it('says that a load with a positive sign lowers the demand', async () => {
    const { draft, notices } = await read({ loads: 'name,bus,p_set,sign\nTown,South,0,-1\nRoof,South,30,1' });
    expect(draft.demand).toEqual([70, 190]);
    expect(notices).toContainEqual({ rank: 'assumed', text: expect.stringContaining('from the demand: Roof') });
  });

  it('is read whole, and costs what it does in PyPSA', async () => {
    const { isClear, draft, format, notices } = await read();
    expect([isClear, format, notices.map(({ rank }) => rank)]).toEqual([true, 'PyPSA folder', ['routine']]);
    expect(draft).toMatchObject({
      name: 'Valley',
      demand: [100, 220],
      periodMinutes: 30,
      start: '2026-01-01T00:00:00+00:00',
      lineLimits: 'normal',
      units: [
        { pMax: 200, ramp: { up: 200 }, emission: { linear: 0.75 }, fuel: 'coal', terminal: { bus: 1 } },
        { pMin: 20, cost: { linear: 50, constant: 40 }, commitment: { minUp: 1, initialHours: -1.5, startLimit: 80 } },
        { kind: 'wind', pMax: 50, capacity: [20, 40] },
        { kind: 'storage', pMin: -20, storage: { energyMax: 40, initial: 0, final: 0, chargeEfficiency: 0.9 } },
      ],
      network: { buses: [{ pd: 0 }, { pd: 160 }], branches: [{ name: 'Tie', x: 0.1, limit: 150 }] },
    });
    // Coal gives 100 and 110 MW. The line is then full, so the storage gives 18 MW and Gas starts for 52.
    const { cost } = await new Solve(draft, 'lagrange').run();
    expect(cost).toBeCloseTo(0.5 * (210 * 20 + 18 + 52 * 50 + 40) + 300, 4);
  });

  const labelled = {
    'generators-p_max_pu': `name,Wind\n${TIMES[1]},0.8\n${TIMES[0]},0.4`,
    'loads-p_set': `snapshots,Town\n2026-01-01T00:00,100\n2026-01-01T00:30,220`,
  };
  it.each([
    ['with one weighting', { ...labelled, snapshots: `name,weightings\n${TIMES[0]},0.5\n${TIMES[1]},0.5` }],
    ['with labelled series', labelled],
    ['with capitals in its headings', { snapshots: DAY.snapshots.toUpperCase() }],
    [
      'from a spreadsheet',
      Object.fromEntries(
        Object.entries(DAY).map(([name, text]) => [
          name,
          `\uFEFF${text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('True', 'TRUE').replaceAll('\n', '\r\n')}\r\n;;\r\n`,
        ]),
      ),
    ],
  ])('reads the same %s', async (_, changes) => {
    expect((await read(changes)).draft).toEqual((await read()).draft);
  });

  it('reads the same from a zip file', async () => {
    const files = Object.fromEntries(filesOf().map(({ name, contents }) => [name, strToU8(contents)]));
    const zip = zipSync({ day: { ...files, results: { ...files, 'loads-p_set.csv': strToU8('') } } });
    expect((await preview(zip, { name: 'day.zip' })).draft).toEqual((await read()).draft);
    expect(await refusal(zipSync({ 'units.csv': strToU8('a') }))).toContain('This is not a PyPSA folder');
    expect(await refusal(zipSync({ a: files, b: files }))).toContain('several PyPSA networks');
  });

  it.each([
    [generator('p_nom,sign,marginal_cost', '20,-1,-33'), { pMin: -20, pMax: 0, cost: { linear: 33 } }],
    [generator('p_nom,sign,marginal_cost', '1e6,1e-3,2'), { pMax: 1000, cost: { linear: 2000 } }],
    [generator('p_nom,e_sum_min,e_sum_max', 'inf,-inf,70'), { pMax: 2200, energy: { max: 70 } }],
    [generator('p_nom,active,marginal_cost_quadratic', '9,False,0.1'), { online: false, cost: { quadratic: 0.1 } }],
    [{ 'generators-marginal_cost': ',Coal\n0,18\n1,25' }, { cost: { linear: 0 }, price: [18, 25] }],
    [{ 'generators-p_set': ',Coal\n0,70\n1,' }, { minimum: [70, 0], capacity: [70, 200] }],
  ])('maps a generator: %#', async (changes, unit) => {
    const { isClear, draft } = await read(changes);
    expect([isClear, draft.units[0]]).toMatchObject([true, unit]);
  });

  it('takes a CO2 limit, and some of the snapshots', async () => {
    const limit = { global_constraints: 'name,sense,constant\nCap,<=,90' };
    expect((await read(limit)).draft.emissionCap).toBe(90);
    const { draft, questions } = await read(limit, { firstPeriod: 2, timeZone: 'Europe/Berlin' });
    expect([draft.demand, draft.start, draft.emissionCap]).toEqual([220, '2026-01-01T00:30:00+01:00', undefined]);
    expect(questions[0].text).toContain('the CO2 limit Cap');
  });

  it.each([
    [{ links: 'name,bus0,bus1\nHVDC,North,South' }, 'the links HVDC'],
    [{ stores: 'name,bus\nTank,North' }, 'the stores Tank'],
    [withColumn('generators', 'p_nom_extendable', 'True'), 'the extendable capacity of Coal, Gas and Wind'],
    [withColumn('generators', 'reserve_max', '5'), 'the column "reserve_max" of generators.csv'],
    [withColumn('storage_units', 'standing_loss', '0.01'), 'the standing_loss of Cell'],
    [withColumn('storage_units', 'cyclic_state_of_charge', 'True'), 'the cyclic state of charge of Cell'],
    [{ 'storage_units-inflow': ',Cell\n0,0\n1,4' }, 'the inflow of Cell'],
    [{ 'lines-s_max_pu': ',Tie\n0,1\n1,0.5' }, 'the changes over time in s_max_pu of Tie'],
    [{ snapshots: DAY.snapshots.replace(/0.5,0.5,0.5$/, '3,3,3') }, 'the unequal weightings'],
    [{ snapshots: ',period,timestep\n0,2030,a\n1,2040,a' }, 'the periods of investment after 2030'],
    [{ global_constraints: 'name,type,sense\nWater,operational_limit,<=' }, 'the global constraint Water'],
    [{ loads: 'name,bus,p_set\nTown,South,0\nMill,North,30' }, "each bus's share of the demand"],
    [{ 'loads-p_set': ',Town,Twon\n0,1,1\n1,2,2' }, '"Twon" in loads-p_set.csv'],
    [{ lines: '' }, 'no line joins North'],
    [{ lines: 'name,bus0,bus1,type\nA,North,South,Al\nB,North,South,Al' }, 'x is not given for A and B'],
    [
      { buses: 'name,carrier\nNorth,AC\nSouth,AC\nPipes,heat', loads: `${DAY.loads}\nHomes,Pipes` },
      'electricity (Homes)',
    ],
  ])('asks before it leaves something out: %#', async (changes, words) => {
    const [asked, answered] = [await read(changes), await read(changes, { otherData: 'ignore' })];
    expect([asked.isClear, asked.questions[0].text]).toEqual([false, expect.stringContaining(words)]);
    expect([answered.isClear, answered.notices[0]]).toEqual([
      true,
      { rank: 'lost', text: expect.stringContaining(words) },
    ]);
  });

  it.each([
    [{ generators: '' }, 'This is not a PyPSA folder'],
    [{ generators: 'name,bus' }, 'has no generator'],
    [{ lines: '\n' }, 'lines.csv is empty.'],
    [generator('p_nom', 'big'), 'generators.csv, row 2, p_nom: "big" is not a number.'],
    [generator('p_nom', '1,200'), 'generators.csv, row 2: It has 4 cells'],
    [generator('committable', 'maybe'), 'Give True or False.'],
    [{ loads: 'name,bus\nTown,East' }, 'The bus "East" is not in buses.csv.'],
    [{ loads: `${DAY.loads}\nTown,South` }, '"Town" is given twice.'],
    [{ 'loads-p_set': ',Town\n0,100\n1,' }, 'p_set of "Town" is blank or infinite in period 2.'],
    [{ 'loads-p_set': ',Town\n0,100' }, "loads-p_set.csv do not match the network's 2 snapshots."],
    [{ buses: 'scenario,name\nlow,North' }, 'stochastic network'],
  ])('names the error: %#', async (changes, words) => {
    expect((await read(changes)).errors[0].text).toContain(words);
  });
});
