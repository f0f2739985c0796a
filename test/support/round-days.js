// Seeded days with data in round steps, on which limits and ramps are often exactly used up.
import { Random } from '../../core/solvers/random';
import { periodOf, reserveOf, totalsOf } from './brute-force-day.js';
import { surplusOf } from './brute-force.js';
import { scenarioOf } from './cases.js';

function drawsFrom(seed) {
  const random = new Random(seed);
  const int = (low, high) => low + Math.floor(random.next() * (high - low + 1));
  return { int, oneIn: (count) => int(1, count) === 1 };
}

const listOf = (length, item) => Array.from({ length }, (_, k) => item(k));

/** A day built around a schedule so that it has one. It is convex without `hasConcavePoints`. `step` is in MW. */
export function roundDay(seed, { step, size, periods, hasReserve, hasLosses, hasCap, hasConcavePoints }) {
  const { int, oneIn } = drawsFrom(seed);
  const mw = (low, high) => step * int(low, high);
  function unitOf() {
    if (oneIn(5))
      return { kind: 'wind', pMin: 0, pMax: 4 * step, cost: { linear: 0 }, capacity: listOf(periods, () => mw(0, 4)) };
    const [pMin, linear] = [mw(0, 2), 10 * int(1, 8)];
    const [kink, pMax] = [pMin + mw(1, 2), pMin + mw(3, 5)];
    const bend = hasConcavePoints && !oneIn(4) ? -10 : 20;
    const points = [pMin, kink, pMax].map((p) => [p, linear * p + bend * Math.max(0, p - kink)]);
    return {
      pMin,
      pMax,
      cost: hasConcavePoints || oneIn(4) ? { points } : { linear, quadratic: oneIn(2) ? 0 : int(1, 5) / 100 },
      ...(!oneIn(5) && { ramp: { up: mw(1, 2), down: mw(oneIn(8) ? 0 : 1, 2), ...(oneIn(4) && { initial: kink }) } }),
      ...(oneIn(8) && { online: listOf(periods, () => !oneIn(4)) }),
      ...(hasReserve && oneIn(2) && { reserveMax: mw(0, 2) }),
      ...(hasCap && { emission: { linear: int(0, 3) } }),
    };
  }
  const scenario = scenarioOf(0, listOf(size, unitOf));
  if (hasLosses) scenario.losses = { B: listOf(size, (i) => listOf(size, (j) => (i === j ? int(1, 3) * 1e-4 : 0))) };

  const schedule = [];
  for (let t = 0; t < periods; t++) {
    const outputs = periodOf(scenario, t, schedule[t - 1]).units.map(({ online, pMin, capacity, ramp }) => {
      const { initial = 0, up = Infinity, down = Infinity } = ramp ?? {};
      const [low, high] = [Math.max(pMin, initial - down), Math.min(capacity, initial + up)];
      return online ? Math.min(high, Math.max(low, mw(low / step - 1, high / step + 1))) : 0;
    });
    schedule.push(outputs);
  }
  scenario.demand = schedule.map((outputs) => surplusOf({ ...scenario, demand: 0 }, outputs));
  if (hasReserve)
    scenario.reserve = schedule.map((outputs, t) => Math.max(0, reserveOf(periodOf(scenario, t), outputs) - mw(0, 1)));
  if (hasCap) scenario.emissionCap = totalsOf(scenario, schedule).emission + mw(0, 1);
  return scenario;
}

/** A day in which every second unit has a zone wider than its ramps, so that it keeps to one side of it. */
export function wideZoneDay(seed, { size, periods, hasWind = size > 2 }) {
  const { int, oneIn } = drawsFrom(seed);
  const paths = [];
  const units = listOf(size, (i) => {
    const pMax = 10 * int(15, 60);
    if (hasWind && i === 0) {
      const capacity = listOf(periods, () => int(0, pMax));
      paths.push(capacity.map((most) => int(0, most)));
      return { kind: 'wind', pMax, cost: { linear: 0 }, capacity };
    }
    const ramp = { up: int(5, 50), down: int(5, 50) };
    const from = oneIn(2) ? 0 : int(10, 40);
    const zone = (size - i) % 2 === 1 || oneIn(3) ? [from, from + Math.max(60, pMax / 2)] : undefined;
    const [low, high] = !zone ? [0, pMax] : oneIn(3) ? [0, from] : [zone[1], pMax];
    let output = int(low, high);
    paths.push(listOf(periods, () => (output = Math.min(high, Math.max(low, output + int(-ramp.down, ramp.up))))));
    const cost = { linear: int(2000, 8000) / 100, quadratic: oneIn(3) ? int(1, 20) / 1000 : 0, constant: int(0, 1000) };
    return { pMax, cost, ramp, ...(zone && { zones: [zone] }) };
  });
  const demand = listOf(periods, (t) => paths.reduce((total, path) => total + path[t], 0));
  return scenarioOf(demand, units);
}
