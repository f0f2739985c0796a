// The check's rules for commitment, fuels, budgets and storage, on values that can be worked out by hand.
import { describe, expect, it } from 'vitest';
import { checkSolution } from '../../../core/model/check';
import { certify } from '../../../core/model/result';
import { requireValid, validate } from '../../../core/model/validation';
import { scenarioOf } from '../../support/cases.js';

/** One unit, whose outputs are the demand. Null is off. */
function checked(unit, path, rest = {}) {
  const outputs = path.map((output) => output ?? 0);
  const scenario = requireValid(
    scenarioOf(
      outputs.map((output) => output + 100),
      [unit, { cost: { linear: 0 }, reserveMax: 0 }],
      rest,
    ),
  );
  const solution = path.map((output, period) => ({ outputs: [outputs[period], 100], on: [output !== null, true] }));
  return { ...checkSolution(scenario, solution), scenario, solution };
}
const broken = (...given) => checked(...given).violations.map(({ text }) => text);
const committed = (commitment, rest) => ({ pMin: 20, commitment, ...rest });

describe('commitment', () => {
  const startCosts = [
    [1, 100],
    [3, 500],
  ];

  it.each([
    ['a warm start', { initialHours: -2, startCosts }, [20], 300],
    ['a cold one', { initialHours: -2, startCosts }, [null, 20], 700],
    ['the first, before any hours have passed', { initialHours: -0.5, startCosts }, [20], 300],
    ['a stop and a warm start', { startCosts, stopCost: 7 }, [20, null, 20], 507],
  ])('pays for %s', (_, commitment, path, cost) => expect(checked(committed(commitment), path).cost).toBe(cost));

  it('takes an initial output of 0 for off for ever', () =>
    expect(checked(committed({ startCosts }, { ramp: { initial: 0, up: 5 } }), [50])).toMatchObject({
      cost: 1000,
      violations: [],
    }));

  it.each([
    [{ minUp: 3, initialHours: 1 }, [20, null], 'G1 stops after 2 h of its 3 h minimum up time in period 2.'],
    [{ minDown: 2 }, [null, 20], 'G1 starts after 1 h of its 2 h minimum down time in period 2.'],
    [{ mustRun: [false, true] }, [null, null], 'G1 is off, but it must run in period 2.'],
    [{ startLimit: 30 }, [null, 35], 'G1 starts 5 MW above its start limit in period 2.'],
    [{ stopLimit: 30 }, [40, null], 'G1 stops from 10 MW above its stop limit in period 2.'],
  ])('holds a unit to %j', (commitment, path, text) => expect(broken(committed(commitment), path)).toEqual([text]));

  it('lets the end of the horizon cut a minimum time short', () =>
    expect(broken(committed({ minUp: 8, initialHours: -1 }), [null, 20])).toEqual([]));

  it.each([{ online: [true, false, true] }, { capacity: [100, 10, 100] }])(
    'stops a unit at once, for free, under %j',
    (outage) => {
      const unit = committed({ minUp: 5, initialHours: 1, stopLimit: 20, stopCost: 99 }, outage);
      expect(checked(unit, [80, null, null])).toMatchObject({ cost: 800, violations: [] });
    },
  );

  it('holds reserve within the ramp, the start limit and the stop limit', () => {
    const unit = committed({ initialHours: -1, startLimit: 30, stopLimit: 45 }, { ramp: { up: 25 } });
    const { periods } = checked(unit, [20, 30, 40, null], { reserveWithinRamp: true });
    expect(periods.map(({ reserves }) => reserves[0])).toEqual([10, 15, 5, 0]);
  });
});

