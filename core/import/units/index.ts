// A units table into a draft: in place of its units, or onto those of the same names.
import { reorderUnits } from '../../model/edits';
import { LIMITS } from '../../model/limits';
import type { Draft, DraftUnit } from '../../model/scenario';
import { isPlaceholder } from '../../model/unit-data';
import { unitFinder } from '../../model/unit-names';
import { count, listed } from '../../text';
import type { Reading } from '../reading';
import { headingsOf, unguarded, type Sheet } from '../sheet';
import { assignFuels } from './burns';
import { fuelTableIn, importFuelPrices } from './fuel-prices';
import { firstRowOf } from './layout';
import { givesCost, mappingOf, type Mapping } from './mapping';
import { roleNamed } from './roles';
import { unitRowsOf, type UnitRow } from './rows';
import { UnitTable } from './table';
import { withKnownNames } from './unknown-names';
import { updateUnits } from './update';
import { kindIn } from './words';

/** One for each fuel, bid block or zone. */
const MAX_ROWS_OF_UNIT = 20;

/** The losses stay, in the new order, if the units have the same names as before. */
function replace(draft: Draft, rows: UnitRow[]): number[] {
  const find = unitFinder(draft.units);
  const order = rows.flatMap(({ name }) => find(name) ?? []);
  const isSameFleet = rows.length === draft.units.length && new Set(order).size === rows.length;
  if (isSameFleet) reorderUnits(draft, order);
  const { network } = draft;
  const terminalOf = (k: number) => isSameFleet && draft.units[k].terminal;
  draft.units = rows.map(({ name, ...row }, k): DraftUnit => ({
    name,
    pMin: 0,
    pMax: '',
    cost: {},
    ...row,
    ...(terminalOf(k) && { terminal: { ...terminalOf(k), ...row.terminal } }),
  }));
  if (isSameFleet) return [...rows.keys()];
  // Units that name their buses can go on the network as it is.
  const dropsNetwork = network && !rows.every(({ terminal }) => terminal?.bus !== undefined);
  delete draft.losses;
  if (dropsNetwork) for (const field of ['network', 'lineLimits'] as const) delete draft[field];
  return [...rows.keys()];
}

/** Whether any of some names is that of a unit that holds data. */
function namesKnownUnit(draft: Draft, names: string[]): boolean {
  const find = unitFinder(draft.units);
  return names.some((name) => {
    const index = find(unguarded(name));
    return index !== undefined && !isPlaceholder(draft, index);
  });
}

/** Whether a sheet has a row for each of some of a scenario's units or fuels, and not one for each time. */
export function updatesByName(sheet: Sheet, draft: Draft): boolean {
  if (fuelTableIn(sheet, draft)) return true;
  const first = firstRowOf(sheet);
  if (first < 0) return false;
  const headings = headingsOf(sheet, first);
  const isTimed = headings.some(({ name }) =>
    /^(date|data|time|hour|hora|period|interval|timestamp|datetime)s?$/.test(name),
  );
  return headings.some((heading, column) => {
    const { role, rank = 0 } = roleNamed(heading) ?? {};
    const names = sheet.rows.slice(first, first + LIMITS.units).flatMap((row) => row.at(column) || []);
    const isNamed = role === 'name' && (rank < 2 || names.some((name) => /\p{L}/u.test(name)));
    return isNamed && namesKnownUnit(draft, names) && !(isTimed && new Set(names).size < names.length);
  });
}

function hasMarginalCost({ cost = {}, heat }: UnitRow): boolean {
  const { points, segments, ...terms } = cost;
  if (heat) return true;
  if (points) return points.some(([, value]) => value !== points[0][1]);
  return (segments ?? [terms]).some(({ linear, quadratic }) => Boolean(linear) || Boolean(quadratic));
}

/** A fleet whose energy is all free has most likely lost its prices. */
function requireMarginalCosts(units: UnitRow[], reading: Reading): void {
  const burners = units.filter(
    ({ kind = 'thermal', name, online }) => kind === 'thermal' && kindIn(name) === 'thermal' && online !== false,
  );
  if (burners.length > 0 && !units.some(hasMarginalCost) && reading.isClear)
    reading.settle(
      'freeEnergy',
      'No unit has a cost for each MWh, so any dispatch would cost the same. If a column holds it, say which. Is energy free?',
    );
  const free = burners.filter((unit) => !hasMarginalCost(unit) && Number(unit.pMax) > 0).map(({ name }) => name);
  if (free.length > 0 && free.length < burners.length)
    reading.notes.push(`Taken for generators whose energy is free and has no end: ${listed(free)}.`);
}

