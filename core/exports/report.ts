// A run as a page to print.
import { periodLabels } from '../model/clock';
import { METHOD_NAMES, type Method, type Result } from '../model/result';
import { hasCommitment, periodCount, type Scenario } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { editionOf, hasReaders, isDay, operatingDate, scheduleOf } from '../report/edition';
import { explanationsOf } from '../report/explanation';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { lineTables } from '../report/line-tables';
import { labelledNotices } from '../report/notices';
import { overviewOf } from '../report/overview';
import { planTables } from '../report/plan-tables';
import { MARKS_MEANING, scheduleTable } from '../report/schedule';
import { hasShortfall } from '../report/shortfall';
import { statusName } from '../report/status';
import { headingOf, shown, tableOf, type Table } from '../report/tables';
import { stateName } from '../report/unit-state';
import { verdictOf } from '../report/verdict';
import { instructionPages, overviewPage } from './day-pages';
import { escaped, figureOf, htmlFooter, htmlPage, htmlTable, inPages, paragraphs, text, type Picture } from './html';

export type { Picture };

const toneOf = (result: Result) => (result.status === 'failed' || hasShortfall(result) ? 'bad' : '');

/** A table of more rows than this may go on over the next page. */
const ROWS_KEPT_TOGETHER = 26;

/** Of a table of branches or buses. The workbook has them all. */
const ROWS_OF_NETWORK = 120;

/** That of a shortfall is the first. */
function planSections(scenario: Scenario, result: Result): string[] {
  return [...planTables(scenario, result), ...lineTables(scenario, result, ROWS_OF_NETWORK)].map(
    ({ title, table }, k) => {
      const heading = text(
        'h2',
        `${title}, by ${METHOD_NAMES[result.method]}`,
        k === 0 && hasShortfall(result) ? 'bad' : '',
      );
      const style = table.rows.length > ROWS_KEPT_TOGETHER ? 'brief' : 'brief short';
      return inPages(table)
        .map((part) => `<section class="${style}">${htmlTable(part, heading)}</section>`)
        .join('');
    },
  );
}

/** A line for each unit with commitment, with the period in which each state begins. */
function statesOf(scenario: Scenario, result: Result): string {
  if (!hasCommitment(scenario)) return '';
  const labels = periodLabels(scenario);
  const lines = scenario.units.map(({ name, commitment }, unit) => {
    if (!commitment) return '';
    const states = labels.map((_, period) => stateName(scenario, result, period, unit));
    const changes = states.flatMap((state, t) => (state === states[t - 1] ? [] : `${state}, from ${labels[t]}.`));
    return `<p>${text('b', `${name}. `)}${escaped(changes.join(' '))}</p>`;
  });
  return `${text('h2', `On and off, by ${METHOD_NAMES[result.method]}`)}<div class="states">${lines.join('')}</div>`;
}

const ROWS_ON_PAGE = 30;
/** A schedule of no more columns than this has a row for each period, as in the workbook. */
const FEW_COLUMNS = 40;

/** With the units as rows, where they are many and that takes fewer pages. */
function scheduleParts(table: Table): Table[] {
  const { columns, rows } = table;
  if (columns.length <= FEW_COLUMNS) return inPages(table);
  const turned = tableOf(
    ['Unit', ...rows.map(([label]) => shown(label))],
    columns.slice(1).map((column, k) => [headingOf(column), ...rows.map((row) => row[k + 1])]),
  );
  const pagesOf = (parts: Table[]) => parts.length * Math.ceil(parts[0].rows.length / ROWS_ON_PAGE);
  const [byPeriod, byUnit] = [inPages(table), inPages(turned)];
  return pagesOf(byUnit) <= pagesOf(byPeriod) ? byUnit : byPeriod;
}

function outputsOf({ scenario, results }: RunRecord, result?: Result): string {
  if (!result) return '';
  if (periodCount(scenario) === 1)
    return `<section>${text('h2', 'Dispatch')}${htmlTable(unitTable(scenario, results))}</section>`;
  const parts = scheduleParts(scheduleTable(scenario, result));
  const sections = parts.map((part, k) => {
    const title = `Schedule by ${METHOD_NAMES[result.method]}: ${statusName(result).toLowerCase()}${parts.length > 1 ? ` (${k + 1} of ${parts.length})` : ''}`;
    return `<section class="${part.rows.length > ROWS_ON_PAGE ? 'flowing' : ''}">${htmlTable(part, text('h2', title, toneOf(result)) + paragraphs([MARKS_MEANING], 'muted'))}</section>`;
  });
  return sections.join('');
}

