import { describe, expect, it } from 'vitest';
import { shownAs, withSameDeratings } from '../../../core/model/derating';
import { upperLimit } from '../../../core/model/range';
import { validate } from '../../../core/model/validation';
import { writeAvailability } from '../../../renderer/outages/cells';
import { availability } from '../../../renderer/outages/state';
import { scenarioOf } from '../../support/cases.js';

const dayOf = (unit) => scenarioOf([10, 10, 10], [{ pMax: 100, ...unit }]);
const limitsOf = ({ units: [unit] }) => [0, 1, 2].map((period) => upperLimit(unit, period));
const type = (draft, column, ...texts) => writeAvailability(draft, { row: 0, column, cells: [texts] });

describe('a derating', () => {
  it.each(['wind', 'hydro'])('never raises or replaces the forecast of a %s unit', (kind) => {
    const draft = dayOf({ kind, capacity: [80, 20, 50] });
    type(draft, 0, '40', '40');
    expect(limitsOf(draft)).toEqual([40, 20, 50]);
    type(draft, 0, '', '', '');
    expect(draft).toEqual(dayOf({ kind, capacity: [80, 20, 50] }));
  });

  it('leaves the other periods at the maximum, whatever that becomes', () => {
    const draft = dayOf({});
    type(draft, 1, '40');
    draft.units[0].pMax = 150;
    expect(limitsOf(draft)).toEqual([150, 40, 150]);
  });

  it('keeps an offline unit offline, says so, and holds once the unit is back', () => {
    const draft = dayOf({ online: [true, false, true] });
    const cells = () => [0, 1, 2].map((period) => availability(draft.units[0], period));
    expect(type(draft, 0, '40', '40')).toMatch(/^Still offline: 1 cell\./);
    expect(cells()).toEqual([40, 'off', '']);
    type(draft, 1, 'on');
    expect(cells()).toEqual([40, 40, '']);
  });

  it('goes to the unit that its row names, in any case, and only once', () => {
    const draft = scenarioOf([10, 10], [{}, {}]);
    const paste = (...cells) => writeAvailability(draft, { row: 0, column: 0, cells });
    paste(['g2', '40', '']);
    expect(draft.units.map(({ derating }) => derating)).toEqual([undefined, [40, null]]);
    expect(() => paste(['G1', '40'], ['g1', '50'])).toThrow('more than one row is named "g1"');
  });

  it.each([
    [-5, 'negative'],
    [[40, null], 'The list has 2 values'],
    [[40, 'x', null], 'number'],
    [120, 'above the maximum'],
  ])('of %j is remarked on', (derating, text) => {
    const [problem] = validate(dayOf({ derating })).problems;
    expect([problem.path.slice(0, 3), problem.text]).toEqual([['units', 0, 'derating'], expect.stringContaining(text)]);
  });
});

describe("a thermal unit's capacity from version 1", () => {
  const derated = () => dayOf({ capacity: [100, 40, 100] });

  it('is shown and restored as a derating', () => {
    const draft = derated();
    expect(shownAs(draft, ['units', 0, 'capacity', 1])).toEqual(['units', 0, 'derating', 1]);
    type(draft, 1, '');
    expect(draft).toEqual(dayOf({}));
  });

  it('stays as it is through an outage', () => {
    const draft = derated();
    type(draft, 0, 'off');
    expect(draft.units[0].capacity).toEqual([100, 40, 100]);
  });

  it.each(['G1', 'Renamed'])('does not hold the other periods of %s at the old maximum', (name) => {
    const { units } = derated();
    expect(limitsOf({ units: withSameDeratings(units, [{ ...units[0], name, pMax: 150 }]) })).toEqual([150, 40, 150]);
  });
});
