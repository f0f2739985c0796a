// What a block of text, typed or pasted, does to a network.
import equal from 'fast-deep-equal';
import { InputError } from '../../core/errors';
import { decimalMarkOf } from '../../core/formats/number';
import {
  connectedTo,
  nextBusNumber,
  withBusNumber,
  withLists,
  type DraftWithNetwork,
} from '../../core/model/lines/edits';
import type { DraftBranch, DraftBus, DraftNetwork } from '../../core/model/scenario';
import { count, listed } from '../../core/text';
import type { Block } from '../components/grid/types';
import { layoutOf, type Layout } from './headings';
import { counted, TABLES, type Item, type Table } from './tables';
import { branchTargetsByEnds, branchTargetsByName, busTargets, type Targets } from './targets';
import { valueOf } from './values';

export interface Written {
  /** The same draft if nothing changed. */
  draft: DraftWithNetwork;
  /** What the operator should be told. */
  notes: string[];
  /** What they must agree to first. */
  question?: string;
}

type Values = Partial<DraftBus & DraftBranch>;

interface Row {
  values: Values;
  isBlank: boolean;
  /** The bus or branch that it lies on. */
  covered: number | undefined;
}

const ZERO_MEANS: Partial<Record<string, string>> = {
  limit: 'no limit',
  emergencyLimit: 'no emergency limit, so the normal one holds',
};

function read(table: Table, { columns, rows }: Layout, notes: string[]): Values[] {
  // A row of a MATPOWER file ends in a semicolon.
  const textIn = (row: string[], place: number) => (rows.length > 1 ? row[place].replace(/;$/, '') : row[place]);
  const given = (row: string[]) => columns.filter(({ place }) => place < row.length);
  const mark = decimalMarkOf(
    rows.flatMap((row) => given(row).flatMap(({ field, place }) => (field.type.kind === 'number' ? row[place] : []))),
  );
  const all = rows.map((row) =>
    Object.fromEntries(
      given(row).map(({ field, place }) => [field.name, valueOf(table, field, textIn(row, place), mark)]),
    ),
  );
  for (const { field } of columns.filter(({ isZeroNone }) => isZeroNone)) {
    const unrated = all.filter((values) => values[field.name] === 0);
    for (const values of unrated) values[field.name] = undefined;
    if (unrated.length > 0)
      notes.push(`As in MATPOWER, a rating of 0 on ${counted(table, unrated.length)} means ${ZERO_MEANS[field.name]}.`);
  }
  return all;
}

function renumber(draft: DraftWithNetwork, index: number | undefined, id: number): Written | undefined {
  const { buses } = draft.network;
  if (index !== undefined && buses[index].id === id) return { draft, notes: [] };
  if (buses.some((bus) => bus.id === id)) throw new InputError(`Nothing was changed: there is a bus ${id} already.`);
  if (index === undefined) return undefined;
  const { branches, units } = connectedTo(draft, [index]);
  const followers = [
    ...(branches.length > 0 ? [counted(TABLES.branches, branches.length)] : []),
    ...(units.length > 0 ? [count(units.length, 'unit')] : []),
  ];
  const notes =
    followers.length > 0 ? [`Bus ${buses[index].id} is now bus ${id}, also for its ${listed(followers)}.`] : [];
  return { draft: withBusNumber(draft, index, id), notes };
}

/** Undefined for rows that name no bus or branch, and so go to those that they lie on. */
function namedTargets({ list }: Table, { buses, branches }: DraftNetwork, rows: Row[]): Targets | undefined {
  const [values, covered] = [rows.map((row) => row.values), rows.map((row) => row.covered)];
  if (list === 'buses') return values.some(({ id = '' }) => id !== '') ? busTargets(buses, values, covered) : undefined;
  // From the last row on, a branch between the same buses is another circuit.
  if (covered.every((index) => index === undefined)) return undefined;
  if (values.some(({ from = '', to = '' }) => from !== '' && to !== ''))
    return branchTargetsByEnds(branches, values, covered);
  if (!values.some((each) => each.name && Object.keys(each).length > 1)) return undefined;
  const targets = branchTargetsByName(branches, values);
  for (const each of values) delete each.name;
  return targets;
}

