import { expect, it } from 'vitest';
import { lossesTable } from '../../../core/exports/inputs';
import { boundText, costText } from '../../../core/model/scenario';
import { unitTable } from '../../../core/report/comparison';
import { solve } from '../../../core/solvers/solve';
import { fixed, signed } from '../../../core/text';
import { scenarioOf } from '../../support/cases.js';

it.each([
  [32_553.304, 100, {}, '32,553.30 $/h'],
  [3_194_276.59, [1, 2], {}, '$3,194,277'],
  [-12.5, [1, 2], { currency: '€' }, '-€12.50'],
  [-0.001, [1, 2], {}, '$0.00'],
  [40, 100, { currency: 'BRL', periodMinutes: 30 }, 'BRL 40.00'],
])('writes a cost of %d', (cost, demand, rest, text) => {
  expect(costText(scenarioOf(demand, [], rest), cost)).toBe(text);
});

it('never writes a lower bound above its cost', () => {
  const day = scenarioOf([1, 2], []);
  expect([202_040.4, 202_040.6].map((cost) => [boundText(day, cost), costText(day, cost)])).toEqual([
    ['$202,040', '$202,040'],
    ['$202,040', '$202,041'],
  ]);
});

it('gives no sign to what rounds to zero', () => {
  expect([fixed(-0.004, 2), signed(0.004, 2), signed(1234.5, 1), signed(-2, 0)]).toEqual([
    '0.00',
    '0.00',
    '+1,234.5',
    '-2',
  ]);
});

it("takes no part of a unit's name for a unit of measure", () => {
  const { columns } = lossesTable(scenarioOf(50, [{ name: 'Sines (old)' }]), { B: [[0]] });
  expect(columns).toEqual([{ name: 'B', unit: 'per MW' }, { name: 'Sines (old)' }]);
});

it('shows a shadow price under that name, and exports it under the released one', () => {
  const scenario = scenarioOf(50, [{}]);
  const { columns, header } = unitTable(scenario, { lagrange: solve(scenario, 'lagrange') });
  expect([columns.at(-1).name, header.at(-1)]).toEqual(['Shadow price', 'Limit multiplier ($/MWh)']);
});
