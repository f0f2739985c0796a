import { expect, it } from 'vitest';
import { certify } from '../../../core/model/result';
import { verdictOf } from '../../../core/report/verdict';
import { scenarioOf } from '../../support/cases.js';

const scenario = scenarioOf(100, [{}, { cost: { linear: 20 } }]);
const resultOf = (outputs, claim) =>
  certify(scenario, { lowerBound: null, elapsedMs: 0, messages: [], periods: [{ outputs, price: null }], ...claim });
const lagrange = resultOf([100, 0], { method: 'lagrange', lowerBound: 1000 });
const swarm = (outputs, variant = 'original') => resultOf(outputs, { method: 'pso', pso: { variant } });

it.each([
  [[98.6, 1.4016], 'PSO is 1.4% above; balance off by 1.6 kW, so it fails the check.'],
  [[97.5, 0], 'PSO is 2.5% below; balance off by 2.5 MW, so it fails the check.'],
  [[102, 0], 'PSO is 2% above; balance off by 2 MW, with 1 other violation, so it fails the check.'],
])("the thesis's swarm at %j has its gap and then its residual", (outputs, words) => {
  const pso = swarm(outputs);
  expect(pso.status).toBe('failed');
  expect(verdictOf(scenario, { lagrange, pso }).headline).toBe(`Proven optimal: 1,000.00 $/h. ${words}`);
});

it('alone it has its cost, and is no good result', () => {
  expect(verdictOf(scenario, { pso: swarm([98.6, 1.4016]) })).toMatchObject({
    tone: 'bad',
    headline: 'PSO reaches 1,014.03 $/h; balance off by 1.6 kW, so it fails the check.',
  });
});

it('a swarm that repairs its dispatches has simply failed', () => {
  expect(verdictOf(scenario, { lagrange, pso: swarm([90, 0], 'repair') }).headline).toContain('PSO found no dispatch');
});
