// The window's four places, their pages and keys, and the page on which each field lives.
import {
  scenarioFields,
  unitFields,
  type Field,
  type SCENARIO_FIELDS,
  type ScenarioFieldName,
  type UNIT_FIELDS,
  type UnitFieldName,
} from '../model/fields';
import type { NoneLeft, Unlisted } from '../model/fields/definition';
import type { Path } from '../model/problem';

export const PLACES = { system: 'System', day: 'Day', results: 'Results', analysis: 'Analysis' } as const;
export type Place = keyof typeof PLACES;

interface Route {
  place: Place;
  label: string;
  /** Pressed with Ctrl, or Cmd on macOS. */
  key?: string;
  shift?: boolean;
  /** The fields, or whole groups of them, that live here: the scenario's, and each unit's. */
  fields?: (keyof typeof SCENARIO_FIELDS)[];
  unitFields?: (keyof typeof UNIT_FIELDS)[];
  /** Fields that live elsewhere, and that this page's grid of units shows too. */
  alsoShows?: UnitFieldName[];
}

const TABLE = {
  units: {
    place: 'system',
    label: 'Units',
    key: '1',
    fields: ['units'],
    unitFields: [
      'name',
      'kind',
      'pMin',
      'pMax',
      'cost',
      'ramp.up',
      'ramp.down',
      'reserveMax',
      'plant',
      'fuel',
      'heat',
      'energy',
      'storage.energyMax',
      'storage.energyMin',
      'storage.final',
      'storage.chargeEfficiency',
      'storage.dischargeEfficiency',
      'storage.wearCost',
      'commitment.minUp',
      'commitment.minDown',
      'commitment.startCosts',
      'commitment.stopCost',
      'commitment.startLimit',
      'commitment.stopLimit',
    ],
    alsoShows: ['ramp.initial', 'online', 'commitment.initialHours', 'storage.initial'],
  },
  fuels: { place: 'system', label: 'Fuels', fields: ['fuels'] },
  zones: { place: 'system', label: 'Zones', key: '2', unitFields: ['zones'] },
  losses: { place: 'system', label: 'Losses', key: '3', fields: ['losses'] },
  network: {
    place: 'system',
    label: 'Network',
    fields: ['network', 'lineLimits'],
    unitFields: ['terminal'],
    alsoShows: ['name'],
  },
  emissions: {
    place: 'system',
    label: 'Emissions',
    key: '6',
    fields: ['emissionPrice', 'emissionCap', 'emissionUnit'],
    unitFields: ['emission'],
    alsoShows: ['name'],
  },
  details: { place: 'system', label: 'Details', fields: ['name', 'currency', 'source'] },

  demand: {
    place: 'day',
    label: 'Demand',
    key: '4',
    fields: [
      'demand',
      'reserve',
      'periodMinutes',
      'start',
      'timeZone',
      'reserveWithinRamp',
      'shortfallPrice',
      'reserveShortfallPrice',
    ],
    unitFields: ['capacity', 'price'],
  },
  outages: {
    place: 'day',
    label: 'Outages',
    key: '5',
    unitFields: ['online', 'derating', 'minimum', 'commitment.mustRun'],
  },
  'initial-state': {
    place: 'day',
    label: 'Initial state',
    unitFields: ['ramp.initial', 'commitment.initialHours', 'storage.initial', 'planned'],
    alsoShows: ['name'],
  },

  results: { place: 'results', label: 'Dispatch', key: '8' },
  instructions: { place: 'results', label: 'Instructions' },
  lines: { place: 'results', label: 'Lines' },
  history: { place: 'results', label: 'History', key: 'H', shift: true },

  check: { place: 'analysis', label: 'Check a dispatch', key: '9' },
  'what-if': { place: 'analysis', label: 'What-if' },
  studies: { place: 'analysis', label: 'PSO studies', key: '0' },
} satisfies Record<string, Route>;

export type Page = keyof typeof TABLE;
export const ROUTES: Record<Page, Route> = TABLE;
export const PAGES = Object.keys(ROUTES) as Page[];

export const pagesIn = (place: Place): Page[] => PAGES.filter((page) => ROUTES[page].place === place);

type Listed<List extends string> = Extract<(typeof TABLE)[Page], Record<List, string[]>>[List][number];

/** These do not compile while a field lives on no page. */
export type ScenarioFieldsWithoutPage = NoneLeft<Unlisted<ScenarioFieldName, Listed<'fields'>>>;
export type UnitFieldsWithoutPage = NoneLeft<Unlisted<UnitFieldName, Listed<'unitFields'>>>;

const covers = (name: string, inner: string) => inner === name || inner.startsWith(`${name}.`);
const isAmong = (names: string[] = [], { name }: Field) => names.some((each) => covers(each, name));

export const scenarioFieldsOn = (page: Page): Field[] =>
  scenarioFields.filter((field) => isAmong(ROUTES[page].fields, field));

export const unitFieldsOn = (page: Page): Field[] =>
  unitFields.filter((field) => isAmong(ROUTES[page].unitFields, field) || isAmong(ROUTES[page].alsoShows, field));

/** The page for a path in a scenario. A field that the `current` page shows too, with its whole value, stays there. */
export function pageOf(path: Path, current?: Page): Page {
  const isPriceInPeriod = path[0] === 'fuels' && path.length > 3;
  if (isPriceInPeriod) return 'demand';
  const isOfUnit = path[0] === 'units' && path.length > 2;
  const name = path
    .slice(isOfUnit ? 2 : 0)
    .filter((key) => typeof key === 'string')
    .join('.');
  if (isOfUnit && current && unitFieldsOn(current).some((field) => field.name === name && !field.type.series))
    return current;
  const isHome = (page: Page) =>
    ROUTES[page][isOfUnit ? 'unitFields' : 'fields']?.some((each) => covers(each, name) || covers(name, each));
  return PAGES.find(isHome) ?? 'units';
}
