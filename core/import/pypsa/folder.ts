// A PyPSA folder's components, each with its attributes and their time series.
import { InputError } from '../../errors';
import { sum, tidy } from '../../math';
import type { Series } from '../../model/scenario';
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { Snapshots } from './snapshots';
import { Table, type File } from './table';

/** One value where all periods have the same. */
export const compact = <T>(values: T[]): Series<T> => (new Set(values).size === 1 ? values[0] : values);

/** Some words about several components, kept together so that they are said once. */
class Grouped {
  private readonly names = new Map<string, Set<string>>();

  add(words: string, name: string): void {
    this.names.set(words, (this.names.get(words) ?? new Set()).add(name));
  }

  /** With the names in the place of the mark §. */
  get texts(): string[] {
    return [...this.names].map(([words, names]) => words.replace('§', () => listed([...names], 'and', 4)));
  }
}

export class Folder {
  readonly snapshots: Snapshots;
  /** What a scenario cannot hold, as phrases. */
  readonly doubts: string[] = [];
  readonly lost = new Grouped();
  readonly assumed = new Grouped();
  /** By name, in lower case and without .csv. */
  readonly files: Map<string, File>;
  readonly tables = new Map<string, Table>();
  private readonly series = new Map<string, { columns: Map<string, number>; rows: number[] }>();

  constructor(files: File[], reading: Reading) {
    const tables = files.filter(({ name }) => /\.csv$/i.test(name));
    this.files = new Map(tables.map((file) => [file.name.slice(0, -4).toLowerCase(), file]));
    const first = this.table('snapshots') ?? this.table('loads-p_set') ?? this.table('generators-p_max_pu');
    this.snapshots = new Snapshots(first, reading, this.doubts);
  }

  table(name: string): Table | undefined {
    const file = this.files.get(name);
    if (file && !this.tables.has(name)) this.tables.set(name, new Table(file));
    return this.tables.get(name);
  }

  components(list: string): Component[] {
    const table = this.table(list);
    if (!table) return [];
    if (table.headings.includes('scenario'))
      throw new InputError('This is a stochastic network, with several scenarios. Export one of them by itself.');
    const components = table.rows.map((_, row) => new Component(this, list, table, row));
    const names = new Set<string>();
    for (const [row, { name }] of components.entries())
      if (names.size === names.add(name).size) throw table.error(row, `${quoted(name)} is given twice. Rename one.`);
    return components;
  }

  /** A component's value in each period, with undefined for a blank; or nothing where it has no such series. */
  valuesOf(file: string, name: string): (number | undefined)[] | undefined {
    const table = this.table(file);
    if (!table) return undefined;
    const series = this.series.get(file) ?? {
      columns: new Map(table.headings.slice(1).map((heading, k) => [heading, k + 1])),
      rows: this.snapshots.rowsIn(table),
    };
    this.series.set(file, series);
    const column = series.columns.get(name);
    return column === undefined ? undefined : series.rows.map((row) => table.number(row, column));
  }
}

export class Component {
  readonly name: string;

  constructor(
    private readonly folder: Folder,
    private readonly list: string,
    private readonly table: Table,
    private readonly row: number,
  ) {
    this.name = this.text('name') || table.rows[row][0];
  }

  /** Outside a network's first period of investment, it is not built yet or has been retired. */
  get isActive(): boolean {
    const { year } = this.folder.snapshots;
    const built = this.number('build_year') ?? 0;
    const isThere = year === undefined || (built <= year && year < built + (this.number('lifetime') ?? Infinity));
    return isThere && this.flag('active', true);
  }

  error(text: string): InputError {
    return this.table.error(this.row, text);
  }

  text(attribute: string): string {
    return this.table.rows[this.row][this.table.headings.indexOf(attribute)] ?? '';
  }

  number(attribute: string): number | undefined {
    return this.table.number(this.row, this.table.headings.indexOf(attribute));
  }

  flag(attribute: string, absent = false): boolean {
    const text = this.text(attribute);
    if (/^(true|false|[01](\.0)?|)$/i.test(text)) return text ? /^[t1]/i.test(text) : absent;
    throw this.error(`${attribute} is ${quoted(text)}. Give True or False.`);
  }

  /** From its time series, or else its one value. Undefined where it is not set. */
  optional(attribute: string): (number | undefined)[] {
    const values = this.folder.valuesOf(`${this.list}-${attribute}`, this.name);
    const value = values ? undefined : this.number(attribute);
    return values ?? this.folder.snapshots.rows.map(() => value);
  }

  values(attribute: string, absent: number): number[] {
    const values = this.optional(attribute);
    if (values.every((value) => value === undefined)) return values.map(() => this.number(attribute) ?? absent);
    if (values.every((value): value is number => Number.isFinite(value))) return values;
    const period = values.findIndex((value) => !Number.isFinite(value)) + 1;
    throw new InputError(
      `${this.list}: ${attribute} of ${quoted(this.name)} is blank or infinite in period ${period}. Give a number.`,
    );
  }

  /** For what a scenario has one value of. */
  constant(attribute: string, absent: number): number {
    const values = this.values(attribute, absent);
    if (new Set(values).size === 1) return values[0];
    this.lose(`the changes over time in ${attribute} of § (the mean is taken)`);
    return tidy(sum(values) / values.length);
  }

  /** Says that a scenario cannot hold something of it. The mark § stands for its name. */
  lose(words: string): void {
    if (this.isActive) this.folder.lost.add(words, this.name);
  }

  assume(words: string): void {
    if (this.isActive) this.folder.assumed.add(words, this.name);
  }

  /** For attributes that a scenario does not have, and that do nothing while they are zero. */
  loseUnlessZero(...attributes: string[]): void {
    for (const attribute of attributes) if (this.optional(attribute).some(Boolean)) this.lose(`the ${attribute} of §`);
  }

  /** Its p_nom or s_nom, as it stands before any investment. */
  size(attribute: string): number {
    if (this.flag(`${attribute}_extendable`))
      this.lose(`the extendable capacity of § (${attribute} is taken as it stands)`);
    const size = this.number(attribute);
    if (size === undefined) this.assume(`No ${attribute} is given for §, so it is 0, as in PyPSA.`);
    return size ?? 0;
  }
}
