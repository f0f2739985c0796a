// The columns of a script's table of units, and the rules by which a variable joins them.
import { InputError } from '../../errors';
import { count, listed } from '../../text';
import { isScalar, isVector, transposed, widthOf, type Matrix } from '../matlab/matrix';
import {
  asCostTerms,
  columnsOf,
  COSTS,
  headed,
  isCostKey,
  isLimit,
  isRamp,
  keyOf,
  LIMITS,
  mayBeInput,
  type Column,
} from './columns';
import { areEqual, isSpoilt, type Known, type Pool } from './pool';
import { verdictOnTwin } from './tables';

/** A search's bounds are the units' limits only where nothing else gives those. */
export const BOUNDS = /^([lu]b|lower|upper)/i;
const FOR_ALL_UNITS = /^(pg?_?m(in|ax)|[ud]r|.*ramp.*)$/i;
const OF_NETWORK = /bus|line|branch/i;
const MIN_TABLE_WIDTH = 5;

const isSymmetric = (matrix: Matrix) => areEqual(matrix.flat(), transposed(matrix).flat());
const isNumbering = (values: number[]) => values.every((value, k) => value === k + 1);

export class UnitColumns {
  columns: Column[] = [];

  constructor(
    private readonly pool: Pool,
    private readonly entries: Known[],
  ) {}

  get size(): number | undefined {
    return this.columns.at(0)?.values.length;
  }

  /** A table with no headings is taken to have the limits and the cost. */
  private get isUnheaded(): boolean {
    return this.columns.length > 0 && this.columns.every(({ heading }) => !heading);
  }

  private get costTerms(): number {
    return this.isUnheaded ? 3 : this.columns.filter(({ key }) => isCostKey(key)).length;
  }

  private has(wanted: string): boolean {
    if (this.isUnheaded) return /^pM/.test(wanted) || /^([abc]|alpha|beta|gamm?a|cost\..*)$/.test(wanted);
    return wanted !== '' && this.columns.some(({ key }) => key === wanted);
  }

  private isCopy({ values }: Column): boolean {
    return this.columns.some((column) => areEqual(column.values, values));
  }

  /** Without a ramp, a first output is only where a search starts. */
  private isIdle({ key }: Column): boolean {
    return key === 'name' || (key === 'ramp.initial' && !this.entries.some((entry) => this.isRamped(entry)));
  }

  private isRamped(entry: Known): boolean {
    return columnsOf(entry).some(({ key }) => isRamp(key));
  }

  /** A table with no headings is read by its layout, which another column would upset. */
  private add(columns: Column[]): void {
    if (!this.isUnheaded) this.columns.push(...columns);
    else if (isLimit(columns[0].key)) this.pool.doubt(columns[0].from);
  }

  addWritten(entry: Known): void {
    const columns = columnsOf(entry);
    if (columns.length === 0) return;
    const [{ values, key }] = columns;
    const fits = values.length === (this.size ?? values.length);
    const isTaken = columns.some((column) => !/^(zones|name)$/.test(column.key) && this.has(column.key));
    const isSpareTerm = isCostKey(key) && this.costTerms >= 3;
    const isStray = isSpoilt(entry) || !fits;
    if (columns.every((column) => this.isIdle(column)) && isStray) return;
    if (columns.length === 1 && (isTaken || isSpareTerm) && isStray) return;
    if (isTaken && isCostKey(key) && isVector(entry.data) && !isVector(this.columns[0].from.data)) return;
    if (isTaken) {
      if (!columns.every((column) => this.isCopy(column))) this.pool.doubt(entry);
    } else if (fits) this.columns.push(...columns);
    else
      throw new InputError(
        `Line ${entry.line}: ${entry.name} is for ${count(values.length, 'unit')}, and ${this.columns[0].from.name} for ${this.size}.`,
      );
  }

  /** The one table that it was cut from, if any. */
  tableOf({ sources }: Known): Known | undefined {
    const matrices = this.entries.filter(({ name, data }) => sources.includes(name) && !isScalar(data));
    return matrices.length === 1 && !isVector(matrices[0].data) ? matrices[0] : undefined;
  }

  addDerived(entry: Known): void {
    const columns = columnsOf(entry);
    if (columns.length === 0 || columns[0].values.length !== (this.size ?? columns[0].values.length)) return;
    const [{ key }] = columns;
    const table = this.tableOf(entry);
    const isInUse = this.columns.some(({ from }) => from === table);
    const twin = this.columns.findIndex((column) => column.key === key && column.from === table);
    if (columns.length === 1 && twin >= 0 && key !== 'zones' && !BOUNDS.test(entry.word)) {
      const verdict = verdictOnTwin(columns[0], this.columns[twin]);
      if (verdict === 'take') this.columns[twin] = { ...columns[0], heading: this.columns[twin].heading };
      else if (verdict === 'ask' && !this.isCopy(columns[0])) this.pool.doubt(entry);
      return;
    }
    if (isInUse && columns.every((column) => this.isCopy(column))) {
      for (const column of columns) this.name(column);
      return;
    }
    const isWrittenZones =
      key === 'zones' && this.columns.some((each) => each.key === key && each.from.origin === 'written');
    if (isWrittenZones || columns.some((column) => column.key !== 'zones' && this.has(column.key))) return;
    const isSpare = isCostKey(key) && this.costTerms >= 3;
    const isPick =
      table && !isInUse && (!isSpare || transposed(table.data).some((each) => areEqual(each, columns[0].values)));
    const isNeeded = !isSpare && !this.isIdle(columns[0]) && mayBeInput(entry.word, key);
    if (isPick || isNeeded) this.add(columns);
  }

