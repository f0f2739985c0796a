// Labels of units in pasted text, which may hold spaces, numbers and separators of their own.
import { sum } from '../math';
import { parseNumber, startsAsNumber } from './number';
import { splitRows } from './table';

const DELIMITERS = ['\t', ';', ',', '|', ' '];
const SAMPLE = 100_000;

/** A label such as G7 is taken for a name, since by place it could go to another unit than the one it names. */
const BY_PLACE = /^(?:p[_ ]?g?|unit|gen|generator)?[-_ ]?#?(\d+)$/;

/** "Coal 2", "coal2" and "Coal 2 (MW)" are alike. "G1 2" and "G12" are not. */
const keyOf = (label: string) =>
  label
    .toLowerCase()
    .replace(/^'|\s*(\(mw\))?\s*[:=]?$/g, '')
    .replace(/\s*([:=])\s*/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\p{L}) (?=\d)/gu, '');

const isNumber = (cell: string) => parseNumber(cell.replace(/\s*MW$/i, ''), '.') !== undefined;

/** With spaces around = and :, except in a time of day. */
const spaced = (text: string) => text.replace(/=|(?<!(?:^|[\sT])\d\d?(?::\d\d)?):|:(?!\d\d(?![\d.,]))/g, ' $& ');

export class UnitLabels {
  private readonly exact = new Map<string, number>();
  /** A key that several names share has no unit. */
  private readonly alike = new Map<string, number | undefined>();
  private readonly mostWords: number;

  constructor(private readonly names: string[]) {
    for (const [unit, name] of names.entries()) {
      this.exact.set(name.trim(), unit);
      this.alike.set(keyOf(name), this.alike.has(keyOf(name)) ? undefined : unit);
    }
    this.mostWords = names.reduce((most, name) => Math.max(most, spaced(name).trim().split(/\s+/).length), 2);
  }

  byName(label: string): number | undefined {
    return this.exact.get(label.replace(/\s*\(MW\)$/i, '')) ?? this.alike.get(keyOf(label));
  }

  /** By name, or by place when the label reads like P7, PG7 (MW), Unit 7 or 7. */
  unitOf(label: string): number | undefined {
    const place = Number(BY_PLACE.exec(keyOf(label))?.[1]);
    return this.byName(label) ?? (place >= 1 && place <= this.names.length ? place - 1 : undefined);
  }

  has(label: string): boolean {
    return this.unitOf(label) !== undefined;
  }

  /** Joins the words of each label. "Coal 2" alone is 2 MW for Coal, if there is such a unit. */
  private joined(words: string[]): string[] {
    const cells: string[] = [];
    for (let at = 0; at < words.length;) {
      const label = (length: number) => words.slice(at, at + length).join(' ');
      const isWholeLine = (length: number) => length === words.length && this.has(label(length - 1));
      let length = Math.min(this.mostWords, words.length - at);
      while (length > 1 && (!this.has(label(length)) || isWholeLine(length))) length--;
      cells.push(label(length));
      at += length;
    }
    return cells;
  }

  private split(text: string, delimiter: string): string[][] {
    if (delimiter === ' ')
      return splitRows(spaced(text), ' ').map((words) =>
        this.joined(words.map((word) => word.replace(/(?<=\d)[,;]$/, ''))),
      );
    const partsOf = (cell: string) =>
      !/[=:]/.test(cell) || this.has(cell) ? [cell] : spaced(cell).split(/ [=:] (?!.* [=:] )/);
    return splitRows(text, delimiter).map((row) => row.flatMap(partsOf).map((cell) => cell.trim()));
  }

  /** Split at tabs if those set numbers apart, or else under the separator by which most reads as labels and numbers. */
  tableIn(text: string): string[][] {
    const sample = text.slice(0, SAMPLE);
    const isTabbed = sample.includes('\t') && splitRows(sample, '\t').flat().some(isNumber);
    if (isTabbed) return this.split(text, '\t');
    const lengthRead = (cell: string) =>
      isNumber(cell) || (startsAsNumber(cell) ? this.byName(cell) !== undefined : this.has(cell))
        ? cell.replace(/\(?MW\)?|[\s=:]/gi, '').length
        : 0;
    const scores = DELIMITERS.map((delimiter) => sum(this.split(sample, delimiter).flat().map(lengthRead)));
    return this.split(text, DELIMITERS[scores.indexOf(Math.max(...scores))]);
  }
}
