// Every input of a run, as tables.
import { NUMBER_SETTINGS, SETTINGS_HEADER, TEXT_SETTINGS } from '../import/settings';
import { headingOf, type FieldName } from '../model/fields';
import { valueAt } from '../model/problem';
import { periodCount, valueIn, type Losses, type Scenario, type Unit } from '../model/scenario';
import { SETTING_FIELDS, type Settings } from '../model/settings';
import type { RunRecord } from '../report/identity';
import type { Figure, Table } from '../report/tables';
import { byPeriod } from './tables';

/** An input is shown as it was given, so it has no set number of decimals. */
const given = (value: unknown): string | Figure =>
  typeof value === 'number' ? { value, decimals: NaN } : typeof value === 'string' ? value : '';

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
  'terminal.bus',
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

export function settingsTable({ scenario, settings }: RunRecord): Table {
  const ofScenario = [...TEXT_SETTINGS, ...NUMBER_SETTINGS].map((name) => [
    headingOf(name, scenario),
    given(valueAt(scenario, name.split('.'))),
  ]);
  const ofSolvers = Object.entries(settings).map(([name, value]) => [
    SETTING_FIELDS[name as keyof Settings].label,
    given(value),
  ]);
  return { header: SETTINGS_HEADER, rows: [...ofScenario, ...ofSolvers].filter(([, value]) => value !== '') };
}

/** Without the columns that no unit uses. */
export function unitsTable(scenario: Scenario): Table {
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

export function periodsTable(scenario: Scenario): Table {
  const columns = [
    ['Demand (MW)', scenario.demand] as const,
    ['Reserve (MW)', scenario.reserve] as const,
    ...scenario.units.flatMap(({ name, online, capacity }) => [
      [`${name} online`, online] as const,
      [`${name} capacity (MW)`, capacity] as const,
    ]),
  ].filter(([, series]) => series !== undefined);
  const cellOf = (value: unknown) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : given(value));
  return byPeriod(
    scenario,
    periodCount(scenario),
    columns.map(([heading]) => heading),
    (period) => [columns.map(([, series]) => cellOf(valueIn<unknown>(series, period)))],
  );
}

export function lossesTable({ units }: Scenario, { B, B0, B00, baseMva }: Losses): Table {
  const rows = [
    ...B.map((row, i) => [units[i].name, ...row.map(given)]),
    ...(B0 ? [['B0', ...B0.map(given)]] : []),
    ...(B00 === undefined ? [] : [['B00', given(B00)]]),
    ...(baseMva ? [['Base MVA', given(baseMva)]] : []),
  ];
  return { header: [`B (${baseMva ? 'per unit' : 'per MW'})`, ...units.map(({ name }) => name)], rows };
}
