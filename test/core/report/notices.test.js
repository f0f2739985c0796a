import { expect, it } from 'vitest';
import { labelledNotices } from '../../../core/report/notices';
import { noticesOf } from '../../../core/report/verdict';
import { solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';

it('names a field by its label for the operator, and as the file does in the result', () => {
  const scenario = scenarioOf(120, [{ ramp: { up: 10 } }, {}]);
  const results = { lagrange: solve(scenario, 'lagrange') };
  const text = 'The ramp limits nothing until an initial output is given.';
  expect(noticesOf(results)).toEqual([`Unit G1, ramp.initial: ${text}`]);
  expect(labelledNotices({ scenario, results })).toEqual([`Unit G1, Initial: ${text}`]);
});
