// The line limits that the programs hold. Few of a network's limits ever bind, so each is added only once a solution
// passes it. A program with some of them is a relaxation, and its bound holds for all.
import type { Vector } from '../../math';
import { flowsOf, flowsOver, overloadOf, type LimitedFlow, type LineLimit } from '../../model/lines/flows';
import type { Scenario } from '../../model/scenario';
import { TOLERANCE } from '../../model/tolerances';
import type { ShiftFactors } from '../../network/shift-factors';
import { checkDeadline } from '../deadline';

/** MW. Far inside what the check allows, so that no saving comes from its slack. */
const OVERLOAD_MW = 1e-6;
/** The most limits that one round adds: in all, unless that leaves a period fewer than its own. */
const ADDED = { inAll: 60, inPeriod: 8 };
/** About how many multiplications an outage takes for each branch, besides one in each period. */
const OUTAGE_OPERATIONS = 10;

export class MonitoredLines {
  /** By period, in the order that they were added. */
  readonly limits: LineLimit[][];
  private readonly keys: Set<number>[];

  constructor(
    private readonly scenario: Scenario,
    readonly factors: ShiftFactors,
    periods: number[],
  ) {
    this.limits = periods.map(() => []);
    this.keys = periods.map(() => new Set());
  }

  get size(): number {
    return this.keys.reduce((total, { size }) => total + size, 0);
  }

  add(period: number, { branch, outage }: LineLimit): void {
    const keys = this.keys[period];
    if (keys.size < keys.add(this.factors.keyOf({ branch, outage })).size) this.limits[period].push({ branch, outage });
  }

  /** By period: the flows that are more than `above` MW over their limits, monitored or not. */
  flowsOver(schedule: Vector[], above: number, lineLimits = this.scenario.lineLimits): LimitedFlow[][] {
    const { network } = this.factors;
    const onOutage = () => checkDeadline(network.branches.length * (OUTAGE_OPERATIONS + schedule.length));
    return flowsOf({ lineLimits }, network, schedule, onOutage).map((flows) =>
      flowsOver(network.branches, flows, above),
    );
  }

  private addWorst(overloads: LimitedFlow[][]): boolean {
    const [before, most] = [this.size, Math.max(ADDED.inPeriod, Math.ceil(ADDED.inAll / overloads.length))];
    for (const [period, own] of overloads.entries()) {
      const unmonitored = own.filter((limit) => !this.keys[period].has(this.factors.keyOf(limit)));
      unmonitored.sort((a, b) => overloadOf(b) / b.limit - overloadOf(a) / a.limit);
      for (const limit of unmonitored.slice(0, most)) this.add(period, limit);
    }
    return this.size > before;
  }

  /** Adds the limits that a schedule passes most, and returns whether any was new. Outages take long, so they come last. */
  addOverloaded(schedule: Vector[]): boolean {
    if (this.addWorst(this.flowsOver(schedule, OVERLOAD_MW, 'normal'))) return true;
    return this.scenario.lineLimits === 'n-1' && this.addWorst(this.flowsOver(schedule, OVERLOAD_MW));
  }

  /** Adds every limit that a schedule uses in full, since one more MW might pass it. */
  addFull(schedule: Vector[]): void {
    for (const [period, own] of this.flowsOver(schedule, -TOLERANCE.checkMw).entries())
      for (const limit of own) this.add(period, limit);
  }
}
