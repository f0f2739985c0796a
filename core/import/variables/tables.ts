// What a script's code says of its tables: which of two it uses, and what their columns hold, whatever a comment says.
import { sum, tidy } from '../../math';
import { isVector, transposed, widthOf } from '../matlab/matrix';
import { columnsOf, commentedHeadings, isCostKey, isLimit, keyOf, type Column } from './columns';
import { areEqual, isSpoilt, type Known, type Pool } from './pool';

/** An edited copy with another name is more likely a table of results. */
const OF_DATA = /^d$|data|unit|gen|limit|coef/i;

const isTable = ({ origin, data }: Known) => origin === 'written' && !isVector(data);
const keysOf = (table: Known) => columnsOf(table).map(({ key }) => key);
const usersOf = (pool: Pool, { name }: Known) => pool.all.filter(({ sources }) => sources.includes(name));

function areRivals(one: Known, other: Known): boolean {
  const [stem, otherStem] = [one, other].map(({ name }) => name.replace(/\d+/g, ''));
  const isHeadedAlike = keysOf(one).includes('pMax') && String(keysOf(one)) === String(keysOf(other));
  return widthOf(one.data) === widthOf(other.data) && (isHeadedAlike || (stem === otherStem && !keysOf(one).length));
}

/** A table that the code only copies, as in data = data2, lives on in its copy. */
function withCopiesInPlace(pool: Pool, entries: Known[]): Known[] {
  const replaced = new Set<string>();
  const placed = entries.map((entry) => {
    const users = isTable(entry) && !entry.isEdited && !isSpoilt(entry) ? usersOf(pool, entry) : [];
    const copy = users.length === 1 && entries.find(({ name }) => name === users[0].name);
    if (!copy || copy.tokens.length !== 3 || isSpoilt(copy) || isVector(copy.data)) return entry;
    if (copy.isEdited && !OF_DATA.test(copy.word)) return entry;
    replaced.add(copy.name);
    const word = columnsOf(entry).length > 0 ? entry.word : copy.word;
    return { ...copy, word, origin: entry.origin, comments: [...copy.comments, ...entry.comments] };
  });
  return placed.filter(({ name }, k) => name !== entries[k].name || !replaced.has(name));
}

/** The limits and cost terms that the code cuts from a table, each with the columns that it equals. */
function cutsOf(table: Known, entries: Known[]) {
  return entries
    .filter(({ sources, data, word }) => sources.includes(table.name) && isVector(data) && keyOf(word) !== '')
    .map(({ word, data }) => ({
      word,
      key: keyOf(word),
      places: transposed(table.data).flatMap((column, k) => (areEqual(column, data.flat()) ? [k] : [])),
    }))
    .filter(({ key, places }) => places.length > 0 && (isLimit(key) || isCostKey(key)));
}

type Cut = ReturnType<typeof cutsOf>[number];

/** From a comment that names just the columns that the code does not. */
function completedHeadings(table: Known, cuts: Cut[]): string[] | undefined {
  for (let width = widthOf(table.data) - 1; width >= Math.max(2, widthOf(table.data) - cuts.length); width--) {
    const words = commentedHeadings(table, width);
    if (!words) continue;
    const others = cuts.filter(({ key }) => !words.map(keyOf).includes(key));
    const named = table.data[0].map((_, k) => others.find(({ places }) => places[0] === k)?.word);
    if (named.filter((word) => !word).length === width) return named.map((word) => word ?? words.shift() ?? '');
  }
  return undefined;
}

/** A cost term may go by two letters, as a does by alpha, and d, e and f are often no cost terms at all. */
function contradicts({ key, places }: Cut, keys: string[]): boolean {
  const said = places.map((place) => keys[place]);
  if (said.includes(key) || said.includes('') || key === 'zones') return false;
  return keys.includes(key) || (isLimit(key) && said.every(isCostKey));
}

function withHeadingsOfCode(pool: Pool, table: Known, entries: Known[]): Known {
  const cuts = cutsOf(table, entries);
  const headings = commentedHeadings(table) ?? completedHeadings(table, cuts);
  if (!headings) return table;
  if (!cuts.some((cut) => contradicts(cut, headings.map(keyOf)))) return { ...table, comments: [headings.join(' ')] };
  pool.notes.push(`The code and a comment name the columns of ${table.name} differently. The code was followed.`);
  return { ...table, comments: [] };
}

/** Of a vector that the code makes of a table's column of the same meaning. A factor of ten or more changes the unit. */
export function verdictOnTwin({ key, values, from }: Column, twin: Column): 'take' | 'ask' | 'pass' {
  if (from.isEdited || isSpoilt(from)) return 'take';
  const ratio = sum(values) / sum(twin.values);
  const isAdjusted = ratio > 0.1 && ratio < 10 && !areEqual(values, twin.values);
  const isNamedAlike = from.word.toLowerCase() === twin.heading.replace(/\(.*/, '').toLowerCase();
  if (isLimit(key)) return isAdjusted && (isNamedAlike || /^pg?_?m(in|ax)$/i.test(from.word)) ? 'take' : 'ask';
  // Twice a term is the slope of the curve.
  return isCostKey(key) && isAdjusted && isNamedAlike && tidy(ratio) !== 2 ? 'ask' : 'pass';
}

export function asTheCodeHasThem(pool: Pool, given: Known[]): Known[] {
  const tables = given.filter(isTable);
  const inUse = tables.filter((table) => usersOf(pool, table).length > 0);
  const idle = tables.filter((table) => !inUse.includes(table) && inUse.some((other) => areRivals(table, other)));
  for (const table of idle) pool.doubt(table, `${table.name}, which the code does not use`);
  const entries = withCopiesInPlace(
    pool,
    given.filter((entry) => !idle.includes(entry)),
  );
  return entries.map((entry) => (isTable(entry) ? withHeadingsOfCode(pool, entry, entries) : entry));
}
