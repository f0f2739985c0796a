import { expect, it } from 'vitest';
import { labelledNotices } from '../../../core/report/notices';
import { noticesOf, verdictOf } from '../../../core/report/verdict';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';

it('names a field by its label for the operator, and as the file does in the result', () => {
  const scenario = scenarioOf(120, [{ ramp: { up: 10 } }, {}]);
  const results = { lagrange: solve(scenario, 'lagrange') };
  const text = 'The ramp limits nothing until an initial output is given.';
  expect(noticesOf(results)).toEqual([`Unit G1, ramp.initial: ${text}`]);
  expect(labelledNotices({ scenario, results })).toEqual([`Unit G1, Initial: ${text}`]);
});

it('has a label for a part that holds several fields', () => {
  const losses = {
    B: [
      [1e-4, 2e-5],
      [0, 1e-4],
    ],
  };
  const scenario = scenarioOf(120, [{ cost: {} }, { cost: { linear: 5, valve: { amplitude: 9 } } }], { losses });
  const notices = labelledNotices({ scenario, results: { lagrange: solve(scenario, 'lagrange') } });
  expect(notices.map((text) => text.split(':')[0])).toEqual(['Unit G1, Cost', 'Unit G2, Valve term', 'Losses']);
});

it('gives the first few of many reasons, which the result keeps whole', () => {
  const scenario = scenarioOf(120, Array(40).fill({ pMin: 50, capacity: 10 }));
  const lagrange = solve(scenario, 'lagrange');
  expect(lagrange.messages).toHaveLength(40);
  expect(verdictOf(scenario, { lagrange }).reasons.slice(4)).toEqual([
    expect.stringMatching(/^G5 has no allowed output/),
    '… and 35 more reasons.',
  ]);
});
