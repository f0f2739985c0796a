// A sheet for reading and printing: lines of text and tables, one under another.
import { sum } from '../math';
import type { Figure, Table } from '../report/tables';
import { cellOf, cellsOf, widthsOf } from './sheets';
import type { XlsxCell, XlsxSheet } from './xlsx';
import type { XlsxStyle } from './xlsx-styles';

interface TableBlock {
  table: Table;
  styleOf?: (row: number) => XlsxStyle | undefined;
  /** For each row: a text after its last cell, and the sheet that its last cell leads to. */
  remarks?: string[];
  links?: string[];
}

/** A line without a text is left out. */
export type Block =
  { text: string | undefined; style?: XlsxStyle } | { label: string; value: string | Figure } | TableBlock;

/** In characters, so that a line of text has room beside a narrow table. */
const LEAST_WIDTH = 84;
const LEAST_FIGURE = 12;

function tableRows({ table, styleOf, remarks, links }: TableBlock): XlsxCell[][] {
  const { headings, rowOf } = cellsOf(table);
  const rows = table.rows.map((row, r) => {
    const style = styleOf?.(r);
    const cells = rowOf(row).map((cell, k): XlsxCell => {
      const link = k === row.length - 1 && links?.[r];
      if (link) return { text: link, link, style: 'link' };
      return style ? { ...(cell ?? { text: '' }), style } : cell;
    });
    return remarks?.[r] ? [...cells, { text: remarks[r], style: 'remark' as const }] : cells;
  });
  return [headings, ...rows];
}

/** With one table, its headings stay in sight. */
export function documentSheet(name: string, blocks: Block[], frozenColumns = 0): XlsxSheet {
  const tables = blocks.filter((block) => 'table' in block);
  const widths: number[] = [];
  for (const { table } of tables)
    for (const [k, width] of widthsOf(table).entries()) widths[k] = Math.max(widths[k] ?? LEAST_FIGURE, width);
  if (sum(widths) < LEAST_WIDTH) widths.push(LEAST_WIDTH - sum(widths));

  const across = (text: string, from: number, style: XlsxStyle = 'wrapped'): XlsxCell => ({
    text,
    style,
    span: widths.length - from,
  });
  const rows: XlsxCell[][] = [];
  let frozenRows = 0;
  for (const block of blocks) {
    if ('table' in block) {
      if (rows.length > 0) rows.push([]);
      if (tables.length === 1) frozenRows = rows.length + 1;
      for (const row of tableRows(block)) rows.push(row);
    } else if ('label' in block) {
      const { label, value } = block;
      rows.push([{ text: label, style: 'bold' }, typeof value === 'string' ? across(value, 1) : cellOf(value)]);
    } else if (block.text !== undefined) {
      if (block.style === 'section') rows.push([]);
      rows.push(block.text ? [across(block.text, 0, block.style)] : []);
    }
  }
  return { name, widths, frozenColumns, frozenRows, rows, fitsPage: frozenColumns === 0 };
}
