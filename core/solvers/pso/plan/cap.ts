// Meets the emission cap by a weight on emission in the merit order. The weight takes levels, so that orders can be kept.
import { clamp, sum } from '../../../math';
import type { Day } from './day';
import type { Planner } from './planner';

/** The weight doubles every `perDoubling` levels, and is zero at the lowest. */
const LEVELS = { lowest: -40, highest: 60, perDoubling: 4 };
const ROUNDS = 8;

/** Cost over emission at full load: the order of magnitude of the cap's shadow price. */
function baseWeight({ units }: Day): number {
  const cost = sum(units.map(({ rates, pMax }) => Math.abs(rates.cost(0, pMax))));
  return (cost || 1) / (sum(units.map(({ rates, pMax }) => Math.abs(rates.emission(pMax)))) || 1);
}

export class Cap {
  readonly applies: boolean;
  private readonly baseWeight: number;
  private current = -2 * LEVELS.perDoubling;

  constructor(private readonly planner: Planner) {
    this.applies = planner.day.emissionCap < Infinity;
    this.baseWeight = this.applies ? baseWeight(planner.day) : 0;
    this.level = this.current;
  }

  get level(): number {
    return this.current;
  }

  set level(level: number) {
    this.current = clamp(level, LEVELS.lowest, LEVELS.highest);
    const weight = this.baseWeight * 2 ** (this.current / LEVELS.perDoubling);
    this.planner.schedule.capWeight = this.current === LEVELS.lowest ? 0 : weight;
  }

  /** Raises the weight until the cap is met, or lowers it while it still is, and dispatches period by period. */
  meet(): void {
    const { day, schedule, dispatch, random } = this.planner;
    schedule.isCapEnforced = true;
    if (!this.applies) return;
    const isOver = () => schedule.emission > day.emissionCap;
    const wasOver = isOver();
    let standing = schedule.standing();
    for (let round = 1; round <= ROUNDS; round++) {
      const { level } = this;
      this.level += wasOver ? round : -round;
      if (this.level === level && round > 1) return;
      const offset = random.below(day.periods);
      let isReached = false;
      for (let k = 0; k < day.periods; k++) {
        schedule.pending[(offset + k) % day.periods] = 1;
        dispatch.settle();
        isReached ||= isOver() !== wasOver;
        standing = schedule.keepIfBetter(standing);
        if (wasOver && !isOver()) return;
      }
      if (isReached) return;
    }
  }
}
