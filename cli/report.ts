// Results as text for people.
import { summaryOf } from '../core/bridge/records';
import type { Scenario } from '../core/model/scenario';
import { shown, splitHeading, summaryTable, unitTable, type Table } from '../core/report/tables';
import { verdictOf, type Results } from '../core/report/verdict';
import { count, mw } from '../core/text';

/** A heading's unit goes on a line of its own, which keeps the table narrow. */
function render({ header, rows }: Table): string {
  const headings = header.map(splitHeading);
  const units = headings.some((parts) => parts.length > 1) ? [headings.map((parts) => parts[1] ?? '')] : [];
  const lines = [headings.map(([name]) => name), ...units, ...rows.map((row) => row.map(shown))];
  const columns = header.map((_, k) => ({
    width: lines.reduce((widest, line) => Math.max(widest, line[k].length), 0),
    isText: rows.every((row) => typeof row[k] === 'string'),
  }));
  const pad = (cell: string, k: number) =>
    columns[k].isText ? cell.padEnd(columns[k].width) : cell.padStart(columns[k].width);
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}

export function textReport(scenario: Scenario, results: Results): string {
  const { name, units, demand } = summaryOf(scenario);
  const { headline, reasons, violations } = verdictOf(scenario, results);
  const dispatch = unitTable(scenario, results);
  const tables = dispatch.rows.length > 0 ? [summaryTable(scenario, results), dispatch].map(render) : [];
  return `${[`${name}: ${count(units, 'unit')}, demand ${mw(demand ?? 0)}`, [headline, ...reasons, ...violations].join('\n'), ...tables].join('\n\n')}\n`;
}
