// Finding a bus or a branch among thousands.
import { folded } from '../../core/import/sheet';
import type { DraftBus } from '../../core/model/scenario';
import type { RowFilter } from '../components/grid/rows';
import type { Item } from './tables';

export const SEARCH_HELP = {
  buses: 'A bus by its number or name',
  branches: 'A branch by its name, or by the numbers or names of its buses, as in 4-5',
};

/** A number must match whole, so that 4 finds neither bus 14 nor bus 400. Other words may be part of a name. */
export function finder(search: string, buses: DraftBus[]): (item: Item) => boolean {
  const words = search.split(/[\s,–-]+/).filter(Boolean);
  const busNames = new Map(buses.map(({ id, name }) => [id, name]));
  const isNumber = words.map((word) => /^\d+$/.test(word));
  const hasLetters = isNumber.includes(false);
  return (item) => {
    const ends = 'id' in item ? [item.id] : [item.from, item.to];
    // The names of buses often end in a voltage, which a search by numbers alone does not mean.
    const names = folded([item.name, ...(hasLetters ? ends.map((end) => busNames.get(end)) : [])].join(' '));
    return words.every((word, k) =>
      isNumber[k] ? ends.includes(Number(word)) || names.split(/\D+/).includes(word) : names.includes(word),
    );
  };
}

export const FILTERS: Record<keyof typeof SEARCH_HELP, RowFilter<Item>[]> = {
  buses: [{ label: 'With load', passes: (item) => 'pd' in item && item.pd !== 0 }],
  branches: [
    { label: 'Out of service', passes: (item) => 'online' in item && item.online === false },
    { label: 'With a limit', passes: (item) => 'limit' in item },
    { label: 'Without a limit', passes: (item) => !('limit' in item) },
  ],
};
