// A run as an Excel workbook. Numbers keep their full precision under a format, and text is never a formula.
import writeXlsxFile, { type Cell, type Row } from 'write-excel-file/universal';
import { clamp } from '../math';
import { METHOD_NAMES, METHODS, type Result } from '../model/result';
import { periodCount } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { groundsOf } from '../report/grounds';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { MARKS_MEANING } from '../report/schedule';
import { shown, type Figure, type Table } from '../report/tables';
import { leadOf, noticesOf, verdictOf } from '../report/verdict';
import { lossesTable, periodsTable, settingsTable, unitsTable } from './inputs';
import { byPeriod, wideTable } from './tables';

const COLOURS = { heading: '#ECEEF2', fault: '#BB1F24' };

function cellOf(cell: string | Figure): Cell {
  if (typeof cell === 'string')
    return cell === '' ? null : { value: cell, type: String, ...(cell === 'failed' && { textColor: COLOURS.fault }) };
  const { value, decimals, mark, word } = cell;
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  if (Number.isNaN(decimals)) return value;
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
function sheetOf(name: string, table: Table, frozenColumns: number, lines: string[] = []) {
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

function summaryLines(run: RunRecord): string[] {
  const { scenario, results } = run;
  const { headline, reasons } = verdictOf(scenario, results);
  const violations = METHODS.flatMap(
    (method) => results[method]?.violations?.map(({ text }) => `${METHOD_NAMES[method]}: ${text}`) ?? [],
  );
  return [
    scenario.name,
    outlineOf(scenario),
    headline,
    ...reasons,
    ...groundsOf(scenario, results).map(({ text }) => text),
    ...noticesOf(results),
    ...identityOf(run),
    `On a schedule: ${MARKS_MEANING}`,
    ...violations,
  ];
}

export async function workbookOf(run: RunRecord): Promise<Uint8Array> {
  const { scenario, results } = run;
  const lead = leadOf(results);
  const others = Object.values(results).filter((result) => result !== lead && result.periods.length > 0);
  const schedule = (name: string, result: Result) => sheetOf(name, wideTable(scenario, result, 2), 1);
  const comparison = () =>
    byPeriod(
      scenario,
      periodCount(scenario),
      unitTable(scenario, results).header,
      (period) => unitTable(scenario, results, period).rows,
    );
  const sheets = [
    ...(lead ? [schedule('Schedule', lead)] : []),
    sheetOf('Summary', summaryTable(scenario, results), 0, summaryLines(run)),
    ...(lead ? [sheetOf('Comparison', comparison(), 1)] : []),
    sheetOf('Inputs', unitsTable(scenario), 1),
    sheetOf('Input periods', periodsTable(scenario), 1),
    ...(scenario.losses ? [sheetOf('Input losses', lossesTable(scenario, scenario.losses), 1)] : []),
    sheetOf('Input settings', settingsTable(run), 0),
    ...(lead ? others.map((result) => schedule(`${METHOD_NAMES[result.method]} schedule`, result)) : []),
  ];
  const blob = await writeXlsxFile(sheets).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
