import { afterEach, describe, expect, it, vi } from 'vitest';
import { FEATURES, featuresOf } from '../../../core/model/features';
import { METHODS } from '../../../core/model/result';
import { SOLVERS } from '../../../core/solvers/registry';
import { solve, Solve } from '../../../core/solvers/solve';
import { loadCase, scenarioOf } from '../../support/cases.js';

const pair = scenarioOf(100, [{}, { cost: { linear: 20 } }]);

/** As a compiled solver does, it loads, and then blocks until it is done, calling back as it improves. */
function blockingSolver(dispatches, features = []) {
  function start() {
    let outputs;
    const search = {
      isDone: false,
      async step({ onImproved }) {
        await Promise.resolve();
        for (outputs of dispatches) onImproved();
        search.isDone = true;
      },
      progress: () => ({ steps: 1, best: outputs ? 10 * outputs[0] + 20 * outputs[1] : null, lowerBound: 1000 }),
      claim: (stoppedBy = 'exhausted') => ({
        periods: [{ outputs, price: null }],
        lowerBound: 1000,
        lagrange: { nodes: 1, stoppedBy },
        messages: [],
      }),
    };
    return search;
  }
  return { method: 'lagrange', features, start };
}

describe('an asynchronous solver', () => {
  it('sends out each better result, checked, and the check alone gives its status', async () => {
    const sent = [];
    const solver = blockingSolver([
      [0, 90],
      [50, 50],
      [50, 50],
      [100, 0],
    ]);
    const result = await new Solve(pair, 'lagrange', {}, [solver]).run({ onBest: (best) => sent.push(best) });
    expect(sent.map(({ status, cost, lagrange }) => [status, cost, lagrange.stoppedBy])).toEqual([
      ['failed', 1800, 'interrupted'],
      ['feasible', 1500, 'interrupted'],
      ['optimal', 1000, 'interrupted'],
    ]);
    expect(result).toMatchObject({ status: 'optimal', cost: 1000, lagrange: { stoppedBy: 'exhausted' } });
  });

  it('has its best sent out before it waits, and is told to stop', async () => {
    const stop = new AbortController();
    const start = () => ({
      isDone: false,
      step: ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve)),
      progress: () => ({ steps: 1, best: 1500, lowerBound: null }),
      claim: (stoppedBy) => ({
        periods: [{ outputs: [50, 50], price: null }],
        lowerBound: null,
        lagrange: { nodes: 1, stoppedBy },
        messages: [],
      }),
    });
    const solve = new Solve(pair, 'lagrange', {}, [{ method: 'lagrange', features: [], start }]);
    const result = await solve.run({ signal: stop.signal, onBest: () => stop.abort() });
    expect(result).toMatchObject({ status: 'feasible', cost: 1500, lagrange: { stoppedBy: 'cancelled' } });
  });

  it('cannot be advanced as a synchronous one', () => {
    expect(() => new Solve(pair, 'lagrange', {}, [blockingSolver([[100, 0]])]).advance(Infinity)).toThrow(
      'asynchronous',
    );
  });
});

describe('features', () => {
  it('are read off the scenario', () => {
    expect(featuresOf(pair)).toEqual([]);
    expect(featuresOf(loadCase('gaing-6-day'))).toEqual(['losses', 'zones', 'ramps', 'periods']);
  });

  it('are never left out in silence', () => {
    const solvers = [blockingSolver([], ['losses']), blockingSolver([], ['losses', 'periods'])];
    expect(() => new Solve(loadCase('gaing-6-day'), 'lagrange', {}, solvers)).toThrow(
      'Lagrange cannot solve a scenario with prohibited zones and ramps.',
    );
  });

  it.each(METHODS)('are all taken by one solver of %s', (method) => {
    const taken = SOLVERS.filter((solver) => solver.method === method).map(({ features }) => [...features].sort());
    expect(taken).toContainEqual(Object.keys(FEATURES).sort());
  });
});

describe('a search in short steps', () => {
  afterEach(() => vi.restoreAllMocks());

  it.each(METHODS)('by %s sends out its best as it goes, and ends as if it had not', async (method) => {
    const [scenario, settings] = [loadCase('valve-13'), { timeLimit: 1e9 }];
    const undisturbed = solve(scenario, method, settings);
    // A clock that leaps makes every step a slice of its own, after which a result is due.
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    const sent = [];
    const result = await new Solve(scenario, method, settings).run({ onBest: (best) => sent.push(best) });
    expect({ ...result, elapsedMs: 0 }).toEqual({ ...undisturbed, elapsedMs: 0 });
    expect(sent.length).toBeGreaterThan(1);
    expect(sent[0]).toMatchObject({ status: 'feasible', [method]: { stoppedBy: 'interrupted' } });
    expect(sent[0].messages[0].text).toContain('was interrupted');
    expect(sent.at(-1).cost).toBeLessThan(sent[0].cost);
  });
});
