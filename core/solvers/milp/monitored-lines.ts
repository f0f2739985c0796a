// The line limits that the programs hold. Few of a network's limits ever bind, so each is added only once a solution
// passes it. A program with some of them is a relaxation, and its bound holds for all.
import { sum } from '../../math';
import type { LineLimits } from '../../model/fields/network';
import { loadingOf } from '../../model/lines/branches';
import { flowsOf, flowsOver, overloadOf, type Flows, type LimitedFlow, type LineLimit } from '../../model/lines/flows';
import type { Scenario } from '../../model/scenario';
import type { Schedule } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import type { ShiftFactors } from '../../network/shift-factors';
import { checkDeadline } from '../deadline';

/** MW. Far inside what the check allows, so that no saving comes from its slack. */
const OVERLOAD_MW = 1e-6;
/** What is left once outputs have been put on their limits. */
const ROUNDING_MW = 5e-5;
/** Schedules whose outputs differ by no more in all have the same flows. */
const SAME_MW = 1e-7;
/** As a share of the emergency limit. */
const SUSPECT_LOADING = 0.7;
/** The most limits that one round adds: in all, unless that leaves a period fewer than its own. */
const ADDED = { inAll: 60, inPeriod: 8 };
/** About how many multiplications an outage takes for each branch, besides one in each period. */
const OUTAGE_OPERATIONS = 10;

export class MonitoredLines {
  /** By period, in the order that they were added. */
  readonly limits: LineLimit[][];
  private readonly keys: Set<number>[];
  /** The outages that have loaded some branch heavily so far. */
  private readonly suspects = new Set<number>();
  private last?: { schedule: Schedule; flows: Flows[] };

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

  private flowsAfter(schedule: Schedule, outages?: Iterable<number>): Flows[] {
    const { network } = this.factors;
    const onOutage = () => checkDeadline(network.branches.length * (OUTAGE_OPERATIONS + schedule.length));
    return flowsOf(this.scenario, network, schedule, onOutage, outages);
  }

  /** A search meets the same schedule several times, and all its outages take long to go through. */
  private flowsAfterAll(schedule: Schedule): Flows[] {
    const isSame = (outputs: number[], period: number) =>
      sum(outputs.map((output, unit) => Math.abs(output - schedule[period][unit]))) <= SAME_MW;
    if (this.last?.schedule.every(isSame)) return this.last.flows;
    this.last = { schedule, flows: this.flowsAfter(schedule) };
    const { branches } = this.factors.network;
    for (const { outageFlows = [], worstOutages = [] } of this.last.flows)
      worstOutages.forEach((outage, k) => {
        const loading = loadingOf(branches[k], outageFlows[k] ?? 0, true) ?? 0;
        if (outage !== null && loading > SUSPECT_LOADING) this.suspects.add(outage);
      });
    return this.last.flows;
  }

  /** By period: the flows that are more than `above` MW over their limits, monitored or not. */
  flowsOver(schedule: Schedule, above: number, lineLimits = this.scenario.lineLimits): LimitedFlow[][] {
    const { network } = this.factors;
    const flows = lineLimits === 'n-1' ? this.flowsAfterAll(schedule) : flowsOf({ lineLimits }, network, schedule);
    return flows.map((own) => flowsOver(network.branches, own, above));
  }

  /** Whether a schedule keeps to every limit, but for rounding. */
  areMetBy(schedule: Schedule): boolean {
    const isWithin = (lineLimits?: LineLimits) => this.flowsOver(schedule, ROUNDING_MW, lineLimits).flat().length === 0;
    return isWithin('normal') && (this.scenario.lineLimits === 'normal' || isWithin());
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

  /** Adds the limits that a schedule passes most, and returns whether any was new. All outages take long, so they come last. */
  addOverloaded(schedule: Schedule): boolean {
    if (this.addWorst(this.flowsOver(schedule, OVERLOAD_MW, 'normal'))) return true;
    if (this.scenario.lineLimits !== 'n-1') return false;
    const { branches } = this.factors.network;
    const ofSuspects = this.flowsAfter(schedule, this.suspects).map((own) => flowsOver(branches, own, OVERLOAD_MW));
    return this.addWorst(ofSuspects) || this.addWorst(this.flowsOver(schedule, OVERLOAD_MW));
  }

  /** Adds every limit that a schedule uses in full, since one more MW might pass it. */
  addFull(schedule: Schedule): void {
    for (const [period, own] of this.flowsOver(schedule, -TOLERANCE.checkMw).entries())
      for (const limit of own) this.add(period, limit);
  }
}
