// Why a horizon has no schedule: the first period that cannot be met, the rule that binds, and the missing MW.
import { sum } from '../../../math';
import { costCurve } from '../../../model/cost';
import { periodName } from '../../../model/clock';
import { periodHours, valueIn, type Scenario } from '../../../model/scenario';
import { TOLERANCE } from '../../../model/tolerances';
import { brief, listed, mw, precise } from '../../../text';
import { ZERO_COST, inPeriod, periodsOf, rampExcess, type UnitPeriod, type Horizon } from '../../horizon';
import { beyondLimits, unitsWithoutOutput } from '../../screening';
import { tightenBounds } from '../../bound-tightening';
import type { CurvatureShifts } from '../curvature';
import { Optimiser } from './optimiser';
import { curvatureOf } from './relaxation';
import type { Found } from './tree';
import type { Work } from './work';

/** The same rules with no costs, so that any schedule is an optimum. */
function costless(horizon: Horizon): Horizon {
  return {
    ...horizon,
    emissionPrice: 0,
    unitPeriods: horizon.unitPeriods.map((unitPeriod) => ({ ...unitPeriod, curve: ZERO_COST })),
  };
}

/** The figures are shown to a hundredth, so the search for one need not go much closer. */
const CLOSE_ENOUGH = { share: 1e-6, mw: 2e-3 };
/** Once there is a figure, this much more effort goes into proving that it is the nearest. */
const PROOF_EFFORT = 5e5;
const MIN_STEP = 100;

const caveat = (isProven: boolean) => (isProven ? '' : ' That is the nearest found, and not proven to be the nearest.');

function* optimum(
  horizon: Horizon,
  curvature: CurvatureShifts,
  leastGap = CLOSE_ENOUGH.mw,
): Work<(Found & { isProven: boolean }) | undefined> {
  const tightened = tightenBounds(horizon);
  if (!tightened) return undefined;
  const optimiser = new Optimiser(tightened, curvature, leastGap);
  let spent = 0;
  for (const effort of optimiser.run()) {
    if (optimiser.best && (spent += Math.max(effort, MIN_STEP)) > PROOF_EFFORT) break;
    yield effort;
  }
  const { best, lowerBound } = optimiser;
  return best && { ...best, isProven: spent <= PROOF_EFFORT || best.objective - lowerBound <= 3 * leastGap };
}

/**
 * Adds a unit that exists in the last period only, and whose cost is the MW that the real ones lack.
 * For `demand` it supplies or absorbs power. For `reserve` it delivers nothing, and gives up headroom as it falls.
 */
function withStandIn(horizon: Horizon, rule: 'demand' | 'reserve', most: number): Horizon {
  const { size, unitPeriods, network, demand, headroom } = horizon;
  const last = demand.length - 1;
  const absent: UnitPeriod = {
    curve: ZERO_COST,
    emission: undefined,
    allowed: [[0, 0]],
    rise: Infinity,
    fall: Infinity,
    reserveThreshold: Infinity,
  };
  const points: [number, number][] = [
    [-1, 1],
    [0, 0],
    [1, 1],
  ];
  const present: UnitPeriod = {
    ...absent,
    curve: costCurve({ name: '', pMin: 0, pMax: 0, cost: { points } }),
    ...(rule === 'demand' ? { allowed: [[-most, most]] } : { allowed: [[-most, 0]], reserveThreshold: -most }),
  };
  const widened = (row: Float64Array, extra = 0) => Float64Array.of(...row, extra);
  return {
    ...horizon,
    size: size + 1,
    unitPeriods: demand.flatMap((_, t) => [
      ...unitPeriods.slice(t * size, (t + 1) * size),
      t === last ? present : absent,
    ]),
    headroom: headroom.map((room, t) => (t < last ? room : rule === 'demand' ? Infinity : room + most)),
    network: {
      B: network.B.length > 0 ? [...network.B.map((row) => widened(row)), new Float64Array(size + 1)] : [],
      B0: widened(network.B0, rule === 'demand' ? 0 : 1),
      B00: network.B00,
    },
  };
}

