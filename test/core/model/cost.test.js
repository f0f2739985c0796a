import { describe, expect, it } from 'vitest';
import { costAt, costCurve } from '../../../core/model/cost';
import { emissionAt } from '../../../core/model/emission';
import { lossAt } from '../../../core/model/losses';
import { outsideZones } from '../../../core/model/range';

const costs = (cost, outputs) =>
  outputs.map((output) => +costAt(costCurve({ pMin: 10, pMax: 100, cost }), output).toFixed(9));

describe('cost curves', () => {
  it('count an absent term as zero', () => {
    expect(costs({ quadratic: 0.5, constant: 7 }, [10, 20])).toEqual([57, 207]);
  });

  it('start the valve term at the minimum', () => {
    expect(costs({ valve: { amplitude: 30, frequency: Math.PI / 20 } }, [10, 20, 30, 40])).toEqual([0, 30, 0, 30]);
  });

  it("take the cheaper side of a breakpoint, and start a segment's valve term at its own lower end", () => {
    const segments = [
      { upTo: 40, linear: 10 },
      { upTo: 65, linear: 5, valve: { amplitude: 8, frequency: Math.PI / 50 } },
      { upTo: 100, linear: 20 },
    ];
    expect(costs({ segments }, [39, 40, 65, 66])).toEqual([390, 200, 333, 1320]);
  });

  it('join points with straight lines, and extend the end lines', () => {
    expect(
      costs(
        {
          points: [
            [20, 200],
            [40, 600],
            [80, 1000],
          ],
        },
        [10, 20, 30, 40, 60, 100],
      ),
    ).toEqual([0, 200, 400, 600, 800, 1200]);
  });
});

it('sums the emission terms', () => {
  expect(emissionAt({ quadratic: 1, linear: 2, constant: 3, expScale: 4, expRate: Math.LN2 }, 3)).toBeCloseTo(
    9 + 6 + 3 + 32,
  );
});

it('reads losses per unit or per MW', () => {
  const losses = {
    B: [
      [0.01, 0.02],
      [0, 0.04],
    ],
    B0: [0.1, 0],
    B00: 0.5,
  };
  expect(lossAt(losses, [10, 5])).toBeCloseTo(1 + 1 + 1 + 1 + 0.5);
  expect(lossAt({ ...losses, baseMva: 100 }, [100, 50])).toBeCloseTo(1 + 1 + 1 + 10 + 50);
});

it.each([
  [
    'inside',
    [[20, 30]],
    [
      [10, 20],
      [30, 100],
    ],
  ],
  [
    'touching',
    [
      [30, 40],
      [20, 30],
    ],
    [
      [10, 20],
      [30, 30],
      [40, 100],
    ],
  ],
  [
    'overlapping',
    [
      [20, 35],
      [30, 40],
    ],
    [
      [10, 20],
      [40, 100],
    ],
  ],
  [
    'of no width or outside',
    [
      [50, 50],
      [0, 10],
      [100, 120],
    ],
    [[10, 100]],
  ],
  [
    'from limit to limit',
    [[10, 100]],
    [
      [10, 10],
      [100, 100],
    ],
  ],
  ['over everything', [[0, 101]], []],
])('leaves the right outputs with zones %s', (_, zones, allowed) => {
  expect(outsideZones([10, 100], zones)).toEqual(allowed);
});
