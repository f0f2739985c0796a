// Tables as the sheets of an Excel workbook. Numbers keep their full precision under a format, and text is never a formula.
import writeXlsxFile, { type Cell, type Row } from 'write-excel-file/universal';
import { clamp } from '../math';
import { shown, type Figure, type Table } from '../report/tables';

const COLOURS = { heading: '#ECEEF2', error: '#BB1F24' };

function cellOf(cell: string | Figure): Cell {
  if (typeof cell === 'string')
    return cell === '' ? null : { value: cell, type: String, ...(cell === 'failed' && { textColor: COLOURS.error }) };
  const { value, decimals, mark, word, isScientific } = cell;
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  if (Number.isNaN(decimals)) return value;
  if (isScientific) return { value, type: Number, format: '0.00E+00' };
  if (word) return { value, type: Number, format: `"${word}"` };
  return {
    value,
    type: Number,
    format: `${mark ? `"${mark} "` : ''}#,##0${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}`,
  };
}

function rowsOf({ header, rows }: Table): Row[] {
  const isNumber = (k: number) => rows.some((row) => typeof row[k] === 'object');
  const style = { type: String, fontWeight: 'bold', backgroundColor: COLOURS.heading } as const;
  return [
    header.map((value, k) => ({ ...style, value, align: isNumber(k) ? 'right' : 'left' })),
    ...rows.map((row) => row.map(cellOf)),
  ];
}

/** A table with its heading frozen, and any lines of text under it. */
export function sheetOf(name: string, table: Table, frozenColumns: number, lines: string[] = []) {
  const widths: number[] = [];
  const lengthOf = (cell: string | Figure) =>
    typeof cell === 'object' && Number.isNaN(cell.decimals) ? 10 : shown(cell).length;
  for (const row of [table.header, ...table.rows])
    row.forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, lengthOf(cell))));
  return {
    sheet: name,
    data: [...rowsOf(table), [], ...lines.map((line) => [cellOf(line)])],
    columns: widths.map((width) => ({ width: clamp(width + 3, 9, 44) })),
    stickyRowsCount: 1,
    stickyColumnsCount: frozenColumns,
  };
}

export async function workbookBytes(sheets: ReturnType<typeof sheetOf>[]): Promise<Uint8Array> {
  const blob = await writeXlsxFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