  /** A copy of a column that a comment did not explain says what it holds. */
  private name({ heading, key, values }: Column): void {
    const column = this.columns.find((each) => !each.key && areEqual(each.values, values));
    if (column && !this.isUnheaded && !this.has(key)) Object.assign(column, { heading, key });
  }

  addForAll(entry: Known): void {
    const { word, data } = entry;
    const key = keyOf(word);
    if (!this.size || !FOR_ALL_UNITS.test(word) || !isLimit(key) || this.has(key)) return;
    this.add([{ heading: word, key, values: this.columns[0].values.map(() => data[0][0]), from: entry }]);
  }

  /** Where the code names its limits, the other three columns are the cost terms. Otherwise their sizes must tell. */
  private takeWhole(table: Known): void {
    const picks = this.columns.filter(({ from }) => this.tableOf(from) === table);
    this.columns = picks.filter(({ key }) => /^pM/.test(key));
    const rest = this.restOf(table);
    if (this.columns.length === 2 && rest.length === 3) {
      this.columns.push(...rest.map((column, k) => ({ ...column, heading: 'abc'[k], key: 'abc'[k] })));
    } else this.columns = headed(table);
    for (const pick of picks)
      if (
        (/^[abc]$/.test(pick.key) || isLimit(pick.key)) &&
        !BOUNDS.test(pick.from.word) &&
        (!this.isCopy(pick) || isSpoilt(pick.from))
      )
        this.pool.doubt(pick.from);
  }

  private restOf(table: Known): Column[] {
    return headed(table).filter((column) => !this.isCopy(column) && !isNumbering(column.values));
  }

  /** Where names and comments leave the limits or the cost wanting, a matrix that has neither must hold them. */
  addUnheaded(tables: Known[]): void {
    const wide = tables.filter(({ data }) => widthOf(data) >= MIN_TABLE_WIDTH && !isSymmetric(data));
    const table = wide.find(({ word }) => !OF_NETWORK.test(word)) ?? wide.at(0);
    const main = this.columns.filter(({ key }) => isCostKey(key) || key === 'pMax');
    const isWanting = this.costTerms < 3 || !this.has('pMax') || !this.has('pMin');
    const isReplaceable = ({ from, key }: Column) =>
      this.tableOf(from) === table || (from.origin === 'derived' && isCostKey(key));
    if (table && isWanting && main.every(isReplaceable)) {
      this.takeWhole(table);
      for (const other of wide)
        if (other !== table && widthOf(other.data) === widthOf(table.data)) this.pool.doubt(other);
    } else if (this.costTerms < 3 && this.has('pMax')) {
      const costs = this.columns.filter(({ key }) => isCostKey(key));
      const isOfTerms = (each: Known) =>
        each.data.length === this.size &&
        widthOf(each.data) === 3 &&
        costs.every(({ from }) => this.tableOf(from) === each && !from.isEdited);
      const [terms, other] = tables.filter(isOfTerms).map(asCostTerms) as (Column[] | undefined)[];
      if (terms && !other) this.columns = [...this.columns.filter((column) => !costs.includes(column)), ...terms];
    }
  }

  /** Of a table that the code cuts into columns, those that were not taken. */
  doubtRest(table: Known): void {
    const picks = this.columns.filter(({ from }) => this.tableOf(from) === table);
    if (picks.length === 0 || this.columns.some(({ from }) => from === table)) return;
    const rest = headed(table).flatMap((column, k) =>
      this.isCopy(column) || isNumbering(column.values) || !column.values.some(Boolean) ? [] : [String(k + 1)],
    );
    if (
      rest.length > picks.filter(({ values }) => !transposed(table.data).some((each) => areEqual(each, values))).length
    )
      this.pool.doubt(table, `${rest.length > 1 ? 'columns' : 'column'} ${listed(rest)} of ${table.name}`);
  }

  /** Whether a variable that could not be worked out would have filled a gap. */
  lacks(word: string): boolean {
    const key = keyOf(word);
    if (this.columns.length === 0) return /data|unit|gen/i.test(word) || COSTS.test(word) || LIMITS.test(word);
    if (COSTS.test(word)) return this.costTerms === 0;
    if (LIMITS.test(word)) return !this.has('pMax');
    return isCostKey(key) ? this.costTerms < 3 && !this.has(key) : isLimit(key) && !this.has(key) && !BOUNDS.test(word);
  }
}
