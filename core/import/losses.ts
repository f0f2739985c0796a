// Loss coefficients into a draft, on the right scale: the wrong one is a hundredfold error.
import { InputError } from '../errors';
import { sum } from '../math';
import { LIMITS } from '../model/limits';
import { estimateFor, estimateText } from '../model/losses';
import type { Draft, Losses } from '../model/scenario';
import { count } from '../text';
import { exportedLosses } from './exported';
import { readLossTable, type LossTable } from './loss-table';
import { askToLeaveOut } from './other-data';
import type { Answer, Reading } from './reading';
import { bareNumber, isNumber, markOf, unguarded, type Sheet } from './sheet';

/** Shares of the demand. Read per MW, a per-unit matrix loses a hundred times what it should. */
const LIKELY_LOSS = { least: 0.0005, most: 0.1 };
const MAX_SKIPS_SHOWN = 2;

export function lossTableOf(sheet: Sheet, names: string[], reading: Reading): LossTable {
  if (names.length === 0) throw new InputError('There are no units for the B matrix to belong to. Import those first.');
  if (names.length > LIMITS.unitsWithLosses)
    throw new InputError(`A B matrix is limited to ${count(LIMITS.unitsWithLosses, 'unit')}.`);
  const exported = exportedLosses(sheet, names);
  if (exported) return exported;
  const rows = sheet.rows.map((row) => row.map((cell) => (isNumber(cell) ? bareNumber(cell) : unguarded(cell))));
  return readLossTable(rows, names, markOf(sheet, [rows.flat().filter(isNumber)], reading));
}

function settleBorder({ isFirst, isClear }: NonNullable<LossTable['border']>, units: number, reading: Reading): void {
  const edge = `${isFirst ? 'first' : 'last'} row and column`;
  const size = `The loss matrix is ${units + 1} by ${units + 1}, for ${count(units, 'unit')}.`;
  const because = `${size} Its ${edge} were read as B0/2, and their corner as B00.`;
  const text = `${size} Are its ${edge} B0/2 and B00? They look like those of another unit, which you would have to add.`;
  reading.settle('lossBorder', text, isClear ? { answer: 'b0', because } : undefined);
}

export function importLosses(
  draft: Draft,
  { losses: { baseMva: stated, ...perMw }, notes, scale, border, doubts = [] }: LossTable,
  reading: Reading,
): void {
  const isSkip = (note: string) => note.includes('not used');
  const skipped = notes.filter(isSkip);
  reading.notes.push(...notes.filter((note) => !isSkip(note)));
  reading.remarks.push(
    ...(skipped.length > MAX_SKIPS_SHOWN
      ? [`${skipped[0]} Nor were ${skipped.length - 1} more lines or columns.`]
      : skipped),
  );
  askToLeaveOut(reading, doubts, 'Give each term a row, with its label and its numbers in cells of their own.');
  if (border) settleBorder(border, draft.units.length, reading);
  const { baseMva: chosen, usualBaseMva } = reading.choices;
  if (chosen && stated && chosen !== stated)
    reading.notes.push(`The file gives a base of ${stated} MVA, and ${chosen} MVA was used in its place.`);
  const baseMva = chosen ?? stated ?? usualBaseMva;
  const perUnit: Losses = { baseMva: baseMva ?? 100, ...perMw };
  const demand =
    draft.demand === '' ? sum(draft.units.map(({ pMin, pMax }) => (Number(pMin) + Number(pMax)) / 2)) : draft.demand;
  const [byUnit, byMw] = [perUnit, perMw].map((losses) => estimateFor({ ...draft, demand }, losses));
  const [unitShare, mwShare] = [byUnit, byMw].map((estimate) => Math.abs(estimate?.share ?? NaN));

  function clearScale(): Answer<'scale'> | undefined {
    if (scale) return scale === 'per-mw' || baseMva ? scale : undefined;
    if (stated) return unitShare < LIKELY_LOSS.least || mwShare <= LIKELY_LOSS.most ? undefined : 'per-unit';
    if (mwShare <= LIKELY_LOSS.most) return 'per-mw';
    return baseMva && unitShare <= 2 * LIKELY_LOSS.most && mwShare > 3 * LIKELY_LOSS.most ? 'per-unit' : undefined;
  }
  const answer = clearScale();
  const readings =
    byUnit && byMw
      ? ` Per MW they would lose ${estimateText(byMw)}; per unit on ${perUnit.baseMva} MVA, ${estimateText(byUnit)}.`
      : '';
  const because = `The loss coefficients were read ${answer === 'per-mw' ? 'per MW' : `per unit on ${baseMva} MVA`}.${scale ? '' : readings}`;
  const text = `Are the loss coefficients per unit, and on what base, or per MW?${readings}`;
  const isPerUnit = reading.settle('scale', text, answer && { answer, because }) === 'per-unit';
  draft.losses = isPerUnit ? perUnit : perMw;
}
