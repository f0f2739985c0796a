import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { delimitedSheet } from '../../../core/import/delimited';
import { readLossTable } from '../../../core/import/loss-table';
import { loadCase, pathOf } from '../../support/cases.js';

describe('a loss table', () => {
  const names = ['G1', 'G2', 'G3'];
  const read = (table) => readLossTable(delimitedSheet(table).rows, names);
  const clean = readFileSync(pathOf('test/fixtures/b3-per-unit.csv'), 'utf8');
  const { B, B0, B00 } = loadCase('saadat-3').losses;
  const text = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');

  it.each([
    ['as it is', clean],
    ['with semicolons and decimal commas', clean.replaceAll(',', ';').replaceAll('.', ',')],
    ['with quoted decimal commas', clean.replace(/0\.(\d+)/g, '"0,$1"')],
    ['with an empty column and remarks', clean.replace(/^([^,]*,[^,]*),(.*)$/gm, '$1,,$2,checked')],
    ['with the labels last', clean.replace(/^([^,]*),(.*)$/gm, '$2,$1')],
    ['with tabs and CRLF', clean.replaceAll(',', '\t').replaceAll('\n', '\r\n')],
    ['with a title and blank rows', `2016 loss coefficients,,,\n,,,\n${clean.replace('B0,', '\nB0,')}\n\n`],
    ['without labels', text([...B, B0, [B00]], '  ')],
    ['with headings on their own lines', text([['B'], ...B, ['B0'], B0, ['B00'], [B00]])],
    ['numbered', text([['', 1, 2, 3], ...B.map((row, i) => [i + 1, ...row]), ['B0', ...B0], ['B00', B00]])],
    [
      'with B0 as a column',
      text([['', ...names, 'B0'], ...B.map((row, i) => [names[i], ...row, B0[i]]), ['B00', B00]]),
    ],
    [
      'in another order',
      text([
        ['', 'g3', 'g1', 'g2'],
        ...[1, 2, 0].map((i) => [names[i], B[i][2], B[i][0], B[i][1]]),
        ['B0', B0[2], B0[0], B0[1]],
        ['B00', B00],
      ]),
    ],
  ])('reads the same %s', (_, table) => {
    expect(read(table).losses).toEqual({ B, B0, B00 });
  });

  it.each([
    [
      'as MATLAB displays it',
      text(
        [
          ['B ='],
          ['1.0e-04 *'],
          ...B.map((row) => row.map((cell) => Math.round(cell * 1e4))),
          ['B0 ='],
          ['1.0e-03 *'],
          [0.3, 3.1, 1.5],
          ['B00 ='],
          [B00],
        ],
        '  ',
      ),
    ],
    ['after its size', text([[3], ...B, B0, [B00]], ' ')],
    ['as an upper triangle', text([...B.map((row, i) => row.slice(i)), ['B0', ...B0], ['B00', B00]])],
    ['as a lower triangle', text([...B.map((row, i) => row.slice(0, i + 1)), ['B0', ...B0], ['B00', B00]], '\t')],
    [
      'with a factor in its title',
      text([['B (× 10⁻⁴)'], ...B.map((row) => row.map((cell) => Math.round(cell * 1e4))), ['B0', ...B0], ['B00', B00]]),
    ],
  ])('reads it %s', (_, table) => {
    expect(read(table).losses).toEqual({ B, B0, B00 });
  });

  it('takes a stated base, and says what it skipped or assumed', () => {
    expect(read(`From the 2016 study\nBase MVA,250\n${text([...B, B0])}`)).toEqual({
      losses: { B, B0, baseMva: 250 },
      notes: ['Line 1 was not used: "From the 2016 study".', 'Line 6 has no label and was read as B0.'],
    });
  });

  it.each([
    ['words', 'No rows of numbers were found.'],
    [text(B.slice(1)), 'B has 2 rows, but the scenario has 3 units.'],
    [clean.replace('0.0228', '0.02x8'), 'Line 3, column 3: "0.02x8" is not a number.'],
    [clean.replace('0.0218', '#N/A'), 'Line 2, column 2: "#N/A" is not a number.'],
    [clean.replace('0.0228', ''), 'Line 3, column 3: The cell is blank.'],
    [clean.replace(',0.0179', ''), 'Line 4 has 2 numbers, but a row of B for 3 units needs 3.'],
    [`${clean}\nB0,1,2,3`, 'gives B0 a second time'],
    [text([...B, B0, [B00], [1]]), 'Line 6 is one row too many'],
    [text(B.map((row, i) => [['G2', 'G1', 'X'][i], ...row])), 'leave out G3'],
  ])('refuses what it cannot place: %#', (table, message) => {
    expect(() => read(table)).toThrow(message);
  });
});
