// The printed pages of a day for the people who receive it: the manager's, and each plant's.
import { sum } from '../math';
import type { Result } from '../model/result';
import { money } from '../text';
import { editionOf, revisionOf } from '../report/edition';
import type { RunRecord } from '../report/identity';
import {
  addressed,
  changeLine,
  droppedLine,
  initialStates,
  instructionTable,
  legendOf,
  namesUnits,
  plantsTable,
  STATES_HEADING,
} from '../report/instruction-tables';
import { instructionsOf, type Instructions, type Plant } from '../report/instructions';
import { spanOf } from '../report/local-time';
import type { KeyFigure, Overview } from '../report/overview';
import { shown, type Figure, type Table } from '../report/tables';
import { escaped, htmlTable, paragraphs, shareOfPage, text } from './html';
import { FIRST_PAGE_UNITS } from './print-style';

/** Rows and lines of text on a plant's page. */
const ROWS = { page: 29, least: 5 };
/** In a line of text, and of a plant's title. */
const LETTERS = { line: 150, title: 48 };

const linesIn = (words: string | undefined, letters: number) =>
  sum(words?.split('\n').map((line) => Math.ceil(line.length / letters)) ?? []);

function tile({ name, unit = '', value, wholeDay, remark }: KeyFigure): string {
  const spelled = (amount: Figure) =>
    name === 'Cost' ? money(amount.value, unit, 0) : `${shown(amount)} ${amount.value === null ? '' : unit}`.trim();
  const whole = wholeDay && `Whole day: ${spelled(wholeDay)}`;
  return `<div>${text('small', name)}${text('b', spelled(value))}${paragraphs([whole])}${paragraphs([remark], 'muted')}</div>`;
}

const totalled = (title: string, table: Table) =>
  htmlTable(table, text('h2', title), (row) => (row === table.rows.length - 1 ? 'total' : ''));

function noteOf(run: RunRecord, result: Result): string | undefined {
  const note = revisionOf(run, result)?.note;
  return note && `Note: ${note}`;
}

/** A small fleet fits beside the fuels. A large one follows the `chart`, which then has the room on the first page. */
export function overviewPage(run: RunRecord, result: Result, overview: Overview, chart: string): string {
  const { coverage, figures, byFuel, byUnit, warnings } = overview;
  const [fuels, units] = [totalled('By fuel', byFuel), totalled('By unit', byUnit)];
  const isSmall = run.scenario.units.length <= FIRST_PAGE_UNITS && shareOfPage(byUnit) <= 0.52;
  const items = warnings.map((line) => text('li', line, line.startsWith('Shortfall') ? 'bad' : ''));
  const warned = `<div>${text('h2', 'Warnings')}${items.length > 0 ? `<ul>${items.join('')}</ul>` : paragraphs(['None.'])}</div>`;
  return `<header>${text('h1', run.scenario.name)}${text('p', editionOf(run, result), 'edition')}</header>
    ${paragraphs([spanOf(run.scenario)], 'muted')}${paragraphs([noteOf(run, result), coverage])}
    <div class="tiles">${figures.map(tile).join('')}</div>
    ${
      isSmall
        ? `<div class="pair"><div>${fuels}${warned}</div>${units}</div>${chart}`
        : `<div class="pair">${fuels}${warned}</div>${chart}<section class="flowing">${units}</section>`
    }`;
}

/** Paged here, so that every page says whose it is. A narrow table goes on in a second column. */
function plantPages(plant: Plant, all: Instructions, edition: string, lines: (string | undefined)[]): string {
  const { instructions } = plant;
  const table = instructionTable(instructions, all, { hasUnits: namesUnits(plant) });
  const states = initialStates(plant);
  const share = shareOfPage(table);
  const pages: string[][] = [];
  let next = 0;
  while (next < instructions.length) {
    const above = pages.length === 0 ? [...lines, states.line] : lines;
    const [title, legend] = [`Instructions for ${plant.name}${pages.length > 0 ? ', continued' : ''}`, legendOf(plant)];
    const used =
      sum([...above, legend].map((line) => linesIn(line, LETTERS.line))) + 1.4 * linesIn(title, LETTERS.title);
    const room = Math.max(ROWS.least, Math.floor((ROWS.page - used) / (share > 0.9 ? 2 : 1)));
    const parts = (share < 0.45 ? [next, next + room] : [next]).filter((first) => first < instructions.length);
    const tables = parts.map((first) =>
      htmlTable({ ...table, rows: table.rows.slice(first, first + room) }, '', (row) =>
        instructions[first + row].change ? 'marked' : '',
      ),
    );
    pages.push([
      `<header>${text('h1', title)}${text('p', edition, 'edition')}</header>`,
      paragraphs(above) + paragraphs([changeLine(plant, all)], 'strong'),
      `<div class="orders">${tables.join('')}</div>${paragraphs([legend], 'muted')}`,
    ]);
    next += room * parts.length;
  }
  if (states.list.length > 0)
    pages
      .at(-1)
      ?.push(`<section>${text('h3', `${STATES_HEADING}, ${plant.name}`)}${paragraphs(states.list)}</section>`);
  return pages.map((page) => `<article>${page.join('')}</article>`).join('');
}

/** A list of the plants, and then each on a page of its own, which can be handed on alone. */
export function instructionPages(run: RunRecord, result: Result): string {
  const all = instructionsOf(run, result);
  if (all.plants.length === 0) return '';
  const plants = addressed(all);
  const lines = [`${run.scenario.name} · ${spanOf(run.scenario)}`, noteOf(run, result)];
  const remarks = [
    all.baseline && `Changes are from ${all.baseline}.`,
    droppedLine(all),
    `The plants’ pages follow in this order${plants.length < all.plants.length ? ', but for those that are off throughout' : ''}.`,
  ];
  const above = `${text('h2', 'Instructions by plant')}<p class="muted">${escaped(remarks.filter(Boolean).join(' '))}</p>`;
  const edition = editionOf(run, result);
  return `<section class="brief${all.plants.length > ROWS.page ? '' : ' short'}">${htmlTable(plantsTable(all), above)}</section>
    ${plants.map((plant) => plantPages(plant, all, edition, lines)).join('')}`;
}
