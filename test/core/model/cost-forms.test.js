import { expect, it } from 'vitest';
import { costAt, costCurve } from '../../../core/model/cost';
import { costIn, insertPoint, removeSegment, splitSegment } from '../../../core/model/cost-forms';

const unitWith = (cost) => ({ name: 'A', pMin: 10, pMax: 50, cost });
const convert = (form, cost) => costIn(form, unitWith(cost), unitWith(cost));

it('carries a curve to one segment and back', () => {
  const terms = { quadratic: 1, valve: { amplitude: 2, frequency: 3 } };
  expect(convert('segments', terms)).toEqual({ segments: [{ upTo: 50, ...terms }] });
  expect(convert('terms', convert('segments', terms))).toEqual(terms);
});

it('reads points off a curve, and turns points into the same lines as segments', () => {
  const points = [
    [10, 100],
    [30, 900],
    [50, 2500],
  ];
  expect(convert('points', { quadratic: 1 })).toEqual({ points });
  expect(convert('segments', { points })).toEqual({
    segments: [
      { upTo: 30, linear: 40, constant: -300 },
      { upTo: 50, linear: 80, constant: -1500 },
    ],
  });
});

it('splits and joins segments so that they still cover the range', () => {
  const unit = unitWith({ segments: [{ upTo: 50, linear: 7 }] });
  splitSegment(unit, 0);
  expect(unit.cost.segments).toEqual([
    { upTo: 30, linear: 7 },
    { upTo: 50, linear: 7 },
  ]);
  removeSegment(unit, 1);
  expect(unit.cost.segments).toEqual([{ upTo: 50, linear: 7 }]);
});

it('adds a point on the line between two, and a blank one at the end', () => {
  const unit = unitWith({
    points: [
      [10, 100],
      [50, 300],
    ],
  });
  insertPoint(unit, 1);
  insertPoint(unit, 3);
  expect(unit.cost.points).toEqual([
    [10, 100],
    [30, 200],
    [50, 300],
    ['', ''],
  ]);
});

it('splits a rippled segment at a valve point, which leaves its curve as it was', () => {
  const unit = unitWith({ segments: [{ upTo: 50, linear: 7, valve: { amplitude: 30, frequency: 0.2 } }] });
  const costs = () => [12, 24, 33, 47].map((output) => costAt(costCurve(unit), output).toFixed(4));
  const before = costs();
  expect(splitSegment(unit, 0)).toBe(true);
  expect(costs()).toEqual(before);
  expect(splitSegment(unit, 0)).toBe(false);
});
