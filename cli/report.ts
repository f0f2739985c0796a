// Results as text for people.
import { needsPlanning } from '../core/model/features';
import { METHOD_NAMES, type Result, type Results } from '../core/model/result';
import { periodCount, type Scenario } from '../core/model/scenario';
import { summaryTable, unitTable } from '../core/report/comparison';
import { explanationsOf } from '../core/report/explanation';
import { outlineOf } from '../core/report/identity';
import { lineTables } from '../core/report/line-tables';
import { marginNote, planTables } from '../core/report/plan-tables';
import { offeredPrices } from '../core/report/remedy';
import { inParts, MARKS_MEANING, scheduleTable } from '../core/report/schedule';
import { statusName } from '../core/report/status';
import { shown, type Table } from '../core/report/tables';
import { leadOf, verdictOf } from '../core/report/verdict';
import { listed } from '../core/text';

const COLUMNS_ON_A_LINE = 11;
/** Of a table of branches or buses. --json and --out give them all. */
export const ROWS_OF_NETWORK = 20;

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

const titled = (title: string, table: Table) =>
  `${title}\n${inParts(table, COLUMNS_ON_A_LINE).map(render).join('\n\n')}`;

/** Each method's schedule, and the further tables of the one to act on. */
function tablesOf(scenario: Scenario, results: Results, dispatches: Result[]): string[] {
  const lead = leadOf(results);
  const plans =
    lead && dispatches.includes(lead)
      ? [...planTables(scenario, lead), ...lineTables(scenario, lead, ROWS_OF_NETWORK)]
      : [];
  const further = plans.map(
    ({ title, table }) =>
      titled(title, table) + (lead && title === 'Unit margins' ? `\n${marginNote(scenario, lead)}` : ''),
  );
  if (periodCount(scenario) === 1) return [render(unitTable(scenario, results)), ...further];
  const schedules = dispatches.flatMap((result) => [
    `${METHOD_NAMES[result.method]}: ${statusName(result).toLowerCase()}`,
    ...inParts(scheduleTable(scenario, result, 2), COLUMNS_ON_A_LINE).map(render),
  ]);
  return [...schedules, MARKS_MEANING, ...further];
}

function remedyLines(scenario: Scenario, results: Results): string[] {
  const fields = Object.entries(offeredPrices(scenario, results)).map(([field, price]) => `"${field}": ${price}`);
  return fields.length > 0 ? [`To solve with the shortfall priced, add ${listed(fields)} to the scenario.`] : [];
}

/** A schedule that has been `printed` already is not given again, and nor is the scenario's outline. */
export function textReport(scenario: Scenario, results: Results, printed?: Result): string {
  const { headline, reasons, violations } = verdictOf(scenario, results);
  const dispatches = Object.values(results).filter((result) => result.periods.length > 0 && result !== printed);
  const explanations = needsPlanning(scenario) && !printed ? explanationsOf(scenario, results) : [];
  const parts = [
    printed ? 'With PSO' : `${scenario.name}: ${outlineOf(scenario)}`,
    [headline, ...reasons, ...violations, ...remedyLines(scenario, results)].join('\n'),
    dispatches.length > 0 && render(summaryTable(scenario, results)),
    explanations.map(({ topic, text }) => `${topic}: ${text}`).join('\n'),
    ...(dispatches.length > 0 ? tablesOf(scenario, results, dispatches) : []),
  ];
  return `${printed ? '\n' : ''}${parts.filter(Boolean).join('\n\n')}\n`;
}
