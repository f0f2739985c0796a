// The two tables of a network: their columns, and what their cells hold.
import type { Field } from '../../core/model/fields';
import { fieldsOf } from '../../core/model/fields/definition';
import { BRANCH_FIELDS, BUS_FIELDS } from '../../core/model/fields/network';
import { NEW_BRANCH, NEW_BUS, type NetworkList } from '../../core/model/lines/edits';
import type { DraftBranch, DraftBus, Entry } from '../../core/model/scenario';
import { count } from '../../core/text';

export type Item = DraftBus | DraftBranch;

export interface Table {
  list: NetworkList;
  noun: string;
  /** In the order of the grid, and of a block that is pasted without headings. */
  columns: Field[];
  /** How many of them show whether they are used or not. */
  basic: number;
  /** What a new row holds. */
  usual: Item;
}

function arranged<Name extends string>(fields: Field<Name>[], basic: Name[], next: Name[] = []) {
  const first = [...basic, ...next];
  const rank = ({ name }: Field<Name>) => (first.includes(name) ? first.indexOf(name) : first.length);
  return { columns: fields.filter(({ grid }) => grid).sort((a, b) => rank(a) - rank(b)), basic: basic.length };
}

export const TABLES: Record<NetworkList, Table> = {
  buses: { list: 'buses', noun: 'bus', usual: NEW_BUS, ...arranged(fieldsOf(BUS_FIELDS), ['id', 'name', 'pd']) },
  branches: {
    list: 'branches',
    noun: 'branch',
    usual: NEW_BRANCH,
    ...arranged(
      fieldsOf(BRANCH_FIELDS),
      ['name', 'from', 'to', 'x', 'limit', 'emergencyLimit', 'online'],
      ['ratio', 'shift'],
    ),
  },
};

export const counted = ({ noun, list }: Table, amount: number): string => count(amount, noun, list);

/** As a cell is edited, copied and sorted. */
export function entryOf(item: Item, { name, type }: Field): Entry {
  const value = (item as Partial<Record<string, Entry | boolean>>)[name];
  if (type.kind === 'boolean') return value === false ? 'no' : 'yes';
  return (value ?? '') as Entry;
}

/** Whether any row differs from a new one beyond the basic columns. */
export function usesAllColumns({ columns, basic, usual }: Table, items: Item[]): boolean {
  return columns.slice(basic).some((field) => items.some((item) => entryOf(item, field) !== entryOf(usual, field)));
}
