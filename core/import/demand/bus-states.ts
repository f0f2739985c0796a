// The columns of a table of loads that switch each load off, or scale it.
import { count, quoted } from '../../text';
import type { Reading } from '../reading';
import { isBlank } from '../sheet';
import { isAvailableIn } from '../units/words';
import type { Layout } from './layout';
import { wordsOf } from './time-columns';

const STATE = /^(in ?service|(load )?status|online|enabled|connected|em servico|ligad[ao])$/;
const SCALE = /^scal(e|ing)( factor)?$/;

export function stateColumns({ headings }: Layout): { state?: number; scale?: number } {
  const [state, scale] = [STATE, SCALE].map((name) =>
    [...headings.keys()].find((k) => name.test(wordsOf(headings[k]))),
  );
  return { state, scale };
}

/** The rows whose loads are in service. */
export function servedRows(layout: Layout, reading: Reading): number[] {
  const { state: column } = stateColumns(layout);
  if (column === undefined) return layout.rows;
  const served = layout.rows.filter((row) => {
    const cell = layout.sheet.rows[row].at(column) ?? '';
    const isOn = /^(dis)?connected$/i.test(cell) ? !/^dis/i.test(cell) : isBlank(cell) || isAvailableIn(cell);
    if (isOn === undefined) reading.errors.push({ part: 'demand', row, column, text: 'This is neither yes nor no.' });
    return isOn !== false;
  });
  const left = layout.rows.length - served.length;
  if (left > 0) reading.notes.push(`No load was counted for ${count(left, 'row')} out of service.`);
  return served;
}

export function scaleAt(layout: Layout, row: number, reading: Reading): number {
  const { scale: column } = stateColumns(layout);
  const scale = column === undefined ? NaN : layout.peek(row, column);
  if (column === undefined || Number.isNaN(scale) || scale === 1) return 1;
  reading.notes.push(`Each load was multiplied by its ${quoted(layout.headings[column].text)}.`);
  return scale;
}