/** The line at the foot of every page. */
export function reportFooter(run: RunRecord, method?: Method): string {
  const result = scheduleOf(run, method);
  const lead = [
    result && hasShortfall(result) && 'SHORTFALL',
    (isDay(run) || operatingDate(run)) && editionOf(run, result),
  ];
  return htmlFooter(lead.filter(Boolean).join(' · '), `${run.scenario.name} · ${identityOf(run)[0]}`);
}

function verdictPart({ scenario, results }: RunRecord): string {
  const { tone, headline, reasons, violations } = verdictOf(scenario, results);
  return `${paragraphs([outlineOf(scenario)], 'muted')}
    ${text('h2', headline, tone === 'bad' ? 'bad' : '')}${paragraphs(reasons)}${paragraphs(violations, 'bad')}`;
}

function summaryPart(run: RunRecord): string {
  const { scenario, results } = run;
  const explanations = explanationsOf(scenario, results).map(
    ({ topic, text: words }) => `<p>${text('b', `${topic}. `)}${escaped(words)}</p>`,
  );
  const origin = paragraphs([...identityOf(run), scenario.source && `Source: ${scenario.source}`], 'muted');
  return `<div class="pair">${htmlTable(summaryTable(scenario, results))}<div>${explanations.join('')}${origin}</div></div>`;
}

function noticesPart(run: RunRecord): string {
  const notices = labelledNotices(run);
  return notices.length > 0 ? text('h2', 'Notices about the input') + paragraphs(notices) : '';
}

/** For a day, the first picture takes the width of a page. */
function partsOf(run: RunRecord, pictures: Picture[], result?: Result) {
  const figures = pictures.filter(({ isWide }) => !isWide).map(figureOf);
  const large = pictures.filter(({ isWide }) => isWide).map(figureOf);
  const chart = isDay(run) ? figures.splice(0, 1).join('') : '';
  const sections = result ? planSections(run.scenario, result) : [];
  const shortfall = result && hasShortfall(result) ? sections.splice(0, 1).join('') : '';
  return {
    chart,
    shortfall,
    small: `<div class="pair">${figures.join('')}</div>`,
    outputs: outputsOf(run, result),
    rest: [...large, ...sections].join(''),
    end: (result ? statesOf(run.scenario, result) : '') + noticesPart(run),
  };
}

/** It leads with the verdict. The schedule is that of `method`. */
export function reportPage(run: RunRecord, pictures: Picture[], method?: Method): string {
  const { name } = run.scenario;
  const { chart, shortfall, small, outputs, rest, end } = partsOf(run, pictures, scheduleOf(run, method));
  const body = (isDay(run) ? outputs + small : small + outputs) + rest;
  return htmlPage(name, [text('h1', name), verdictPart(run), shortfall, chart, summaryPart(run), body, end].join(''));
}

/** A day that passes the check leads with the manager's page, and ends with the plants' pages and the solver details. */
export function readersPage(run: RunRecord, pictures: Picture[], method?: Method): string {
  const result = scheduleOf(run, method);
  const overview = hasReaders(run) ? overviewOf(run, result) : undefined;
  if (!result || !overview) return reportPage(run, pictures, method);
  const [ofDay, ofSolver] = [false, true].map((is) => pictures.filter(({ isOfSolver = false }) => isOfSolver === is));
  const { chart, shortfall, small, outputs, rest, end } = partsOf(run, ofDay, result);
  const parts = [
    overviewPage(run, result, overview, chart),
    shortfall,
    small,
    outputs,
    rest,
    instructionPages(run, result),
    `<article>${text('h1', 'Solver details')}${verdictPart(run)}${summaryPart(run)}</article>`,
    `<div class="pair">${ofSolver.map(figureOf).join('')}</div>`,
    end,
  ];
  return htmlPage(run.scenario.name, parts.join(''));
}
