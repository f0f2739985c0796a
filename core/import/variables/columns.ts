// A variable as columns of a table of units, with headings from its name or from a comment.
import { isVector, transposed, widthOf } from '../matlab/matrix';
import { plainHeading } from '../sheet';
import { roleNamed } from '../units/roles';
import type { Known } from './pool';

export interface Column {
  heading: string;
  /** What it holds: a role, a letter, or nothing where that is not known. */
  key: string;
  values: number[];
  from: Known;
}

export const COSTS = /^(fuel_?|gen_?)?(cost|custo)s?(_?coef+(icient)?s?|_?data)?$/i;
export const LIMITS = /^(mw|p|pg|gen|power)?_?limit(s|es)?$/i;
const LETTER = /^([a-f]i?|alpha|alfa|beta|gamm?a)$/i;
const COST_LETTERS: Partial<Record<number, string[]>> = {
  3: ['a', 'b', 'c'],
  4: ['a', 'b', 'c', 'd'],
  5: ['a', 'b', 'c', 'e', 'f'],
};

export function keyOf(heading: string): string {
  const word = heading.replace(/\(.*/, '');
  if (LETTER.test(word)) return word.toLowerCase().replace(/i$/, '');
  return heading ? (roleNamed(plainHeading(heading))?.role.replace('zoneEdge', 'zones') ?? '') : '';
}

export const isCostKey = (key: string): boolean => LETTER.test(key) || /^cost\.(?!valve)/.test(key);

/** From the words of a comment that has one for each column. */
export function commentedHeadings({ comments, data }: Known, width = widthOf(data)): string[] | undefined {
  const isHeading = (word: string) => keyOf(word) !== '' || /^[ac][0-3]$/i.test(word);
  return comments
    .flatMap((comment) => [comment, comment.replace(/^.*[:=]/, '')])
    .map((line) =>
      line
        .replace(/\s+(?=\()/g, '')
        .split(/[\s,;|[\]]+/)
        .filter(Boolean),
    )
    .find((words) => words.length === width && words.filter(isHeading).length > width / 2);
}

function headingsOf(entry: Known): string[] | undefined {
  const { word, data } = entry;
  const width = widthOf(data);
  if (COSTS.test(word)) return (width === 3 ? undefined : commentedHeadings(entry)) ?? COST_LETTERS[width];
  if (LIMITS.test(word) && width === 2) return commentedHeadings(entry) ?? ['Pmin', 'Pmax'];
  if (keyOf(word) === 'zones') return data[0].map((_, k) => `Zone ${k % 2 ? 'max' : 'min'}`);
  if (/^ramp_?(rate|limit|data)*s?$/i.test(word) && width === 2) return commentedHeadings(entry) ?? ['UR', 'DR'];
  return commentedHeadings(entry);
}

export const headed = (from: Known, headings: string[] = []): Column[] =>
  transposed(from.data).map((values, k) => ({
    heading: headings[k] ?? '',
    key: keyOf(headings[k] ?? ''),
    values,
    from,
  }));

export const asCostTerms = (entry: Known): Column[] => {
  const letters = COST_LETTERS[widthOf(entry.data)];
  return letters ? headed(entry, letters) : [];
};

/** None for a variable that neither its name nor a comment explains. */
export function columnsOf(entry: Known): Column[] {
  const { word, data, heading = word } = entry;
  if (isVector(data) && keyOf(word)) return [{ heading, key: keyOf(word), values: data.flat(), from: entry }];
  const headings = headingsOf(entry);
  return headings ? headed(entry, headings) : [];
}

export const isRamp = (key: string) => /^ramp(\.up|\.down)?$/.test(key);
export const isLimit = (key: string) => /^(pMin|pMax|zones)$/.test(key) || isRamp(key);

/** Of a vector that the code works out. An output, a cost, a state or a fuel is more likely a result. */
export function mayBeInput(word: string, key: string): boolean {
  if (key === 'ramp.initial') return /[0o]$|ini|prev/i.test(word);
  if (key === 'fuelPrice') return /price|preco/i.test(word);
  return isLimit(key) || (!COSTS.test(word) && (isCostKey(key) || /^(cost\.valve|heatRate|reserveMax)/.test(key)));
}
