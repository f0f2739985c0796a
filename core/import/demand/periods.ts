// Rows at their instants as one row of periods: the rows that each has, and what to do with none or several.
import { sum, tidy } from '../../math';
import { isoIn, MINUTE_MS } from '../../model/clock';
import { LIMITS } from '../../model/limits';
import { brief, count, listed } from '../../text';
import type { Reading } from '../reading';
import type { Times } from './times';
import { clockText } from './timestamps';

export class Periods {
  /** For each period, its rows. */
  readonly rows: number[][] = [];
  readonly first: number;
  private readonly step: number;

  constructor(
    private readonly times: Times,
    private readonly reading: Reading,
  ) {
    const sorted = [...times.rows].sort((a, b) => a.instant - b.instant);
    this.first = sorted[0].instant;
    this.step = (times.minutes ?? 60) * MINUTE_MS;
    for (const { row, instant } of sorted) {
      const period = (instant - this.first) / this.step;
      const text = Number.isInteger(period)
        ? `It is more than the limit of ${count(LIMITS.periods, 'period')} after the first.`
        : `Its time is off the step of ${brief(this.step / MINUTE_MS)} minutes that the others keep.`;
      if (!Number.isInteger(period) || period >= LIMITS.periods) reading.errors.push({ part: 'demand', row, text });
      else (this.rows[period] ??= []).push(row);
    }
    this.rows = Array.from(this.rows, (own = []) => own);
  }

  private nameOf(period: number): string {
    const { zone, isUndated } = this.times;
    const instant = this.first + period * this.step;
    if (zone) return isoIn(zone, instant).slice(0, 16).replace('T', ' ');
    return isUndated ? clockText(instant).slice(11) : `period ${period + 1}`;
  }

  /** For an hour that is missing or repeated, which a date could explain. */
  private adviceOn(periods: number[]): string {
    const isAnHour = periods.length * this.step === 60 * MINUTE_MS && this.rows.at(periods[0])?.length !== 1;
    return this.times.isUndated && isAnHour ? ' If the clocks change then, give the first day and its time zone.' : '';
  }

  /** A value for each period. */
  series(valueAt: (row: number) => number | undefined): number[] {
    let values = this.rows.map((rows) => rows.flatMap((row) => valueAt(row) ?? []));
    const repeated = [...values.keys()].filter((period) => values[period].length > 1);
    if (repeated.length > 0) {
      const where = repeated.map(
        (period) =>
          `${this.nameOf(period)} (rows ${listed(
            this.rows[period].map((row) => String(row + 1)),
            'and',
            3,
          )})`,
      );
      const rule = this.reading.settle(
        'repeats',
        `There are repeats for ${listed(where, 'and', 3)}. What is to be done with them?${this.adviceOn(repeated)}`,
      );
      const picks = {
        first: (own: number[]) => own.slice(0, 1),
        last: (own: number[]) => own.slice(-1),
        mean: (own: number[]) => [tidy(sum(own) / own.length)],
        all: (own: number[]) => own,
      };
      values = values.flatMap((own) => (own.length > 1 ? picks[rule](own).map((value) => [value]) : [own]));
    }

    const known = [...values.keys()].filter((period) => values[period].length > 0);
    const missing = [...values.keys()].filter((period) => values[period].length === 0);
    const filling =
      missing.length > 0 &&
      this.reading.settle(
        'gaps',
        `There is a gap, with no value for ${listed(
          missing.map((period) => this.nameOf(period)),
          'and',
          4,
        )}. What is to be done with it?${this.adviceOn(missing)}`,
      );
    if (filling === 'skip') return values.flat();
    return values.map(([value], period) => {
      if (value !== undefined) return value;
      const next = known.findIndex((each) => each > period);
      const [from, to] = next < 0 ? [known.at(-1), known.at(-1)] : [known[Math.max(0, next - 1)], known[next]];
      if (from === undefined || to === undefined) return NaN;
      return tidy(values[from][0] + ((values[to][0] - values[from][0]) * (period - from)) / (to - from || 1));
    });
  }
}
