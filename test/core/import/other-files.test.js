import { describe, expect, it } from 'vitest';
import { isInstance } from '../../../core/import/pglib-uc';
import { validate } from '../../../core/model/validation';
import { Solve } from '../../../core/solvers/solve';
import { loadCase } from '../../support/cases.js';
import { imported, preview, refusal } from '../../support/importing.js';
import { hasPublicFiles, publicFile } from '../../support/public-files.js';

const base = {
  must_run: 1,
  power_output_minimum: 50,
  power_output_maximum: 150,
  ramp_up_limit: 100,
  ramp_down_limit: 90,
  ramp_startup_limit: 60,
  ramp_shutdown_limit: 150,
  time_up_minimum: 4,
  time_down_minimum: 3,
  power_output_t0: 80,
  unit_on_t0: 1,
  time_up_t0: 6,
  time_down_t0: 0,
  startup: [{ lag: 3, cost: 900 }],
  piecewise_production: [
    { mw: 50, cost: 1000 },
    { mw: 150, cost: 3000 },
  ],
};
const peak = {
  ...base,
  must_run: 0,
  power_output_minimum: 40,
  power_output_maximum: 40,
  time_up_minimum: 1,
  time_down_minimum: 1,
  power_output_t0: 0,
  unit_on_t0: 0,
  time_up_t0: 0,
  time_down_t0: 5,
  startup: [
    { lag: 1, cost: 100 },
    { lag: 6, cost: 300 },
  ],
  piecewise_production: [{ mw: 40, cost: 2000 }],
};

function instance(change = () => {}) {
  const file = structuredClone({
    time_periods: 2,
    demand: [100, 200],
    reserves: [10, 10],
    thermal_generators: { Base: base, Peak: peak },
    renewable_generators: { N_WIND_1: { power_output_minimum: [5, 0], power_output_maximum: [20, 30] } },
  });
  change(file);
  return JSON.stringify(file, null, 1);
}

describe('a PGLib-UC instance', () => {
  it('is read whole, with nothing to say', async () => {
    const { draft, format, notes } = await preview(instance(), { name: 'day.json' });
    expect([format, notes]).toEqual(['PGLib-UC instance', []]);
    expect(draft).toMatchObject({
      name: 'day',
      reserve: [10, 10],
      reserveWithinRamp: true,
      units: [
        {
          ramp: { up: 100, down: 90, initial: 80 },
          commitment: { minUp: 4, minDown: 3, initialHours: 6, startLimit: 60, stopLimit: 140, mustRun: true },
        },
        { cost: { constant: 2000 }, commitment: { initialHours: -5 } },
        { kind: 'wind', pMax: 30, minimum: [5, 0], capacity: [20, 30], reserveMax: 0 },
      ],
    });
    // Base gives 80 and 130 MW, and Peak starts cold.
    const run = new Solve(draft, 'lagrange');
    await run.run();
    expect(run.result().cost).toBeCloseTo(1600 + 2600 + 2000 + 300, 4);
  });

  it('keeps the order of names that are numbers', async () => {
    const { units } = await imported(instance().replace('"Base"', '"9"').replace('"Peak"', '"2"'));
    expect(units.map(({ name }) => name)).toEqual(['9', '2', 'N_WIND_1']);
  });

  it('asks about a field that the format does not have, unless it is a label', async () => {
    const text = instance((file) => Object.assign(file.thermal_generators.Peak, { shutdown_cost: 5, fuel: 'oil' }));
    expect(await refusal(text)).toContain('the field "shutdown_cost" (of Peak).');
    const { isClear, notices } = await preview(text, { otherData: 'ignore' });
    expect([isClear, notices.map(({ rank }) => rank)]).toEqual([true, ['lost', 'routine']]);
  });

  it.each([
    [instance((file) => delete file.thermal_generators.Peak.ramp_up_limit), '"Peak", ramp_up_limit: This is missing.'],
    [instance((file) => (file.thermal_generators.Base.startup[0].cost = null)), '"Base", startup #1.cost: This must'],
    [instance((file) => (file.thermal_generators.Base.piecewise_production = [])), 'The list is empty.'],
    [instance((file) => file.renewable_generators.N_WIND_1.power_output_maximum.pop()), 'time_periods is 2.'],
    [instance((file) => delete file.demand), 'demand: This is missing.'],
    [instance().replace('"Peak"', '"Base"'), 'The generator "Base" is given twice.'],
    [instance().slice(0, 400), 'This is not valid JSON'],
  ])('names the error: %#', async (text, error) => {
    expect(await refusal(text)).toContain(error);
  });

  it('is told from a scenario file', () => {
    const files = [Buffer.from(instance()), Buffer.from(instance(), 'utf16le'), JSON.stringify(loadCase('saadat-3'))];
    expect(files.map(isInstance)).toEqual([true, true, false]);
  });

  it.skipIf(!hasPublicFiles).each([
    ['rts_gmlc-2020-01-27', 154],
    ['rts_gmlc-2020-07-06', 154],
    ['ca-2014-09-01_reserves_3', 610],
    ['ferc-2015-07-01_lw', 979],
  ])('reads %s with no notice', async (name, units) => {
    const { draft, notes } = await preview(publicFile(`pglib-uc/${name}.json`));
    expect([draft.units.length, draft.demand.length, notes, validate(draft).problems]).toEqual([units, 48, [], []]);
  });
});

