// A run as a page to print. It holds no script, and every text in it is escaped.
import { periodLabels } from '../model/clock';
import { METHOD_NAMES, type Method, type Result } from '../model/result';
import { hasCommitment, periodCount, type Scenario } from '../model/scenario';
import { summaryTable, unitTable } from '../report/comparison';
import { explanationsOf } from '../report/explanation';
import { identityOf, outlineOf, type RunRecord } from '../report/identity';
import { lineTables } from '../report/line-tables';
import { labelledNotices } from '../report/notices';
import { planTables } from '../report/plan-tables';
import { inParts, MARKS_MEANING, scheduleTable } from '../report/schedule';
import { hasShortfall } from '../report/shortfall';
import { statusName } from '../report/status';
import { longestIn, shown, type Table } from '../report/tables';
import { stateName } from '../report/unit-state';
import { chosenOf, leadOf, verdictOf } from '../report/verdict';

export interface Picture {
  title: string;
  base64: string;
  /** It takes the width of a page, after the others. */
  isWide?: boolean;
}

/** In digits of a table's figures: the width of a page, a cell's padding, and the most that one word of a heading takes. */
const WIDTHS = { page: 140, padding: 1.5, word: 30 };
/** A heading is bold, and may be in capitals. */
const HEADING_LETTER = 1.15;

const STYLE = `
  body { margin: 0; color: #171b22; font: 9pt/1.4 system-ui, sans-serif; }
  h1 { margin: 0; font-size: 16pt; }
  h2 { margin: 10pt 0 4pt; font-size: 12pt; break-after: avoid; }
  h3 { margin: 0 0 3pt; font-size: 9.5pt; }
  p { margin: 0 0 3pt; }
  small, .muted { color: #586170; font-weight: 400; }
  small { display: block; }
  .bad { color: #bb1f24; }
  .pair { display: grid; grid-template-columns: 1fr 1fr; gap: 6pt 24pt; margin-top: 8pt; align-items: start; }
  figure { margin: 0; break-inside: avoid; }
  body > figure { margin-top: 8pt; }
  img { display: block; width: 100%; }
  section { break-inside: avoid; }
  .brief { width: fit-content; min-width: 45%; break-inside: auto; }
  .brief.short { display: inline-block; margin-right: 4%; vertical-align: top; }
  table { width: 100%; border-collapse: collapse; font-size: 8.5pt; font-variant-numeric: tabular-nums; }
  th, td { padding: 1pt 4pt; border-bottom: 0.5pt solid #dfe2e8; text-align: left; white-space: nowrap; }
  th { border-color: #586170; vertical-align: bottom; white-space: normal; }
  .long { overflow-wrap: anywhere; }
  .states { columns: 2; column-gap: 24pt; }
  .states p { break-inside: avoid; }
  thead td { padding: 0; border: 0; }
  tr { break-inside: avoid; }
  .number { text-align: right; }
  .number + :not(.number) { padding-left: 18pt; }`;

const escaped = (text: string) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

const text = (tag: string, words: string, style = '') => `<${tag} class="${style}">${escaped(words)}</${tag}>`;

const paragraphs = (lines: string[], style?: string) => lines.map((line) => text('p', line, style)).join('');

const longestWord = (name: string) => HEADING_LETTER * Math.max(...name.split(' ').map((word) => word.length));

/** In parts that fit a page with no word of a heading broken. */
function inPages(table: Table): Table[] {
  function widthOf(k: number): number {
    const { name, unit = '' } = table.columns[k];
    return WIDTHS.padding + Math.max(Math.min(longestWord(name), WIDTHS.word), unit.length, longestIn(table, k));
  }
  return inParts(table, WIDTHS.page - widthOf(0), widthOf);
}

