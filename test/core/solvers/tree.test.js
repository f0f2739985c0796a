import { describe, expect, it } from 'vitest';
import { tightenBounds } from '../../../core/solvers/bound-tightening';
import { horizonOf } from '../../../core/solvers/horizon';
import { curvatureOf } from '../../../core/solvers/lagrange/schedule/relaxation';
import { Tree } from '../../../core/solvers/lagrange/schedule/tree';
import { scenarioOf } from '../../support/cases.js';

describe('a tree that two searches share', () => {
  it('counts a node that one is still solving when the other has closed the last open one', () => {
    const units = [
      { pMax: 100, cost: { linear: 10 }, zones: [[20, 60]] },
      { pMax: 100, cost: { linear: 20 } },
    ];
    const horizon = tightenBounds(horizonOf(scenarioOf([70, 30], units)));
    const tree = new Tree(horizon, curvatureOf(horizon), () => 1e-6);
    Array.from(tree.searchNode());
    const paused = tree.searchNode();
    paused.next();
    Array.from(tree.searchNode());
    expect(tree.isDone).toBe(false);
    expect(tree.lowerBound).toBeLessThanOrEqual(1100);
    Array.from(paused);
    expect(tree.isDone).toBe(true);
    expect(tree.lowerBound).toBeCloseTo(1100, 4);
  });
});
