// Every input of a run, as tables.
import { BASE_ROW, NETWORK_COLUMNS, networkColumn } from '../import/exported-network';
import { BY_PERIOD } from '../import/fuels';
import { SETTINGS_HEADER, SETTINGS_ROWS } from '../import/settings';
import { needsPlanning } from '../model/features';
import { fuelFields, unitFields, type Field } from '../model/fields';
import { COMMITMENT_HEADING } from '../model/fields/commitment';
import { REQUIRED } from '../model/fields/definition';
import { valueAt } from '../model/problem';
import {
  hasCommitment,
  periodCount,
  unitOf,
  valueIn,
  type BusNetwork,
  type Losses,
  type Scenario,
} from '../model/scenario';
import { allSeries, seriesHeading } from '../model/series';
import { defaultGap, settingHeading, type Settings } from '../model/settings';
import type { RunRecord } from '../report/identity';
import { headingOf, tableOf, type Column, type Figure, type Table } from '../report/tables';
import { byPeriod } from './tables';

/** An input is shown as it was given, so it has no set number of decimals. */
function given(value: unknown): string | Figure {
  if (typeof value === 'number') return { value, decimals: NaN };
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.length > 0 ? JSON.stringify(value) : '';
  return typeof value === 'string' ? value : '';
}

const columnOf = (field: Field, scenario: Scenario): Column => ({
  name: field.export ?? '',
  unit: unitOf(field, scenario),
});

export function settingsTable({ scenario, settings }: RunRecord): Table {
  const ofScenario = SETTINGS_ROWS.map((field) => [
    headingOf(columnOf(field, scenario)),
    given(valueAt(scenario, field.path)),
  ]);
  const gap = settings.gap ?? ((needsPlanning(scenario) && defaultGap(scenario)) || undefined);
  const ofSolvers = Object.entries({ ...settings, gap }).map(([name, value]) => [
    settingHeading(name as keyof Settings),
    given(value),
  ]);
  return tableOf(
    SETTINGS_HEADER,
    [...ofScenario, ...ofSolvers].filter(([, value]) => value !== ''),
  );
}

/** Without the columns that no unit uses. Series are in the table of periods. */
export function unitsTable(scenario: Scenario): Table {
  const { units } = scenario;
  // A table with no column of cost does not import.
  const isFree = units.every(
    ({ cost }) => (cost.quadratic ?? cost.linear ?? cost.constant ?? cost.segments ?? cost.points) === undefined,
  );
  const used = unitFields
    .filter((field) => field.export && !field.type.series)
    .map((field) => ({ field, cells: units.map((unit) => given(valueAt(unit, field.path))) }))
    .filter(({ field, cells }) => cells.some((cell) => cell !== '') || (isFree && field.name === 'cost.linear'));
  const columns = used.map(({ field, cells }) => ({ column: columnOf(field, scenario), cells }));
  if (hasCommitment(scenario)) {
    const place = used.filter(({ field }) => field.path[0] !== 'commitment').length;
    const cells = units.map(({ commitment }) => given(commitment !== undefined));
    columns.splice(place, 0, { column: { name: COMMITMENT_HEADING }, cells });
  }
  return tableOf(
    columns.map(({ column }) => column),
    units.map((_, i) => columns.map(({ cells }) => cells[i])),
  );
}

export function fuelsTable(scenario: Scenario): Table {
  const cellOf = (value: unknown) => (Array.isArray(value) ? BY_PERIOD : given(value));
  return tableOf(
    fuelFields.map((field) => columnOf(field, scenario)),
    (scenario.fuels ?? []).map((fuel) => fuelFields.map(({ path }) => cellOf(valueAt(fuel, path)))),
  );
}

/** A fuel's price that is the same in every period is in the table of fuels. */
export function periodsTable(scenario: Scenario): Table {
  const used = [...allSeries(scenario)].filter(
    ({ field, value, path }) => field.export && (path[0] === 'fuels' ? Array.isArray(value) : value !== undefined),
  );
  const columns = used.map((series) => ({
    ...columnOf(series.field, scenario),
    name: seriesHeading(scenario, series),
  }));
  return byPeriod(scenario, periodCount(scenario), columns, (period) => [
    used.map(({ value }) => given(valueIn<unknown>(value, period))),
  ]);
}

export function lossesTable({ units }: Scenario, { B, B0, B00, baseMva }: Losses): Table {
  const rows = [
    ...B.map((row, i) => [units[i].name, ...row.map(given)]),
    ...(B0 ? [['B0', ...B0.map(given)]] : []),
    ...(B00 === undefined ? [] : [['B00', given(B00)]]),
    ...(baseMva ? [['Base MVA', given(baseMva)]] : []),
  ];
  return tableOf([{ name: 'B', unit: baseMva ? 'per unit' : 'per MW' }, ...units.map(({ name }) => name)], rows);
}

/** Without the optional columns that no item uses. */
function networkTable(items: object[], fields: Field[], lastRows: Table['rows'] = []): Table {
  const used = fields.filter(
    ({ absent, path }) => absent === REQUIRED || items.some((item) => valueAt(item, path) !== undefined),
  );
  const rows = items.map((item) => used.map(({ path }) => given(valueAt(item, path))));
  return tableOf(used.map(networkColumn), [...rows, ...lastRows]);
}

export const busesTable = ({ buses, baseMva }: BusNetwork): Table =>
  networkTable(buses, NETWORK_COLUMNS.buses, [[BASE_ROW, given(baseMva)]]);

export const branchesTable = ({ branches }: BusNetwork): Table => networkTable(branches, NETWORK_COLUMNS.branches);
