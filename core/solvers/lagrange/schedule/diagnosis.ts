// Why a horizon has no schedule: the first period that cannot be met, the binding constraint, and the missing MW.
import { sum } from '../../../math';
import { periodName } from '../../../model/clock';
import { costCurve } from '../../../model/cost';
import { periodHours, valueIn, type Scenario } from '../../../model/scenario';
import { TOLERANCE } from '../../../model/tolerances';
import { brief, listed, mw, precise } from '../../../text';
import { tightenBounds } from '../../bound-tightening';
import { checkDeadline, OBJECT_OPERATIONS } from '../../deadline';
import {
  inPeriod,
  periodsOf,
  rampExcess,
  unitPeriodsIn,
  ZERO_COST,
  type Horizon,
  type UnitPeriod,
} from '../../horizon';
import type { Infeasibility } from '../../infeasibility';
import { beyondLimits, unitsWithoutOutput } from '../../screening';
import type { CurvatureShifts } from '../curvature';
import { Optimiser } from './optimiser';
import { curvatureOf } from './relaxation';
import type { Incumbent } from './tree';
import type { Work } from './work';

/** The feasibility problem: the same constraints with no costs, so that any feasible schedule is optimal. */
function withZeroCosts(horizon: Horizon): Horizon {
  return {
    ...horizon,
    emissionPrice: 0,
    unitPeriods: horizon.unitPeriods.map((unitPeriod) => ({ ...unitPeriod, curve: ZERO_COST })),
  };
}

/** The figures are shown to a hundredth, so the search for one need not go much closer. */
const GAP = { share: 1e-6, mw: 2e-3 };
/** Once there is a figure, this much more effort goes into proving that it is the nearest. */
const PROOF_EFFORT = 5e5;
/** Each step counts as at least this much, so that many tiny steps also use up PROOF_EFFORT. */
const MIN_STEP_EFFORT = 100;
/** Two results within this many gaps of each other count as equal, since each has its own error. */
const EQUAL_WITHIN_GAPS = 3;
/** A slack below this is rounding error. */
const ZERO_SLACK_MW = 10 * TOLERANCE.scheduleMw;
const MAX_UNITS_NAMED = 6;

const caveat = (isProven: boolean) => (isProven ? '' : ' That is the nearest found, and not proven to be the nearest.');

function* optimum(
  horizon: Horizon,
  curvature: CurvatureShifts,
  minGap = GAP.mw,
): Work<(Incumbent & { isProven: boolean }) | undefined> {
  checkDeadline(OBJECT_OPERATIONS * horizon.unitPeriods.length);
  const tightened = tightenBounds(horizon);
  if (!tightened) return undefined;
  const optimiser = new Optimiser(tightened, curvature, minGap);
  let spent = 0;
  for (const effort of optimiser.run()) {
    if (optimiser.best && (spent += Math.max(effort, MIN_STEP_EFFORT)) > PROOF_EFFORT) break;
    yield effort;
  }
  const { best, lowerBound } = optimiser;
  return (
    best && { ...best, isProven: spent <= PROOF_EFFORT || best.objective - lowerBound <= EQUAL_WITHIN_GAPS * minGap }
  );
}

/**
 * Adds a slack unit that exists in the last period only, and whose cost is the MW that the real ones lack.
 * For `demand` it supplies or absorbs power. For `reserve` it delivers nothing, and gives up headroom as it falls.
 */
function withSlackUnit(horizon: Horizon, constraint: 'demand' | 'reserve', maxSlack: number): Horizon {
  const { size, network, demand, headroom } = horizon;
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
    ...(constraint === 'demand'
      ? { allowed: [[-maxSlack, maxSlack]] }
      : { allowed: [[-maxSlack, 0]], reserveThreshold: -maxSlack }),
  };
  const widened = (row: Float64Array, extra = 0) => Float64Array.of(...row, extra);
  return {
    ...horizon,
    size: size + 1,
    unitPeriods: demand.flatMap((_, t) => [...unitPeriodsIn(horizon, t), t === last ? present : absent]),
    headroom: headroom.map((room, t) => (t < last ? room : constraint === 'demand' ? Infinity : room + maxSlack)),
    network: {
      B: network.B.length > 0 ? [...network.B.map((row) => widened(row)), new Float64Array(size + 1)] : [],
      B0: widened(network.B0, constraint === 'demand' ? 0 : 1),
      B00: network.B00,
    },
  };
}