describe('a scenario file', () => {
  it('is read whole', async () => {
    const scenario = loadCase('saadat-3');
    const { draft, format, notices } = await preview(JSON.stringify({ ...scenario, settings: { seed: 7 } }));
    expect([draft, format]).toEqual([scenario, 'scenario file']);
    expect(notices).toEqual([]);
  });
});

describe('a file that is not read', () => {
  it.each([
    ['pandapower', 'a.json', '{"_module": "pandapower.auxiliary", "_class": "pandapowerNet", "_object": {}}'],
    ['PowerModels', 'a.json', '{"bus": {}, "gen": {}, "per_unit": true, "baseMVA": 100}'],
    ['Egret', '', '{"elements": {"generator": {}}, "system": {}}'],
    ['UnitCommitment.jl', 'a.json', '{"Parameters": {}, "Buses": {}, "Generators": {}}'],
    ['a result from Dispatch Desk', 'a.json', '{"status": "optimal", "method": "lagrange"}'],
    ['a result from Dispatch Desk', 'a.json', '{"lagrange": {"status": "optimal"}}'],
    ['a JSON list', '', '[\n {"name": "G1", "pMax": 100}]'],
    ['a JSON list', 'a.json', '[700, 750]'],
    ['neither a scenario file nor', 'a.json', '{}'],
    ['Line 1, column 8', 'a.json', '{"a": 1'],
    ['PSS/E RAWX', 'a.json', '{"network": {"caseid": {}}}'],
    ['PSS/E RAW case', 'a.txt', ' 0,   100.00, 33, 0, 1, 60.00     / PSS(R)E-33.0\n\n\n'],
    ['PSS/E RAW case', '', "0, 100.0\ntitle\n\n 1,'NORTH', 138.0, 3\n"],
    ['PSS/E RAW case', 'a.txt', '@!IC,SBASE,REV\n0, 100.00, 35\n'],
    ['PSS/E RAW case', 'A.RAW', '1 2 3'],
    ['PSS/E saved case', 'a', 'FuP_pHySPCD%\0\0'],
    ['PSS/E dynamics', 'a.txt', "  101 'GENROU' 1 6.5 0.06 /\n"],
    ['MAT-file', 'a.mat', 'MATLAB 5.0 MAT-file, Platform: PCWIN64\0\0'],
    ['netCDF or HDF5', 'a.nc', '\x89HDF\r\n\x1a\n\0'],
    ['netCDF or HDF5', 'a.nc', 'CDF\x01\0\0'],
    ['PDF', 'a.pdf', '%PDF-1.7\n'],
  ])('is named: %s (%#)', async (words, name, text) => {
    expect(await refusal(new Uint8Array(Buffer.from(text, 'latin1')), { name })).toContain(words);
  });
});
