// A run as an Excel workbook.
import { LINE_SHEETS, SHEETS, STATE_SHEET } from '../import/exported';
import { periodStart } from '../model/clock';
import { METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { hasCommitment, periodCount, type Scenario } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { hasReaders, scheduleOf, withoutPso } from '../report/edition';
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
import { verdictOf } from '../report/verdict';
import { dateTimeAdder } from './date-times';
import { daySheets } from './day-sheets';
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

type SheetMaker = typeof sheetOf;

/** Each says whose schedule it is of. That of a shortfall is the first. */
function planSheets({ scenario }: RunRecord, result: Result, make: SheetMaker): XlsxSheet[] {
  const lines = [`${METHOD_NAMES[result.method]}: ${statusName(result)}.`, ...shortfallLines(scenario, result)];
  const states = hasCommitment(scenario) ? [{ title: STATE_SHEET, table: stateTable(scenario, result) }] : [];
  return [...planTables(scenario, result, 2), ...states].map(({ title, table }) => make(title, table, 1, lines));
}

function lineSheets({ scenario }: RunRecord, result: Result, make: SheetMaker): XlsxSheet[] {
  if (!hasFlows(result)) return [];
  const whose = `${METHOD_NAMES[result.method]}: ${statusName(result)}.`;
  const sheet = (name: string, table: LongTable, ...lines: (string | undefined)[]) =>
    make(name, table, 0, [whose, ...lines.filter((line) => line !== undefined)]);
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

function inputSheets(run: RunRecord): XlsxSheet[] {
  const { scenario } = run;
  return [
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
  ];
}

function resultSheets(run: RunRecord, lead: Result | undefined, make: SheetMaker) {
  const { scenario, results } = run;
  const summary = [sheetOf(SHEETS.summary, summaryTable(scenario, results), 0, summaryLines(run))];
  if (!lead) return { shortfall: [], schedule: [], summary, details: [], comparison: [], others: [] };
  const schedule = (name: string, result: Result) => make(name, wideTable(scenario, result, 2, true), 1);
  const others = Object.values(results).filter((result) => result !== lead && result.periods.length > 0);
  const ofPlan = planSheets(run, lead, make);
  const shortfall = hasShortfall(lead) ? ofPlan.splice(0, 1) : [];
  const compared = overPeriods(scenario, (period) => unitTable(scenario, results, period));
  return {
    shortfall,
    schedule: [schedule('Schedule', lead)],
    summary,
    details: [...ofPlan, ...lineSheets(run, lead, make)],
    comparison: [make('Comparison', compared, 1)],
    others: others.map((result) => schedule(`${METHOD_NAMES[result.method]} schedule`, result)),
  };
}

/** For programs, which may go by a sheet's place, and for a single period. */
export function workbookOf(run: RunRecord, method?: Method): Promise<Uint8Array> {
  const lead = scheduleOf(run, method);
  const { shortfall, schedule, summary, details, comparison, others } = resultSheets(run, lead, sheetOf);
  return xlsxBytes([shortfall, schedule, summary, details, comparison, inputSheets(run), others].flat());
}

/** For people: a day leads with the manager's sheet, its tables have date-times, and the solver details go last. */
export function readersWorkbook(whole: RunRecord, method?: Method, withPso = false): Promise<Uint8Array> {
  if (!hasReaders(whole)) return workbookOf(whole, method);
  const run = withPso ? whole : withoutPso(whole, method);
  const [lead, timed] = [scheduleOf(run, method), dateTimeAdder(run.scenario)];
  const make: SheetMaker = (name, table, ...rest) => sheetOf(name, timed(table), ...rest);
  const { shortfall, schedule, summary, details, comparison, others } = resultSheets(run, lead, make);
  const day = daySheets(run, lead);
  const sheets = day
    ? [day.overview, shortfall, day.schedule, day.instructions, schedule, details, summary, comparison]
    : [shortfall, schedule, summary, details, comparison];
  return xlsxBytes([...sheets, inputSheets(whole), others].flat());
}
