// A second opinion on a day with commitment, fuels, budgets and storage, written from the file format and sharing no code
// with the product. A unit's path is its output in each period, or null while it is off.
import { costOf, surplusOf } from './brute-force.js';
import { denseOverload } from './networks.js';

const at = (series, t) => (Array.isArray(series) ? series[t] : series);
const total = (values) => values.reduce((a, b) => a + b, 0);

function limitsOf(unit, t) {
  const low = Math.max(unit.pMin, at(unit.minimum ?? unit.pMin, t));
  const high = Math.min(unit.pMax, at(unit.capacity ?? unit.pMax, t));
  return { low, high, isOut: !at(unit.online ?? true, t) || (unit.commitment !== undefined && high < low) };
}

function ratesOf({ fuels = [] }, unit, t, p) {
  const curve = (cost = {}) => costOf({ units: [{ cost, pMin: unit.pMin }] }, [p]);
  const fuel = fuels.find(({ name }) => name === unit.fuel);
  const burnt = unit.heat ? curve(unit.heat) : 0;
  const { quadratic = 0, linear = 0, constant = 0, expScale = 0, expRate = 0 } = unit.emission ?? {};
  const wear = (unit.storage?.wearCost ?? 0) * Math.max(0, p);
  return {
    cost: curve(unit.cost) + burnt * at(fuel?.price ?? 0, t) + at(unit.price ?? 0, t) * p + wear,
    emission:
      (quadratic * p + linear) * p + constant + expScale * Math.exp(expRate * p) + burnt * (fuel?.emission ?? 0),
  };
}

/** A path's cost, emission and reserves, or undefined if it breaks one of the unit's own rules. */
export function walked(scenario, unit, path, slack = 1e-9) {
  const h = (scenario.periodMinutes ?? 60) / 60;
  const { commitment, storage, ramp: { up = Infinity, down = Infinity, initial } = {} } = unit;
  const { minUp = 0, minDown = 0, startCosts = [], stopCost = 0 } = commitment ?? {};
  const { startLimit = Infinity, stopLimit = Infinity, mustRun = !commitment } = commitment ?? {};
  let hours = commitment?.initialHours ?? (commitment && initial === 0 ? -Infinity : Infinity);
  let [last, content] = [hours > 0 ? initial : undefined, storage?.initial];
  const walk = { path, cost: 0, emission: 0, reserves: [] };
  for (const [t, p] of path.entries()) {
    const { low, high, isOut } = limitsOf(unit, t);
    let reserve = 0;
    if (p === null) {
      if (!isOut && at(mustRun, t)) return undefined;
      if (!isOut && hours > 0) {
        if (hours < minUp || last > stopLimit + slack) return undefined;
        walk.cost += stopCost;
      }
    } else {
      const starts = hours < 0;
      const stops = path[t + 1] === null && !limitsOf(unit, t + 1).isOut;
      const reach = Math.min(starts ? startLimit : (last ?? Infinity) + up * h, stops ? stopLimit : Infinity);
      if (isOut || (starts && -hours < minDown) || p < low - slack || p > Math.min(high, reach) + slack)
        return undefined;
      if (p < last - down * h - slack || unit.zones?.some(([a, b]) => a + slack < p && p < b - slack)) return undefined;
      if (starts) walk.cost += (startCosts.findLast(([after]) => after <= -hours) ?? startCosts[0])?.[1] ?? 0;
      const { cost, emission } = ratesOf(scenario, unit, t, p);
      walk.cost += h * cost;
      walk.emission += h * emission;
      const most = unit.reserveMax ?? ((unit.kind ?? 'thermal') === 'thermal' ? Infinity : 0);
      reserve = Math.min(most, high - p, scenario.reserveWithinRamp ? reach - p : Infinity);
    }
    if (storage) {
      const {
        energyMax,
        energyMin = 0,
        final = storage.initial,
        chargeEfficiency = 1,
        dischargeEfficiency = 1,
      } = storage;
      content -= h * (p < 0 ? p * chargeEfficiency : p / dischargeEfficiency);
      const least = t === path.length - 1 ? Math.max(final, energyMin) : energyMin;
      if (content < least - slack || content > energyMax + slack) return undefined;
      reserve = Math.min(reserve, ((content - energyMin) * dischargeEfficiency) / h);
    }
    walk.reserves.push(Math.max(0, reserve));
    hours = p === null ? Math.min(hours, 0) - h : Math.max(hours, 0) + h;
    last = p ?? undefined;
  }
  const energy = h * total(path);
  return energy < unit.energy?.min - slack || energy > unit.energy?.max + slack ? undefined : walk;
}

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((item) => [...head, item])), [[]]);

