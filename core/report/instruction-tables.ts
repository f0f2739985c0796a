// The plants' instructions in words and tables, for the window, the workbook and the PDF alike.
import { initialHours, initialOutput } from '../model/commitment';
import { isRenewable, type Unit } from '../model/scenario';
import { count, fixed, listed } from '../text';
import { SET_POINT_DECIMALS, type Action, type Instruction, type Instructions, type Plant } from './instructions';
import type { LocalTime } from './local-time';
import { column, figure, tableWith, type Field, type Table } from './tables';

const ACTIONS: Record<Action, string> = {
  start: 'Start',
  stop: 'Stop',
  outage: 'Outage',
  'outage-ends': 'Outage ends, stay off',
  set: 'Set to',
  forecast: 'Follow forecast',
  curtail: 'Curtail to',
  hold: 'Hold',
  'stay-off': 'Stay off',
  'stay-out': 'Still out',
};

const CHANGES = { new: 'New', changed: 'Changed', withdrawn: 'Withdrawn' };

/** The columns that give an item's time. */
export type TimeFields = <Item extends { time: LocalTime }>(items: Item[]) => Field<Item>[];

const labelFields: TimeFields = (items) => [
  [items.some(({ time }) => time.wall === undefined) ? 'Period' : 'Time', ({ time }) => time.label],
];

const setPointOf = (mw?: number | null) => (typeof mw === 'number' ? figure(mw, SET_POINT_DECIMALS) : '');

export function instructionTable<Item extends Instruction>(
  items: Item[],
  { baseline }: Instructions,
  { timeFields = labelFields, hasUnits = true, before = [] as Field<Item>[] } = {},
): Table {
  const isRevised = baseline !== undefined;
  return tableWith(items, [
    ...before,
    ...timeFields(items),
    hasUnits && ['Unit', ({ unit }) => unit],
    ['Instruction', ({ action }) => ACTIONS[action]],
    [column('Set point', 'MW'), ({ setPoint }) => setPointOf(setPoint)],
    isRevised && ['Change', ({ change }) => (change ? CHANGES[change] : '')],
    isRevised && ['Was', ({ was }) => (was ? ACTIONS[was.action] : '')],
    isRevised && [column('Was set point', 'MW'), ({ was }) => setPointOf(was?.setPoint)],
  ]);
}

/** Plant by plant. */
export const everyInstruction = ({ plants }: Instructions): (Instruction & { plant: string })[] =>
  plants.flatMap(({ name, instructions }) => instructions.map((each) => ({ ...each, plant: name })));

/** Whether a plant is more than the one unit that it is named after. */
export const namesUnits = ({ name, units }: Plant): boolean => units.some((unit) => unit.name !== name);

export const changesIn = ({ instructions }: Plant): number => instructions.filter(({ change }) => change).length;

const RESTING: Action[] = ['stay-off', 'stay-out', 'outage', 'outage-ends'];

const isIdle = (plant: Plant) =>
  changesIn(plant) === 0 &&
  plant.instructions.length === plant.units.length &&
  plant.instructions.every(({ action }) => RESTING.includes(action));

/** Among more plants than this, one that stays off as it was told before is only listed. */
const MANY_PLANTS = 30;

/** Those that get a page and a sheet. */
export const addressed = ({ plants }: Instructions): Plant[] =>
  plants.length > MANY_PLANTS ? plants.filter((plant) => !isIdle(plant)) : plants;

/** A row for each plant. */
export function plantsTable({ plants, baseline }: Instructions, more: Field<Plant>[] = []): Table {
  const counted = (heading: string, action: Action): Field<Plant> => [
    heading,
    ({ instructions }) => figure(instructions.filter((each) => each.action === action).length, 0),
  ];
  return tableWith(plants, [
    ['Plant', ({ name }) => name],
    plants.some(({ units }) => units.length > 1) && ['Units', ({ units }) => figure(units.length, 0)],
    counted('Starts', 'start'),
    counted('Stops', 'stop'),
    counted('Outages', 'outage'),
    baseline !== undefined && ['Changes', (plant) => figure(changesIn(plant), 0)],
    plants.some(isIdle) && ['Note', (plant) => (isIdle(plant) ? 'Off throughout' : '')],
    ...more,
  ]);
}

function lengthOf(hours: number): string {
  const minutes = Math.round(60 * hours);
  const [whole, rest] = [Math.floor(minutes / 60), minutes % 60];
  return [whole > 0 && `${whole} h`, (rest > 0 || whole === 0) && `${rest} min`].filter(Boolean).join(' ');
}

/** "on for 60 h, at 230.0 MW". Undefined where the scenario does not say. */
function initialStateOf(unit: Unit): string | undefined {
  const [hours, output] = [initialHours(unit), initialOutput(unit)];
  if (!unit.commitment && output === undefined) return undefined;
  const length = Number.isFinite(hours) ? ` for ${lengthOf(Math.abs(hours))}` : '';
  return [
    unit.commitment && `${hours > 0 ? 'on' : 'off'}${length}`,
    output !== undefined && `at ${fixed(output, SET_POINT_DECIMALS)} MW`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Undefined where nothing was issued or planned before. */
export function changeLine(plant: Plant, { baseline }: Instructions): string | undefined {
  const changes = changesIn(plant);
  return baseline && `${changes > 0 ? count(changes, 'change') : 'No change'} from ${baseline}.`;
}

export const droppedLine = ({ dropped, baseline }: Instructions): string | undefined =>
  dropped.length > 0
    ? `Not in this schedule, so that all instructions of ${baseline} are withdrawn: ${listed(dropped, 'and', Infinity)}.`
    : undefined;

export const STATES_HEADING = 'State at the start';

/** A `line` for a plant that is one unit, and otherwise a `list` with a line for each. */
export function initialStates(plant: Plant): { line?: string; list: string[] } {
  const states = plant.units.flatMap((unit) => {
    const state = initialStateOf(unit);
    return state ? `${namesUnits(plant) ? unit.name : STATES_HEADING}: ${state}.` : [];
  });
  return namesUnits(plant) ? { list: states } : { line: states.at(0), list: [] };
}

/** Only what a plant's own table needs. */
export function legendOf({ units, instructions }: Pick<Plant, 'units' | 'instructions'>): string {
  const has = (change: Instruction['change']) => instructions.some((each) => each.change === change);
  const isNegative = instructions.some(({ setPoint, was }) => Math.min(setPoint ?? 0, was?.setPoint ?? 0) < 0);
  return [
    'Each instruction holds until the unit’s next.',
    isNegative && 'Below zero, a unit charges, pumps or sells.',
    units.some(isRenewable) && 'Follow forecast: give all that is available.',
    has('new') && 'New: there was no instruction at this time.',
    has('withdrawn') && 'Withdrawn: do not carry out the instruction under Was.',
  ]
    .filter(Boolean)
    .join(' ');
}
