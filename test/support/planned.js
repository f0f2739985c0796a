// Three hours with a fuel, a start, a battery and a shortfall, in figures that can be checked by hand.
import { certify } from '../../core/model/result';
import { loadCase } from './cases.js';

export const PLANNED = {
  format: 'dispatch-scenario',
  version: 2,
  name: 'Planned',
  demand: [40, 130, 200],
  shortfallPrice: 1000,
  fuels: [{ name: 'Gas', unit: 'GJ', price: 2 }],
  units: [
    { name: 'Base', pMin: 0, pMax: 100, cost: { linear: 10 } },
    {
      name: 'Peaker',
      fuel: 'Gas',
      pMin: 20,
      pMax: 50,
      heat: { linear: 10 },
      cost: {},
      commitment: { initialHours: -4, startCosts: [[0, 300]] },
    },
    { name: 'Battery', kind: 'storage', cost: {}, pMin: -10, pMax: 10, storage: { energyMax: 10, initial: 0 } },
  ],
};

function periodOf(outputs, price, shortfall = 0) {
  const units = PLANNED.units.map(({ name }) => ({
    name,
    position: 'marginal',
    incrementalCost: price,
    penaltyFactor: 1,
    limitMultiplier: 0,
  }));
  units[1].commitment = outputs[1] > 0 ? 'demand' : 'economic';
  units[2].storedValue = 20;
  return { outputs, price, shortfall, units };
}

/** The optimum, with 40 MW short in the last hour; or with a `lastDemand` of 160, none. */
export function planned({ lastDemand = 200, ...claim } = {}) {
  const scenario = { ...PLANNED, demand: [40, 130, lastDemand] };
  const short = lastDemand - 160;
  const periods = [
    periodOf([50, 0, -10], 10),
    periodOf([100, 30, 0], 20),
    periodOf([100, 50, 10], short ? null : 20, short),
  ];
  const result = certify(scenario, {
    method: 'lagrange',
    lowerBound: 4400 + 1000 * short,
    elapsedMs: 1,
    messages: [],
    lagrange: { nodes: 1, stoppedBy: 'exhausted', engine: 'highs' },
    periods,
    ...claim,
  });
  return { scenario, result };
}

/** Without a price on its shortfall, the day is infeasible. */
export const unpriced = () => ({ ...PLANNED, shortfallPrice: undefined });

/** A hundred units with commitment: a first schedule comes soon, and its proof does not. */
export function slowToProve() {
  const day = loadCase('kazarlis-10');
  const units = Array.from({ length: 10 }, (_, copy) =>
    day.units.map((unit) => ({
      ...unit,
      name: `${unit.name}-${copy + 1}`,
      cost: { ...unit.cost, linear: unit.cost.linear + copy / 100 },
    })),
  ).flat();
  const [demand, reserve] = [day.demand, day.reserve].map((series) => series.map((mw) => 10 * mw));
  return {
    ...day,
    name: '100 units',
    units,
    demand,
    reserve,
    settings: { methods: 'lagrange', gap: 0, timeLimit: 600 },
  };
}
