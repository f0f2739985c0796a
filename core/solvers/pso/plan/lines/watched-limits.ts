// The line limits that the swarm holds. Few of a network's ever bind, so one is watched only once a schedule has broken it.
import type { DcNetwork } from '../../../../model/lines/dc-network';
import { limitOf } from '../../../../model/lines/branches';
import { overloadOf, type LimitedFlow } from '../../../../model/lines/flows';
import { flowAt, ShiftFactors, type LinearFlow } from '../../../../network/shift-factors';
import { checkDeadline } from '../../../deadline';

export interface Lines {
  network: DcNetwork;
  /** Whether the limits also hold after the loss of any one branch. */
  coversOutages: boolean;
}

export interface WatchedLimit extends LinearFlow {
  limit: number;
}

/** Fewer MW over a limit than this are rounding error. */
const NEGLIGIBLE_OVERLOAD = 1e-6;
/** Relieving the worst overloads ends most of the others, so a screening adds no more limits than this. */
const LIMITS_PER_SCREENING = 50;
/** For each bus and branch, in a solve for the angles. */
const SOLVE_OPERATIONS = 10;

export class WatchedLimits {
  /** It only grows. */
  readonly limits: WatchedLimit[] = [];
  private readonly keys = new Set<number>();
  private readonly shiftFactors: ShiftFactors;
  private readonly solveOperations: number;
  /** By period: the last outputs that broke no limit but watched ones. */
  private readonly cleared: (Float64Array | undefined)[] = [];

  constructor(private readonly lines: Lines) {
    const { shares, branches } = lines.network;
    this.shiftFactors = new ShiftFactors(lines.network);
    this.solveOperations = SOLVE_OPERATIONS * (shares.length + branches.length);
  }

  /** The MW by which a period's outputs break the watched limits, in all. */
  overload(outputs: Float64Array): number {
    let total = 0;
    checkDeadline(this.limits.length * (outputs.length + 5));
    for (const watched of this.limits) {
      const mw = Math.abs(flowAt(watched, outputs)) - watched.limit;
      if (mw > NEGLIGIBLE_OVERLOAD) total += mw;
    }
    return total;
  }

  /** Screens each period's outputs against every limit, and watches the worst that they break. Returns whether any is new. */
  screen(rows: Float64Array[]): boolean {
    checkDeadline(rows.length * rows[0].length);
    const periods = [...rows.keys()].filter((t) => !this.cleared[t]?.every((output, i) => output === rows[t][i]));
    const flows = periods.map((t) => {
      checkDeadline(3 * this.solveOperations);
      return this.lines.network.flowsAt(rows[t]);
    });
    // The outages take a solve each, so they wait until the intact network shows nothing new.
    if (this.watchWorst(flows.flatMap((own) => this.unwatched(own)))) return true;
    if (this.lines.coversOutages && this.watchWorst(this.unwatchedAfterOutages(flows))) return true;
    for (const t of periods) this.cleared[t] = rows[t].slice();
    return false;
  }

  private unwatchedAfterOutages(flows: Float64Array[]): LimitedFlow[] {
    if (flows.length === 0) return [];
    const operations = this.solveOperations + 3 * flows.length * flows[0].length;
    const worst = this.lines.network.worstOutages(flows, () => checkDeadline(operations));
    return worst.flatMap((own) => this.unwatched(own.flows, own.outages));
  }

  /** The overloads of limits that are not watched. With `outages`, each flow is that after the branch's worst. */
  private unwatched(flows: Float64Array, outages?: Int32Array): LimitedFlow[] {
    const found: LimitedFlow[] = [];
    for (let branch = 0; branch < flows.length; branch++) {
      const limit = limitOf(this.lines.network.branches[branch], outages !== undefined);
      if (Math.abs(flows[branch]) <= limit + NEGLIGIBLE_OVERLOAD || outages?.[branch] === -1) continue;
      const overload = { branch, outage: outages?.[branch], flow: flows[branch], limit };
      if (!this.keys.has(this.shiftFactors.keyOf(overload))) found.push(overload);
    }
    return found;
  }

  private watchWorst(overloads: LimitedFlow[]): boolean {
    const most = this.limits.length + LIMITS_PER_SCREENING;
    for (const overload of overloads.sort((a, b) => overloadOf(b) - overloadOf(a))) {
      const key = this.shiftFactors.keyOf(overload);
      if (this.keys.has(key)) continue;
      checkDeadline(3 * this.solveOperations);
      const { constant, factors } = this.shiftFactors.flowUnder(overload);
      this.keys.add(key);
      if (this.limits.push({ constant, factors, limit: overload.limit }) === most) break;
    }
    return overloads.length > 0;
  }
}
