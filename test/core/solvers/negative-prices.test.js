import { describe, expect, it } from 'vitest';
import { sum } from '../../../core/math';
import { horizonOf } from '../../../core/solvers/horizon';
import { lossShifts } from '../../../core/solvers/lagrange/schedule/loss-shifts';
import { curvatureOf, rangesOf } from '../../../core/solvers/lagrange/schedule/relaxation';
import { Random } from '../../../core/solvers/random';
import { bruteForceDay, meetsRules } from '../../support/brute-force-day.js';
import { surplusOf } from '../../support/brute-force.js';
import { scenarioOf } from '../../support/cases.js';
import { scheduleOf, solveInSteps } from '../../support/solving.js';

const listOf = (length, item) => Array.from({ length }, (_, k) => item(k));
const lossesOf = (size, own, cross = 0) => ({
  B: listOf(size, (i) => listOf(size, (j) => (i === j ? own : cross * Math.cos(i + j)))),
});

/** The first unit trips for one period. The others zigzag at nearly their ramp limits, so a price is often negative. */
function tripDay(seed, size, periods, cross) {
  const random = new Random(seed);
  const between = (low, high) => Math.round(low + (high - low) * random.next());
  const trip = between(1, periods - 1);
  const units = listOf(size, (i) => ({
    pMax: 500,
    cost: { linear: between(20, 80) },
    ramp: { up: between(5, 30), down: between(5, 30) },
    ...(i === 0 ? { online: listOf(periods, (t) => t !== trip) } : i % 2 === 1 && { zones: [[20, 120]] }),
  }));
  const paths = units.map(({ ramp, online }) => {
    let output = between(220, 400);
    const step = (t) => (t % 2 === 1 ? ramp.up : -ramp.down) * Math.min(0.95, 0.3 + random.next());
    return listOf(periods, (t) => (output += step(t)) * Number(online?.[t] ?? true));
  });
  const scenario = { ...scenarioOf(0, units), losses: lossesOf(size, 5e-5, cross) };
  const outputsIn = (t) => paths.map((path) => path[t]);
  return { ...scenario, demand: listOf(periods, (t) => surplusOf(scenario, outputsIn(t))) };
}

function proven(scenario, maxNodes) {
  const result = solveInSteps(scenario, 'lagrange', 500 * maxNodes);
  expect(result.status).toBe('optimal');
  expect(result.lagrange.nodes).toBeLessThan(maxNodes);
  expect(meetsRules(scenario, scheduleOf(result))).toBe(true);
  return result;
}

const hasNegativePrice = ({ periods }) => periods.some(({ price }) => price < 0);

describe('a day with losses and a negative price', () => {
  it('is proven at its first node where a ramp ties that period to a dearer one', () => {
    const units = [
      { pMin: 50, pMax: 250, cost: { linear: 10 }, ramp: { up: 100, down: 50 } },
      { pMin: 50, pMax: 250, cost: { linear: 10 }, ramp: { up: 100, down: 50 } },
      { pMin: 50, pMax: 250, cost: { linear: 30 } },
    ];
    const result = proven({ ...scenarioOf([320, 200], units), losses: lossesOf(3, 1e-4) }, 2);
    expect(hasNegativePrice(result)).toBe(true);
  });

  it('is proven with zones wider than the ramps', () => {
    const units = [
      { pMax: 600, cost: { linear: 53.08 }, ramp: { up: 22, down: 28 } },
      { pMax: 410, cost: { linear: 24.74 }, ramp: { up: 24, down: 18 }, online: [true, true, true, true, false] },
      { pMax: 290, cost: { linear: 41.29 }, ramp: { up: 29, down: 30 }, zones: [[50, 130]] },
      { pMax: 360, cost: { linear: 71.95 }, ramp: { up: 7, down: 29 }, zones: [[0, 90]] },
    ];
    const scenario = { ...scenarioOf([1105, 1135, 1102, 1064, 763], units), reserve: 30, losses: lossesOf(4, 2e-5) };
    expect(proven(scenario, 50).objective).toBeCloseTo(216911.329, 2);
  });

  it('is solved where the ramps leave a single dispatch', () => {
    const units = [
      { pMax: 150, cost: { linear: 20, quadratic: 0.1 }, ramp: { up: 100, down: 50 } },
      { pMin: 50, pMax: 350, cost: { linear: 20, quadratic: 0.01 }, ramp: { up: 50, down: 50 } },
    ];
    const result = proven({ ...scenarioOf([295.5, 198], units), losses: lossesOf(2, 1e-4) }, 400);
    expect(scheduleOf(result).flat().map(Math.round)).toEqual([150, 150, 100, 100]);
  });

  it.each([
    ['diagonal', 0, 150],
    ['dense', 1e-5, 600],
  ])('is proven in few nodes after a trip, with a %s B', (_, cross, maxNodes) => {
    const results = listOf(25, (seed) => proven(tripDay(seed, 4, 5, cross), maxNodes));
    expect(results.filter(hasNegativePrice).length).toBeGreaterThan(10);
  });

  it('is never proven above brute force', () => {
    let compared = 0;
    for (let seed = 0; seed < 25; seed++) {
      const scenario = tripDay(seed, 2, 4, 1e-5);
      const { objective } = bruteForceDay(scenario, 100);
      expect(proven(scenario, 200).objective).toBeLessThanOrEqual(objective * (1 + 1e-6));
      if (objective < Infinity) compared++;
    }
    expect(compared).toBeGreaterThan(10);
  });
});

describe('curvature that is transferred along ramps', () => {
  it.each([0, 3e-4, 2e-3])('is never more than the losses and the slacks give (cross terms of %d)', (cross) => {
    const [size, periods, ramp] = [2, 4, 30];
    const units = listOf(size, () => ({ pMax: 200, ramp: { up: ramp, down: ramp } }));
    const losses = lossesOf(size, 1e-3, cross);
    const horizon = horizonOf({ ...scenarioOf(Array(periods).fill(100), units), losses });
    const random = new Random(1);
    const within = (most) => most * (2 * random.next() - 1);
    function pathWith(stepInto) {
      const outputs = new Float64Array(size * periods);
      for (const c of outputs.keys())
        outputs[c] = c < size ? 100 + within(100) : Math.min(200, Math.max(0, outputs[c - size] + stepInto(c)));
      return outputs;
    }

    for (let trial = 0; trial < 200; trial++) {
      const price = Float64Array.from(listOf(periods, () => within(100)));
      const rampPrice = Float64Array.from(listOf(size * periods, (c) => (c < size ? 0 : within(50) * random.next())));
      const outputs = pathWith((c) => Math.sign(rampPrice[c]) * ramp);
      const point = { outputs, price, rampPrice };
      const { shifts, allowance } = lossShifts(horizon, rangesOf(horizon), point, curvatureOf(horizon));
      const margins = listOf(50, () => {
        const other = pathWith((c) => Math.sign(rampPrice[c]) * ramp * (1 - 2 * random.next() ** 4));
        const change = other.map((output, c) => output - outputs[c]);
        const terms = change.map((own, c) => {
          const period = Math.floor(c / size);
          const coupling = sum(losses.B[c % size].map((b, j) => b * change[period * size + j]));
          const ofRamp = c < size ? 0 : Math.abs(rampPrice[c]) * ramp - rampPrice[c] * (other[c] - other[c - size]);
          return price[period] * own * coupling + ofRamp - shifts[c] * own * own;
        });
        return sum(terms) + allowance;
      });
      expect(Math.min(...margins)).toBeGreaterThan(-1e-9);
    }
  });
});
