// Days with every field of the format. Each is built around a schedule, so it is known to have one.
import fc from 'fast-check';
import { periodOf, reserveOf, totalsOf } from './brute-force-day.js';
import { isAllowed, surplusOf } from './brute-force.js';
import { scenarioOf } from './cases.js';
import { int, losses, scaled, sometimes } from './random-systems.js';

export const convexCost = () =>
  fc.record({
    quadratic: fc.oneof(scaled(1, 300, 1e4), scaled(1, 30, 1e5), fc.constant(0)),
    linear: fc.oneof(scaled(50, 200, 10), scaled(50, 200, 10), fc.constantFrom(0, 10)),
  });

const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const emission = fc.record({
  quadratic: scaled(0, 20, 1e3),
  linear: scaled(-5, 10, 10),
  constant: int(70, 100),
  expScale: sometimes(scaled(1, 9, 10), 2),
  expRate: scaled(5, 30, 1e3),
});

const unit = (cost, periods, mostZones) =>
  fc.tuple(int(0, 60), int(0, 200)).chain(([pMin, width]) =>
    fc.record({
      pMin: fc.constant(pMin),
      pMax: fc.constant(pMin + width),
      kind: sometimes(fc.constant('wind'), 8),
      cost: cost(pMin, pMin + width),
      zones: fc.array(
        fc
          .tuple(int(pMin, pMin + width), int(0, width >> 2))
          .map(([low, size]) => [low, Math.min(low + size, pMin + width)]),
        { maxLength: mostZones },
      ),
      ramp: fc.record({
        up: fc.option(fc.oneof(int(5, 80), int(5, 80), int(0, 5)), { nil: undefined }),
        down: fc.option(fc.oneof(int(5, 80), int(5, 80), int(0, 5)), { nil: undefined }),
        initial: sometimes(int(pMin, pMin + width), 2),
      }),
      capacity: sometimes(listOf(int(pMin + (width >> 1), pMin + width), periods), 5),
      online: sometimes(listOf(int(0, 3).map(Boolean), periods), 5),
      reserveMax: sometimes(int(0, 50), 2),
      emission,
    }),
  );

/** Outputs at the given shares of what each unit can reach. Undefined if one is left with nowhere to go. */
function walk(scenario, shares) {
  const schedule = [];
  for (const [t, own] of shares.entries()) {
    const outputs = periodOf(scenario, t, schedule[t - 1]).units.map((one, i) => {
      const { pMin, capacity, zones, ramp: { initial = 0, up = Infinity, down = Infinity } = {} } = one;
      const [low, high] = [Math.max(pMin, initial - down), Math.min(capacity, initial + up)];
      const share = Math.min(1, Math.max(0, own[i]));
      return [low + share * (high - low), ...zones.flat(), low, high, 0].find((p) => isAllowed(one, p));
    });
    if (outputs.includes(undefined)) return undefined;
    schedule.push(outputs);
  }
  return schedule;
}

/** Gives `{ scenario, witness }`. */
export function randomDay({ cost, units: [leastUnits, mostUnits], periods: [leastPeriods, mostPeriods], mostZones }) {
  const drawn = fc.tuple(int(leastUnits, mostUnits), int(leastPeriods, mostPeriods)).chain(([size, periods]) =>
    fc.record({
      units: listOf(unit(cost, periods, mostZones), size),
      losses: losses(size, [1e-5, 1e-4, 1e-4]),
      periodMinutes: fc.constantFrom(60, 60, 30, 15),
      emissionPrice: sometimes(scaled(1, 50, 10), 4),
      shares: listOf(listOf(scaled(-20, 120, 100), size), periods),
      reserveShare: sometimes(scaled(5, 10, 10), 2),
      capShare: sometimes(scaled(1000, 1050, 1000), 4),
    }),
  );
  const built = drawn.map(({ units, shares, reserveShare, capShare, ...rest }) => {
    const scenario = scenarioOf(0, units, rest);
    const witness = walk(scenario, shares);
    if (!witness) return undefined;
    scenario.demand = witness.map((outputs) => surplusOf({ ...scenario, demand: 0 }, outputs));
    if (reserveShare)
      scenario.reserve = witness.map((outputs, t) => reserveShare * reserveOf(periodOf(scenario, t), outputs));
    if (capShare) scenario.emissionCap = capShare * totalsOf(scenario, witness).emission;
    return scenario.demand.some((demand) => demand < 0) ? undefined : JSON.parse(JSON.stringify({ scenario, witness }));
  });
  return built.filter(Boolean);
}
