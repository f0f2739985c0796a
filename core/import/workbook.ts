// The sheets of an xlsx, xls or ods file, as text that reads one way only.
import { read, SSF, type CellObject, type Range, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../errors';
import { requireTableSize } from '../formats/decode';
import { tidy } from '../math';
import { serialText } from './demand/timestamps';
import { recognised } from './exported';
import { isNumber, typedNumber, type Sheet } from './sheet';
import { withinLimits } from './unpack';

function textOf(cell: CellObject | undefined, isFrom1904: boolean): string {
  if (!cell) return '';
  if (cell.t === 'e') return cell.w ?? '#ERROR!';
  // A formula that was never calculated has no value.
  if (cell.v === undefined || (cell.t === 'z' && cell.f)) return cell.f ? `=${cell.f}` : '';
  if (cell.v instanceof Date) return cell.v.toISOString();
  if (typeof cell.v !== 'number') return String(cell.v).trim() && String(cell.v);
  const isDate = (SSF as { is_date(format: unknown): boolean }).is_date(cell.z ?? '') && cell.v >= 0 && cell.v < 1e6;
  if (/%/.test(String(cell.z).replace(/".*"/, ''))) return `${tidy(100 * cell.v)}%`;
  return isDate ? serialText(cell.v, isFrom1904) : typedNumber(cell.v);
}

/**
 * A cell that is merged down rows of numbers holds for each of them, and a number that is merged across columns for each
 * of those. Headings and titles stay in their first cell.
 */
function fillMerged(rows: string[][], merges: Range[]): void {
  for (const { s: first, e: last } of merges) {
    const text = rows.at(first.r)?.at(first.c) ?? '';
    if (text === '' || !rows[first.r].some(isNumber)) continue;
    const end = (isNumber(text) ? last.c : first.c) + 1;
    for (const row of rows.slice(first.r, last.r + 1)) if (row.some(isNumber)) row.fill(text, first.c, end);
  }
}

export function workbookSheets(bytes: Uint8Array): Sheet[] {
  try {
    const { SheetNames, Sheets, Workbook } = read(bytes[0] === 0x50 ? withinLimits(bytes) : bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellHTML: false,
    });
    const isFrom1904 = Boolean(Workbook?.WBProps?.date1904);
    const sheets = SheetNames.map((name) => {
      const cells = (Sheets[name] as WorkSheet | undefined)?.['!data'] ?? [];
      requireTableSize(
        cells.length,
        cells.reduce((total, row) => total + row.length, 0),
      );
      const rows = Array.from(cells, (row = []) => Array.from(row, (cell) => textOf(cell, isFrom1904)));
      const width = rows.reduce(
        (widest, row) => row.reduce((most, cell, column) => (cell ? Math.max(most, column + 1) : most), widest),
        0,
      );
      requireTableSize(rows.length, width * rows.filter((row) => row.some(Boolean)).length);
      const even = rows.map((row) =>
        row.some(Boolean) ? Array.from({ length: width }, (_, column) => row.at(column) ?? '') : [],
      );
      fillMerged(even, (Sheets[name] as WorkSheet | undefined)?.['!merges'] ?? []);
      return { name, rows: even };
    });
    return recognised(sheets);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook cannot be read: it is damaged, or has a password. Save it again, or as CSV.');
  }
}
