import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { expect } from 'vitest';
import { previewOf } from '../../core/import';
import { placed } from '../../core/import/reading';
import { pathOf, scenarioOf } from './cases.js';

export const fixture = (name) => readFileSync(pathOf(`test/fixtures/${name}`));

export const preview = (contents, { draft = scenarioOf(150, []), name = '', part, ...choices } = {}) =>
  previewOf({ given: { name, contents }, draft, part, choices });

/** What stands in an import's way, as text. */
const obstaclesOf = ({ errors, questions }) =>
  [...errors.map(placed), ...questions.flatMap(({ answer, text }) => (answer ? [] : text))].join('\n');

export async function imported(...how) {
  const outcome = await preview(...how);
  expect(obstaclesOf(outcome)).toBe('');
  return outcome.draft;
}

export const refusal = async (...how) => obstaclesOf(await preview(...how));

export function workbook(sheets, bookType = 'xlsx', merges = []) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(
      book,
      {
        ...utils.aoa_to_sheet(rows, { UTC: true, dateNF: 'yyyy-mm-dd hh:mm' }),
        '!merges': merges.map(utils.decode_range),
      },
      name,
    );
  return new Uint8Array(write(book, { type: 'array', bookType }));
}
