// Results as text for people.
import { METHOD_NAMES, type Results } from '../core/model/result';
import { periodCount, type Scenario } from '../core/model/scenario';
import { summaryTable, unitTable } from '../core/report/comparison';
import { outlineOf } from '../core/report/identity';
import { inParts, MARKS_MEANING, scheduleTable } from '../core/report/schedule';
import { shown, type Table } from '../core/report/tables';
import { statusName, verdictOf } from '../core/report/verdict';

const COLUMNS_ON_A_LINE = 11;

/** A heading's unit goes on a line of its own, which keeps the table narrow. */
export function render({ columns: headings, rows }: Table): string {
  const units = headings.some(({ unit }) => unit) ? [headings.map(({ unit = '' }) => unit)] : [];
  const lines = [headings.map(({ name }) => name), ...units, ...rows.map((row) => row.map(shown))];
  const columns = headings.map((_, k) => ({
    width: lines.reduce((widest, line) => Math.max(widest, line[k].length), 0),
    isText: rows.every((row) => typeof row[k] === 'string'),
  }));
  const pad = (cell: string, k: number) =>
    columns[k].isText ? cell.padEnd(columns[k].width) : cell.padStart(columns[k].width);
  return lines.map((line) => line.map(pad).join('  ').trimEnd()).join('\n');
}

function outputTables(scenario: Scenario, results: Results): string[] {
  const dispatches = Object.values(results).filter(({ periods }) => periods.length > 0);
  if (dispatches.length === 0) return [];
  const summary = render(summaryTable(scenario, results));
  if (periodCount(scenario) === 1) return [summary, render(unitTable(scenario, results))];
  const schedules = dispatches.flatMap((result) => [
    `${METHOD_NAMES[result.method]}: ${statusName(result).toLowerCase()}`,
    ...inParts(scheduleTable(scenario, result, 2), COLUMNS_ON_A_LINE).map(render),
  ]);
  return [summary, ...schedules, MARKS_MEANING];
}

export function textReport(scenario: Scenario, results: Results): string {
  const { headline, reasons, violations } = verdictOf(scenario, results);
  const verdict = [headline, ...reasons, ...violations].join('\n');
  return `${[`${scenario.name}: ${outlineOf(scenario)}`, verdict, ...outputTables(scenario, results)].join('\n\n')}\n`;
}
