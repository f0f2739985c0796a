import { describe, expect, it } from 'vitest';
import { readSchedule, readSetPoints } from '../../../core/formats/set-points';
import { afterRenames, rowsFor } from '../../../renderer/check/by-unit';

const outputs = [439.1, 2, 300];
const plain = ['G1', 'G2', 'G3'];

describe.each([
  [['Unit 1', 'Unit 2', 'Unit 3'], plain],
  [['P1', 'P2', 'P3'], plain],
  [['P 1', 'Gen 2', 'Unit #3'], plain],
  [['1', '2', '3'], plain],
  [['Coal 2', 'Coal 1', 'Gas 10']],
  [['Unit 3', 'Unit 1', 'Unit 2']],
  [['Coal', 'Coal 3', 'Coal 3 B 1']],
  [['G1', 'G12', 'g1']],
  [['101', '7', '2']],
  [['Total', '__proto__', 'A: 1']],
])('the labels %j', (labels, names = labels) => {
  it.each(['\t', ' ', '   ', ';', ', ', '|', ' = ', '=', ': ', ':', ' (MW) ', ' (MW)\t', '\t=\t'])('and %j', (gap) => {
    for (const end of ['', ' MW']) {
      const lines = labels.map((label, k) => `${label}${gap}${outputs[k]}${end}`).reverse();
      expect(readSetPoints(lines.join('\r\n'), names)).toEqual({ outputs, skipped: [] });
    }
  });

  it.each(['\t', ' ', ';', ', '])('over a row of outputs, with %j', (gap) => {
    const rows = [labels, outputs].map((row) => row.join(gap));
    for (const text of [rows.join('\n'), `Best dispatch\nName${gap}${rows[0]}\nOutput (MW)${gap}${rows[1]}`])
      expect(readSetPoints(text, names)).toEqual({ outputs, skipped: [] });
  });
});

it.each([
  'P1 = 439.1, P2 = 2, P3 = 300',
  'P1=439,1; P2=2; P3=300',
  'P1 = 439.1;\nP2 = 2;\nP3 = 300;',
  'Unit 1,439.1\nUnit 2,2\nUnit 3,300',
  'Unit 1 439,1\nUnit 2 2\nUnit 3 300',
  'G1 439.1\nG2 2\nG3 300',
  'Output,Unit\n2,G2\n439.1,G1\n300,G3',
  'Unit 1 2 3\nMW 439.1 2 300',
  '3\t1\t2\n300\t439.1\t2',
  '1\t2\n439.1\t2\n3\n300',
  '1\t2\t3\tTotal\n439.1\t2\t300\t741.1',
])('reads %j', (text) => {
  expect(readSetPoints(text, plain).outputs).toEqual(outputs);
});

it.each([
  ['1\t2\n100\t200', [100, 200]],
  ['1\t2\n2\t50', [2, 50]],
  ['Coal 2\nCoal 2 50', [2, 50]],
])('tells rows from columns for two units: %j', (text, expected) => {
  expect(readSetPoints(text, ['Coal', 'Coal 2']).outputs).toEqual(expected);
});

it.each(['10\t20\t30\n40\t50\t60', '1\t2\t3\n40\t50', '1\t2\t2\n40\t50\t60', 'Unit 1\t1\nUnit 2\t2\nUnit 4\t3'])(
  'refuses %j',
  (text) => {
    expect(() => readSetPoints(text, plain)).toThrow(/more than one number|no output for/);
  },
);

it.each([
  'Coal 2\t20\t50\nCoal 1\t10\t40\nGas 1\t30\t60',
  'Time Coal 1 Coal 2 Gas 1\n00:00 10 20 30\n01:00 40 50 60',
  'Unit 1\tUnit 2\tUnit 3\n10\t20\t30\n40\t50\t60',
  '1\t2\n10\t40\n20\t50\n30\t60',
])('reads the schedule %j', (text) => {
  expect(readSchedule(text, ['Coal 1', 'Coal 2', 'Gas 1'], 2)).toEqual([
    [10, 20, 30],
    [40, 50, 60],
  ]);
});

describe('a set point', () => {
  /** Of two units that differ in nothing but their names, after each renaming in turn. */
  function after(...steps) {
    const unitsOf = (names) => names.map((name) => ({ name, pMin: 0, pMax: 100, cost: {} }));
    let names = ['A', 'B'];
    let setPoints = names.map((name, i) => [name, [10 * (i + 1)]]);
    for (const next of steps) [setPoints, names] = [afterRenames(setPoints, unitsOf(names), unitsOf(next)), next];
    return rowsFor(names, setPoints).flat();
  }

  it('stays with a renamed unit, also by way of a blank or a repeated name', () => {
    expect(after(['C', 'B'])).toEqual([10, 20]);
    expect(after(['', 'B'], ['', ''], ['C', 'D'])).toEqual([10, 20]);
    expect(after(['B', 'B'], ['B', 'A'])).toEqual([10, 20]);
  });

  it('moves with a unit that moves', () => {
    expect(after(['B', 'A'])).toEqual([20, 10]);
  });
});
