// Seeded small days that mix commitment, fuels, budgets, storage and shortfalls with every older field.
// Each is built around a schedule, with its demand, reserve, budgets and cap drawn close to it, so it is known to have one.
import { clamp, sum } from '../../core/math';
import { checkSolution } from '../../core/model/check';
import { nearestAllowed, outsideZones } from '../../core/model/range';
import { validate } from '../../core/model/validation';
import { Random } from '../../core/solvers/random';

function drawsOf(seed) {
  const random = new Random(seed);
  const int = (low, high) => low + random.below(high - low + 1);
  return {
    int,
    share: () => random.next(),
    oneOf: (...values) => values[random.below(values.length)],
    /** The value once in `times`, and otherwise undefined. */
    sometimes: (times, value) => (random.below(times) === 0 ? value() : undefined),
  };
}

const listOf = (length, item) => Array.from({ length }, (_, k) => item(k));

function curve({ int, oneOf }, pMin, pMax, scale) {
  const terms = () => ({
    quadratic: (scale * int(0, 30)) / 1e3,
    linear: scale * int(8, 40),
    constant: scale * int(0, 300),
  });
  const middle = (pMin + pMax) / 2;
  const points = [pMin, middle, pMax].map((mw) => [mw, scale * (100 + mw * int(18, 22))]);
  const segments = [middle, pMax].map((upTo) => ({ upTo, ...terms() }));
  const valve = { amplitude: scale * int(20, 150), frequency: int(4, 9) / 100 };
  return oneOf(terms(), terms(), terms(), { points }, { segments }, { ...terms(), valve });
}

function commitment({ int, oneOf, sometimes }, pMin, pMax, periods) {
  return {
    minUp: int(0, 4),
    minDown: int(0, 4),
    initialHours: oneOf(1, -1) * int(1, 5),
    startCosts: [
      [0, int(0, 500)],
      [int(2, 5), int(500, 1500)],
    ],
    stopCost: sometimes(4, () => int(0, 200)),
    startLimit: sometimes(3, () => int(pMin, pMax)),
    stopLimit: sometimes(3, () => int(pMin, pMax)),
    mustRun: sometimes(8, () => listOf(periods, () => int(0, 3) === 0)),
  };
}

function thermal(draws, periods) {
  const { int, sometimes } = draws;
  const pMin = int(0, 60);
  const pMax = pMin + int(10, 160);
  const zoneLow = int(pMin, pMax - 5);
  const burns = int(0, 2) === 0;
  return {
    pMin,
    pMax,
    cost: burns ? { linear: int(0, 4) } : curve(draws, pMin, pMax, 1),
    ...(burns && { fuel: 'Gas', heat: curve(draws, pMin, pMax, 0.25) }),
    commitment: int(0, 4) > 0 ? commitment(draws, pMin, pMax, periods) : undefined,
    zones: sometimes(4, () => [[zoneLow, Math.min(pMax, zoneLow + int(5, 30))]]),
    ramp: sometimes(2, () => ({
      up: int(10, 80),
      down: int(10, 80),
      initial: sometimes(2, () => int(pMin + 1, pMax)),
    })),
    online: sometimes(6, () => listOf(periods, () => int(0, 4) > 0)),
    capacity: sometimes(8, () => listOf(periods, () => int(pMin >> 1, pMax))),
    minimum: sometimes(8, () => listOf(periods, () => int(pMin, (pMin + pMax) >> 1))),
    reserveMax: sometimes(4, () => int(0, 40)),
    emission: { quadratic: int(0, 5) / 1e3, linear: int(1, 10) / 10, constant: int(0, 10) },
  };
}

function battery({ int, oneOf, sometimes }) {
  const energyMax = int(20, 200);
  const [chargeEfficiency, dischargeEfficiency] = listOf(2, () => oneOf(1, 0.95, 0.8));
  const storage = {
    energyMax,
    initial: int(5, energyMax),
    energyMin: int(0, 5),
    chargeEfficiency,
    dischargeEfficiency,
  };
  return {
    kind: 'storage',
    pMin: -int(10, 60),
    pMax: int(10, 60),
    reserveMax: sometimes(2, () => 60),
    ramp: sometimes(6, () => ({ up: int(30, 80), down: int(30, 80) })),
    storage: { ...storage, wearCost: int(0, 3), final: 0 },
  };
}

function otherUnit(draws, periods) {
  const { int, oneOf } = draws;
  const price = listOf(periods, () => int(-10, 70));
  const unit = oneOf(
    battery(draws),
    battery(draws),
    { kind: 'hydro', pMin: int(0, 10), pMax: int(30, 120), cost: { linear: 1 }, energy: {} },
    { kind: 'wind', pMin: 0, pMax: 100, cost: { linear: oneOf(0, -20) }, capacity: listOf(periods, () => int(0, 100)) },
    { kind: 'tie', ...oneOf({ pMin: 0, pMax: 60 }, { pMin: -40, pMax: 0 }, { pMin: -40, pMax: 40 }), price },
  );
  return {
    ...unit,
    commitment: draws.sometimes(6, () => commitment(draws, Math.max(0, unit.pMin), unit.pMax, periods)),
  };
}

