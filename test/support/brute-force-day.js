// A second opinion on a horizon, written from the file format and sharing no code with the product.
import { balancingOutputs, costOf, gridOf, isAllowed, surplusOf } from './brute-force.js';

const at = (series, t) => (Array.isArray(series) ? series[t] : series);
const total = (values) => values.reduce((a, b) => a + b, 0);
const hoursOf = ({ periodMinutes = 60 }) => periodMinutes / 60;

/** One period as a scenario of its own, with its ramps from the outputs before, if they are given. */
export function periodOf(scenario, t, before) {
  const units = scenario.units.map(({ ramp = {}, ...unit }, i) => {
    const initial = t === 0 ? ramp.initial : at(unit.online ?? true, t - 1) ? before?.[i] : undefined;
    const [up, down] = [ramp.up, ramp.down].map((rate = Infinity) => rate * hoursOf(scenario));
    const own = { online: at(unit.online ?? true, t), capacity: at(unit.capacity ?? unit.pMax, t) };
    return { ...unit, ...own, ramp: initial === undefined ? undefined : { initial, up, down } };
  });
  return { ...scenario, units, demand: at(scenario.demand, t), reserve: at(scenario.reserve ?? 0, t) };
}

export function reserveOf({ units }, outputs) {
  const held = ({ online, kind, reserveMax = kind === 'wind' ? 0 : Infinity, pMax, capacity }, i) =>
    online ? Math.min(reserveMax, Math.min(pMax, capacity) - outputs[i]) : 0;
  return total(units.map(held));
}

function emissionIn({ units }, outputs) {
  const emitted = ({ quadratic = 0, linear = 0, constant = 0, expScale = 0, expRate = 0 } = {}, p) =>
    quadratic * p * p + linear * p + constant + expScale * Math.exp(expRate * p);
  return total(units.map((unit, i) => (unit.online ? emitted(unit.emission, outputs[i]) : 0)));
}

export function totalsOf(scenario, schedule) {
  const over = (figure) =>
    hoursOf(scenario) * total(schedule.map((outputs, t) => figure(periodOf(scenario, t), outputs)));
  const [cost, emission] = [over(costOf), over(emissionIn)];
  return { cost, emission, objective: cost + (scenario.emissionPrice ?? 0) * emission };
}

export function meetsRules(scenario, schedule, slack = 1e-6) {
  const isMet = (outputs, t) => {
    const period = periodOf(scenario, t, schedule[t - 1]);
    return (
      Math.abs(surplusOf(period, outputs)) <= slack &&
      period.units.every((unit, i) => isAllowed(unit, outputs[i], slack)) &&
      reserveOf(period, outputs) >= period.reserve - slack
    );
  };
  return (
    schedule.every(isMet) && totalsOf(scenario, schedule).emission <= (scenario.emissionCap ?? Infinity) * (1 + 1e-8)
  );
}

/** The dispatches of two units in which one is on a grid and the other takes the balance. */
function dispatchesOf(period, steps) {
  const pairs = [0, 1].flatMap((unit) =>
    gridOf(period.units[unit], steps).flatMap((p) =>
      balancingOutputs(period, [p, p], 1 - unit).map((other) => [p, p].with(1 - unit, other)),
    ),
  );
  const isMet = (outputs) =>
    period.units.every((unit, i) => isAllowed(unit, outputs[i])) && reserveOf(period, outputs) >= period.reserve;
  return pairs.filter(isMet);
}

/** For two units: the least objective over paths through those dispatches, and how many periods any path lasts. */
export function bruteForceDay(scenario, steps) {
  const { emissionPrice = 0, emissionCap } = scenario;
  const periods = [scenario.demand].flat().length;
  let paths = [{ outputs: undefined, ways: [{ cost: 0, emission: 0 }] }];
  for (let t = 0; t < periods; t++) {
    const period = periodOf(scenario, t);
    const origins = paths.map(({ outputs, ways }) => ({ units: periodOf(scenario, t, outputs).units, ways }));
    paths = dispatchesOf(period, steps).flatMap((outputs) => {
      const emission = hoursOf(scenario) * emissionIn(period, outputs);
      const cost = hoursOf(scenario) * costOf(period, outputs) + emissionPrice * emission;
      const all = origins
        .flatMap(({ units, ways }) => (units.every((unit, i) => isAllowed(unit, outputs[i])) ? ways : []))
        .map((way) => ({ cost: way.cost + cost, emission: emissionCap === undefined ? 0 : way.emission + emission }))
        .sort((a, b) => a.cost - b.cost);
      // A dearer way is worth keeping only if it emits less.
      const ways = [];
      for (const way of all) if (way.emission < (ways.at(-1)?.emission ?? Infinity)) ways.push(way);
      return ways.length > 0 ? [{ outputs, ways }] : [];
    });
    if (paths.length === 0) return { objective: Infinity, periodsMet: t };
  }
  const allowed = paths.flatMap(({ ways }) => ways).filter(({ emission }) => emission <= (emissionCap ?? Infinity));
  return { objective: allowed.reduce((least, { cost }) => Math.min(least, cost), Infinity), periodsMet: periods };
}
