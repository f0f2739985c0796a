// A units table whose columns are known, and its rows as values in MW, hours and whole currency.
import { parsePercent } from '../../formats/number';
import { tidy } from '../../math';
import type { Draft, DraftUnit } from '../../model/scenario';
import { unitFinder } from '../../model/unit-names';
import { listed } from '../../text';
import type { Measure } from '../measure';
import type { Reading } from '../reading';
import { numberReader, unguarded, type Heading, type NumberReader, type Sheet } from '../sheet';
import { burningOf, isFraction, measuresOf, requireDistinct, type Burning } from './columns';
import { Grid } from './grid';
import type { Mapping } from './mapping';
import { factorOf, type Role } from './roles';
import { mayBeShare } from './shares';

/** Words about some units, given their names. */
type Sentence = (names: string) => string;

export class UnitTable {
  readonly grid: Grid;
  readonly rows: Row[];
  readonly measures: Measure[];
  readonly burning?: Burning;
  readonly numberAt: NumberReader;
  private readonly said = new Map<string, { list: string[]; sentence: Sentence; names: Set<string> }>();

  /** `updated` is the scenario whose units the rows change, if they do. */
  constructor(
    readonly sheet: Sheet,
    readonly mapping: Mapping,
    readonly reading: Reading,
    readonly updated?: Draft,
  ) {
    const { headings, rows, roles, mark } = mapping;
    this.grid = Object.assign(new Grid(sheet, headings, rows), { roles, mark });
    this.numberAt = numberReader(sheet, mark, 'units', reading);
    const find = unitFinder(updated?.units ?? []);
    this.rows = rows.map((index) => new Row(this, index, (name) => updated?.units[find(name) ?? -1]));
    requireDistinct(mapping, reading);
    const maxima = this.rows.map(
      (row) => this.grid.numberAt(row.index, roles.indexOf('pMax')) ?? Number(row.present?.pMax),
    );
    this.measures = measuresOf(this.grid, mapping, maxima, reading);
    this.burning = burningOf(mapping, updated !== undefined, reading);
  }

  has(...roles: Role[]): boolean {
    return roles.some((role) => this.mapping.roles.includes(role));
  }

  headingOf(role: Role): Heading | undefined {
    return this.mapping.headings[this.mapping.roles.indexOf(role)];
  }

  /** A sentence is said once, for all the units that it holds for. */
  say(list: 'omissions' | 'notes', name: string, sentence: Sentence): void {
    const key = sentence('');
    const entry = this.said.get(key) ?? { list: this.reading[list], sentence, names: new Set() };
    this.said.set(key, entry);
    entry.names.add(name);
  }

  finish(): void {
    for (const { list, sentence, names } of this.said.values()) list.push(sentence(listed([...names], 'and', 5)));
  }
}

export class Row {
  /** Of its unit. A row may take it from the one above, or from its place. */
  name: string;
  /** The unit that it updates. */
  readonly present?: DraftUnit;
  readonly cells: string[];
  /** So that an error in a cell is reported once. */
  private readonly values = new Map<number, number | undefined>();

  constructor(
    readonly table: UnitTable,
    readonly index: number,
    unitNamed: (name: string) => DraftUnit | undefined,
  ) {
    this.cells = table.sheet.rows[index];
    this.name = this.words('name');
    this.present = unitNamed(this.name);
  }

  text(role: Role): string {
    return this.cells[this.table.mapping.roles.indexOf(role)] ?? '';
  }

  /** An exported workbook's text is as it was given. */
  words(role: Role): string {
    return this.table.sheet.exported ? this.text(role) : unguarded(this.text(role));
  }

  get pMax(): number {
    return this.number('pMax') ?? Number(this.present?.pMax);
  }

  get pMin(): number {
    return this.number('pMin') ?? Number(this.present?.pMin ?? 0);
  }

  /** In MWh. */
  get storageSize(): number | undefined {
    const hours = this.number('storageHours');
    return this.number('storage.energyMax') || (hours ? tidy(hours * this.pMax) : undefined);
  }

  factor(column: number, isPercent = false): number {
    const [role, stated] = [this.table.mapping.roles[column], this.table.measures[column]];
    const measure = isPercent ? { ...stated, isPercent, multiple: 1 } : stated;
    if (!measure.isPercent || role === 'pMax') return factorOf(role, measure, NaN);
    if (isFraction(role)) return 0.01;
    const size = role.startsWith('storage.') && role !== 'storage.energyMax';
    return factorOf(
      role,
      measure,
      size ? (this.storageSize ?? Number(this.present?.storage?.energyMax ?? 0)) : this.pMax,
    );
  }

  private valueAt(column: number): number | undefined {
    const { mapping, numberAt } = this.table;
    const role = mapping.roles[column];
    const percent =
      mayBeShare(role) || isFraction(role) ? parsePercent(this.cells[column] ?? '', mapping.mark) : undefined;
    const [number, factor] = [percent ?? numberAt(this.index, column), this.factor(column, percent !== undefined)];
    return number === undefined || factor === 1 ? number : tidy(number * factor);
  }

  /** Undefined for a blank, and NaN for a cell that was reported as an error. */
  numbers(role: Role): (number | undefined)[] {
    return this.table.grid.columnsOf(role).map((column) => {
      if (!this.values.has(column)) this.values.set(column, this.valueAt(column));
      return this.values.get(column);
    });
  }

  number(role: Role): number | undefined {
    return this.numbers(role).at(0);
  }

  /** An efficiency may be a percentage without its sign. */
  fraction(role: Role): number | undefined {
    const value = this.number(role);
    return value !== undefined && value > 1.5 ? tidy(value / 100) : value;
  }

  /** At the first cell of a role, or else at the row. */
  error(text: string, role?: Role, column = role && this.table.mapping.roles.indexOf(role)): undefined {
    this.table.reading.errors.push({
      part: 'units',
      row: this.index,
      column: column === -1 ? undefined : column,
      text,
    });
  }

  note(sentence: Sentence): void {
    this.table.say('notes', this.name, sentence);
  }

  omit(sentence: Sentence): void {
    this.table.say('omissions', this.name, sentence);
  }
}
