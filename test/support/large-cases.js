import { sum } from '../../core/math';
import { scenarioOf } from './cases.js';
import { withDenseLosses } from './variations.js';

const withUnits = (scenario, change) => ({
  ...scenario,
  units: scenario.units.map((unit, i) => ({ ...unit, ...change(unit, i) })),
});
const capacityOf = ({ units }) => sum(units.map(({ pMax }) => pMax));

/** What can be added to a scenario, by name. */
const KINDS = {
  losses: withDenseLosses,
  /** B with a negative eigenvalue. */
  indefinite(scenario) {
    const { B } = withDenseLosses(scenario).losses;
    B.at(-1)[B.length - 1] = 0;
    return { ...scenario, losses: { B } };
  },
  zones: (scenario) => withUnits(scenario, ({ pMax }) => ({ zones: [[0.5 * pMax, 0.5 * pMax + 8]] })),
  valves: (scenario) =>
    withUnits(scenario, ({ cost }) => ({ cost: { ...cost, valve: { amplitude: 100, frequency: 0.05 } } })),
  reserve: (scenario) => ({
    ...withUnits(scenario, ({ pMax }) => ({ reserveMax: 0.2 * pMax })),
    reserve: 0.17 * capacityOf(scenario),
  }),
  /** A mean of 0.95 for each MWh, from units that emit 0.5 to 1.5. The cheap ones emit the most. */
  cap: (scenario) => ({
    ...withUnits(scenario, (_, i) => ({ emission: { linear: 1 - 0.5 * Math.sin(11 * i) } })),
    emissionCap: (0.95 * sum(scenario.demand) * scenario.periodMinutes) / 60,
  }),
  /** The last period asks for more than the ramps can give. */
  infeasible: (scenario) => ({ ...scenario, demand: [...scenario.demand.slice(0, -1), 0.99 * capacityOf(scenario)] }),
};

/** Units with ramps, no two alike, under a load that repeats every 96 quarters of an hour. */
export function largeCase(size, periods, kinds = []) {
  const units = Array.from({ length: size }, (_, i) => ({
    pMin: 50,
    pMax: 300 + 100 * Math.sin(3 * i),
    cost: { quadratic: 0.006 + 0.004 * Math.sin(7 * i), linear: 12 + 2 * Math.sin(11 * i), constant: 100 },
    ramp: { up: 60 + 20 * Math.sin(5 * i), down: 60 + 20 * Math.sin(5 * i) },
  }));
  const demand = Array.from({ length: periods }, (_, t) => size * (180 + 45 * Math.sin((2 * Math.PI * t) / 96)));
  return kinds.reduce((scenario, kind) => KINDS[kind](scenario), { ...scenarioOf(demand, units), periodMinutes: 15 });
}