const CURRENCIES: [RegExp, string][] = [
  [/€|eur/, '€'],
  [/r\$|brl/, 'R$'],
  [/£|gbp/, '£'],
  [/₹|inr|paise|^rs/, '₹'],
];

function currencyIn({ headings, roles }: Mapping): string | undefined {
  const measures = headings.filter((_, k) => givesCost([roles[k]]) || roles[k] === 'fuelPrice').map(({ unit }) => unit);
  return CURRENCIES.find(([pattern]) => measures.some((unit) => pattern.test(unit)))?.[1];
}

interface UnitImport extends Mapping {
  isUpdate: boolean;
  /** The index in the draft of each of the table's units. */
  places: number[];
}

export function importUnits(draft: Draft, given: Sheet, reading: Reading): UnitImport {
  const sheet = withKnownNames(given, draft, reading);
  const ofFuels = importFuelPrices(draft, sheet, reading);
  if (ofFuels) return { ...ofFuels, isUpdate: true, places: [] };
  const mapping = mappingOf(sheet, reading);
  const { roles, rows } = mapping;
  const lacking = [
    ...(roles.includes('pMax') || roles.includes('offerMw') ? [] : ['the maximum']),
    ...(givesCost(roles) || roles.some((role) => role.startsWith('heat.')) ? [] : ['the cost']),
  ];
  const names = rows.map((row) => sheet.rows[row][roles.indexOf('name')] ?? '');
  const isUpdate =
    reading.choices.updatesUnits ??
    (namesKnownUnit(draft, names) ||
      (lacking.length > 0 && roles.includes('name') && draft.units.some(({ pMax }) => pMax !== '')));
  const refused = (text: string, choice?: 'columns') => {
    reading.errors.push({ part: 'units', text, choice });
    return { ...mapping, isUpdate, places: [] };
  };
  if (rows.length === 0)
    return refused('No rows of numbers were found. Give a row for each unit, with its limits and its cost.');
  if (
    new Set(names).size > LIMITS.units ||
    rows.length > MAX_ROWS_OF_UNIT * LIMITS.units ||
    (!roles.includes('name') && rows.length > LIMITS.units)
  )
    return refused(`The table has ${count(rows.length, 'unit')}, and the limit is ${count(LIMITS.units, 'unit')}.`);
  if (roles.every((role) => role === '-' || role === 'name'))
    return mapping.fullRoles.some((role) => role !== '-' && role !== 'name')
      ? refused('Only a full import (--full) reads its columns.')
      : refused('It is not clear what the columns hold. Give them headings, as in the template.', 'columns');
  if (isUpdate && !roles.includes('name'))
    return refused('No column holds the names, by which units are updated.', 'columns');
  if (!isUpdate && lacking.length > 0)
    return refused(`No column holds ${listed(lacking, 'or')} of the units.`, 'columns');
  if (!isUpdate && !roles.includes('pMin'))
    reading.notes.push('No column holds the minimum, so it is 0 MW for every unit.');

  const read = unitRowsOf(new UnitTable(sheet, mapping, reading, isUpdate ? draft : undefined));
  const units = read.map(({ unit }) => unit);
  if (!isUpdate && !mapping.isOwn) requireMarginalCosts(units, reading);
  const places = isUpdate ? updateUnits(draft, units, roles, lacking.length === 0, reading) : replace(draft, units);
  const burners = read.flatMap(({ burn, unit: { heat } }, k) =>
    burn && places[k] >= 0 ? { ...burn, owner: draft.units[places[k]], keepsCurve: !heat } : [],
  );
  if (!isUpdate && burners.length > 0) delete draft.fuels;
  assignFuels(draft, burners, reading);
  const currency = reading.choices.full && !isUpdate && currencyIn(mapping);
  if (currency) draft.currency = currency;
  return { ...mapping, isUpdate, places };
}
