// A table with a row for each time and each region or unit, as one group of rows for each of those.
import { isNumber } from '../sheet';
import { isDemand, namesPlaces } from './headings';
import type { Layout } from './layout';
import { keyOf } from './series-names';
import { cellsOf, sampleOf } from './table';
import { namesDays } from './time-columns';

export interface Group {
  name: string;
  /** Its own row at each time, by the table's first row for that time. */
  rowAt: Map<number, number>;
  /** What its values are multiplied by. */
  scale?: number;
}

export interface Grouping {
  groups: Group[];
  /** The first row for each time. */
  leads: number[];
}

const joined = ({ sheet, rows }: Layout, columns: number[], between = '\t') =>
  rows.map((row) => columns.map((k) => sheet.rows[row].at(k) ?? '').join(between));

const distinct = (layout: Layout, columns: number[]) => new Set(joined(layout, columns)).size;

/** A time that a group has twice, as when the clocks go back, is two times. */
export function groupedBy(layout: Layout, columns: number[]): Grouping {
  const [names, times] = [joined(layout, columns, ' / '), joined(layout, layout.times.used)];
  const keys = new Map([...new Set(names)].map((name) => [name, keyOf(name)]));
  const [groups, seen, leads] = [new Map<string, Group>(), new Map<string, number>(), new Map<string, number>()];
  for (const [k, row] of layout.rows.entries()) {
    const key = keys.get(names[k]) ?? '';
    const pair = `${key}\n${times[k]}`;
    const turn = (seen.get(pair) ?? 0) + 1;
    const lead = leads.get(`${times[k]}\n${turn}`) ?? row;
    const group = groups.get(key) ?? { name: names[k], rowAt: new Map<number, number>() };
    seen.set(pair, turn);
    leads.set(`${times[k]}\n${turn}`, lead);
    groups.set(key, group);
    group.rowAt.set(lead, row);
  }
  return { groups: [...groups.values()], leads: [...leads.values()] };
}

/** The columns that tell apart the rows of one time: none, one, or several such as a region and a kind of load. */
export function regionColumns(layout: Layout): number[] {
  const { headings, times, rows, values } = layout;
  const timeCount = distinct(layout, times.used);
  if (timeCount === rows.length) return [];
  const sample = sampleOf(rows);
  const isText = (k: number) => !cellsOf(layout, k, sample).some(isNumber);
  const isDated = times.whenOf(rows[0])?.date !== undefined;
  /** Numbers under another heading are codes if each comes back at nearly every time. */
  const areCodes = (k: number) =>
    isDated &&
    timeCount > 1 &&
    !isDemand(headings[k].name) &&
    !headings[k].unit &&
    values.some((other) => other > k && !isText(other)) &&
    cellsOf(layout, k, sample).every((cell) => /^\d+$/.test(cell)) &&
    distinct(layout, [...times.used, k]) >= 0.9 * timeCount * distinct(layout, [k]);
  const lengthOf = (k: number) => (isText(k) ? cellsOf(layout, k, sample).join('').length : 0);
  const candidates = [...headings.keys()]
    .filter((k) => !times.all.includes(k) && (isText(k) || namesPlaces(headings[k]) || areCodes(k)))
    .filter((k) => !/dst|repeat/.test(headings[k].name) && !namesDays(headings[k], cellsOf(layout, k, sample)))
    .sort((a, b) => lengthOf(b) - lengthOf(a));

  const keys: number[] = [];
  for (let known = timeCount; known < rows.length;) {
    const counts = candidates.map((k) => distinct(layout, [...times.used, ...keys, k]));
    const most = Math.max(...counts);
    const best = candidates[counts.indexOf(most)];
    if (!(most > known && (most >= 1.5 * known || namesPlaces(headings[best])))) break;
    keys.push(best);
    known = most;
  }
  return keys;
}

/** The columns that say no more than the keys do, such as a region's code beside its name. */
export function aliasesOf(layout: Layout, keys: number[]): number[] {
  const sample = { ...layout, rows: sampleOf(layout.rows, 300) };
  const count = distinct(sample, keys);
  const isAlias = (k: number) => distinct(sample, [k]) === count && distinct(sample, [...keys, k]) === count;
  return layout.values.filter((k) => keys.includes(k) || isAlias(k));
}
