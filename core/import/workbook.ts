// The sheets of an xlsx, xls or ods file, as text that reads one way only.
import { read, SSF, type CellObject, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../errors';
import { requireTableSize } from '../formats/decode';
import { tidy } from '../math';
import { serialText } from './demand/timestamps';
import { recognised } from './exported';
import { typedNumber, type Sheet } from './sheet';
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
      return {
        name,
        rows: rows.map((row) =>
          row.some(Boolean) ? Array.from({ length: width }, (_, column) => row.at(column) ?? '') : [],
        ),
      };
    });
    return recognised(sheets);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook cannot be read: it is damaged, or has a password. Save it again, or as CSV.');
  }
}
