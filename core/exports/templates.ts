// A small table of each kind to fill in. The three import together as one scenario.
import { toCsv } from '../formats/table';
import type { Part } from '../import/reading';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../model/scenario';
import { plainRows } from '../report/tables';
import { USUAL_CSV } from './csv';
import { lossesTable, periodsTable, unitsTable } from './inputs';

const LOSSES = {
  baseMva: 100,
  B: [
    [0.02, 0.005, 0],
    [0.005, 0.025, 0],
    [0, 0, 0.01],
  ],
  B0: [0.001, 0.002, 0],
  B00: 0.0003,
};

const SAMPLE: Scenario = {
  format: SCENARIO_FORMAT,
  version: SCENARIO_VERSION,
  name: 'Template',
  start: '2026-01-05T06:00:00+00:00',
  demand: [140, 165, 190, 180],
  reserve: 15,
  units: [
    {
      name: 'Coal 1',
      kind: 'thermal',
      pMin: 40,
      pMax: 150,
      cost: { quadratic: 0.008, linear: 7, constant: 200 },
      ramp: { initial: 80, up: 30, down: 40 },
      zones: [[90, 100]],
    },
    {
      name: 'Gas 1',
      kind: 'thermal',
      pMin: 10,
      pMax: 80,
      cost: { quadratic: 0.012, linear: 9.5, constant: 120 },
      ramp: { initial: 20, up: 60, down: 60 },
    },
    {
      name: 'Wind 1',
      kind: 'wind',
      pMin: 0,
      pMax: 50,
      cost: { quadratic: 0, linear: 0, constant: 0 },
      capacity: [35, 30, 20, 25],
    },
  ],
};

export function templateOf(part: Part): string {
  const table =
    part === 'units' ? unitsTable(SAMPLE) : part === 'demand' ? periodsTable(SAMPLE) : lossesTable(SAMPLE, LOSSES);
  return toCsv(plainRows(table), USUAL_CSV);
}
