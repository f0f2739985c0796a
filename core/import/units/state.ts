// Whether a table's units are available, and how they stand before the first period.
import { setAt } from '../../model/edits';
import { isRenewable, type Unit } from '../../model/scenario';
import { listed, quoted } from '../../text';
import { isBlank, isNumber } from '../sheet';
import type { Row, UnitTable } from './table';
import { isAvailableIn, isOnIn } from './words';

/** What the numbers of a status column are, where they are not just 0 and 1. */
function statusHoldsHours(table: UnitTable): boolean {
  const { grid, reading, mapping } = table;
  const column = mapping.roles.indexOf('online');
  const numbers = grid.numbersOf(column);
  if (numbers.every((value) => value === 0 || value === 1)) return false;
  const heading = quoted(mapping.headings[column].text);
  const [least, most] = [Math.min(...numbers), Math.max(...numbers.map(Math.abs))];
  const hasMinTimes = mapping.fullRoles.some((role) => /minUp|minDown/.test(role));
  const areHours = most > 3 || (least < 0 && (most > 1 || hasMinTimes)) || (hasMinTimes && least > 0);
  const clear = areHours
    ? ({
        answer: 'hours',
        because: `${heading} was taken for hours on (positive) or off (negative) before the first period. Every unit is available.`,
      } as const)
    : numbers.every((value) => value > 0)
      ? ({ answer: 'availability', because: `${heading} is above 0 for every unit, so all are available.` } as const)
      : undefined;
  const isHours = reading.settle('status', `What are the numbers under ${heading}?`, clear) === 'hours';
  if (isHours && !reading.choices.full)
    reading.omissions.push(
      `Every unit runs. A full import (--full) keeps the hours under ${heading}, and lets units start and stop.`,
    );
  return isHours;
}

/** Whether the units are available whose status is a code that is not known. */
function settleCodes({ grid, reading, mapping }: UnitTable): boolean {
  const codes = grid
    .filledIn(mapping.roles.indexOf('online'))
    .filter((cell) => !isNumber(cell) && isAvailableIn(cell) === undefined);
  if (codes.length === 0) return true;
  const text = `The status ${listed([...new Set(codes)].map(quoted), 'or', 6)} is not known. What of the units that have it?`;
  return reading.settle('statusCodes', text) === 'available';
}

export class States {
  private readonly holdsHours: boolean;
  private readonly areCodesAvailable: boolean;
  /** Whether the initial state is in hours, and not just 1 for on. */
  private readonly countsInitialHours: boolean;

  constructor(private readonly table: UnitTable) {
    this.holdsHours = table.has('online') && statusHoldsHours(table);
    this.areCodesAvailable = !table.has('online') || settleCodes(table);
    const initial = table.grid.numbersOf(table.mapping.roles.indexOf('initialState'));
    this.countsInitialHours = initial.some((value) => value !== 0 && value !== 1);
  }

  /** Whether the table says how units stand before the first period. */
  get givesInitial(): boolean {
    return (
      this.table.has('initialState', 'hoursOn', 'hoursOff') ||
      (this.holdsHours && this.table.reading.choices.full === true)
    );
  }

  /** Hours on (positive) or off (negative). They are infinite where the table only says which. */
  initialHours(row: Row): number | undefined {
    if (!this.givesInitial) return undefined;
    const role = this.table.has('initialState') ? 'initialState' : 'online';
    const [text, on, off] = [row.text(role), row.number('hoursOn'), row.number('hoursOff')];
    const hasHours = isNumber(text) && (role === 'online' ? this.holdsHours : this.countsInitialHours);
    if (hasHours) return row.number(role) || -Infinity;
    const isOn =
      role === 'online' || isBlank(text)
        ? undefined
        : (isAvailableIn(text) ?? row.error(`${quoted(text)} is neither on, off nor a number of hours.`, role));
    if (isOn ?? Boolean(on)) return on || Infinity;
    return isOn === false || (off ?? on) !== undefined ? -Math.abs(off || Infinity) : undefined;
  }

  private isOnline(row: Row): boolean {
    const [status, outage] = [row.text('online'), row.text('outage')];
    const isOut =
      !isBlank(outage) && (isOnIn(outage) ?? row.error(`${quoted(outage)} is neither yes nor no.`, 'outage'));
    if (isOut) return false;
    if (isNumber(status)) return this.holdsHours || Number(row.number('online')) > 0;
    return isBlank(status) || (isAvailableIn(status) ?? this.areCodesAvailable);
  }

  /** A limit may be a word. One of 0 is an outage, unless it is the forecast of a unit that can stand at 0 MW. */
  private limitOf(row: Row, unit: Partial<Unit>, role: 'capacity' | 'availability'): number | boolean | undefined {
    const text = row.text(role);
    if (isBlank(text)) return undefined;
    const word = /\d/.test(text) ? undefined : isAvailableIn(text);
    const limit = word ?? row.number(role);
    if (role === 'capacity' && (this.table.mapping.isOwn || row.pMin <= 0)) return limit;
    if (limit === 0 && !isRenewable({ ...row.present, ...unit } as Unit)) return false;
    return role === 'availability' && limit === row.pMax ? true : limit;
  }

  /** Sets whether a unit is online, and what it is derated to. */
  apply(row: Row, unit: Partial<Unit>): void {
    const limits = (['capacity', 'availability'] as const).map((role) => this.limitOf(row, unit, role));
    const numbers = limits.filter((limit) => typeof limit === 'number');
    // A forecast stays, with the derating beside it.
    const isBesideForecast = Array.isArray(row.present?.capacity) && !this.table.has('capacity');
    if (numbers.length > 0) setAt(unit, [isBesideForecast ? 'derating' : 'capacity'], Math.min(...numbers));
    if (!this.isOnline(row) || limits.includes(false)) unit.online = false;
  }
}
