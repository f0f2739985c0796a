import { expect, it } from 'vitest';
import { readSchedule, readSetPoints } from '../../../core/formats/set-points';

const names = ['North', 'G3', 'G1'];

it.each([
  ['a column', '100.5\r\n200\r\n300\r\n'],
  ['a column with a heading and decimal commas', 'MW\n100,5\n200\n300'],
  ['a row', '100.5\t200\t300'],
  ['a list', '100.5, 200, 300'],
  ['names in any order', 'Unit;Output\ng1;300\nNorth;100,5\nG3;200 MW'],
  ['names above outputs', 'G3\tNorth\tG1\n200\t100.5\t300'],
  ['numbered rows', '1 100.5\n2 200\n3 300'],
  ["a paper's two columns", 'P1 (MW)\t100.5\tP3 (MW)\t300\nP2 (MW)\t200'],
  ['equations', 'P1 = 100.5 MW\nP2 = 200 MW\nP3 = 300 MW'],
])('reads %s', (_, text) => {
  expect(readSetPoints(text, names)).toEqual({ outputs: [100.5, 200, 300], skipped: [] });
});

it('lists the lines that name no unit', () => {
  expect(readSetPoints('P1\t1\nP2\t2\nP3\t3\nTotal cost\t8234', names)).toEqual({
    outputs: [1, 2, 3],
    skipped: ['Total cost 8234'],
  });
});

it.each([
  ['', 'That is 0 numbers'],
  ['1\n2\n3\n6', 'That is 4 numbers, and the scenario has 3 units.'],
  ['1\n2x\n3', '"2x" is not a number.'],
  ['North\t1\nG2\t2\nG3\t3', 'There is no output for G1.'],
  ['P1\t1\nNorth\t2', 'North is given twice.'],
  ['P1\t10\t2\nP2\t20\t3\nP3\t30\t1', 'has more than one number'],
  ['1,250\n2\n3', 'can be read two ways'],
])('refuses %j', (text, message) => {
  expect(() => readSetPoints(text, names)).toThrow(message);
});

it.each(['[100.5, 200, 300]', 'P = [100.5 200 300];', 'P1 (MW) 100.5\nP2 (MW) 200\nP3 (MW) 300'])(
  'reads %j',
  (text) => {
    expect(readSetPoints(text, names).outputs).toEqual([100.5, 200, 300]);
  },
);

it.each([
  '1\t2\t3\n4\t5\t6',
  '1\t4\n2\t5\n3\t6',
  'Time;C (MW);Demand;A (MW);B (MW)\n00:00;3;6;1;2\n01:00;6;15;4;5',
  'Unit,00:00,01:00\nB,2,5\nA,1,4\nC,3,6',
])('reads the schedule %j', (text) => {
  expect(readSchedule(text, ['A', 'B', 'C'], 2)).toEqual([
    [1, 2, 3],
    [4, 5, 6],
  ]);
});

it.each(['', '1\t2\t3', '1\t2\t3\n4\t5', '1\t2\t3\n4\t5\tx'])('refuses the schedule %j', (text) => {
  expect(() => readSchedule(text, ['A', 'B', 'C'], 2)).toThrow(/Copy a row or a column|not a number/);
});
