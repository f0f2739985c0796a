// Numbers as people type them: with a decimal point or a decimal comma.
import { tidy } from './math';
import { quoted } from './text';

export type DecimalMark = '.' | ',';

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** 1,250 or 1.250: either a thousands mark or three decimals. */
const TWO_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = { '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };
/** Spreadsheets group with a no-break space. A plain one may as well stand between two numbers. */
const SPACE_GROUPED = /^[+-]?[1-9]\d{0,2}([\u00a0\u202f']\d{3})+([.,]\d*)?$/;

function cleaned(text: string): string {
  const trimmed = text.trim().replace(/[−–]/g, '-');
  return SPACE_GROUPED.test(trimmed) ? trimmed.replace(/[\s']/g, '') : trimmed;
}

function finite(plain: string): number | undefined {
  const value = Number(plain);
  return Number.isFinite(value) ? value : undefined;
}

function read(text: string, mark: DecimalMark): number | undefined {
  const other = mark === '.' ? ',' : '.';
  if (text.includes(other) && !GROUPED[mark].test(text)) return undefined;
  const plain = text.replaceAll(other, '').replace(mark, '.');
  return PLAIN.test(plain) ? finite(plain) : undefined;
}

/**
 * The number a text stands for, if there is just one. "1,250" has two readings and needs the `mark` of its
 * table; "1.250" is read with a decimal point unless that mark is a comma.
 */
export function parseNumber(text: string, mark?: DecimalMark): number | undefined {
  if (mark !== ',' && PLAIN.test(text)) return finite(text);
  const number = cleaned(text);
  if (!TWO_WAYS.test(number)) return read(number, '.') ?? read(number, ',');
  return mark || number.includes('.') ? read(number, mark ?? '.') : undefined;
}

/** The 94 of "94%". */
export function parsePercent(text: string, mark?: DecimalMark): number | undefined {
  const trimmed = text.trim();
  return trimmed.endsWith('%') ? parseNumber(trimmed.slice(0, -1), mark) : undefined;
}

/** The 0.94 of "94%". */
export function parseShare(text: string, mark?: DecimalMark): number | undefined {
  const percent = parsePercent(text, mark);
  return percent === undefined ? undefined : tidy(percent / 100);
}

export const readsTwoWays = (text: string): boolean => TWO_WAYS.test(cleaned(text));

/** A cell that starts so is a number or a mistyped one: it must be read or reported, never skipped as a label. */
export const startsAsNumber = (cell: string): boolean => /^[+\-−–]?[.,]?\d/.test(cell);

/** The decimal mark of a table, when its cells show one and only one. */
export function decimalMarkOf(cells: string[]): DecimalMark | undefined {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    // Most cells of a large table could add nothing.
    if (!/[.,]/.test(cell) || (marks.has('.') && PLAIN.test(cell))) continue;
    const [byPoint, byComma] = [read(cleaned(cell), '.'), read(cleaned(cell), ',')];
    if ((byPoint === undefined) !== (byComma === undefined)) marks.add(byPoint === undefined ? ',' : '.');
  }
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Why a text does not count as a number, and the remedy. */
export function numberError(text: string, isShare = false): string {
  const number = cleaned(text);
  const value = parseNumber(text) ?? (isShare ? parseShare(text) : undefined);
  if (value !== undefined) return `${quoted(text)} is text. Write it as a number, without quotes: ${value}.`;
  if (TWO_WAYS.test(number))
    return `${quoted(text)} can be read two ways. Type ${read(number, '.')} or ${read(number, ',')}.`;
  if (parsePercent(text) !== undefined)
    return `${quoted(text)} is a percentage. Give the amount itself, or for a share ${parseShare(text)}.`;
  return `${quoted(text)} is not a number. Give one such as ${isShare ? 0.94 : 12.5}.`;
}
