import { describe, expect, it } from 'vitest';
import { decodeText } from '../../../core/formats/decode';
import { decimalMarkOf, parseNumber } from '../../../core/formats/number';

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
