// The rows of a units table that are no generators: totals, and figures of the whole system.
import { sum } from '../../math';
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, isBlank, isNumber } from '../sheet';
import { isNear, type Grid } from './grid';
import { isCost, isOwnHeading } from './roles';
import { isStorageKind, kindIn } from './words';

const TOTAL_WORD = '(grand ?|sub[- ]?)?(totals?|totais|totale?s|sum|soma|suma|summe|gesamt)';
const TOTAL = new RegExp(`(^|[^a-z])${TOTAL_WORD}($|[^a-z])`);
const WHOLE_FLEET = new RegExp(
  `^(${TOTAL_WORD}( geral)?|[σ∑]|all( units| plants)?|overall|fleet|system|sistema|average|avg|mean|media)\\W*$`,
);
const OF_SYSTEM =
  /^((total|system|peak|spinning) )*(system|sistema|demand|demanda|load|carga|peak|pd|reserve|reserva|loss(es)?|perdas)\b/;

type Verdict = 'unit' | 'total' | 'system' | 'doubtful';

/** Whether a value is the sum of two or more of those just before it, or just after it. */
function isSumOf(value: number, before: number[], after: number[]): boolean {
  const addsUp = (values: number[]) => {
    let total = 0;
    return values.some((each, k) => isNear((total += each), value) && k > 0);
  };
  return value > 0 && (addsUp([...before].reverse()) || addsUp(after) || isNear(sum([...before, ...after]), value));
}

function verdictsOf(grid: Grid): Verdict[] {
  const { sheet, rows, roles, headings } = grid;
  const [name, pMax] = [roles.indexOf('name'), roles.indexOf('pMax')];
  // The cost terms may have no roles yet, since those of letters go by the units' numbers.
  const mayHoldCost = (column: number) =>
    isCost(roles[column]) || /^(heat\.|fuelPrice)/.test(roles[column] ?? '') || roles[column] === undefined;
  const hasCost = (cells: string[]) => cells.some((cell, k) => mayHoldCost(k) && /\d/.test(cell) && k !== name);
  const isFleet = pMax >= 0 && rows.some((row) => hasCost(sheet.rows[row])) && !headings.some(isOwnHeading);
  const isNamed = name >= 0 && grid.filledIn(name).length > 0;
  const labelOf = (cells: string[]) => folded(cells[name] || (cells.find((cell) => cell && !isNumber(cell)) ?? ''));
  const sizes = rows.map((row) => (TOTAL.test(labelOf(sheet.rows[row])) ? 0 : (grid.numberAt(row, pMax) ?? 0)));

  function verdictOf(row: number, k: number): Verdict {
    const cells = sheet.rows[row];
    const [label, first] = [labelOf(cells), folded(cells.find(Boolean) ?? '')];
    const isSum = () => isSumOf(grid.numberAt(row, pMax) ?? 0, sizes.slice(0, k), sizes.slice(k + 1));
    const isCosted = hasCost(cells);
    if (WHOLE_FLEET.test(label) || WHOLE_FLEET.test(first)) return 'total';
    if (TOTAL.test(label) || TOTAL.test(first)) {
      if (pMax < 0) return new RegExp(`^${TOTAL_WORD}\\b`).test(first) ? 'total' : 'unit';
      return !isCosted || isSum() ? 'total' : 'doubtful';
    }
    if (!isFleet) return 'unit';
    if (isNamed && label === '' && k === rows.length - 1 && k > 1 && isSum()) return 'total';
    // "Coal" or "All coal" after "Coal 1" and "Coal 2". The same name again is a further row of one unit.
    const group = label.replace(/^all\s+/, '');
    const namesGroup =
      k > 1 &&
      !/\d/.test(group) &&
      group !== '' &&
      label !== labelOf(sheet.rows[rows[k - 1]]) &&
      [1, 2].every((back) => folded(String(sheet.rows[rows[k - back]])).includes(group));
    if (namesGroup && isSum()) return isCosted || kindIn(label) === 'thermal' ? 'total' : 'doubtful';
    if (/^(load|demand|carga)$/i.test(cells[roles.indexOf('kind')] ?? '') && Number(grid.numberAt(row, pMax)) > 0)
      return 'doubtful';
    if (isCosted) return 'unit';
    if (OF_SYSTEM.test(label)) return 'system';
    const isFree = cells.some((cell) => kindIn(cell) !== 'thermal' || isStorageKind(cell));
    // A row that lacks more than its cost is an error at its cells.
    const isShort =
      isBlank(cells[pMax]) || cells.some((cell, column) => mayHoldCost(column) && /^n/i.test(cell) && isBlank(cell));
    // "Hydro" under the hydro units may be their total, and under others it is a unit.
    const isUnderItsKind = k > 0 && !/\d/.test(label) && kindIn(label) === kindIn(String(sheet.rows[rows[k - 1]]));
    if (isFree) return isUnderItsKind && kindIn(label) !== 'thermal' && isSum() ? 'doubtful' : 'unit';
    if (isShort || grid.numberAt(row, pMax) === 0) return 'unit';
    return isSum() ? 'total' : 'doubtful';
  }

  return rows.map((row, k) => {
    const verdict = verdictOf(row, k);
    // A subtotal is no part of the totals after it.
    if (verdict === 'total') sizes[k] = 0;
    return verdict;
  });
}

/** The rows that hold units. */
export function unitRowsIn(grid: Grid, reading: Reading): number[] {
  const verdicts = verdictsOf(grid);
  const rowsThatAre = (verdict: Verdict) => grid.rows.filter((_, k) => verdicts[k] === verdict);
  const labelOf = (row: number) => quoted(grid.sheet.rows[row].find(Boolean) ?? '');
  const named = (rows: number[]) =>
    listed(
      rows.map((row) => `${row + 1} (${labelOf(row)})`),
      'and',
      5,
    );
  const [totals, system, doubtful] = (['total', 'system', 'doubtful'] as const).map(rowsThatAre);
  const skipped = (rows: number[], what: string) =>
    rows.length > 1
      ? `Rows ${named(rows)} are not units but ${what}s, and were not used.`
      : `Row ${rows[0] + 1} is not a unit but a ${what}, and was not used: ${labelOf(rows[0])}.`;
  if (totals.length > 0) reading.notes.push(skipped(totals, 'total'));
  if (system.length > 0) reading.omissions.push(skipped(system, 'system figure'));
  if (doubtful.length === 0) return rowsThatAre('unit');
  const text = `${count(doubtful.length, 'row has', 'rows have')} no cost, or may be no generator: ${named(doubtful)}. What is to be done?`;
  if (reading.settle('doubtfulRows', text) === 'units')
    return grid.rows.filter((_, k) => verdicts[k] === 'unit' || verdicts[k] === 'doubtful');
  if (reading.choices.doubtfulRows)
    reading.omissions.push(`Left out as you chose: ${doubtful.length > 1 ? 'rows' : 'row'} ${named(doubtful)}.`);
  return rowsThatAre('unit');
}
