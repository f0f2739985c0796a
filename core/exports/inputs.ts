// Every input of a run, as tables.
import { headingOf, type FieldName } from '../model/fields';
import { valueAt } from '../model/problem';
import { isOnline, periodCount, valueIn, type Scenario, type Unit } from '../model/scenario';
import { SETTING_FIELDS, type Settings } from '../model/settings';
import type { RunRecord } from '../report/identity';
import type { Figure, Table } from '../report/tables';
import { byPeriod } from './tables';

/** An input is shown as it was given, so it has no set number of decimals. */
const given = (value: unknown): string | Figure =>
  typeof value === 'number' ? { value, decimals: NaN } : typeof value === 'string' ? value : '';

const SCENARIO_FIELDS = [
  'source',
  'currency',
  'periodMinutes',
  'start',
  'timeZone',
  'emissionPrice',
  'emissionCap',
  'losses.baseMva',
] as const;

const UNIT_FIELDS: FieldName[] = [
  'name',
  'kind',
  'pMin',
  'pMax',
  'cost.quadratic',
  'cost.linear',
  'cost.constant',
  'cost.valve.amplitude',
  'cost.valve.frequency',
  'ramp.initial',
  'ramp.up',
  'ramp.down',
  'reserveMax',
  'emission.quadratic',
  'emission.linear',
  'emission.constant',
  'emission.expScale',
  'emission.expRate',
];

const LISTS: [heading: string, of: (unit: Unit) => unknown][] = [
  ['Zones (MW)', ({ zones }) => (zones?.length ? zones : undefined)],
  ['Fuel segments', ({ cost }) => cost.segments],
  ['Cost points', ({ cost }) => cost.points],
];

function settingsTable({ scenario, settings }: RunRecord): Table {
  const ofScenario = SCENARIO_FIELDS.map((name) => [
    headingOf(name, scenario),
    given(valueAt(scenario, name.split('.'))),
  ]);
  const ofSolvers = Object.entries(settings).map(([name, value]) => [
    SETTING_FIELDS[name as keyof Settings].label,
    given(value),
  ]);
  return { header: ['Setting', 'Value'], rows: [...ofScenario, ...ofSolvers].filter(([, value]) => value !== '') };
}

/** Without the columns that no unit uses. */
function unitsTable(scenario: Scenario): Table {
  const { units } = scenario;
  const columns = [
    ...UNIT_FIELDS.map((name) => ({
      heading: `${name.startsWith('emission') ? 'Emission: ' : ''}${headingOf(name, scenario)}`,
      cells: units.map((unit) => given(valueAt(unit, name.split('.')))),
    })),
    ...LISTS.map(([heading, of]) => ({ heading, cells: units.map((unit) => JSON.stringify(of(unit)) ?? '') })),
  ].filter(({ cells }) => cells.some((cell) => cell !== ''));
  return {
    header: columns.map(({ heading }) => heading),
    rows: units.map((_, i) => columns.map(({ cells }) => cells[i])),
  };
}

function periodsTable(scenario: Scenario): Table {
  const varying = scenario.units.filter(({ online, capacity }) => (online ?? capacity) !== undefined);
  const header = ['Demand (MW)', 'Reserve (MW)', ...varying.map(({ name }) => `${name} available (MW)`)];
  return byPeriod(scenario, periodCount(scenario), header, (period) => [
    [
      ...[scenario.demand, scenario.reserve ?? 0].map((series) => given(valueIn(series, period))),
      ...varying.map((unit) => (isOnline(unit, period) ? given(valueIn(unit.capacity ?? unit.pMax, period)) : 'off')),
    ],
  ]);
}

function lossesTables({ losses, units }: Scenario): Table[] {
  if (!losses) return [];
  const { B, B0, B00 } = losses;
  const rows = [
    ...B.map((row, i) => [units[i].name, ...row.map(given)]),
    ...(B0 ? [['B0', ...B0.map(given)]] : []),
    ...(B00 === undefined ? [] : [['B00', given(B00)]]),
  ];
  return [{ header: [`B (${losses.baseMva ? 'per unit' : 'per MW'})`, ...units.map(({ name }) => name)], rows }];
}

export function inputTables(run: RunRecord): Table[] {
  return [unitsTable(run.scenario), settingsTable(run), periodsTable(run.scenario), ...lossesTables(run.scenario)];
}
