import { expect, it } from 'vitest';
import { sameInputs, scenarioChanges } from '../../../core/model/changes';
import { addUnit, duplicateUnits, removeUnits, setAt } from '../../../core/model/edits';
import { scenarioOf } from '../../support/cases.js';

const pair = () =>
  scenarioOf(50, [{}, {}], {
    losses: {
      B: [
        [1, 2],
        [3, 4],
      ],
      B0: [5, 6],
    },
  });

it('gives a new unit a free name and no losses', () => {
  const draft = pair();
  draft.units[0].name = 'G3';
  addUnit(draft);
  expect(draft.units[2].name).toBe('G4');
  expect(draft.losses).toEqual({
    B: [
      [1, 2, 0],
      [3, 4, 0],
      [0, 0, 0],
    ],
    B0: [5, 6, 0],
  });
});

it("gives copies their originals' losses, and takes them away again", () => {
  const draft = pair();
  duplicateUnits(draft, 0, 1);
  expect(draft.losses).toEqual({
    B: [
      [1, 2, 1, 2],
      [3, 4, 3, 4],
      [1, 2, 1, 2],
      [3, 4, 3, 4],
    ],
    B0: [5, 6, 5, 6],
  });
  removeUnits(draft, 2, 3);
  expect(draft).toEqual(pair());
});

it('keeps a blank required field, and drops a blank optional one', () => {
  const unit = { pMin: 1 };
  setAt(unit, ['ramp', 'up'], 5);
  expect(unit).toEqual({ pMin: 1, ramp: { up: 5 } });
  setAt(unit, ['ramp', 'up'], undefined);
  setAt(unit, ['pMin'], undefined);
  expect(unit).toStrictEqual({ pMin: '' });
});

it('tells a changed input from a changed name', () => {
  expect(sameInputs(pair(), { ...pair(), name: 'Other' })).toBe(true);
  const changed = scenarioOf(50, [{ pMax: 90, zones: [[10, 20]] }]);
  expect(sameInputs(pair(), changed)).toBe(false);
  expect(scenarioChanges(pair(), changed).map(Object.values)).toEqual([
    ['Unit G1, Maximum', '100', '90'],
    ['Unit G1, zones', 'not set', '10–20'],
    ['Unit G2', 'present', 'absent'],
    ['Losses', 'B matrix', 'none'],
  ]);
});
