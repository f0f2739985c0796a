// A dispatch as operators and papers give it: a row or column of outputs, or outputs beside their units' names.
import { InputError } from '../errors';
import { count, listed, quoted } from '../text';
import { decimalMarkOf, numberError, parseNumber, startsAsNumber, type DecimalMark } from './number';
import { parseNumberTable } from './table';

export interface SetPoints {
  /** MW, in the units' order. */
  outputs: number[];
  /** Lines that name no unit, such as a total. */
  skipped: string[];
}

/** The unit that a label stands for: by name, or by its place when it reads like P7, PG7 (MW), Unit 7 or 7. */
function unitOf(label: string, names: string[]): number | undefined {
  const bare = label.replace(/\s*(\(MW\)|[:=])$/i, '').toLowerCase();
  const named = names.findIndex((name) => name.toLowerCase() === bare);
  if (named >= 0) return named;
  // A label such as G7 is taken for a name, since by place it could go to another unit than the one it names.
  const place = Number(/^(?:p[_ ]?g?|unit)?[_ ]?(\d+)$/.exec(bare)?.[1]);
  return place >= 1 && place <= names.length ? place - 1 : undefined;
}

function rowsOf(text: string, size: number): string[][] {
  const list = /^\s*(?:\w+\s*=\s*)?\[([^\]]*)\];?\s*$/.exec(text)?.[1] ?? text;
  const table = parseNumberTable(list).map((row) =>
    row.filter((cell) => cell !== '' && !/^(MW|\(MW\)|=|:)$/i.test(cell)),
  );
  const rows = table.filter((row) => row.length > 0);
  // "100,200,300" reads as one number with thousands marks.
  if (size > 1 && rows.flat().length === 1) return [rows[0][0].split(',')];
  const isSideways =
    rows.length === 2 && rows[0].length > 2 && rows[0].length === rows[1].length && !rows[0].some(startsAsNumber);
  return isSideways ? rows[0].map((label, k) => [label, rows[1][k]]) : rows;
}

function numberIn(cell: string, mark?: DecimalMark): number {
  const number = parseNumber(cell.replace(/\s*MW$/i, ''), mark);
  if (number === undefined) throw new InputError(numberError(cell));
  return number;
}

export function readSetPoints(text: string, names: string[]): SetPoints {
  const rows = rowsOf(text, names.length);
  const mark = decimalMarkOf(rows.flat());

  const isHeading = (row: string[]) => !row.some(startsAsNumber) && unitOf(row[0], names) === undefined;
  const start = Math.max(
    0,
    rows.findIndex((row) => !isHeading(row)),
  );
  const body = rows.slice(start);
  const isBare = body.every((row) => row.length === 1) || (body.length === 1 && body[0].every(startsAsNumber));
  if (isBare) {
    const outputs = body.flat().map((cell) => numberIn(cell, mark));
    if (outputs.length === names.length) return { outputs, skipped: [] };
    throw new InputError(
      `That is ${count(outputs.length, 'number')}, and the scenario has ${count(names.length, 'unit')}. Give an output for each.`,
    );
  }

  // Papers often set two or more columns of label and output side by side.
  const found = new Map<number, number>();
  const skipped: string[] = [];
  for (const row of body) {
    for (let k = 0; k < row.length; k += 2) {
      const unit = unitOf(row[k], names);
      if (k > 0 && startsAsNumber(row[k]) && (unit === undefined || k + 1 === row.length || !startsAsNumber(row[0]))) {
        throw new InputError(
          `The line of ${quoted(row[0])} has more than one number. Copy only the units and one column of outputs.`,
        );
      }
      if (unit === undefined) {
        skipped.push(row.slice(k).join(' '));
        break;
      }
      if (found.has(unit)) throw new InputError(`${names[unit]} is given twice. Remove one.`);
      if (k + 1 < row.length) found.set(unit, numberIn(row[k + 1], mark));
    }
  }
  const missing = names.filter((_, unit) => !found.has(unit));
  if (missing.length > 0)
    throw new InputError(
      `There is no output for ${listed(missing)}. Label each with its unit's name, or give the outputs alone, in order.`,
    );
  return { outputs: names.map((_, unit) => found.get(unit) ?? 0), skipped };
}

const transposed = (rows: string[][]) => rows[0].map((_, k) => rows.map((row) => row.at(k) ?? ''));

/** Outputs by period and unit, from a table with a row or a column for each unit. Other columns need the units named. */
export function readSchedule(text: string, names: string[], periods: number): number[][] {
  const rows = parseNumberTable(text).filter((row) => row.some(Boolean));
  const shape = `a row or a column for each of the ${count(names.length, 'unit')}, with ${count(periods, 'period')} in each`;
  if (rows.length === 0) throw new InputError(`There is nothing to read. Copy ${shape}.`);

  const bare = (label: string) => label.replace(/^'|\s*\(MW\)$/gi, '').toLowerCase();
  const named = [rows, transposed(rows)].flatMap((table) => {
    const places = table.map((row) =>
      names.map((name) => row.findIndex((label) => bare(label) === name.toLowerCase())),
    );
    const heading = places.findIndex((row) => !row.includes(-1));
    return heading < 0 ? [] : [table.slice(heading + 1).map((row) => places[heading].map((k) => row.at(k) ?? ''))];
  });
  const fits = (table: string[][]) => table.length === periods && table.every((row) => row.length === names.length);
  const isRectangle = rows.every((row) => row.length === rows[0].length);
  const cells = (named.length > 0 ? named : isRectangle ? [transposed(rows), rows] : []).find(fits);
  if (!cells)
    throw new InputError(`That is ${count(rows.length, 'row')} of ${count(rows[0].length, 'cell')}. Copy ${shape}.`);

  const mark = decimalMarkOf(cells.flat());
  return cells.map((row) => row.map((cell) => numberIn(cell, mark)));
}
