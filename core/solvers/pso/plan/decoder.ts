// What a particle's position means. It holds a number in MW for each unit and period. How far that is above the unit's
// threshold is its priority to run, and if it runs, the number is the output that it aims at.
import type { Interval } from '../../../math';
import type { Solution } from '../../../model/solution';
import { Cap } from './cap';
import { accountEnergy } from './energy';
import type { Planner } from './planner';
import { repair } from './relief';
import type { Standing } from './schedule';
import { setRuns } from './trajectory';

/** A unit's threshold lies this share of its size below its minimum, and the position for off as far again. */
const MARGIN = 0.25;
/** A new schedule starts further from its dispatch than one that a trial has changed. */
const PASSES = 8;
/** The tries in a row at repairing a decoded schedule that may gain nothing. */
const PATIENCE = 12;
/** A schedule that is beyond repair is screened only while fewer limits are watched, since each slows every dispatch. */
const LIMITS_IN_VAIN = 200;

export class Decoder {
  readonly cap: Cap;
  /** For each unit, the positions that differ in meaning. */
  readonly ranges: Interval[];
  private readonly margins: number[];

  constructor(readonly planner: Planner) {
    const { units, switchable } = planner.day;
    this.cap = new Cap(planner);
    this.margins = units.map(({ pMin, pMax }) => MARGIN * (Math.max(pMax - pMin, Math.abs(pMax), -pMin) || 1));
    this.ranges = units.map(({ pMin, pMax }, i) => [switchable.includes(i) ? this.off(i) : pMin, pMax]);
  }

  /** The position of a unit that is off. */
  off(i: number): number {
    return this.planner.day.units[i].pMin - 2 * this.margins[i];
  }

  /** From −1 at the position for off to 1 at the minimum, and on upwards. */
  private priority(i: number, position: number): number {
    return (position - this.off(i)) / this.margins[i] - 1;
  }

  /** Makes the schedule that of a position. */
  decode(position: Float64Array, patience = PATIENCE): Standing {
    const { day, schedule } = this.planner;
    schedule.journal.clear();
    schedule.pending.fill(1);
    for (let i = 0; i < day.size; i++) this.decodeUnit(position, i, 0, day.periods);
    this.complete(position, patience);
    this.cap.meet();
    return schedule.standing();
  }

  /** The same for the periods from `first` up to `end`. The others change only as far as that requires. */
  decodeSpan(position: Float64Array, first: number, end: number): void {
    const { day } = this.planner;
    for (let i = 0; i < day.size; i++) {
      let differs = false;
      for (let c = first * day.size + i; c < end * day.size; c += day.size)
        differs ||= position[c] !== this.encoded(i, c);
      if (differs) this.decodeUnit(position, i, first, end);
    }
    this.complete(position, PATIENCE / 2);
  }

  /**
   * Screens the schedule against all the line limits, and repairs it for those that were not watched. Until then, a
   * standing without violations says nothing of them.
   */
  secure(patience = PATIENCE, limitsInVain = LIMITS_IN_VAIN): Standing {
    const { schedule, dispatch } = this.planner;
    const { watched, rows } = schedule;
    let standing = schedule.standing();
    while (watched && (standing.violation === 0 || watched.limits.length < limitsInVain) && watched.screen(rows)) {
      this.assessAll();
      dispatch.settle(-1, PASSES);
      repair(this.planner, patience);
      this.cap.meet();
      standing = schedule.standing();
    }
    return standing;
  }

  /** Writes the position that stands for the schedule, in the periods from `first` up to `end`. */
  encode(position: Float64Array, first = 0, end = this.planner.day.periods): void {
    const { size } = this.planner.day;
    for (let t = first; t < end; t++)
      for (let i = 0; i < size; i++) position[t * size + i] = this.encoded(i, t * size + i);
  }

  /** Takes back the very schedule that was encoded, but for a new dispatch of any period that is overloaded. */
  restore(position: Float64Array): void {
    const { day, schedule, switching, dispatch } = this.planner;
    const runs = new Uint8Array(day.periods);
    for (let i = 0; i < day.size; i++) {
      let [hasSwitched, hasMoved] = [false, false];
      for (let t = 0, c = i; t < day.periods; t++, c += day.size) {
        runs[t] = Number(this.priority(i, position[c]) > 0);
        switching.targets[t] = position[c];
        hasSwitched ||= runs[t] !== schedule.on[c];
        if (hasSwitched || !runs[t] || position[c] === schedule.outputs[c]) continue;
        schedule.setOutput(i, t, position[c]);
        hasMoved = true;
      }
      if (hasSwitched) setRuns(schedule, i, runs, switching.targets);
      if (hasSwitched || hasMoved) accountEnergy(schedule, i);
    }
    this.assessAll();
    dispatch.settle();
    schedule.journal.clear();
  }

  solution(): Solution {
    const { day, schedule } = this.planner;
    return schedule.rows.map((row, t) => ({
      outputs: Array.from(row),
      ...(day.switchable.length > 0 && { on: day.units.map((_, i) => schedule.on[t * day.size + i] === 1) }),
      ...(day.shortfallPrice < Infinity && { shortfall: schedule.shortfall(t) }),
      ...(day.reserveShortfallPrice < Infinity && { reserveShortfall: schedule.reserveShortfall(t) }),
    }));
  }

  /** Leaves the overloaded periods pending, and no others. */
  private assessAll(): void {
    const { day, schedule } = this.planner;
    for (let t = 0; t < day.periods; t++) {
      schedule.assess(t);
      schedule.pending[t] = Number(schedule.overload[t] > 0);
    }
  }

  private encoded(i: number, c: number): number {
    const { on, outputs } = this.planner.schedule;
    return on[c] ? outputs[c] : this.off(i);
  }

  private decodeUnit(position: Float64Array, i: number, first: number, end: number): void {
    const { day, switching } = this.planner;
    for (let t = 0, c = i; t < day.periods; t++, c += day.size) {
      const isInSpan = first <= t && t < end;
      switching.targets[t] = isInSpan ? position[c] : this.encoded(i, c);
      switching.priorities[t] = Math.min(1, this.priority(i, switching.targets[t])) * (isInSpan ? 1 : MARGIN);
    }
    switching.apply(i);
  }

  private complete(position: Float64Array, patience: number): void {
    const { day, cover, dispatch, random } = this.planner;
    // Units that are wanted alike are taken in a random order.
    cover.coverPending((i, t) => this.priority(i, position[t * day.size + i]) + 1e-6 * random.next());
    dispatch.settle(-1, PASSES);
    repair(this.planner, patience);
  }
}
