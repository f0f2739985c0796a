// Small days that mix commitment, fuels, budgets and storage with every other rule. Most are built around a schedule.
import fc from 'fast-check';
import { surplusOf } from './brute-force.js';
import { scenarioOf } from './cases.js';
import { walksOf } from './enumerated-plans.js';
import { convexCost } from './random-days.js';
import { anyCost, int, losses, scaled, sometimes } from './random-systems.js';

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const tens = (least, most) => int(least / 10, most / 10).map((value) => 10 * value);
const mostly = int(0, 3).map(Boolean);

const commitment = (periods, pMin) =>
  fc.record({
    minUp: sometimes(fc.constantFrom(0.5, 1, 1.5, 2, 3, 6), 2),
    minDown: sometimes(fc.constantFrom(0.5, 1, 1.5, 2, 3), 2),
    initialHours: fc.constantFrom(undefined, -4, -1, -0.5, 0.5, 1, 4),
    startCosts: fc.constantFrom(
      undefined,
      [[0, 200]],
      [
        [0, 50],
        [2, 400],
      ],
      [
        [1, 100],
        [1.5, 300],
        [5, 900],
      ],
    ),
    stopCost: sometimes(tens(10, 200), 3),
    startLimit: sometimes(tens(pMin, pMin + 40), 2),
    stopLimit: sometimes(tens(pMin, pMin + 40), 2),
    mustRun: sometimes(
      listOf(
        mostly.map((yes) => !yes),
        periods,
      ),
      5,
    ),
  });

const generator = (periods, isConvex, oneInUncommitted) =>
  fc.tuple(tens(0, 50), tens(20, 120), int(0, 2), int(1, oneInUncommitted)).chain(([pMin, width, burns, committed]) => {
    const curve = isConvex ? convexCost() : fc.oneof(convexCost(), anyCost(pMin, pMin + width));
    return fc.record({
      pMin: fc.constant(pMin),
      pMax: fc.constant(pMin + width),
      ...(burns
        ? { cost: curve }
        : { heat: curve, fuel: fc.constant('Gas'), cost: fc.record({ linear: int(0, 5), constant: tens(0, 200) }) }),
      ...(committed > 1 && { commitment: commitment(periods, pMin) }),
      ...(!isConvex && {
        zones: sometimes(
          tens(pMin, pMin + width).map((low) => [[low, low + 20]]),
          4,
        ),
      }),
      ramp: sometimes(
        fc.record({
          up: tens(20, 80),
          down: tens(20, 80),
          initial: sometimes(fc.oneof(tens(pMin, pMin + width), fc.constant(0)), 2),
        }),
        2,
      ),
      online: sometimes(listOf(mostly, periods), 3),
      capacity: sometimes(listOf(tens(Math.max(0, pMin - 10), pMin + width), periods), 5),
      minimum: sometimes(listOf(tens(pMin, pMin + 20), periods), 8),
      price: sometimes(listOf(int(-25, 25), periods), 5),
      reserveMax: sometimes(tens(0, 40), 3),
      energy: sometimes(fc.record({ min: sometimes(tens(0, 50), 2), max: tens(50, 250) }), 6),
      emission: sometimes(
        fc.record({
          quadratic: scaled(0, 20, 1e3),
          linear: scaled(0, 10, 10),
          expScale: sometimes(scaled(1, 9, 10), 2),
          expRate: scaled(5, 30, 1e3),
        }),
        2,
      ),
    });
  });

const battery = (periods) =>
  fc.record({
    kind: fc.constant('storage'),
    pMin: tens(-30, -10),
    pMax: tens(10, 30),
    reserveMax: sometimes(tens(10, 60), 2),
    online: sometimes(listOf(mostly, periods), 6),
    storage: fc.record({
      energyMax: tens(30, 80),
      energyMin: sometimes(fc.constant(10), 3),
      initial: tens(10, 30),
      final: sometimes(tens(0, 30), 2),
      chargeEfficiency: fc.constantFrom(undefined, 0.9, 0.5),
      dischargeEfficiency: fc.constantFrom(undefined, 0.8),
      wearCost: sometimes(int(0, 4), 2),
    }),
  });

const tie = (periods) =>
  fc.record({ kind: fc.constant('tie'), pMin: tens(-30, 0), pMax: tens(0, 30), price: listOf(int(-10, 40), periods) });

/** `isConvex` leaves out the zones, the losses and the curves that are not convex. */
export function randomPlan({ isConvex = false } = {}) {
  const drawn = int(1, 4).chain((periods) =>
    fc.record({
      units: fc.tuple(
        generator(periods, isConvex, 1e6),
        fc.oneof(generator(periods, isConvex, 4), battery(periods), tie(periods)),
        generator(periods, isConvex, 2),
      ),
      fuels: fc.tuple(
        fc.record({
          name: fc.constant('Gas'),
          price: fc.oneof(scaled(5, 20, 10), listOf(scaled(isConvex ? 0 : -5, 20, 10), periods)),
          emission: sometimes(scaled(1, 9, 100), 2),
        }),
      ),
      losses: isConvex ? fc.constant(undefined) : sometimes(losses(3, [1e-5, 1e-4, 1e-4]), 2),
      periodMinutes: fc.constantFrom(60, 60, 30),
      reserveWithinRamp: fc.boolean(),
      emissionPrice: sometimes(scaled(1, 50, 10), 4),
      shortfallPrice: sometimes(fc.constantFrom(15, 500), 4),
      reserveShortfallPrice: sometimes(fc.constantFrom(3, 100), 4),
      picks: listOf(int(0, 1e6), 3),
      changes: listOf(
        fc.oneof({ arbitrary: fc.constant(0), weight: 8 }, { arbitrary: tens(-30, 30), weight: 1 }),
        periods,
      ),
      reserveShare: sometimes(scaled(5, 10, 10), 2),
      capShare: sometimes(scaled(1000, 1050, 1000), 5),
    }),
  );
  const built = drawn.map(({ units, picks, changes, reserveShare, capShare, ...rest }) => {
    const scenario = JSON.parse(
      JSON.stringify(
        scenarioOf(
          0,
          units.map((unit) => ({ cost: {}, ...unit })),
          rest,
        ),
      ),
    );
    const walks = scenario.units.map((unit, i) => {
      const all = walksOf(scenario, unit, changes.length);
      return all[picks[i] % all.length];
    });
    const delivered = (t) =>
      surplusOf(
        { ...scenario, demand: 0 },
        walks.map((walk) => walk?.path[t] ?? 0),
      );
    const over = (figure) => walks.reduce((total, walk) => total + (walk ? figure(walk) : 0), 0);
    scenario.demand = changes.map((change, t) => Math.max(0, delivered(t) + change));
    if (reserveShare) scenario.reserve = changes.map((_, t) => reserveShare * over(({ reserves }) => reserves[t]));
    if (capShare) scenario.emissionCap = Math.max(0, capShare * over(({ emission }) => emission));
    return scenario;
  });
  return built;
}
