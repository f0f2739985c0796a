// A run as an Excel workbook.
import { SHEETS } from '../import/exported';
import { periodStart } from '../model/clock';
import { METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { periodCount } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { explanationsOf } from '../report/explanation';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { labelledNotices } from '../report/notices';
import { MARKS_MEANING } from '../report/schedule';
import { figure } from '../report/tables';
import { chosenOf, verdictOf } from '../report/verdict';
import { fuelsTable, lossesTable, periodsTable, settingsTable, unitsTable } from './inputs';
import { sheetOf, type LongTable } from './sheets';
import { byPeriod, wideTable } from './tables';
import { xlsxBytes } from './xlsx';

/** A row for each period and unit. Only one period's are made at a time. */
function comparisonTable({ scenario, results }: RunRecord): LongTable {
  const { columns, rows } = unitTable(scenario, results);
  function* moreRows() {
    for (let period = 1; period < periodCount(scenario); period++) {
      const start = periodStart(scenario, period);
      const when = [figure(period + 1, 0), ...(start ? [start] : [])];
      for (const row of unitTable(scenario, results, period).rows) yield [...when, ...row];
    }
  }
  return { ...byPeriod(scenario, 1, columns, () => rows), moreRows: moreRows() };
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
    ...explanationsOf(scenario, results).map(({ text }) => text),
    ...labelledNotices(run),
    ...identityOf(run),
    `On a schedule: ${MARKS_MEANING}`,
    ...violations,
  ];
}

export function workbookOf(run: RunRecord, method?: Method): Promise<Uint8Array> {
  const { scenario, results } = run;
  const lead = chosenOf(results, method);
  const others = Object.values(results).filter((result) => result !== lead && result.periods.length > 0);
  const schedule = (name: string, result: Result) => sheetOf(name, wideTable(scenario, result, 2), 1);
  const sheets = [
    ...(lead ? [schedule('Schedule', lead)] : []),
    sheetOf(SHEETS.summary, summaryTable(scenario, results), 0, summaryLines(run)),
    ...(lead ? [sheetOf('Comparison', comparisonTable(run), 1)] : []),
    sheetOf(SHEETS.units, unitsTable(scenario), 1),
    sheetOf(SHEETS.demand, periodsTable(scenario), 1),
    ...(scenario.fuels?.length ? [sheetOf(SHEETS.fuels, fuelsTable(scenario), 1)] : []),
    ...(scenario.losses ? [sheetOf(SHEETS.losses, lossesTable(scenario, scenario.losses), 1)] : []),
    sheetOf(SHEETS.settings, settingsTable(run), 0),
    ...(lead ? others.map((result) => schedule(`${METHOD_NAMES[result.method]} schedule`, result)) : []),
  ];
  return xlsxBytes(sheets);
}
