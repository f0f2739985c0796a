// Names for the plants' sheets: within Excel's rules, distinct, and shortened by whole words.
import { PLANT_PREFIX } from '../import/exported';

const MOST_CHARACTERS = 31;

/** Excel refuses these signs in a name, and an apostrophe at its end. */
const wordsOf = (name: string) =>
  name
    .replace(/[\\/?*:[\]\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\da-f]{4})|'+\s*$/giu, ' ')
    .split(name.length + PLANT_PREFIX.length > MOST_CHARACTERS ? /[\s_]+/ : /\s+/)
    .filter(Boolean);

const joined = (words: (string | undefined)[]) =>
  words
    .map((word) => word ?? '…')
    .join(' ')
    .replace(/ ?…( …)* ?/g, '…')
    .replace(/'+$/, '');

/** Leaves out the words that most plants share first, since the others tell them apart. */
function within(room: number, words: string[], plantsWith: (word: string) => number): string {
  const kept: (string | undefined)[] = [...words];
  const weight = (k: number) => plantsWith(words[k]) * (/\d/.test(words[k]) ? 0 : 1);
  const order = [...words.keys()].sort((a, b) => weight(b) - weight(a) || Number(a === 0) - Number(b === 0) || a - b);
  for (const k of order.slice(0, -1)) if (joined(kept).length > room) kept[k] = undefined;
  const letters = [...joined(kept)];
  if (letters.join('').length <= room) return letters.join('');
  while (letters.join('').length >= room) letters.shift();
  return `…${letters.join('')}`;
}

/** Names that would still be the same, whatever their case, get their places in the list. */
export function plantSheetNames(plants: string[]): string[] {
  const words = plants.map(wordsOf);
  const counts = new Map<string, number>();
  for (const word of words.flatMap((own) => [...new Set(own)])) counts.set(word, (counts.get(word) ?? 0) + 1);
  const named = (k: number, ending = '') =>
    `${PLANT_PREFIX}${within(MOST_CHARACTERS - PLANT_PREFIX.length - ending.length, words[k], (word) => counts.get(word) ?? 0) || 'plant'}${ending}`;
  const taken = new Set<string>();
  return plants.map((_, k) => {
    let name = named(k);
    for (let number = k + 1; taken.has(name.toUpperCase()); number++) name = named(k, ` (${number})`);
    taken.add(name.toUpperCase());
    return name;
  });
}
