import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalMarkOf, parseNumber } from '../../../core/formats/number';
import { parseClipboard, toClipboard } from '../../../core/formats/table';

it('copies numbers with the decimal mark, and leaves names as they are', () => {
  const row = ['Unit 1.5', 375.664, -0.25, null, { text: '0: 900.125; 8: 1500.5' }, { text: '=12.5' }];
  expect(toClipboard([row], ',')).toBe("Unit 1.5\t375,6640\t-0,25\t\t0: 900,1250; 8: 1500,5\t'=12,5");
  expect(toClipboard([row.slice(0, 3)])).toBe('Unit 1.5\t375.664\t-0.25');
  expect(toClipboard([[375.664, 400]])).toBe('375.6640\t400');
});

it('reads back what it copied, as a block or cell by cell', () => {
  const number = fc.oneof(
    fc.integer({ min: -2e6, max: 2e6 }).map((whole) => whole / 1000),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  );
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), fc.constantFrom('.', ','), (numbers, mark) => {
      const [cells] = parseClipboard(toClipboard([numbers], mark));
      for (const shown of [decimalMarkOf(cells), undefined])
        expect(cells.map((cell) => parseNumber(cell, shown))).toEqual(numbers);
    }),
    { seed: 1 },
  );
});
