// A dispatch as operators and papers give it: a row or column of outputs, or outputs beside their units' names.
import { InputError } from '../errors';
import { count, listed, quoted } from '../text';
import { decimalMarkOf, numberError, parseNumber, startsAsNumber, type DecimalMark } from './number';
import { UnitLabels } from './unit-labels';

export interface SetPoints {
  /** MW, in the units' order. */
  outputs: number[];
  /** Lines that name no unit, such as a total. */
  skipped: string[];
}

const inPairs = (labels: string[], outputs: string[]) => labels.map((label, k) => [label, outputs[k]]);

/** Rows of labels over rows of outputs, as a label and its output on each row. Undefined for any other layout. */
function upright(rows: string[][], labels: UnitLabels, size: number): string[][] | undefined {
  const namesAll = (cells: string[]) => new Set(cells.flatMap((cell) => labels.unitOf(cell) ?? [])).size === size;
  if (rows.every((row) => row.length === 2 && startsAsNumber(row[1])) && namesAll(rows.map(([label]) => label)))
    return undefined;
  const pairs: string[][] = [];
  for (let k = 0; k < rows.length; k += 2) {
    const [above, below = []] = rows.slice(k, k + 2);
    // Either row may start with a caption, such as "Unit" or "Output".
    const captions = below.findIndex(startsAsNumber);
    const outputs = below.slice(captions);
    const extra = above.length - outputs.length;
    const isCaption = (cell: string) => !labels.has(cell);
    if (captions < 0 || extra < 0 || ![...above.slice(0, extra), ...below.slice(0, captions)].every(isCaption))
      return undefined;
    pairs.push(...inPairs(above.slice(extra), outputs));
  }
  const heads = pairs.map(([label]) => label);
  const isWorded = rows.length === 2 && heads.length > 2 && !heads.some(startsAsNumber);
  return isWorded || (namesAll(heads) && heads.every((cell) => labels.has(cell) || !startsAsNumber(cell)))
    ? pairs
    : undefined;
}

function rowsOf(text: string, labels: UnitLabels, size: number): string[][] {
  const list = /^\s*(?:\w+\s*=\s*)?\[([^\]]*)\];?\s*$/.exec(text)?.[1] ?? text;
  const rows = labels
    .tableIn(list)
    .map((row) => row.map((cell) => (labels.has(cell) ? cell : offAsZero(cell))))
    .map((row) => row.filter((cell) => cell !== '' && (labels.has(cell) || !/^(MW|\(MW\)|=|:)$/i.test(cell))))
    .filter((row) => row.length > 0);
  // "100,200,300" reads as one number with thousands marks.
  if (size > 1 && rows.flat().length === 1) return [rows[0][0].split(',')];
  const isOutputFirst = (row: string[]) =>
    row.length === 2 && !startsAsNumber(row[1]) && startsAsNumber(row[0]) && labels.has(row[1]);
  if (rows.filter(isOutputFirst).length === size) return rows.map((row) => [...row].reverse());
  const titles = rows.findIndex((row) => row.some((cell) => startsAsNumber(cell) || labels.has(cell)));
  return upright(rows.slice(Math.max(0, titles)), labels, size) ?? upright(rows, labels, size) ?? rows;
}

/** A schedule shows this word for a unit that does not run. */
export const offAsZero = (cell: string): string => (/^\s*off\s*$/i.test(cell) ? '0' : cell);

const withoutMw = (cell: string) => cell.replace(/\s*MW$/i, '');

function numberIn(cell: string, mark?: DecimalMark): number {
  const number = parseNumber(withoutMw(cell), mark);
  if (number === undefined) throw new InputError(numberError(cell));
  return number;
}

