// One CSV file of a PyPSA folder, read so that an error names the file, the row and the column.
import { InputError } from '../../errors';
import { decodeText, requireReadableSize, requireSplittable } from '../../formats/decode';
import { numberError, parseNumber } from '../../formats/number';
import { splitRows } from '../../formats/table';
import { count, quoted } from '../../text';
import type { Given } from '../source';

export type File = Pick<Given, 'name' | 'contents'>;

const SEPARATORS = [',', ';', '\t'];

export class Table {
  readonly name: string;
  readonly headings: string[];
  readonly rows: string[][];
  private readonly lines: number[];
  private readonly separator: string;

  constructor({ name, contents }: File) {
    this.name = name;
    requireReadableSize(contents.length, name);
    const text = (typeof contents === 'string' ? contents : decodeText(contents, 'windows-1252')).replace(
      /^\uFEFF+/,
      '',
    );
    const [top] = /\S.*/.exec(text) ?? [];
    if (!top) throw new InputError(`${name} is empty. Export the network again, or remove the file.`);
    this.separator = SEPARATORS.reduce((best, each) => (top.split(each).length > top.split(best).length ? each : best));
    requireSplittable(text, new RegExp(`[${this.separator}\n]`));
    const all = splitRows(text, this.separator);
    const [first, ...lines] = [...all.keys()].filter((line) => all[line].some(Boolean));
    // The headings of a time series are names, and the others are attributes.
    this.headings = (all.at(first) ?? []).map((heading) => (name.includes('-') ? heading : heading.toLowerCase()));
    this.lines = lines;
    this.rows = lines.map((line) => all[line]);
    const long = this.rows.findIndex((row) => row.slice(this.headings.length).some(Boolean));
    if (long >= 0)
      throw this.error(
        long,
        `It has ${count(this.rows[long].length, 'cell')}, and the heading has ${this.headings.length}.`,
      );
    const twice = this.headings.find((heading, k) => heading && this.headings.indexOf(heading) < k);
    if (twice) throw new InputError(`${name} has two columns headed ${quoted(twice)}. Remove one.`);
  }

  error(row: number, text: string, column?: number): InputError {
    const heading = column === undefined ? '' : `, ${this.headings[column]}`;
    return new InputError(`${this.name}, row ${this.lines[row] + 1}${heading}: ${text}`);
  }

  /** Undefined for a blank. */
  number(row: number, column: number): number | undefined {
    const cell = this.rows[row][column] ?? '';
    if (/^(|nan|n\/a|none)$/i.test(cell)) return undefined;
    if (/^[-+]?inf(inity)?$/i.test(cell)) return cell.startsWith('-') ? -Infinity : Infinity;
    // A spreadsheet that saves with semicolons has decimal commas.
    const number = parseNumber(cell, this.separator !== ',' && !cell.includes('.') ? ',' : '.');
    if (number === undefined) throw this.error(row, numberError(cell), column);
    return number;
  }
}