/** The stand-in's output when it does the least, and the units whose ramp into the last period is then used in full. */
function* leastHelp(scenario: Scenario, horizon: Horizon, rule: 'demand' | 'reserve') {
  const last = horizon.demand.length - 1;
  const sizes = scenario.units.map(({ pMin, pMax }) => Math.abs(pMin) + Math.abs(pMax));
  const helped = withStandIn(
    horizon,
    rule,
    2 * (sum(sizes) + horizon.demand[last] + valueIn(scenario.reserve ?? 0, last)) + 1,
  );
  const found = yield* optimum(helped, curvatureOf(helped));
  if (!found) return undefined;
  const isRamping = (unit: number) =>
    rampExcess(helped, found.outputs, last * helped.size + unit) > -TOLERANCE.onEdgeMw;
  const ramping = scenario.units.filter((_, unit) => isRamping(unit)).map(({ name }) => name);
  return { help: inPeriod(helped, found.outputs, last)[horizon.size], ramping, isProven: found.isProven };
}

function* demandReason(scenario: Scenario, horizon: Horizon): Work<string | undefined> {
  const last = horizon.demand.length - 1;
  const demand = horizon.demand[last];
  const { help = NaN, ramping = [], isProven = true } = (yield* leastHelp(scenario, horizon, 'demand')) ?? {};
  if (Math.abs(help) <= 10 * TOLERANCE.scheduleMw) return undefined;
  const alone = last > 0 ? yield* leastHelp(scenario, periodsOf(horizon, last, last + 1), 'demand') : { help };
  const plain = beyondLimits(horizon, last);
  if (Number.isNaN(help))
    return plain ?? `Demand of ${mw(demand)} cannot be delivered after losses. Check the scale of B.`;

  const [size, nearest] = [mw(Math.abs(help)), mw(demand - help)];
  const isAlone = Math.abs((alone?.help ?? 0) - help) < 3 * CLOSE_ENOUGH.mw;
  if (isAlone)
    return (
      plain ??
      `Demand of ${mw(demand)} falls in a gap that the prohibited zones leave. The nearest that can be met is ${nearest}, ${size} away.${caveat(isProven)}`
    );
  const limits = ramping.length > 0 ? `the ramp limits of ${listed(ramping, 'and', 6)}` : 'ramp limits';
  const reach = help > 0 ? `${size} more than the units can reach` : `${size} less than the units can come down to`;
  const byRamps = `${limits}. With the earlier periods met, the nearest they can deliver is ${nearest}.${caveat(isProven)}`;
  return plain
    ? `${plain} Counting ramps too, it is ${reach}.${caveat(isProven)}`
    : `Demand of ${mw(demand)} is ${reach} under ${byRamps}`;
}

function* reserveReason(scenario: Scenario, horizon: Horizon): Work<string> {
  const last = horizon.demand.length - 1;
  const asked = valueIn(scenario.reserve ?? 0, last);
  const { help = 0, isProven = true } = (yield* leastHelp(scenario, horizon, 'reserve')) ?? {};
  return `Reserve of ${mw(asked)} is ${mw(-help)} more than the units can hold while they meet demand of ${mw(horizon.demand[last])}. The most they can hold is ${mw(asked + help)}.${caveat(isProven)}`;
}

function* capReason(scenario: Scenario, horizon: Horizon, curvature: CurvatureShifts): Work<string> {
  const cap = scenario.emissionCap ?? 0;
  const cleanest = yield* optimum(
    { ...horizon, emissionPrice: 1 },
    curvature,
    CLOSE_ENOUGH.share * horizon.emissionCap,
  );
  const least = (cleanest?.objective ?? NaN) * periodHours(scenario);
  return `The emission cap of ${precise(cap)} is ${brief(least - cap)} below the least that any schedule emits, ${precise(least)}.${caveat(cleanest?.isProven ?? false)}`;
}

/** For a horizon that is proven to have no schedule. Each reason is added as soon as it is known. */
export function* diagnosis(scenario: Scenario, whole: Horizon, curvature: CurvatureShifts, reasons: string[]): Work {
  const free = costless(whole);
  const periods = whole.demand.length;
  const upTo = (end: number) => periodsOf(free, 0, end);
  if (whole.emissionCap < Infinity && (yield* optimum(upTo(periods), curvature)))
    return void reasons.push(yield* capReason(scenario, upTo(periods), curvature));

  let [met, unmet] = [0, periods];
  while (unmet - met > 1) {
    const middle = (met + unmet) >> 1;
    if (yield* optimum(upTo(middle), curvature)) met = middle;
    else unmet = middle;
  }
  if (periods > 1) reasons.push(`${periodName(scenario, met)} is the first that cannot be met.`);
  const stuck = unitsWithoutOutput(scenario, upTo(unmet));
  if (stuck) reasons.push(...stuck.reasons);
  else reasons.push((yield* demandReason(scenario, upTo(unmet))) ?? (yield* reserveReason(scenario, upTo(unmet))));
}
