// The printed pages of a day for the people who receive it: the manager's, and each plant's.
import type { Result } from '../model/result';
import { money } from '../text';
import { editionOf, revisionOf } from '../report/edition';
import type { RunRecord } from '../report/identity';
import {
  addressed,
  changeLine,
  droppedLine,
  initialLine,
  instructionTable,
  legendOf,
  namesUnits,
  plantsTable,
} from '../report/instruction-tables';
import { instructionsOf, type Instructions, type Plant } from '../report/instructions';
import { spanOf } from '../report/local-time';
import type { KeyFigure, Overview } from '../report/overview';
import { shown, type Figure, type Table } from '../report/tables';
import { escaped, htmlTable, paragraphs, shareOfPage, text } from './html';

/** How many rows fit beside the fuels on the first page, and under a plant's heading. */
const ROWS = { units: 18, instructions: 25 };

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
  const isSmall = byUnit.rows.length <= ROWS.units && shareOfPage(byUnit) <= 0.52;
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

function plantPage(plant: Plant, all: Instructions, edition: string, lines: string): string {
  const { instructions } = plant;
  const table = instructionTable(instructions, all, { hasUnits: namesUnits(plant) });
  const styleOf = (row: number) => (instructions[row].change ? 'marked' : '');
  const heading = `<header>${text('h1', `Instructions for ${plant.name}`)}${text('p', edition, 'edition')}</header>
    ${lines}${paragraphs([initialLine(plant)])}${paragraphs([changeLine(plant, all)], 'strong')}
    ${paragraphs([legendOf(plant)], 'muted legend')}`;
  if (table.rows.length <= ROWS.instructions || shareOfPage(table) > 0.49)
    return `<article>${htmlTable(table, heading, styleOf)}</article>`;

  const partAt = (first: number) => {
    const rows = table.rows.slice(first, first + ROWS.instructions);
    return rows.length > 0 ? htmlTable({ ...table, rows }, '', (row) => styleOf(first + row)) : '';
  };
  return Array.from({ length: Math.ceil(table.rows.length / ROWS.instructions / 2) }, (_, page) => {
    const parts = [2 * page, 2 * page + 1].map((part) => partAt(part * ROWS.instructions));
    return `<article>${heading}<div class="pair">${parts.join('')}</div></article>`;
  }).join('');
}

/** A list of the plants, and then each on a page of its own, which can be handed on alone. */
export function instructionPages(run: RunRecord, result: Result): string {
  const all = instructionsOf(run, result);
  const plants = addressed(all);
  const lines =
    paragraphs([`${run.scenario.name} · ${spanOf(run.scenario)}`], 'muted') + paragraphs([noteOf(run, result)]);
  const remarks = [
    all.baseline && `Changes are from ${all.baseline}.`,
    droppedLine(all),
    `The plants’ pages follow in this order${plants.length < all.plants.length ? ', but for those that are off throughout' : ''}.`,
  ];
  const above = `${text('h2', 'Instructions by plant')}<p class="muted">${escaped(remarks.filter(Boolean).join(' '))}</p>`;
  const edition = editionOf(run, result);
  return `<section class="brief${all.plants.length > ROWS.instructions ? '' : ' short'}">${htmlTable(plantsTable(all), above)}</section>
    ${plants.map((plant) => plantPage(plant, all, edition, lines)).join('')}`;
}
