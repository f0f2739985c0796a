// A second opinion on one period, written from the file format and sharing no code with the product.

function termsCost({ quadratic = 0, linear = 0, constant = 0, valve }, origin, p) {
  return (
    quadratic * p * p +
    linear * p +
    constant +
    (valve ? Math.abs(valve.amplitude * Math.sin(valve.frequency * (origin - p))) : 0)
  );
}

function unitCost({ cost, pMin, online = true }, p) {
  if (!online) return 0;
  if (cost.points) {
    const k = Math.max(
      1,
      cost.points.findIndex(([mw], i) => mw >= p || i === cost.points.length - 1),
    );
    const [[p0, c0], [p1, c1]] = cost.points.slice(k - 1);
    return c0 + ((c1 - c0) * (p - p0)) / (p1 - p0);
  }
  if (!cost.segments) return termsCost(cost, pMin, p);
  const costs = cost.segments.map((segment, k) => {
    const from = k === 0 ? pMin : cost.segments[k - 1].upTo;
    return from <= p && p <= segment.upTo ? termsCost(segment, from, p) : Infinity;
  });
  return Math.min(...costs);
}

export function isAllowed({ pMin, pMax, capacity = pMax, zones = [], ramp = {}, online = true }, p, slack = 0) {
  if (!online) return p === 0;
  const { initial = p, up = Infinity, down = Infinity } = ramp;
  const isInRange = p >= Math.max(pMin, initial - down) - slack && p <= Math.min(pMax, capacity, initial + up) + slack;
  return isInRange && !zones.some(([low, high]) => low + slack < p && p < high - slack);
}

export function surplusOf({ demand, losses }, outputs) {
  const base = losses?.baseMva ?? 1;
  let surplus = outputs.reduce((total, p) => total + p, -demand - base * (losses?.B00 ?? 0));
  losses?.B.forEach((row, i) => {
    surplus -= (losses.B0?.[i] ?? 0) * outputs[i];
    row.forEach((b, j) => (surplus -= (b * outputs[i] * outputs[j]) / base));
  });
  return surplus;
}

export const costOf = ({ units }, outputs) => units.reduce((total, unit, i) => total + unitCost(unit, outputs[i]), 0);

/** An even grid, and every output at which something changes. */
export function gridOf(unit, steps) {
  const { pMin, pMax, capacity, zones = [], ramp, cost } = unit;
  const grid = Array.from({ length: steps + 1 }, (_, k) => pMin + ((pMax - pMin) * k) / steps);
  grid.push(
    0,
    capacity,
    ...zones.flat(),
    ramp?.initial + ramp?.up,
    ramp?.initial - ramp?.down,
    ...(cost.points ?? []).map(([mw]) => mw),
  );
  for (const [k, { upTo = pMax, valve }] of (cost.segments ?? [cost]).entries()) {
    grid.push(upTo);
    for (let p = k === 0 ? pMin : cost.segments[k - 1].upTo; valve && p < upTo; p += Math.PI / valve.frequency)
      grid.push(p);
  }
  return [...new Set(grid)].filter((p) => isAllowed(unit, p));
}

/** Both outputs of one unit that balance the others. The surplus is a parabola in that output. */
export function balancingOutputs(scenario, outputs, unit) {
  const at = (p) => surplusOf(scenario, outputs.with(unit, p));
  const a = -(scenario.losses?.B[unit][unit] ?? 0) / (scenario.losses?.baseMva ?? 1);
  const c = at(0);
  const b = (at(100) - c) / 100 - 100 * a;
  const q = -(b + Math.sign(b) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [c / q, q / a];
}

/** The least cost with all units but one on a grid, each unit in turn taking the balance. Infinite if none balances. */
export function bruteForce(scenario, steps) {
  const grids = scenario.units.map((unit) => gridOf(unit, steps));
  let least = Infinity;
  const visit = (outputs, slack) => {
    if (outputs.length < grids.length) {
      for (const p of outputs.length === slack ? [0] : grids[outputs.length]) visit([...outputs, p], slack);
      return;
    }
    for (const p of balancingOutputs(scenario, outputs, slack)) {
      if (isAllowed(scenario.units[slack], p)) least = Math.min(least, costOf(scenario, outputs.with(slack, p)));
    }
  };
  grids.forEach((_, slack) => visit([], slack));
  return least;
}
