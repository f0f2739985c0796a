import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Solve } from '../../../core/solvers/solve';
import { scenarioOf } from '../../support/cases.js';
import { enumerated, recomputed } from '../../support/enumerated-plans.js';
import { feasiblePlan } from '../../support/feasible-plans.js';
import { denseOverload, onRandomNetwork, peakDenseFlows, withBranches } from '../../support/networks.js';
import { randomPlan } from '../../support/random-plans.js';
import { int, propertyRuns, scaled } from '../../support/random-systems.js';
import { scheduleOf } from '../../support/solving.js';

const slack = (value) => 1e-6 * (1 + Math.abs(value));
const solved = (scenario) => new Solve(scenario, 'lagrange', { gap: 0.01, timeLimit: 1e6 }).run();
const grid = fc.record({ size: int(3, 9), seed: int(1, 1e6), lineLimits: fc.constantFrom('normal', 'n-1') });

function onGrid(scenario, { size, seed, lineLimits }) {
  const placed = onRandomNetwork({ ...scenario, lineLimits }, size, seed);
  return withBranches(placed, (_, k) => (k + seed) % 9 === 0 && { shift: 1 });
}

/** Limits of a share of the flows that a schedule has, and a little more. */
function ratedFor(scenario, schedule, share = 1, margin = 0.5) {
  const { intact, afterOutage } = peakDenseFlows(scenario, schedule);
  return withBranches(scenario, (_, k) => ({
    limit: share * intact[k] + margin,
    emergencyLimit: share * Math.max(intact[k], afterOutage[k]) + margin,
  }));
}

describe('the exact method on random networks', () => {
  it('is never bounded above the best of every on and off pattern that keeps the lines within their limits', async () => {
    const property = fc.asyncProperty(randomPlan(), grid, scaled(7, 11, 10), async (plan, shape, share) => {
      const free = await solved(plan);
      if (free.status === 'infeasible') return;
      const scenario = ratedFor(onGrid(plan, shape), scheduleOf(free), share, 3);
      const [least, result] = [enumerated(scenario), await solved(scenario)];
      if (result.status === 'infeasible') {
        expect(least).toBe(Infinity);
        expect(result.messages[0].text).toMatch(/least total overload is [\d.,]+ MW|emission cap/);
        return;
      }
      expect(['optimal', 'feasible']).toContain(result.status);
      expect(Math.abs(recomputed(scenario, result) - result.objective)).toBeLessThan(0.05 + slack(result.objective));
      expect(result.lowerBound).not.toBeNull();
      expect(result.lowerBound).toBeLessThanOrEqual(least + slack(least));
      const { congestion, security = 0, within } = result.lineCosts;
      const difference = Math.abs(result.objective - congestion - security - free.objective);
      if (within !== null && free.lagrange.stoppedBy === 'gap')
        expect(difference).toBeLessThan(2e-4 * Math.abs(free.objective) + 1e-4);
    });
    await fc.assert(property, propertyRuns(40));
  });

  it('finds a schedule, within its gap, on a day that is rated for one', async () => {
    const property = fc.asyncProperty(int(1, 1e6), grid, async (seed, shape) => {
      const { scenario: plan, witness } = feasiblePlan(seed, { mostUnits: 5, mostPeriods: 5 });
      const scenario = ratedFor(onGrid(plan, shape), scheduleOf({ periods: witness }));
      const result = await solved(scenario);
      expect(['optimal', 'feasible']).toContain(result.status);
      expect(denseOverload(scenario, scheduleOf(result))).toBeLessThan(1e-4);
      expect(result.objective - result.lowerBound).toBeLessThanOrEqual(1e-4 * Math.abs(result.objective) + 1e-6);
    });
    await fc.assert(property, propertyRuns(25));
  });

  it('gives as prices what a little more load at a bus costs, and a little more of a limit saves', async () => {
    const costs = fc.array(fc.record({ linear: int(5, 50), quadratic: scaled(1, 50, 1e3) }), {
      minLength: 4,
      maxLength: 7,
    });
    const property = fc.asyncProperty(costs, grid, int(0, 99), async (given, shape, pick) => {
      const fleet = scenarioOf(
        50 * given.length,
        given.map((cost) => ({ cost })),
      );
      const scenario = ratedFor(onGrid(fleet, shape), [given.map(() => 50)], 1, 10);
      const exactly = async (changed) => new Solve(changed, 'lagrange', { timeLimit: 1e6 }).run();
      const { status, objective, periods } = await exactly(scenario);
      expect(status).toBe('optimal');
      const [{ busPrices, bindingLines }] = periods;
      const { buses } = scenario.network;
      const scale = scenario.demand / buses.reduce((total, { pd }) => total + pd, 0);
      /** Where two limits bind together, the slopes on the two sides differ, and a multiplier may be anywhere between. */
      async function expectSlope(change, slope) {
        const [below, above] = [await exactly(change(-0.01)), await exactly(change(0.01))];
        const tolerance = 0.02 + 1e-3 * Math.abs(slope);
        expect(slope).toBeGreaterThan((objective - below.objective) / 0.01 - tolerance);
        expect(slope).toBeLessThan((above.objective - objective) / 0.01 + tolerance);
      }

      const bus = pick % buses.length;
      const withLoad = (mw) => ({
        ...scenario,
        demand: scenario.demand + mw,
        network: { ...scenario.network, buses: buses.with(bus, { ...buses[bus], pd: buses[bus].pd + mw / scale }) },
      });
      await expectSlope(withLoad, busPrices[bus]);

      const eased = (mw) =>
        withBranches(scenario, ({ limit, emergencyLimit }) => ({
          limit: limit + mw,
          emergencyLimit: emergencyLimit + mw,
        }));
      const saving = bindingLines.reduce((total, { shadowPrice }) => total + shadowPrice, 0);
      await expectSlope(eased, -saving);
    });
    await fc.assert(property, propertyRuns(20));
  });
});
