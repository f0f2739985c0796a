// A mixed-integer linear program, as it is written down. What is already decided is a constant and takes no column,
// so the same rules give a small program for a schedule whose units are fixed on and off.
import type { Vector } from '../../math';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';

type Term = readonly [column: number, coefficient: number];

/** A linear expression. Sums are added by joining them. */
export type Sum = readonly Term[];

/** The column of a constant term. */
const ONE = -1;

export const ZERO: Sum = [];
export const constant = (value: number): Sum => (value === 0 ? ZERO : [[ONE, value]]);

/** By loops, which are many times quicker than `flat`. */
export function plus(...sums: Sum[]): Sum {
  const terms: Term[] = [];
  for (const sum of sums) for (const term of sum) terms.push(term);
  return terms;
}

export const times = (factor: number, sum: Sum): Sum =>
  factor === 0 ? ZERO : sum.map((term) => [term[0], factor * term[1]]);
export const minus = (sum: Sum, ...others: Sum[]): Sum => plus(sum, times(-1, plus(...others)));

export const valueOf = (sum: Sum, values: Vector): number =>
  sum.reduce((total, [column, coefficient]) => total + coefficient * (column === ONE ? 1 : values[column]), 0);

export const constantIn = (sum: Sum): number =>
  sum.reduce((total, [column, coefficient]) => (column === ONE ? total + coefficient : total), 0);

/** The column of a sum that is one variable; undefined for a constant. */
export const columnOf = (sum: Sum): number | undefined => sum.find(([column]) => column !== ONE)?.[0];

/** Constants may break a constraint by this much, as rounding does. */
const ROUNDING = 1e-7;

export class Program {
  readonly columns = { low: [] as number[], high: [] as number[], cost: [] as number[], isInteger: [] as boolean[] };
  readonly rows = { low: [] as number[], high: [] as number[] };
  readonly matrix = { starts: [0], indices: [] as number[], values: [] as number[] };
  fixedCost = 0;
  /** Whether constants alone break a constraint. */
  isContradictory = false;
  /** By column: its coefficient in the row that is being written, and otherwise zero. */
  private readonly totals: number[] = [];

  variable(low: number, high: number, isInteger = false): Sum {
    if (low > high + ROUNDING) this.isContradictory = true;
    if (low >= high) return constant(low);
    const { columns } = this;
    columns.low.push(low);
    columns.high.push(high);
    columns.cost.push(0);
    this.totals.push(0);
    return [[columns.isInteger.push(isInteger) - 1, 1]];
  }

  binary(low = 0, high = 1): Sum {
    return this.variable(low, high, true);
  }

  /** Adds to the objective, which is minimised. */
  pay(sum: Sum, price = 1): void {
    for (const [column, coefficient] of sum) {
      if (column === ONE) this.fixedCost += price * coefficient;
      else this.columns.cost[column] += price * coefficient;
    }
  }

  clearObjective(): void {
    this.columns.cost.fill(0);
    this.fixedCost = 0;
  }

  /** The least and the most that the variables' own bounds allow a sum to be. */
  rangeOf(sum: Sum): [number, number] {
    let [least, most] = [0, 0];
    for (const [column, coefficient] of sum) {
      const [low, high] = column === ONE ? [1, 1] : [this.columns.low[column], this.columns.high[column]];
      least += coefficient * (coefficient > 0 ? low : high);
      most += coefficient * (coefficient > 0 ? high : low);
    }
    return [least, most];
  }

  /** A constraint whose multiplier may be asked for, by the number that this returns. */
  row(sum: Sum, low: number, high: number): number {
    checkDeadline(OBJECT_OPERATIONS * sum.length);
    const { starts, indices, values } = this.matrix;
    const { totals } = this;
    let offset = 0;
    for (const term of sum) {
      if (term[0] === ONE) offset += term[1];
      else totals[term[0]] += term[1];
    }
    for (const term of sum) {
      if (term[0] === ONE || totals[term[0]] === 0) continue;
      indices.push(term[0]);
      values.push(totals[term[0]]);
      totals[term[0]] = 0;
    }
    starts.push(indices.length);
    this.rows.low.push(low - offset);
    return this.rows.high.push(high - offset) - 1;
  }

  /** Takes no row where the variables' own bounds decide it. */
  between(sum: Sum, low: number, high: number): void {
    const [least, most] = this.rangeOf(sum);
    if (least > high + ROUNDING || most < low - ROUNDING) this.isContradictory = true;
    else if (least < most && (least < low || most > high)) this.row(sum, low, high);
  }

  atMost(sum: Sum, limit: Sum): void {
    this.between(minus(sum, limit), -Infinity, 0);
  }

  equal(sum: Sum, other: Sum): void {
    this.between(minus(sum, other), 0, 0);
  }
}