/** What is above the headings is repeated with them on every page. */
function htmlTable({ columns, rows }: Table, above = ''): string {
  const styles = columns.map((_, k) => (rows.some((row) => typeof row[k] !== 'string') ? 'number' : ''));
  const headings = columns.map(
    ({ name, unit = '' }, k) =>
      `<th class="${styles[k]}${longestWord(name) > WIDTHS.word ? ' long' : ''}">${escaped(name)}${text('small', unit)}</th>`,
  );
  const body = rows.map((row) => `<tr>${row.map((cell, k) => text('td', shown(cell), styles[k])).join('')}</tr>`);
  return `<table><thead>${above && `<tr><td colspan="${columns.length}">${above}</td></tr>`}<tr>${headings.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}

const figureOf = ({ title, base64 }: Picture) =>
  `<figure>${text('h3', title)}<img src="data:image/png;base64,${base64}"></figure>`;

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

function outputsOf({ scenario, results }: RunRecord, method?: Method): string {
  const result = chosenOf(results, method);
  if (!result) return '';
  if (periodCount(scenario) === 1)
    return `<section>${text('h2', 'Dispatch')}${htmlTable(unitTable(scenario, results))}</section>`;
  const parts = inPages(scheduleTable(scenario, result));
  const sections = parts.map((part, k) => {
    const title = `Schedule by ${METHOD_NAMES[result.method]}: ${statusName(result).toLowerCase()}${parts.length > 1 ? ` (${k + 1} of ${parts.length})` : ''}`;
    return `<section>${htmlTable(part, text('h2', title, toneOf(result)) + paragraphs([MARKS_MEANING], 'muted'))}</section>`;
  });
  return sections.join('');
}

/** The line at the foot of every page. */
export function reportFooter(run: RunRecord): string {
  const lead = leadOf(run.results);
  const line = escaped(
    `${lead && hasShortfall(lead) ? 'SHORTFALL · ' : ''}${run.scenario.name} · ${identityOf(run)[0]}`,
  );
  const style =
    'display: flex; width: 100%; justify-content: space-between; margin: 0 9mm; color: #586170; font: 7pt sans-serif';
  return `<div style="${style}"><span>${line}</span><span><span class="pageNumber"></span> / <span class="totalPages"></span></span></div>`;
}

/**
 * For a day, the first picture takes the width of the first page, and the schedule is that of `method`. Its parts fill
 * pages, so the smaller pictures and tables come after it, where they can share theirs.
 */
export function reportPage(run: RunRecord, pictures: Picture[], method?: Method): string {
  const { scenario, results } = run;
  const { tone, headline, reasons, violations } = verdictOf(scenario, results);
  const explanations = explanationsOf(scenario, results).map(
    ({ topic, text: words }) => `<p>${text('b', `${topic}. `)}${escaped(words)}</p>`,
  );
  const notices = labelledNotices(run);
  const figures = pictures.filter(({ isWide }) => !isWide).map(figureOf);
  const large = pictures.filter(({ isWide }) => isWide).map(figureOf);
  const isDay = periodCount(scenario) > 1;
  const wide = isDay ? figures.splice(0, 1) : [];
  const [small, outputs] = [`<div class="pair">${figures.join('')}</div>`, outputsOf(run, method)];
  const result = chosenOf(results, method);
  const sections = result ? planSections(scenario, result) : [];
  const shortfall = result && hasShortfall(result) ? sections.splice(0, 1) : [];
  return `<!doctype html><html lang="en"><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <title>${escaped(scenario.name)}</title><style>${STYLE}</style>
    ${text('h1', scenario.name)}${paragraphs([outlineOf(scenario)], 'muted')}
    ${text('h2', headline, tone === 'bad' ? 'bad' : '')}${paragraphs(reasons)}${paragraphs(violations, 'bad')}
    ${shortfall.join('')}${wide.join('')}
    <div class="pair">
      ${htmlTable(summaryTable(scenario, results))}
      <div>${explanations.join('')}${paragraphs([...identityOf(run), ...(scenario.source ? [`Source: ${scenario.source}`] : [])], 'muted')}</div>
    </div>
    ${isDay ? outputs + small : small + outputs}${large.join('')}${sections.join('')}${result ? statesOf(scenario, result) : ''}
    ${notices.length > 0 ? text('h2', 'Notices about the input') : ''}${paragraphs(notices)}`;
}
