import { expect, it } from 'vitest';
import { TASKS } from '../../main/tasks/tasks';
import { loadCase } from '../support/cases.js';

it('hands in a checked dispatch when PSO is cancelled before its start', async () => {
  const input = { scenario: loadCase('gaing-15-zones'), method: 'pso', settings: {} };
  const { result } = await TASKS.solve(input, { signal: AbortSignal.abort(), report: () => undefined });
  expect(result).toMatchObject({ status: 'feasible', pso: { stoppedBy: 'cancelled', iterations: 0 } });
});
