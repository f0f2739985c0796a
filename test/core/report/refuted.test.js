import { expect, it } from 'vitest';
import { certify } from '../../../core/model/result';
import { leadOf, verdictOf } from '../../../core/report/verdict';
import { scenarioOf } from '../../support/cases.js';

const scenario = scenarioOf(50, [{ commitment: {} }, { cost: { linear: 20 } }]);
const claimed = (method, outputs, rest) =>
  certify(scenario, {
    method,
    lowerBound: null,
    elapsedMs: 0,
    messages: [],
    periods: outputs ? [{ outputs }] : [],
    ...rest,
  });
const lagrange = { nodes: 1, stoppedBy: 'exhausted', engine: 'highs' };

it.each([
  ['optimal', claimed('lagrange', [0, 50], { lowerBound: 1000, lagrange })],
  ['infeasible', claimed('lagrange', undefined, { isInfeasible: true, lagrange })],
])('withdraws a proof of %s that a checked schedule contradicts', (status, exact) => {
  const results = { lagrange: exact, pso: claimed('pso', [50, 0]) };
  const { headline, reasons } = verdictOf(scenario, results);
  expect([exact.status, leadOf(results).method]).toEqual([status, 'pso']);
  expect(headline).toBe('Feasible by PSO, not proven optimal: 500.00 $/h.');
  expect(reasons[0]).toContain('no proof is claimed');
});
