// Improves a schedule by random trials, each of which is kept only if it is for the better.
import { NEGLIGIBLE } from './day';
import { anyOf, type Planner } from './planner';
import { relieve } from './relief';
import { changeRuns } from './run-changes';
import { valueOf, type Standing } from './schedule';
import { isConfined, randomStep, tradeInPeriod, tradeOverTime } from './trades';

/** The tries at mending what a trial leaves unmet. */
const RELIEFS = 4;
const PICKS = 8;

function moveEnergy(planner: Planner, t: number): boolean {
  const { day, random } = planner;
  if (day.energyLimited.length === 0) return false;
  const i = anyOf(day.energyLimited, random);
  return tradeOverTime(planner, i, t, t + 1, randomStep(planner, i));
}

function moveConfined(planner: Planner, t: number): boolean {
  const { day, random } = planner;
  for (let pick = 0; pick < PICKS; pick++) {
    const i = random.below(day.size);
    if (!isConfined(planner, i, t)) continue;
    const end = Math.min(day.periods, t + 1 + (random.below(3) ? 0 : random.below(4)));
    return tradeOverTime(planner, i, t, end, randomStep(planner, i));
  }
  return false;
}

function dispatchAgain({ schedule, dispatch }: Planner, t: number): boolean {
  schedule.pending[t] = 1;
  dispatch.settle();
  return true;
}

const TRIALS = [
  changeRuns,
  changeRuns,
  changeRuns,
  moveEnergy,
  moveEnergy,
  moveEnergy,
  moveConfined,
  moveConfined,
  tradeInPeriod,
  tradeInPeriod,
  dispatchAgain,
];

/** Mending seldom lowers the cost, so a trial that costs too much already is given up. */
function concludeTrial(planner: Planner, before: Standing): Standing {
  let after = planner.schedule.standing();
  for (let k = 0; k < RELIEFS && after.unmet > before.unmet + NEGLIGIBLE; k++) {
    if (before.violation === 0 && after.cost >= valueOf(before)) break;
    after = relieve(planner, after);
  }
  return planner.schedule.keepIfBetter(before);
}

/** Makes trials around the periods from `first` up to `end`. */
export function improve(planner: Planner, first: number, end: number, trials: number): Standing {
  const { schedule, random } = planner;
  let standing = schedule.standing();
  for (let trial = 0; trial < trials; trial++) {
    if (standing.unmet > 0 && random.below(standing.violation > 0 ? 2 : 8) === 0) standing = relieve(planner, standing);
    else if (anyOf(TRIALS, random)(planner, first + random.below(end - first)))
      standing = concludeTrial(planner, standing);
  }
  return standing;
}
