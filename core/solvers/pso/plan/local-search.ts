// Improves a schedule by random trials, each of which is kept only if it is for the better.
import { checkDeadline, operationsDone } from '../../deadline';
import { NEGLIGIBLE } from './day';
import { tradeAlongLines } from './lines/trade';
import { anyOf, type Planner } from './planner';
import { relieve } from './relief';
import { changeRuns } from './run-changes';
import { valueOf, type Standing } from './schedule';
import { isConfined, randomStep, tradeInPeriod, tradeOverTime } from './trades';

/** The tries at repairing what a trial leaves unmet. */
const RELIEFS = 4;
const PICKS = 8;
const TRIAL_OPERATIONS = 400;

function moveEnergy(planner: Planner, t: number): boolean {
  const { day, random } = planner;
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

/** Repairing seldom lowers the cost, so a trial that costs too much already is given up. */
function concludeTrial(planner: Planner, before: Standing): Standing {
  let after = planner.schedule.standing();
  for (let k = 0; k < RELIEFS && after.unmet > before.unmet + NEGLIGIBLE; k++) {
    if (before.violation === 0 && after.cost >= valueOf(before)) break;
    after = relieve(planner, after);
  }
  return planner.schedule.keepIfBetter(before);
}

/** A kind of trial, its share of the work, and the work that it has had. */
interface Kind {
  trial: (planner: Planner, t: number) => boolean;
  share: number;
  operations: number;
}

const isFurtherBehind = (one: Kind, other: Kind) => one.operations * other.share < other.operations * one.share;

export class LocalSearch {
  private readonly kinds: Kind[];

  constructor(private readonly planner: Planner) {
    const { switchable, energyLimited, units, lines } = planner.day;
    const confines = units.some(({ rise, fall, allowed }) => Math.min(rise, fall) < Infinity || allowed.length > 1);
    this.kinds = [
      { trial: changeRuns, share: switchable.length > 0 ? 10 : 0 },
      { trial: moveEnergy, share: energyLimited.length > 0 ? 10 : 0 },
      { trial: moveConfined, share: confines ? 4 : 0 },
      { trial: tradeInPeriod, share: 2 },
      { trial: tradeAlongLines, share: lines ? 2 : 0 },
      { trial: dispatchAgain, share: 1 },
    ].flatMap((kind) => (kind.share > 0 ? { ...kind, operations: 0 } : []));
  }

  /** Makes trials around the periods from `first` up to `end`, for about this much work. */
  improve(first: number, end: number, operations: number): Standing {
    const { planner } = this;
    const { schedule, random } = planner;
    let standing = schedule.standing();
    for (const until = operationsDone() + operations; operationsDone() < until;) {
      if (standing.unmet > 0 && random.below(standing.violation > 0 ? 2 : 16) === 0)
        standing = relieve(planner, standing);
      const kind = this.kinds.reduce((one, other) => (isFurtherBehind(other, one) ? other : one));
      const before = operationsDone();
      checkDeadline(TRIAL_OPERATIONS);
      if (kind.trial(planner, first + random.below(end - first))) standing = concludeTrial(planner, standing);
      kind.operations += operationsDone() - before;
    }
    return standing;
  }
}
