import { describe, expect, it } from 'vitest';
import { scenarioChanges } from '../../../core/model/changes';
import { outcomeChanges, outputChanges, pairsOf, planChanges } from '../../../core/report/run-comparison';
import { shown } from '../../../core/report/tables';
import { Solve } from '../../../core/solvers/solve';
import { PLANNED } from '../../support/planned.js';

function changesOf(edit) {
  const changed = structuredClone(PLANNED);
  edit(changed);
  return scenarioChanges(PLANNED, changed).map(({ place, from, to }) => `${place}: ${from} → ${to}`);
}

describe('a changed input is named', () => {
  it.each([
    [['Gas price: 2 → 7.5'], ({ fuels }) => (fuels[0].price = 7.5)],
    [['Gas price, period 2: 2 → 3'], ({ fuels }) => (fuels[0].price = [2, 3, 2])],
    [['Fuel Oil: absent → present'], ({ fuels }) => fuels.unshift({ name: 'Oil', price: 9 })],
    [
      ['Unit Peaker, Must run, period 3: no → yes'],
      ({ units }) => (units[1].commitment.mustRun = [false, false, true]),
    ],
    [
      ['Unit Peaker, Start costs: 300 after 0 h → 300 after 0 h, 500 after 8 h'],
      ({ units }) => units[1].commitment.startCosts.push([8, 500]),
    ],
    [
      ['Unit Base, Commitment: absent → present', 'Unit Base, Min up: not set → 2'],
      ({ units }) => (units[0].commitment = { minUp: 2 }),
    ],
    [['Unit Base, Max energy: not set → 90'], ({ units }) => (units[0].energy = { max: 90 })],
    [['Unit Base, Raised minimum, period 2: not set → 5'], ({ units }) => (units[0].minimum = [null, 5, null])],
  ])('%s', (expected, edit) => expect(changesOf(edit)).toEqual(expected));
});

it('two days are compared by energy, hours on, starts, kinds of cost and fuel', async () => {
  const runOf = async (id, demand) => {
    const scenario = { ...PLANNED, demand };
    const settings = { methods: 'lagrange', gap: 0 };
    return { id, scenario, settings, results: { lagrange: await new Solve(scenario, 'lagrange', settings).run() } };
  };
  const [a, b] = [await runOf(1, [40, 130, 160]), await runOf(2, [40, 50, 60])];
  const [pair] = pairsOf(a, b);
  const linesOf = ({ rows }) => rows.map((row) => row.map(shown));
  expect(linesOf(outputChanges(a, b, pair))[1]).toEqual(['Peaker', '2 → 0', '1 → 0', '80.0', '0.0', '-80.0']);
  expect(linesOf(planChanges(a, b, pair))).toEqual([
    ['Number of starts', '1', '0', '-1'],
    ['Fuel ($)', '1,600.00', '0.00', '-1,600.00'],
    ['Running ($)', '2,500.00', '1,500.00', '-1,000.00'],
    ['Starts ($)', '300.00', '0.00', '-300.00'],
    ['Gas burnt (GJ)', '800.0', '0.0', '-800.0'],
  ]);
  expect(linesOf(outcomeChanges(a, b)).join()).not.toContain('losses');
});
