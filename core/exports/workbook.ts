// A run as an Excel workbook.
import { LINE_SHEETS, SHEETS, STATE_SHEET } from '../import/exported';
import { periodStart } from '../model/clock';
import { METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { hasCommitment, periodCount, type Scenario } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { explanationsOf } from '../report/explanation';
import { hasFlows, overloadWarning } from '../report/flows';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { hasBusPrices } from '../report/bus-prices';
import { bindingTable, lineCostText } from '../report/lines';
import { labelledNotices } from '../report/notices';
import { planTables } from '../report/plan-tables';
import { MARKS_MEANING } from '../report/schedule';
import { hasShortfall, shortfallLines } from '../report/shortfall';
import { statusName } from '../report/status';
import { figure, tableOf, type Table } from '../report/tables';
import { chosenOf, verdictOf } from '../report/verdict';
import { branchesTable, busesTable, fuelsTable, lossesTable, periodsTable, settingsTable, unitsTable } from './inputs';
import { busPriceTables, flowTables } from './lines';
import { stateTable } from './planned';
import { sheetOf, type LongTable } from './sheets';
import { byPeriod, wideTable } from './tables';
import { xlsxBytes, type XlsxSheet } from './xlsx';

/** The rows of every period's table. Only one period's are made at a time. */
function overPeriods(scenario: Scenario, tableIn: (period: number) => Table): LongTable {
  const { columns, rows } = tableIn(0);
  function* moreRows() {
    for (let period = 1; period < periodCount(scenario); period++) {
      const start = periodStart(scenario, period);
      const when = [figure(period + 1, 0), ...(start ? [start] : [])];
      for (const row of tableIn(period).rows) yield [...when, ...row];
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

function lineSheets({ scenario }: RunRecord, result: Result): XlsxSheet[] {
  if (!hasFlows(result)) return [];
  const whose = `${METHOD_NAMES[result.method]}: ${statusName(result)}.`;
  const sheet = (name: string, table: LongTable, ...lines: (string | undefined)[]) =>
    sheetOf(name, table, 0, [whose, ...lines.filter((line) => line !== undefined)]);
  const binding = bindingTable(scenario, result, undefined, 2);
  const skipped = result.skippedOutages?.map((branch) => [branch]) ?? [];
  return [
    ...(binding.rows.length > 0 ? [sheet(LINE_SHEETS.binding, binding, lineCostText(scenario, result))] : []),
    sheet(LINE_SHEETS.flows, overPeriods(scenario, flowTables(scenario, result, 2)), overloadWarning(scenario, result)),
    ...(hasBusPrices(result)
      ? [sheet(LINE_SHEETS.prices, overPeriods(scenario, busPriceTables(scenario, result, 2)))]
      : []),
    ...(skipped.length > 0
      ? [sheet(LINE_SHEETS.skipped, tableOf(['Branch whose loss would split the network'], skipped))]
      : []),
  ];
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
    ...(lead ? lineSheets(run, lead) : []),
    ...(lead
      ? [
          sheetOf(
            'Comparison',
            overPeriods(scenario, (period) => unitTable(scenario, results, period)),
            1,
          ),
        ]
      : []),
    sheetOf(SHEETS.units, unitsTable(scenario), 1),
    sheetOf(SHEETS.demand, periodsTable(scenario), 1),
    ...(scenario.fuels?.length ? [sheetOf(SHEETS.fuels, fuelsTable(scenario), 1)] : []),
    ...(scenario.losses ? [sheetOf(SHEETS.losses, lossesTable(scenario, scenario.losses), 1)] : []),
    ...(scenario.network
      ? [
          sheetOf(SHEETS.buses, busesTable(scenario.network), 1),
          sheetOf(SHEETS.branches, branchesTable(scenario.network), 0),
        ]
      : []),
    sheetOf(SHEETS.settings, settingsTable(run), 0),
    ...(lead ? others.map((result) => schedule(`${METHOD_NAMES[result.method]} schedule`, result)) : []),
  ];
  return xlsxBytes(sheets);
}
