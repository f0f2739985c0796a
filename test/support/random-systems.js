// Small systems with every oddity that published data has.
import fc from 'fast-check';
import { scenarioOf } from './cases.js';

export const int = (min, max) => fc.noBias(fc.integer({ min, max }));
export const scaled = (min, max, divisor) => int(min, max).map((value) => value / divisor);
export const sometimes = (arbitrary, oneIn) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });

const terms = {
  quadratic: fc.oneof(scaled(1, 300, 1e4), scaled(1, 30, 1e5), fc.constant(0), scaled(-100, 100, 1e4)),
  linear: fc.oneof(scaled(50, 200, 10), scaled(50, 200, 10), fc.constantFrom(0, 10, -5)),
  constant: int(0, 200),
};
const valveTerms = {
  ...terms,
  valve: sometimes(fc.record({ amplitude: fc.oneof(int(20, 300), int(1, 5)), frequency: scaled(20, 200, 1e3) }), 2),
};

export const quadraticCost = () => fc.record(terms);

export function anyCost(pMin, pMax) {
  const breaks = fc
    .uniqueArray(int(pMin, pMax), { minLength: 1, maxLength: 3 })
    .map((list) => [...list.sort((a, b) => a - b), pMax + 1]);
  const each = (make) => breaks.chain((list) => fc.tuple(...list.map(make)));
  return fc.oneof(
    fc.record(valveTerms),
    fc.record(valveTerms),
    each((upTo) => fc.record({ upTo: fc.constant(upTo), ...valveTerms })).map((segments) => ({ segments })),
    each((mw) => int(0, 300).map((extra) => [mw, 10 * mw + extra])).map((points) => ({ points })),
  );
}

const unit = (cost) =>
  fc
    .tuple(int(0, 60), fc.oneof({ arbitrary: int(20, 200), weight: 12 }, { arbitrary: fc.constant(0), weight: 1 }))
    .chain(([pMin, width]) =>
      fc.record({
        pMin: fc.constant(pMin),
        pMax: fc.constant(pMin + width),
        cost: cost(pMin, pMin + width),
        zones: fc.array(
          fc.tuple(int(pMin - 5, pMin + width), int(0, width >> 2)).map(([low, size]) => [low, low + size]),
          { maxLength: 3 },
        ),
        ramp: sometimes(fc.record({ initial: int(pMin - 25, pMin + width), up: int(20, 120), down: int(20, 120) }), 4),
        capacity: sometimes(int(pMin, pMin + width), 10),
        online: sometimes(fc.constant(false), 12),
      }),
    );

export function losses(size, scales = [1e-5, 1e-4, 1e-4, 3e-4, 3e-3]) {
  const vector = (cell) => fc.array(cell, { minLength: size, maxLength: size });
  const square = vector(vector(int(-10, 10)));
  const gram = (rank) =>
    square.map((rows) =>
      rows.map((a) => rows.map((b) => a.slice(0, rank).reduce((total, x, k) => total + x * b[k], 0) / 100)),
    );
  const uniform = fc.constant(Array(size).fill(Array(size).fill(1)));
  const shape = fc.oneof(
    gram(size),
    gram(1),
    uniform,
    square.map((rows) => rows.map((row) => row.map((x) => x / 10))),
  );
  const B = fc
    .tuple(shape, fc.constantFrom(...scales))
    .map(([rows, scale]) => rows.map((row) => row.map((x) => x * scale)));
  return fc.option(fc.record({ B, B0: sometimes(vector(scaled(-20, 20, 1e3)), 2), B00: scaled(0, 10, 10) }), {
    nil: undefined,
    freq: 3,
  });
}

/** Demands run from a little under the least output to a little over the most. */
export function randomSystem(cost, leastUnits, mostUnits) {
  return fc
    .tuple(fc.array(unit(cost), { minLength: leastUnits, maxLength: mostUnits }), int(0, 3), int(-2, 102))
    .chain(([drawn, twins, loading]) => {
      // A quarter of the systems have twins, and a quarter have units alike but for their smooth terms.
      const alike = ({ cost: { quadratic = 0.01, linear = 9 } }) => ({
        ...drawn[0],
        cost: { ...drawn[0].cost, quadratic, linear },
      });
      const units = drawn.map((one, i) =>
        i > 2 || twins > 1 ? one : twins === 1 && 'linear' in drawn[0].cost ? alike(one) : drawn[0],
      );
      const online = units.filter((one) => one.online !== false);
      const least = online.reduce(
        (sum, { pMin, ramp }) => sum + Math.max(pMin, ramp ? ramp.initial - ramp.down : 0),
        0,
      );
      const most = online.reduce(
        (sum, { pMax, capacity = pMax, ramp }) => sum + Math.min(capacity, ramp ? ramp.initial + ramp.up : pMax),
        0,
      );
      const demand = Math.max(0, Math.round(least + ((most - least) * loading) / 110));
      return losses(units.length).map((matrix) =>
        JSON.parse(JSON.stringify(scenarioOf(demand, units, { losses: matrix }))),
      );
    });
}

/** PROPERTY_SEED and PROPERTY_SCALE give a longer search than the quick one of `npm test`. */
export const propertyRuns = (runs) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 2016),
  // Shrinking a failed case means solving hundreds more.
  endOnFailure: true,
  numRuns: runs * Number(process.env.PROPERTY_SCALE ?? 1),
});
