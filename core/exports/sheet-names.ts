// Names for the plants' sheets: within Excel's rules, and distinct.
import { PLANT_PREFIX } from '../import/exported';
import { shortenerOf } from '../short-names';

const ROOM = 31 - PLANT_PREFIX.length;

/** Excel refuses these signs in a name, and reads _x0041_ as a letter. */
const allowed = (name: string) =>
  name.replace(/([\\/?*:[\]\s\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\da-f]{4}))+/giu, ' ').trim();

/** Names that would still be the same, whatever their case, get their places in the list. */
export function plantSheetNames(plants: string[]): string[] {
  const names = plants.map(allowed);
  const shortener = shortenerOf(names);
  const taken = new Set<string>();
  return names.map((own, k) => {
    // Nor may a name end in an apostrophe.
    const named = (ending: string) =>
      `${PLANT_PREFIX}${shortener(own, ROOM - ending.length).replace(/['\s]+$/, '') || 'plant'}${ending}`;
    let name = named('');
    for (let number = k + 1; taken.has(name.toUpperCase()); number++) name = named(` (${number})`);
    taken.add(name.toUpperCase());
    return name;
  });
}
