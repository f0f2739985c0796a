// A PyPSA network's snapshots as periods, and the rows of a time series that belong to them.
import { InputError } from '../../errors';
import { tidy } from '../../math';
import { instantAt, isoIn, isTimeZone, MINUTE_MS, namedZone } from '../../model/clock';
import { LIMITS } from '../../model/limits';
import type { Scenario } from '../../model/scenario';
import { brief, count, quoted } from '../../text';
import type { Reading } from '../reading';
import type { Table } from './table';

const LABELS = ['snapshot', 'timestep', 'name', 'snapshots'];
const WEIGHTINGS = ['generators', 'weightings', 'stores', 'objective'];
const STAMP = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?)?(Z|[+-]\d\d:\d\d)?$/;

/** A time with no offset is given as if in UTC. NaN for a label that is no time. */
function instantOf(label: string): number {
  const [, day, time = '00:00', seconds = ':00', offset = 'Z'] = STAMP.exec(label) ?? [];
  return day ? Date.parse(`${day}T${time}${seconds}${offset}`) : NaN;
}

const keyOf = (label: string) => (Number.isNaN(instantOf(label)) ? label : instantOf(label));

export class Snapshots {
  /** The rows that become periods. */
  readonly rows: number[];
  readonly hours: number;
  /** The year of the first period of investment, where there are such. */
  readonly year?: number;
  /** Whether some snapshots are left out. */
  readonly isCut: boolean;
  private readonly labels: string[];
  private readonly isNumbered: boolean;

  /** `table` is snapshots.csv, or where there is none the first time series, whose other columns mean nothing here. */
  constructor(
    table: Table | undefined,
    private readonly reading: Reading,
    doubts: string[],
  ) {
    const headings = /snapshots\.csv$/i.test(table?.name ?? '') ? (table?.headings ?? []) : [];
    const column = LABELS.map((label) => headings.indexOf(label)).find((place) => place >= 0) ?? 0;
    this.labels = table?.rows.length ? table.rows.map((row) => row[column] ?? '') : ['now'];
    this.isNumbered = column > 0;
    const years = this.labels.map((_, row) => table?.rows.at(row)?.[headings.indexOf('period')]);
    if (years[0]) this.year = Number(years[0]);
    if (new Set(years).size > 1) doubts.push(`the periods of investment after ${years[0]}`);
    this.rows = this.chosen([...years.keys()].filter((row) => years[row] === years[0]));
    this.isCut = this.rows.length < years.filter((year) => year === years[0]).length;

    const weights = WEIGHTINGS.filter((name) => headings.includes(name) && table?.rows.length).flatMap((name) =>
      this.rows.map((row) => table?.number(row, headings.indexOf(name)) ?? 1),
    );
    for (const heading of headings.slice(1))
      if (/weigh|hours|duration|length/.test(heading) && !WEIGHTINGS.includes(heading))
        doubts.push(`the column ${quoted(heading)} of snapshots.csv`);
    const isEven = new Set(weights.map(tidy)).size <= 1;
    this.hours = (isEven ? undefined : this.stepHours) ?? weights.at(0) ?? 1;
    if (!(this.hours > 0 && this.hours < Infinity))
      throw new InputError('snapshots.csv: A weighting is the length of its snapshot. Give hours above zero.');
    if (!isEven) doubts.push(`the unequal weightings of the snapshots (each is taken as ${brief(this.hours)} h)`);
  }

  private chosen(all: number[]): number[] {
    const { from, to, firstPeriod = 1, lastPeriod = Infinity } = this.reading.choices;
    const isDated = STAMP.test(this.labels[0]);
    const dayOf = (row: number) => this.labels[row].slice(0, 10);
    const rows = all
      .filter((row) => !isDated || (dayOf(row) >= (from ?? '') && dayOf(row) <= (to ?? '9999')))
      .slice(Math.max(0, firstPeriod - 1), lastPeriod);
    if (rows.length > 0 && rows.length <= LIMITS.periods) return rows;
    const span = `${count(all.length, 'snapshot')}, from ${this.labels[0]} to ${this.labels[all.length - 1]}`;
    const text =
      rows.length > 0
        ? `The network has ${span}, and the limit is ${count(LIMITS.periods, 'period')}. Choose some.`
        : `None of the network's ${span}, is among those chosen.`;
    this.reading.errors.push({ text, choice: isDated ? 'from' : 'lastPeriod' });
    return all.slice(0, 1);
  }

  /** Where the snapshots are times at even steps. */
  private get stepHours(): number | undefined {
    const instants = this.rows.map((row) => instantOf(this.labels[row]));
    const [step, ...others] = new Set(instants.slice(1).map((instant, k) => instant - instants[k]));
    return step > 0 && others.length === 0 ? step / MINUTE_MS / 60 : undefined;
  }

  /** PyPSA takes a snapshot's length from its weighting, whatever its time says. */
  clock(): Pick<Scenario, 'periodMinutes' | 'start' | 'timeZone'> {
    const { notes, choices } = this.reading;
    const minutes = Number((60 * this.hours).toFixed(4));
    const length = minutes !== 60 && { periodMinutes: minutes };
    const label = this.labels[this.rows[0]];
    if (Number.isNaN(instantOf(label))) {
      if (!/^(now|\d{1,4})$/.test(label))
        notes.push(
          `The snapshot ${quoted(label)} is not a time such as 2026-03-01 00:00, so the periods are numbered, and ${brief(this.hours)} h long as the weightings say.`,
        );
      return { ...length };
    }
    if (this.rows.length > 1 && !(Math.abs((this.stepHours ?? NaN) - this.hours) < 1e-4)) {
      notes.push(
        `Each period is ${brief(this.hours)} h long, as the weightings say. The snapshots' times have other steps, so the periods are numbered.`,
      );
      return { ...length };
    }
    const { timeZone } = choices;
    if (timeZone !== undefined && !isTimeZone(timeZone))
      throw new InputError(`${quoted(timeZone)} is not a time zone. Use an IANA name, such as America/Sao_Paulo.`);
    const zone = namedZone(timeZone ?? 'UTC');
    const instant = STAMP.exec(label)?.[4] ? instantOf(label) : instantAt(zone, instantOf(label));
    return { ...length, start: isoIn(zone, instant), ...(timeZone && { timeZone }) };
  }

  /** For each period, its row in a time series. Newer versions number the rows, and older ones repeat the labels. */
  rowsIn(series: Table): number[] {
    const firsts = series.rows.map(([first]) => first);
    const isWhole = firsts.length === this.labels.length;
    const isByPlace = isWhole && (this.year !== undefined || firsts.every((first, row) => first === String(row)));
    if (isByPlace && this.isNumbered) return this.rows;
    const places = new Map(firsts.map((first, row) => [keyOf(first), row]));
    if (isWhole && firsts.every((first, row) => keyOf(first) === keyOf(this.labels[row]))) return this.rows;
    const rows = this.rows.map((row) => places.get(keyOf(this.labels[row])) ?? -1);
    if (!rows.includes(-1) && places.size === firsts.length) return rows;
    if (isByPlace) return this.rows;
    throw new InputError(
      `The ${count(firsts.length, 'row')} of ${series.name} do not match the network's ${count(this.labels.length, 'snapshot')}. Give one row for each, under its label.`,
    );
  }
}
