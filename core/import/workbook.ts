// The sheets of an xlsx, xls or ods file, as text that reads one way only.
import { read, SSF, type CellObject } from '@e965/xlsx';
import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../errors';
import { requireTableSize } from '../formats/decode';
import { tidy } from '../math';
import { LIMITS } from '../model/limits';
import { serialText } from './demand/timestamps';
import { typedNumber, type Sheet } from './sheet';

const CHUNK_BYTES = 16_384;

/** Counts what comes out, since the sizes that a zip file states may be false. */
function requireUnpackable(bytes: Uint8Array): void {
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (_, chunk) => (unpacked += chunk?.length ?? 0);
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES));
    if (unpacked > LIMITS.unpackedMb * 1024 ** 2)
      throw new InputError(
        `The workbook unpacks to more than the limit of ${LIMITS.unpackedMb} MB. Save the sheet that you need by itself.`,
      );
  }
}

function textOf(cell: CellObject | undefined, isFrom1904: boolean): string {
  if (!cell) return '';
  if (cell.t === 'e') return cell.w ?? '#ERROR!';
  // A formula that was never calculated has no value.
  if (cell.v === undefined || (cell.t === 'z' && cell.f)) return cell.f ? `=${cell.f}` : '';
  if (typeof cell.v !== 'number') return cell.v instanceof Date ? cell.v.toISOString() : String(cell.v).trim();
  const isDate = (SSF as { is_date(format: unknown): boolean }).is_date(cell.z ?? '') && cell.v >= 0 && cell.v < 1e6;
  if (/%/.test(String(cell.z).replace(/".*"/, ''))) return `${tidy(100 * cell.v)}%`;
  return isDate ? serialText(cell.v, isFrom1904) : typedNumber(cell.v);
}

export function workbookSheets(bytes: Uint8Array): Sheet[] {
  try {
    if (bytes[0] === 0x50) requireUnpackable(bytes);
    const { SheetNames, Sheets, Workbook } = read(bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellHTML: false,
    });
    const isFrom1904 = Boolean(Workbook?.WBProps?.date1904);
    return SheetNames.map((name) => {
      const cells = Sheets[name]['!data'] ?? [];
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
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The workbook cannot be read: it is damaged, or has a password. Save it again, or as CSV.');
  }
}
