// A run as an Excel workbook.
import { SHEETS, STATE_SHEET } from '../import/exported';
import { periodStart } from '../model/clock';
import { METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { hasCommitment, periodCount } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { explanationsOf } from '../report/explanation';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { labelledNotices } from '../report/notices';
import { planTables } from '../report/plan-tables';
import { MARKS_MEANING } from '../report/schedule';
import { hasShortfall, shortfallLines } from '../report/shortfall';
import { statusName } from '../report/status';
import { figure } from '../report/tables';
import { chosenOf, verdictOf } from '../report/verdict';
import { fuelsTable, lossesTable, periodsTable, settingsTable, unitsTable } from './inputs';
import { stateTable } from './planned';
import { sheetOf, type LongTable } from './sheets';
import { byPeriod, wideTable } from './tables';
import { xlsxBytes, type XlsxSheet } from './xlsx';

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

/** Each says whose schedule it is of. That of a shortfall is the first. */
function planSheets({ scenario }: RunRecord, result: Result): XlsxSheet[] {
  const lines = [`${METHOD_NAMES[result.method]}: ${statusName(result)}.`, ...shortfallLines(scenario, result)];
  const states = hasCommitment(scenario) ? [{ title: STATE_SHEET, table: stateTable(scenario, result) }] : [];
  return [...planTables(scenario, result, 2), ...states].map(({ title, table }) => sheetOf(title, table, 1, lines));
}

export function workbookOf(run: RunRecord, method?: Method): Promise<Uint8Array> {
  const { scenario, results } = run;
  const lead = chosenOf(results, method);
  const others = Object.values(results).filter((result) => result !== lead && result.periods.length > 0);
  const schedule = (name: string, result: Result) => sheetOf(name, wideTable(scenario, result, 2, true), 1);
  const ofPlan = lead ? planSheets(run, lead) : [];
  const ofShortfall = lead && hasShortfall(lead) ? ofPlan.splice(0, 1) : [];
  const sheets = [
    ...ofShortfall,
    ...(lead ? [schedule('Schedule', lead)] : []),
    sheetOf(SHEETS.summary, summaryTable(scenario, results), 0, summaryLines(run)),
    ...ofPlan,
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
