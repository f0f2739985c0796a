import { describe, expect, it } from 'vitest';
import { fitted, geometryOf, itemAt, middleOf, refitted, spacingOf } from '../../renderer/lines/diagram/geometry';
import { distance, graphOf } from '../../renderer/lines/diagram/graph';
import { layOut, layoutOf } from '../../renderer/lines/diagram/layout';
import { sceneOf } from '../../renderer/lines/diagram/scene';
import { flowsIn } from '../../renderer/lines/listings';
import { loadCase, scenarioOf } from '../support/cases.js';
import { networkOf, onRandomNetwork } from '../support/networks.js';

const FRAME = { width: 600, height: 400 };

const pairsOf = (items) => items.flatMap((a, k) => items.slice(0, k).map((b) => [a, b]));

function crossingsOf({ corridors }, spots) {
  const turn = (a, b, c) => Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
  const straddles = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0;
  const lines = corridors.map(({ ends }) => ends.map((bus) => spots[bus]));
  return pairsOf(lines).filter(([one, other]) => straddles(one, other) && straddles(other, one)).length;
}

describe('the layout', () => {
  const large = graphOf(onRandomNetwork(scenarioOf(50, [{}]), 300).network);

  it('is the same each time', async () => {
    expect(await layOut(large)).toEqual(await layOut(structuredClone(large)));
  });

  it('untangles a network that can be drawn flat, and keeps its buses apart', async () => {
    const small = graphOf(loadCase('pjm-5').network);
    expect(crossingsOf(small, await layOut(small))).toBe(0);
    const spots = await layOut(large);
    expect(crossingsOf(large, spots)).toBeLessThan(0.05 * large.corridors.length);
    const closest = pairsOf(spots).reduce((least, [a, b]) => Math.min(least, distance(a, b)), Infinity);
    expect(closest).toBeGreaterThan(spacingOf(large, spots) / 4);
  });

  it('can be followed from one frame into another', async () => {
    const graph = graphOf(loadCase('pjm-5').network);
    const spots = await layOut(graph);
    const [before, after] = [FRAME, { width: 300, height: 500 }].map((frame) => fitted(graph, spots, frame));
    for (const [bus, spot] of before.entries())
      expect(distance(refitted(spot, before, after), after[bus])).toBeCloseTo(0);
  });

  it('stays as it is when a rating changes or a branch goes out of service', () => {
    const { network } = loadCase('pjm-5');
    const before = layoutOf(graphOf(network));
    Object.assign(network.branches[0], { limit: 1, online: false });
    expect(layoutOf(graphOf(network))).toBe(before);
  });

  it.for([
    ['one bus', [1], []],
    ['two buses', [1, 1], [[1, 2]]],
    ['buses that are cut off', [1, 1, 0, 0], [[1, 2]]],
    [
      'a branch that ends where it starts',
      [1, 1],
      [
        [1, 2],
        [2, 2, { online: false }],
      ],
    ],
    ['a star', [1, 1, 1, 1, 1], [2, 3, 4, 5].map((bus) => [1, bus])],
  ])('gives each bus a spot of its own in the frame, with %s', async ([, loads, branches]) => {
    const graph = graphOf(networkOf(loads, branches));
    const spots = fitted(graph, await layOut(graph), FRAME);
    const inside = spots.filter(([x, y]) => x > 0 && x < FRAME.width && y > 0 && y < FRAME.height);
    expect(inside).toHaveLength(loads.length);
    expect(pairsOf(spots).filter(([a, b]) => distance(a, b) < 30)).toEqual([]);
  });
});

describe('parallel circuits', () => {
  const [left, right] = [
    [0, 50],
    [200, 50],
  ];
  const geometry = geometryOf(
    graphOf(
      networkOf(
        [1, 1],
        [
          [1, 2],
          [2, 1],
        ],
      ),
    ),
    [left, right],
  );

  it('each run from their own first bus', () => {
    expect([0, 1].map((branch) => geometry.paths.get(branch)[0])).toEqual([left, right]);
  });

  it('can be pointed at one by one, and so can their buses', () => {
    const spots = [middleOf(geometry.paths.get(0)), middleOf(geometry.paths.get(1)), [198, 52], [100, 80]];
    expect(spots.map((spot) => itemAt(geometry, spot))).toEqual([
      { kind: 'branch', place: 0 },
      { kind: 'branch', place: 1 },
      { kind: 'bus', place: 1 },
      undefined,
    ]);
  });
});

describe('the scene', () => {
  function sceneIn(network, figures, view = 'outages') {
    const scenario = scenarioOf(50, [{ terminal: { bus: 2 } }], { network });
    const period = { price: null, ...figures };
    return sceneOf(scenario, period, flowsIn(scenario, { periods: [period] }, 0, view));
  }
  const rated = [1, 2, { limit: 100, emergencyLimit: 120 }];

  it.for([
    [0, 'light', 0],
    [-50, 'medium', -1],
    [99.9, 'heavy', 1],
    [-100.0005, 'full', -1],
    [100.01, 'over', 1],
  ])('shows %d MW on a branch of 100 MW as %s', ([flow, level, direction]) => {
    const { branches } = sceneIn(networkOf([1, 1], [rated]), { flows: [flow] });
    expect(branches).toMatchObject([{ level, direction }]);
  });

  it('shows a flow after its worst outage against the emergency limit', () => {
    const network = networkOf([1, 1], [rated, [1, 2], [1, 2, { limit: 100, online: false }]]);
    const period = { flows: [60, 60, 0], outageFlows: [120, 120, null], worstOutages: [1, 0, null] };
    expect(sceneIn(network, period).branches).toMatchObject([
      { level: 'full', loading: 1, outage: 1 },
      { level: 'unlimited', loading: null, outage: 0 },
      { level: 'out', loading: null, outage: undefined },
    ]);
    expect(sceneIn(network, period, 'intact').branches[0]).toMatchObject({ loading: 0.6, outage: undefined });
  });

  it('shows a branch that is at its normal limit so, though it has room after its worst outage', () => {
    const period = { flows: [100, 5], outageFlows: [105, 105], worstOutages: [1, 0] };
    const [mark] = sceneIn(networkOf([1, 1], [rated, rated]), period).branches;
    expect(mark).toMatchObject({ level: 'full', loading: 1, outage: undefined });
  });

  it('tints each bus by how far its price is from the energy price, and marks those with units', () => {
    const network = networkOf([1, 1, 1, 1], []);
    const busesAt = (busPrices) => sceneIn(network, { price: 30, busPrices }).buses;
    expect(busesAt([10, 20, 35, null]).map(({ tint }) => tint)).toEqual([-1, -0.5, 1, 0]);
    expect(busesAt([30, 30 + 1e-9, 30, 30]).map(({ tint }) => tint)).toEqual([0, 0, 0, 0]);
    expect(busesAt([]).map(({ hasUnits }) => hasUnits)).toEqual([false, true, false, false]);
  });
});
