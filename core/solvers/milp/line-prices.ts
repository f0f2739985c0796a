// What the multipliers of a period's line limits come to: the congestion part of each price, and each line's shadow price.
import { sum } from '../../math';
import { limitOf } from '../../model/lines/branches';
import { overloadOf, type LineLimit } from '../../model/lines/flows';
import type { BindingLine } from '../../model/result-schema';
import { TOLERANCE } from '../../model/tolerances';
import type { ShiftFactors } from '../../network/shift-factors';

/** Per MWh: how the objective rises as a limit's row is moved up. Null in a period without a price. */
export type LineMultiplier = [limit: LineLimit, multiplier: number | null];

/** By bus. One more MWh there moves each limit's row by its shift factor. Null for a bus that is cut off. */
export function congestionOf(factors: ShiftFactors, multipliers: LineMultiplier[]): (number | null)[] {
  const weights = multipliers.filter((each): each is [LineLimit, number] => Boolean(each[1]));
  return Array.from(factors.weightedSum(weights), (part, bus) => (factors.network.topology.isLive[bus] ? part : null));
}

/** The dearest first. A branch that is full at no cost is given once. */
export function bindingLinesOf(factors: ShiftFactors, multipliers: LineMultiplier[], outputs: number[]): BindingLine[] {
  const lines = multipliers.map(([{ branch, outage }, multiplier]) => {
    const linear = factors.flowUnder({ branch, outage });
    return {
      branch,
      ...(outage !== undefined && { outage }),
      flow: linear.constant + sum(linear.factors.map((factor, unit) => factor * outputs[unit])),
      limit: limitOf(factors.network.branches[branch], outage !== undefined),
      shadowPrice: multiplier && Math.abs(multiplier),
    };
  });
  const listed = new Set<number>();
  return lines
    .filter((line) => overloadOf(line) > -TOLERANCE.checkMw)
    .sort(
      (a, b) =>
        (b.shadowPrice ?? 0) - (a.shadowPrice ?? 0) || a.branch - b.branch || (a.outage ?? -1) - (b.outage ?? -1),
    )
    .filter(({ branch, shadowPrice }) => listed.size < listed.add(branch).size || shadowPrice);
}