/** One unit's states and outputs: a random walk, drawn again until the check finds that it keeps the unit's own rules. */
function walk({ int, share }, frame, unit, levels) {
  const allowed = outsideZones([unit.pMin, unit.pMax], unit.zones);
  const hours = frame.periodMinutes / 60;
  const { up = Infinity, down = Infinity, initial } = unit.ramp ?? {};
  for (let tries = 0; tries < 200; tries++) {
    let isOn = (unit.commitment?.initialHours ?? 1) > 0;
    let before = isOn ? initial : undefined;
    const solution = frame.demand.map((_, t) => {
      if (unit.commitment && int(0, 4) === 0) isOn = !isOn;
      const runs = isOn && (unit.online?.[t] ?? true);
      const low = Math.max(unit.minimum?.[t] ?? unit.pMin, (before ?? -Infinity) - down * hours);
      const high = Math.min(unit.capacity?.[t] ?? unit.pMax, (before ?? Infinity) + up * hours);
      const output =
        (low + clamp(levels[t] + 0.6 * (share() - 0.5), 0, 1) * (high - low)) * (unit.storage ? 0.97 ** tries : 1);
      before = runs ? nearestAllowed(allowed, output) : undefined;
      return { on: [runs], outputs: [before ?? 0] };
    });
    const { violations } = checkSolution({ ...frame, units: [{ cost: {}, ...unit }] }, solution);
    if (violations.every(({ kind }) => kind === 'balance')) return solution;
  }
  return undefined;
}

/** Gives `{ scenario, witness }`. */
export function feasiblePlan(seed, { mostUnits = 5, mostPeriods = 10 } = {}) {
  const draws = drawsOf(seed);
  const { int, share, oneOf, sometimes } = draws;
  for (;;) {
    const periods = int(1, mostPeriods);
    const frame = {
      format: 'dispatch-scenario',
      version: 2,
      name: `Plan ${seed}`,
      periodMinutes: oneOf(60, 60, 60, 30, 20),
      demand: listOf(periods, () => 0),
      fuels: [
        {
          name: 'Gas',
          price: oneOf(
            4,
            listOf(periods, () => int(2, 7)),
          ),
          emission: 0.05,
        },
      ],
    };
    const units = [
      ...listOf(int(2, mostUnits), () => thermal(draws, periods)),
      ...listOf(int(0, 3), () => otherUnit(draws, periods)),
    ].map((unit, i) => ({ name: `U${i + 1}`, cost: {}, ...unit }));
    // The units rise and fall together, so that the demand is often near the most or the least that they can reach.
    const levels = listOf(periods, () => 1.6 * share() - 0.3);
    const walks = units.map((unit) => walk(draws, frame, unit, levels));
    if (walks.includes(undefined)) continue;
    const witness = listOf(periods, (t) => ({
      on: walks.map((own) => own[t].on[0]),
      outputs: walks.map((own) => own[t].outputs[0]),
    }));
    const losses = sometimes(4, () => ({
      B: units.map((_, i) => units.map((_, j) => (i === j ? int(5, 20) : 1) * 1e-5)),
    }));
    const day = { ...frame, units, losses, reserveWithinRamp: sometimes(3, () => true) };
    const checked = checkSolution(day, witness);
    day.demand = witness.map(({ outputs }, t) => sum(outputs) - checked.losses[t]);
    day.reserve = sometimes(2, () =>
      checked.periods.map(({ reserves }) => Math.floor(oneOf(1, share()) * sum(reserves))),
    );
    day.emissionPrice = sometimes(6, () => int(1, 20));
    day.emissionCap = sometimes(6, () => checked.emission * oneOf(1.001, 1.05));
    day.shortfallPrice = sometimes(6, () => oneOf(30, 300, 5000));
    day.reserveShortfallPrice = day.reserve && sometimes(4, () => oneOf(5, 500));
    for (const [i, unit] of units.entries()) {
      const energy = (sum(witness.map(({ outputs }) => outputs[i])) * frame.periodMinutes) / 60;
      const [min, max] = [Math.floor(energy), Math.ceil(energy)];
      if (unit.storage) unit.storage.final = Math.floor(oneOf(1, share()) * checked.periods.at(-1).stored[i]);
      else if (unit.energy || int(0, 9) === 0) unit.energy = oneOf({ max }, { max }, { min }, { min, max });
    }
    const { scenario } = validate(JSON.parse(JSON.stringify(day)));
    if (scenario && checkSolution(scenario, witness).violations.length === 0) return { scenario, witness };
  }
}
