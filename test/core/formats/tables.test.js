import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../core/formats/decode';

import { readLossTable } from '../../../core/formats/loss-table';
import { decimalMarkOf, parseNumber } from '../../../core/formats/number';
import { loadCase, pathOf } from '../../support/cases.js';

describe('numbers', () => {
  it.each([
    ['0,008', 0.008],
    [' 7.5 ', 7.5],
    ['−1,5e-3', -0.0015],
    ['.5', 0.5],
    ['1.250', 1.25],
    ['1,250.5', 1250.5],
    ['1.250,5', 1250.5],
    ['1\u00a0250,5', 1250.5],
    ['1,250,000', 1_250_000],
  ])('reads %j', (text, value) => {
    expect(parseNumber(text)).toBe(value);
  });

  it.each(['', '1,250', '1,2,3', '1 250', '0x10', '12 MW', '1e999', 'NaN', '-'])('does not read %j', (text) => {
    expect(parseNumber(text)).toBeUndefined();
  });

  it("settles 1,250 by its table's other cells", () => {
    expect(['0,5', '0.5', '7'].map((other) => parseNumber('1,250', decimalMarkOf(['1,250', other])))).toEqual([
      1.25,
      1250,
      undefined,
    ]);
  });
});

it('decodes a table that is not Unicode as Windows-1252', () => {
  expect(decodeText(Buffer.from('S\xe3o \x80', 'latin1'), 'windows-1252')).toBe('São €');
});

describe('a loss table', () => {
  const names = ['G1', 'G2', 'G3'];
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
    expect(readLossTable(table, names).losses).toEqual({ B, B0, B00 });
  });

  it('takes a stated base, and says what it skipped or assumed', () => {
    expect(readLossTable(`Times 1e-5\nBase MVA,250\n${text([...B, B0])}`, names)).toEqual({
      losses: { B, B0, baseMva: 250 },
      notes: ['Line 1 was not used: "Times 1e-5".', 'Line 6 has no label and was read as B0.'],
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
    expect(() => readLossTable(table, names)).toThrow(message);
  });
});
