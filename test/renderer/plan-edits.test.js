import { expect, it } from 'vitest';
import { setPeriodCount } from '../../core/model/series';
import { resizingNote } from '../../renderer/demand/resizing';
import { writeAvailability } from '../../renderer/outages/cells';
import { longestCells } from '../../renderer/outages/widths';
import { briefStartCosts } from '../../renderer/units/cells';
import { allUnitColumns, columnNamed } from '../../renderer/units/columns';
import { scenarioOf } from '../support/cases.js';

const type = (draft, ...texts) => writeAvailability(draft, { row: 0, column: 0, cells: [texts] });
const day = () => scenarioOf([1, 1, 1], [{ commitment: {} }]);

it('clearing an outage brings back what was set under it', () => {
  const draft = day();
  type(draft, '=28.6', 'run', '80');
  const before = structuredClone(draft);
  type(draft, 'off', 'off', 'off');
  type(draft, '', '', '');
  expect(draft).toEqual(before);
  type(draft, '', '', '');
  expect(draft).toEqual(day());
});

it("a long cell widens only its own period's column", () => {
  const draft = day();
  type(draft, 'off', 'run 20-80', '=28.625');
  expect(longestCells(draft)).toEqual([3, 9, 5]);
});

it('a raised minimum has room for its sign', () => {
  const draft = day();
  type(draft, '>50', 'off', 'off');
  expect(longestCells(draft)[0]).toBe(4);
});

it('a change of the horizon names what it removed, and what it did not scale', () => {
  const before = scenarioOf([1, 2, 3, 4], [{ energy: { max: 90 } }, { kind: 'wind', capacity: [5, 6, 7, 8] }], {
    emissionCap: 9,
  });
  const unscaled = 'Totals for the whole horizon were not scaled: the energy budget of G1, and the emission cap.';
  const noteAt = (periods, periodMinutes) => {
    const after = { ...structuredClone(before), periodMinutes };
    setPeriodCount(after, periods);
    return resizingNote(before, after);
  };
  expect(noteAt(2)).toBe(`Periods 3 to 4 were removed, with their demand and forecast. ${unscaled}`);
  expect([noteAt(8), noteAt(4, 30), noteAt(8, 30)]).toEqual([unscaled, unscaled, '']);
});

it('a longer horizon names the outages that it repeats', () => {
  const before = scenarioOf([1, 2], [{ online: [true, false] }, { online: [false, true] }]);
  const after = structuredClone(before);
  setPeriodCount(after, 4);
  expect(resizingNote(before, after)).toBe('The new periods repeat period 2, with what Outages sets there for G1.');
});

it.each([
  ['[[0,7144.019]]', '7144.02'],
  ['[[0,900],[8,1500]]', '0: 900; 8: 1500'],
  ['[[4,7144.02],[10,10276.95],[12,11172.01]]', '4: 7144.02; 2 more'],
  ['[[100,123456789012.25],[200,123456789013]]', '2 start costs'],
])('the start costs %s are shown as %s', (pairs, text) =>
  expect(briefStartCosts({ commitment: { startCosts: JSON.parse(pairs) } })).toBe(text),
);

it.each([
  ['Start cost', 'commitment.startCosts'],
  ['Start cost ($)', 'commitment.startCosts'],
  ['Stop costs', 'commitment.stopCost'],
  ['Wear-cost', 'storage.wearCost'],
])('the heading %s stands for %s', (heading, name) =>
  expect(columnNamed(heading, allUnitColumns('units')).name).toBe(name),
);