describe('storage', () => {
  const storage = {
    energyMax: 50,
    energyMin: 5,
    initial: 10,
    chargeEfficiency: 0.9,
    dischargeEfficiency: 0.8,
    wearCost: 2,
  };
  const battery = { kind: 'storage', pMin: -50, pMax: 50, cost: undefined, reserveMax: 50, storage };

  it('loses energy both ways, and holds only the reserve that its content could give', () => {
    const { periods, cost, violations } = checked(battery, [-40, 24]);
    expect(periods.map(({ stored }) => stored)).toEqual([
      [46, null],
      [16, null],
    ]);
    expect(periods[1].reserves[0]).toBeCloseTo(8.8, 9);
    expect({ cost, violations }).toEqual({ cost: 48, violations: [] });
  });

  it('keeps within its size and ends no lower than it began', () =>
    expect(broken(battery, [-50, 38])).toEqual([
      'G1 holds 5 MWh more than its size in period 1.',
      'G1 is 2.5 MWh below its final content in period 2.',
    ]));
});

it('holds a unit to its energy budget and its raised minimum', () =>
  expect(broken({ energy: { max: 40 }, minimum: [0, 45] }, [60, 40], { periodMinutes: 30 })).toEqual([
    'G1 is 5 MW below its minimum in period 2.',
    'G1 gives 10 MWh more than its budget.',
  ]));

it('breaks the cost down, and counts the emission of the fuel', () => {
  const fuels = [{ name: 'Gas', price: [2, 3], emission: 0.05 }];
  const unit = {
    fuel: 'Gas',
    heat: { linear: 8, constant: 20 },
    cost: { linear: 1 },
    commitment: { initialHours: -1, startCosts: [[0, 50]] },
  };
  const { scenario, solution } = checked(unit, [10, 20], { fuels });
  const result = certify(scenario, { method: 'pso', lowerBound: null, elapsedMs: 0, messages: [], periods: solution });
  expect(result).toMatchObject({ cost: 820, emission: 14, costs: { running: 30, fuel: 740, starts: 50 } });
});

it('charges a priced shortfall to the objective and never to the cost', () => {
  const scenario = scenarioOf(130, [{}], { reserve: 10, shortfallPrice: 1000, reserveShortfallPrice: 50 });
  const solution = [{ outputs: [100], shortfall: 30, reserveShortfall: 10 }];
  expect(checkSolution(scenario, solution)).toMatchObject({ cost: 1000, objective: 31_500, violations: [] });
  expect(checkSolution({ ...scenario, shortfallPrice: undefined }, solution).violations).toMatchObject([
    { kind: 'shortfall' },
  ]);
});

it.each([
  [
    {
      commitment: {
        startCosts: [
          [0, 900],
          [8, 500],
        ],
      },
    },
    'commitment.startCosts.1.1',
    'Give 900 or more',
  ],
  [{ commitment: { initialHours: 0 } }, 'commitment.initialHours', 'has been on'],
  [
    { pMin: -5, storage: { energyMax: 9, initial: 1, chargeEfficiency: 94 } },
    'storage.chargeEfficiency',
    'For 94%, give 0.94',
  ],
  [{ pMin: -5, storage: { energyMax: 9, initial: 10 } }, 'storage.initial', 'above the size, 9 MWh'],
  [{ kind: 'storage' }, 'storage.energyMax', 'needs a size'],
  [{ fuel: 'Gsa', heat: { linear: 8 } }, 'fuel', 'no fuel named "Gsa". Use Gas'],
  [{ fuel: 'Gas', heat: { linear: 8 }, cost: { quadratic: 1 } }, 'cost.quadratic', 'linear and constant terms only'],
  [{ energy: { min: 9, max: 5 } }, 'energy.min', 'above the max energy'],
  [{ cost: undefined }, 'cost', 'missing'],
])('refuses %j at its field', (unit, field, text) => {
  const { problems } = validate(scenarioOf(50, [unit], { fuels: [{ name: 'Gas', price: 4 }] }));
  expect(problems).toEqual([
    {
      severity: 'error',
      path: ['units', 0, ...field.split('.').map((key) => (/^\d/.test(key) ? Number(key) : key))],
      text: expect.stringContaining(text),
    },
  ]);
});