/** The slack unit's output of smallest magnitude, and the units whose ramp into the last period is then binding. */
function* minSlack(scenario: Scenario, horizon: Horizon, constraint: 'demand' | 'reserve') {
  const last = horizon.demand.length - 1;
  const sizes = scenario.units.map(({ pMin, pMax }) => Math.abs(pMin) + Math.abs(pMax));
  const relaxed = withSlackUnit(
    horizon,
    constraint,
    2 * (sum(sizes) + horizon.demand[last] + valueIn(scenario.reserve ?? 0, last)) + 1,
  );
  const found = yield* optimum(relaxed, curvatureOf(relaxed));
  if (!found) return undefined;
  const isRamping = (unit: number) =>
    rampExcess(relaxed, found.outputs, last * relaxed.size + unit) > -TOLERANCE.onEdgeMw;
  const ramping = scenario.units.filter((_, unit) => isRamping(unit)).map(({ name }) => name);
  return { slack: inPeriod(relaxed, found.outputs, last)[horizon.size], ramping, isProven: found.isProven };
}

function* demandReason(scenario: Scenario, horizon: Horizon): Work<string | undefined> {
  const last = horizon.demand.length - 1;
  const demand = horizon.demand[last];
  const { slack = NaN, ramping = [], isProven = true } = (yield* minSlack(scenario, horizon, 'demand')) ?? {};
  if (Math.abs(slack) <= ZERO_SLACK_MW) return undefined;
  const alone = last > 0 ? yield* minSlack(scenario, periodsOf(horizon, last, last + 1), 'demand') : { slack };
  const limitReason = beyondLimits(horizon, last);
  if (Number.isNaN(slack))
    return limitReason ?? `Demand of ${mw(demand)} cannot be delivered after losses. Check the scale of B.`;

  const [size, nearest] = [mw(Math.abs(slack)), mw(demand - slack)];
  const isAlone = Math.abs((alone?.slack ?? 0) - slack) < EQUAL_WITHIN_GAPS * GAP.mw;
  if (isAlone)
    return (
      limitReason ??
      `Demand of ${mw(demand)} falls in a gap that the prohibited zones leave. The nearest that can be met is ${nearest}, ${size} away.${caveat(isProven)}`
    );
  const limits = ramping.length > 0 ? `the ramp limits of ${listed(ramping, 'and', MAX_UNITS_NAMED)}` : 'ramp limits';
  const reach = slack > 0 ? `${size} more than the units can reach` : `${size} less than the units can come down to`;
  const byRamps = `${limits}. With the earlier periods met, the nearest they can deliver is ${nearest}.${caveat(isProven)}`;
  return limitReason
    ? `${limitReason} Counting ramps too, it is ${reach}.${caveat(isProven)}`
    : `Demand of ${mw(demand)} is ${reach} under ${byRamps}`;
}

function* reserveReason(scenario: Scenario, horizon: Horizon): Work<string> {
  const last = horizon.demand.length - 1;
  const required = valueIn(scenario.reserve ?? 0, last);
  const { slack = 0, isProven = true } = (yield* minSlack(scenario, horizon, 'reserve')) ?? {};
  return `Reserve of ${mw(required)} is ${mw(-slack)} more than the units can hold while they meet demand of ${mw(horizon.demand[last])}. The most they can hold is ${mw(required + slack)}.${caveat(isProven)}`;
}

function* capReason(scenario: Scenario, horizon: Horizon, curvature: CurvatureShifts): Work<string> {
  const cap = scenario.emissionCap ?? 0;
  const cleanest = yield* optimum({ ...horizon, emissionPrice: 1 }, curvature, GAP.share * horizon.emissionCap);
  const minEmission = (cleanest?.objective ?? NaN) * periodHours(scenario);
  return `The emission cap of ${precise(cap)} is ${brief(minEmission - cap)} below the least that any schedule emits, ${precise(minEmission)}.${caveat(cleanest?.isProven ?? false)}`;
}

/** For a horizon that is proven to have no schedule. Each reason is added as soon as it is known. */
export function* diagnosis(scenario: Scenario, whole: Horizon, curvature: CurvatureShifts, found: Infeasibility): Work {
  const { reasons } = found;
  const zeroCost = withZeroCosts(whole);
  const periods = whole.demand.length;
  const upTo = (end: number) => periodsOf(zeroCost, 0, end);
  if (whole.emissionCap < Infinity && (yield* optimum(upTo(periods), curvature))) {
    found.cause = ['emissionCap'];
    return void reasons.push(yield* capReason(scenario, upTo(periods), curvature));
  }

  let [met, unmet] = [0, periods];
  while (unmet - met > 1) {
    const middle = (met + unmet) >> 1;
    if (yield* optimum(upTo(middle), curvature)) met = middle;
    else unmet = middle;
  }
  if (periods > 1) reasons.push(`${periodName(scenario, met)} is the first that cannot be met.`);
  const withoutOutput = unitsWithoutOutput(scenario, upTo(unmet));
  found.cause = withoutOutput?.cause ?? ['demand', met];
  if (withoutOutput) return void reasons.push(...withoutOutput.reasons);
  const ofDemand = yield* demandReason(scenario, upTo(unmet));
  if (!ofDemand) found.cause = ['reserve', met];
  reasons.push(ofDemand ?? (yield* reserveReason(scenario, upTo(unmet))));
}