function merged(item: Item, values: Values): Item {
  const next: Values = { ...item, ...values };
  if ('id' in item && next.id === '') next.id = item.id;
  // The tap is at the From end, so a branch is turned round only by a row that gives its tap as well.
  const isTurned = 'from' in item && next.from === item.to && next.to === item.from;
  if (isTurned && values.ratio === undefined && values.shift === undefined) [next.from, next.to] = [item.from, item.to];
  const kept = Object.fromEntries(Object.entries<unknown>(next).filter(([, value]) => value !== undefined)) as Item;
  return equal(kept, item) ? item : kept;
}

function writeRows(draft: DraftWithNetwork, table: Table, rows: Row[], targets: Targets) {
  const items: Item[] = [...draft.network[table.list]];
  let [changed, number] = [0, nextBusNumber(draft.network.buses)];
  for (const [k, { values }] of rows.entries()) {
    const index = targets[k];
    if (index === undefined) {
      items.push(merged('id' in table.usual ? { ...table.usual, id: number++ } : { ...table.usual }, values));
      continue;
    }
    const item = merged(items[index], values);
    changed += Number(item !== items[index]);
    items[index] = item;
  }
  const added = items.length - draft.network[table.list].length;
  return { draft: added + changed > 0 ? withLists(draft, { [table.list]: items }) : draft, added, changed };
}

/**
 * A number by itself renumbers the bus in its row. In a larger block a row goes to the bus or branch that it names, or
 * adds it. Rows that name none go to those that they lie on. `order` has the item in each row of a rearranged grid.
 */
export function writeBlock(draft: DraftWithNetwork, table: Table, block: Block, order?: number[]): Written {
  const notes: string[] = [];
  const layout = layoutOf(table, block);
  const inRows = order ?? [...draft.network[table.list].keys()];
  const all = read(table, layout, notes).map((values, k) => ({
    values,
    isBlank: layout.columns.every(({ place }) => !layout.rows[k][place]?.trim()),
    covered: inRows.at(block.row + k),
  }));
  const isOneCell = block.cells.length === 1 && block.cells[0].length === 1;
  const [{ values: first, covered }] = all;
  const renumbered = isOneCell && typeof first.id === 'number' ? renumber(draft, covered, first.id) : undefined;
  if (renumbered) return renumbered;

  const filled = all.filter(({ isBlank }) => !isBlank);
  const named = namedTargets(table, draft.network, filled);
  const rows = named ? filled : all.filter((row) => !row.isBlank || row.covered !== undefined);
  const targets = named ?? rows.map((row) => row.covered);
  if (order && !named && targets.includes(undefined))
    throw new InputError(
      `Nothing was pasted: the block has more rows than the grid from here. To add ${table.list}, clear the search, the filter and the sorting.`,
    );
  const { added, changed, ...written } = writeRows(draft, table, rows, targets);

  if (rows.some((row) => row.values.id === '' && row.covered !== undefined))
    notes.push('A bus keeps its number. To remove it, use Delete bus.');
  const isElsewhere = targets.some((index, k) => index !== undefined && index !== rows[k].covered);
  if (isElsewhere || (added > 0 && !isOneCell)) {
    const done = [
      changed > 0 && `changed ${counted(table, changed)}`,
      added > 0 && `added ${counted(table, added)} at the end`,
    ];
    const what = listed(done.filter((each) => each !== false)) || 'changed nothing';
    notes.unshift(`The paste ${what}.${isElsewhere ? ` Each row went to the ${table.noun} that it names.` : ''}`);
  }
  const { unknown } = layout;
  const question =
    unknown.length > 0
      ? `The ${table.list} have no column for ${listed(unknown)}, so ${unknown.length > 1 ? 'those' : 'that'} would be left out.`
      : undefined;
  return { ...written, notes, question };
}
