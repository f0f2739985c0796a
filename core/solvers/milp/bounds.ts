// Where a search stands: its best checked schedule, and its lower bound.
import { TOLERANCE } from '../../model/tolerances';
import type { Checked } from './dispatch';

/** A schedule that is dearer by less than this share is the same one, and better settled. */
const SAME_OBJECTIVE = 1e-10;
/** The check's own slack can take a schedule this share below a valid bound. */
const CHECK_SLACK = 1e-5;
/** A better bound alone is reported at most this often. */
const REPORT_MS = 250;

export function isAsGood(found: Checked | undefined, { objective = Infinity }: Partial<Checked> = {}): boolean {
  return found !== undefined && found.objective <= objective + SAME_OBJECTIVE * Math.abs(objective);
}

export class Bounds {
  best?: Checked;
  private bound = -Infinity;
  private quietUntil = 0;

  /** `gap` is a share of the objective. `onImproved` is called with each better schedule or bound. */
  constructor(
    readonly gap: number,
    private readonly onImproved: () => void,
  ) {}

  /** The best objective; infinite while there is no schedule. */
  get upper(): number {
    return this.best?.objective ?? Infinity;
  }

  get isContradicted(): boolean {
    return this.bound > this.upper + CHECK_SLACK * Math.abs(this.upper) + TOLERANCE.provenGapFloor;
  }

  get lower(): number {
    return this.isContradicted ? -Infinity : Math.min(this.bound, this.upper);
  }

  get allowedGap(): number {
    return Math.max(this.gap * Math.abs(this.best?.objective ?? 0), TOLERANCE.provenGapFloor);
  }

  get isCloseEnough(): boolean {
    return this.upper - this.lower <= this.allowedGap;
  }

  offer(found: Checked | undefined): void {
    if (found && isAsGood(found, this.best)) this.adopt(found);
  }

  /** Takes a schedule that is preferred to the best, though it may not be cheaper. */
  adopt(found: Checked): void {
    if (found === this.best) return;
    this.best = found;
    this.onImproved();
  }

  raise(bound: number): void {
    if (!(bound > this.bound && bound < Infinity)) return;
    this.bound = bound;
    if (performance.now() < this.quietUntil) return;
    this.onImproved();
    this.quietUntil = performance.now() + REPORT_MS;
  }

  withdraw(): void {
    this.bound = -Infinity;
  }
}
