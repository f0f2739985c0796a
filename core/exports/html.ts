// The parts of a page to print. It holds no script, and every text in it is escaped.
import { inParts } from '../report/schedule';
import { longestIn, shown, type Table } from '../report/tables';
import { STYLE } from './print-style';

export interface Picture {
  title: string;
  base64: string;
  /** It takes the width of a page, after the others. */
  isWide?: boolean;
  /** In a day's report it goes last, with the solver details. */
  isOfSolver?: boolean;
}

/** In digits of a table's figures: the width of a page, a cell's padding, and the most that one word of a heading takes. */
const WIDTHS = { page: 140, padding: 1.5, word: 64 };
/** A heading is bold, and may be in capitals. */
const HEADING_LETTER = 1.15;
/** A heading of more lines than this would push its table over the page. */
const HEADING_LINES = 4;
/** A text of more characters than this wraps between its words. */
const LONG_TEXT = 40;

export const escaped = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const text = (tag: string, words: string, style = ''): string =>
  `<${tag} class="${style}">${escaped(words)}</${tag}>`;

export const paragraphs = (lines: (string | undefined)[], style?: string): string =>
  lines.map((line) => (line ? text('p', line, style) : '')).join('');

const longestWord = (name: string) => HEADING_LETTER * Math.max(...name.split(' ').map((word) => word.length));

function widthOf(table: Table, place: number): number {
  const { name, unit = '' } = table.columns[place];
  const heading = Math.max(longestWord(name), (HEADING_LETTER * name.length) / HEADING_LINES);
  const cells = Math.min(longestIn(table, place), WIDTHS.word);
  return WIDTHS.padding + Math.max(Math.min(heading, WIDTHS.word), unit.length, cells);
}

/** The share of a page's width that a table needs. */
export const shareOfPage = (table: Table): number =>
  table.columns.reduce((width, _, k) => width + widthOf(table, k), 0) / WIDTHS.page;

/** In parts that fit a page with no word of a heading broken. */
export const inPages = (table: Table): Table[] =>
  inParts(table, WIDTHS.page - widthOf(table, 0), (k) => widthOf(table, k));

/** What is above the headings is repeated with them on every page. */
export function htmlTable({ columns, rows }: Table, above = '', styleOf: (row: number) => string = () => ''): string {
  const styles = columns.map(({ unit }, k) =>
    (unit ?? rows.some((row) => typeof row[k] !== 'string')) ? 'number' : '',
  );
  const wrapping = (words: string) =>
    longestWord(words) > WIDTHS.word ? ' long' : words.length > LONG_TEXT ? ' words' : '';
  const headings = columns.map(
    ({ name, unit = '' }, k) => `<th class="${styles[k]}${wrapping(name)}">${escaped(name)}${text('small', unit)}</th>`,
  );
  const body = rows.map((row, r) => {
    const cells = row.map((cell, k) =>
      text('td', shown(cell), styles[k] + (typeof cell === 'string' ? wrapping(cell) : '')),
    );
    return `<tr${styleOf(r) && ` class="${styleOf(r)}"`}>${cells.join('')}</tr>`;
  });
  return `<table><thead>${above && `<tr><td colspan="${columns.length}">${above}</td></tr>`}<tr>${headings.join('')}</tr></thead><tbody>${body.join('')}</tbody></table>`;
}

export const figureOf = ({ title, base64 }: Picture): string =>
  `<figure>${text('h3', title)}<img src="data:image/png;base64,${base64}"></figure>`;

export const htmlPage = (title: string, body: string): string => `<!doctype html><html lang="en"><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <title>${escaped(title)}</title><style>${STYLE}</style>${body}`;

/** The line at the foot of every page, which begins in bold. */
export function htmlFooter(lead: string, rest: string): string {
  const style =
    'display: flex; gap: 12pt; width: 100%; justify-content: space-between; margin: 0 9mm; color: #586170; font: 7pt sans-serif';
  const line = `${lead && `<b>${escaped(lead)}</b> · `}${escaped(rest)}`;
  return `<div style="${style}"><span>${line}</span><span style="white-space: nowrap"><span class="pageNumber"></span> / <span class="totalPages"></span></span></div>`;
}
