import { describe, expect, it } from 'vitest';
import { writeLosses } from '../../renderer/losses/matrix';
import { toggleScale } from '../../renderer/losses/scale';

const cellsOf = (text) => text.split(';').map((line) => line.split(','));

function pasted(text, mirrors = true, row = 0, column = 0) {
  const losses = { B: [0, 1, 2].map(() => [9, 9, 9]) };
  writeLosses(losses, 3, { row, column, cells: cellsOf(text) }, mirrors);
  return losses.B.join(';');
}

describe('pasting into B with mirrored edits', () => {
  it.each([
    '1,2,3;,4,5;,,6',
    '1,,;2,4,;3,5,6',
    '1;2,4;3,5,6',
    '1,2,3;4,5;6',
    '1,2,3;4,5,;6,,;7,8,9',
    '1,2,3;0,4,5;0,0,6',
    '1,2,;,4,5;3,,6',
  ])('completes the triangle %s', (text) => expect(pasted(text)).toBe('1,2,3;2,4,5;3,5,6'));

  it('takes a whole matrix as it is', () => expect(pasted('1,2,3;0,4,5;7,8,6')).toBe('1,2,3;0,4,5;7,8,6'));
  it('clears a cell with its mirror', () => expect(pasted('', true, 0, 1)).toBe('9,0,9;0,9,9;9,9,9'));
  it('leaves a triangle alone when that is off', () =>
    expect(pasted('1,2,3;,4,5;,,6', false)).toBe('1,2,3;0,4,5;0,0,6'));
});

it('gives each scenario its own base back after per MW', () => {
  const [one, other] = [{ baseMva: 250 }, {}];
  toggleScale(one, 1);
  expect(one).toEqual({});
  toggleScale(other, 2);
  toggleScale(one, 1);
  expect([one, other]).toEqual([{ baseMva: 250 }, { baseMva: 100 }]);
});