/** Every pattern of on and off, at a few outputs, that keeps the unit's own rules. */
export function walksOf(scenario, unit, periods) {
  const choices = Array.from({ length: periods }, (_, t) => {
    const { low, high } = limitsOf(unit, t);
    return [...new Set([null, low, high, unit.storage ? 0 : Math.min(high, low + 20)])];
  });
  return product(choices).flatMap((path) => walked(scenario, unit, path) ?? []);
}

/** The objective of a walk for each unit, with whatever falls short priced; infinite if a common rule is broken. */
export function objectiveOf(scenario, walks, slack = 1e-9) {
  const {
    shortfallPrice = Infinity,
    reserveShortfallPrice = Infinity,
    emissionPrice = 0,
    emissionCap = Infinity,
  } = scenario;
  const charge = (price, lacking) => (lacking > slack ? (price * lacking * (scenario.periodMinutes ?? 60)) / 60 : 0);
  const charges = scenario.demand.map((demand, t) => {
    const lacking = -surplusOf(
      { ...scenario, demand },
      walks.map(({ path }) => path[t] ?? 0),
    );
    const unheld = at(scenario.reserve ?? 0, t) - total(walks.map(({ reserves }) => reserves[t]));
    if (lacking < -slack || lacking > demand + slack) return Infinity;
    return charge(shortfallPrice, lacking) + charge(reserveShortfallPrice, unheld);
  });
  const emission = total(walks.map((walk) => walk.emission));
  if (emission > emissionCap * (1 + 1e-6)) return Infinity;
  const objective = total(walks.map(({ cost }) => cost)) + emissionPrice * emission + total(charges);
  const schedule = () => scenario.demand.map((_, t) => walks.map(({ path }) => path[t] ?? 0));
  return objective < Infinity && scenario.lineLimits && denseOverload(scenario, schedule()) > slack
    ? Infinity
    : objective;
}

/** The path on which the last unit takes the balance, as far as its upper limit allows. */
function balancingPath(scenario, others) {
  return scenario.demand.map((demand, t) => {
    const { high, isOut } = limitsOf(scenario.units.at(-1), t);
    const outputs = others.map(({ path }) => path[t] ?? 0);
    let p = 0;
    for (let step = 0; step < (scenario.losses ? 30 : 1); step++)
      p -= surplusOf({ ...scenario, demand }, [...outputs, p]);
    return isOut || (Math.abs(p) < 1e-9 && scenario.units.at(-1).commitment) ? null : Math.min(p, high);
  });
}

/** The least objective over those walks of all units but the last. */
export function enumerated(scenario) {
  const { units, demand } = scenario;
  let least = Infinity;
  for (const others of product(units.slice(0, -1).map((unit) => walksOf(scenario, unit, demand.length)))) {
    const last = walked(scenario, units.at(-1), balancingPath(scenario, others));
    if (last) least = Math.min(least, objectiveOf(scenario, [...others, last]));
  }
  return least;
}

/** The objective of a result's schedule; infinite if it breaks a rule. */
export function recomputed(scenario, { periods }) {
  const pathOf = (unit, i) =>
    periods.map(({ outputs, on }, t) => ((on?.[i] ?? !limitsOf(unit, t).isOut) ? outputs[i] : null));
  const walks = scenario.units.map((unit, i) => walked(scenario, unit, pathOf(unit, i), 1e-4));
  return walks.every(Boolean) ? objectiveOf(scenario, walks, 1e-4) : Infinity;
}
