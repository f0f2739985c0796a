// Messages that differ only in their figures and names, so that a hundred of them take one line.
import { count, fixed, listed } from '../text';

/** Up to this many are quicker to read than their summary. */
const MAX_APART = 3;
const MAX_NAMED = 3;

/** A message without its figures and quotations. */
export const wordingOf = (text: string): string => text.replace(/"[^"]*"|-?\d[\d.,]*(e[-+]?\d+)?/g, '#');

/** In the order of their first members. Where only a few are alike, each stays a group of its own. */
export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const keys = items.map(keyOf);
  const places = new Map<string, number[]>(keys.map((key) => [key, []]));
  for (const [k, key] of keys.entries()) places.get(key)?.push(k);
  return items.flatMap((item, k) => {
    const alike = places.get(keys[k]) ?? [];
    if (alike.length <= MAX_APART) return [[item]];
    return alike[0] === k ? [alike.map((place) => items[place])] : [];
  });
}

/** What follows the first message of a group: a few of the others by name, and how many there are. */
export function likewiseFor<T>(others: T[], nameOf: (other: T) => string, noun: string, plural = `${noun}s`): string {
  const names = others.slice(0, MAX_NAMED).map(nameOf);
  const more = others.length > MAX_NAMED ? [`${fixed(others.length - MAX_NAMED, 0)} more`] : [];
  return ` Likewise for ${others.length > 1 ? plural : noun} ${listed([...names, ...more])}.`;
}

/** The same, for others that have no names. */
export const likewiseIn = (others: number): string =>
  others > 0 ? ` Likewise in ${count(others, 'more place')}.` : '';