/** The outputs that a text gives, by unit. A unit that is named without a number has none. */
function readOutputs(text: string, names: string[]): { found: Map<number, number | undefined>; skipped: string[] } {
  const labels = new UnitLabels(names);
  const rows = rowsOf(text, labels, names.length);
  const mark = decimalMarkOf(rows.flat().map(withoutMw));

  const isHeading = (row: string[]) => !row.some(startsAsNumber) && !labels.has(row[0]);
  const start = Math.max(
    0,
    rows.findIndex((row) => !isHeading(row)),
  );
  const body = rows.slice(start);
  const isBare = body.every((row) => row.length === 1) || (body.length === 1 && body[0].every(startsAsNumber));
  if (isBare) {
    const outputs = body.flat().map((cell) => numberIn(cell, mark));
    if (outputs.length === names.length) return { found: new Map(outputs.entries()), skipped: [] };
    throw new InputError(
      `That is ${count(outputs.length, 'number')}, and the scenario has ${count(names.length, 'unit')}. Give an output for each.`,
    );
  }

  // Papers often set two or more columns of label and output side by side.
  const found = new Map<number, number | undefined>();
  const skipped: string[] = [];
  for (const row of body) {
    for (let k = 0; k < row.length; k += 2) {
      const unit = labels.unitOf(row[k]);
      if (k > 0 && startsAsNumber(row[k]) && (unit === undefined || k + 1 === row.length || !startsAsNumber(row[0]))) {
        throw new InputError(
          `The line of ${quoted(row[0])} has more than one number. Copy only the units and one column of outputs.`,
        );
      }
      if (unit === undefined) {
        skipped.push(row.slice(k).join(' '));
        break;
      }
      if (found.get(unit) !== undefined) throw new InputError(`${names[unit]} is given twice. Remove one.`);
      found.set(unit, k + 1 < row.length ? numberIn(row[k + 1], mark) : undefined);
    }
  }
  return { found, skipped };
}

export function readSetPoints(text: string, names: string[]): SetPoints {
  const { found, skipped } = readOutputs(text, names);
  const missing = names.filter((_, unit) => found.get(unit) === undefined);
  if (missing.length > 0)
    throw new InputError(
      `There is no output for ${listed(missing)}. Label each with its unit's name, or give the outputs alone, in order.`,
    );
  return { outputs: names.map((_, unit) => found.get(unit) ?? 0), skipped };
}

/** The outputs of some of the units. Every line must name one, since a misspelt name would leave its unit as it was. */
export function readSomeOutputs(text: string, names: string[]): Map<number, number> {
  if (text.trim() === '') return new Map();
  const { found, skipped } = readOutputs(text, names);
  if (skipped.length > 0)
    throw new InputError(`${quoted(skipped[0])} names no unit. Correct the name, or remove the line.`);
  return new Map(
    [...found].map(([unit, output]) => {
      if (output === undefined) throw new InputError(`${names[unit]} has no output. Give its MW, or remove the line.`);
      return [unit, output];
    }),
  );
}

const transposed = (rows: string[][]) => rows[0].map((_, k) => rows.map((row) => row.at(k) ?? ''));

/** Outputs by period and unit, from a table with a row or a column for each unit. Other columns need the units named. */
export function readSchedule(text: string, names: string[], periods: number): number[][] {
  const labels = new UnitLabels(names);
  const rows = labels.tableIn(text).filter((row) => row.some(Boolean));
  const shape = `a row or a column for each of the ${count(names.length, 'unit')}, with ${count(periods, 'period')} in each`;
  if (rows.length === 0) throw new InputError(`There is nothing to read. Copy ${shape}.`);

  // P1 or a bare number may as well be a period, so only a label with a word for a unit goes by place.
  const unitOf = (label: string) => (/^(unit|gen)/i.test(label) ? labels.unitOf(label) : labels.byName(label));
  const named = [rows, transposed(rows)].flatMap((table) => {
    const heading = table.findIndex(
      (row) => row.length >= names.length && new Set(row.flatMap((label) => unitOf(label) ?? [])).size === names.length,
    );
    if (heading < 0) return [];
    const units = table[heading].map(unitOf);
    const places = names.map((_, unit) => units.indexOf(unit));
    return [table.slice(heading + 1).map((row) => places.map((k) => row.at(k) ?? ''))];
  });
  const fits = (table: string[][]) => table.length === periods && table.every((row) => row.length === names.length);
  const isRectangle = rows.every((row) => row.length === rows[0].length);
  const isNumbered = rows[0].every((cell, k) => cell === String(k + 1));
  const bare = isNumbered && rows.length > 1 ? [rows, rows.slice(1)] : [rows];
  const cells = (
    named.length > 0 ? named : isRectangle ? bare.flatMap((table) => [transposed(table), table]) : []
  ).find(fits);
  if (!cells)
    throw new InputError(`That is ${count(rows.length, 'row')} of ${count(rows[0].length, 'cell')}. Copy ${shape}.`);

  const mark = decimalMarkOf(cells.flat());
  return cells.map((row) => row.map((cell) => numberIn(offAsZero(cell), mark)));
}
