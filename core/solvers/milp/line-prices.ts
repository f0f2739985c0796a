// What the multipliers of a period's line limits come to: the congestion part of each price, and each line's shadow price.
import { rounded, sum } from '../../math';
import { limitOf } from '../../model/lines/branches';
import { overloadOf, type LineLimit } from '../../model/lines/flows';
import type { BindingLine } from '../../model/result-schema';
import { TOLERANCE } from '../../model/tolerances';
import { flowAt, type ShiftFactors } from '../../network/shift-factors';

/** Per MWh: how the objective rises as a limit's row is moved up. Null in a period without a price. */
export type LineMultiplier = [limit: LineLimit, multiplier: number | null];

/** By bus. One more MWh there moves each limit's row by its shift factor. Null for a bus that is cut off. */
export function congestionOf(factors: ShiftFactors, multipliers: LineMultiplier[]): (number | null)[] {
  const weights = multipliers.filter((each): each is [LineLimit, number] => Boolean(each[1]));
  return Array.from(factors.weightedSum(weights), (part, bus) => (factors.network.topology.isLive[bus] ? part : null));
}

/** Factors that differ by less than this are the same. */
const SAME_FACTOR = 1e-7;
/** A limit with more room than this is not tied with another. */
const FULL_MW = 1e-5;

/**
 * Limits such as those of a double circuit fill together, and a solver may put their whole multiplier on any one. Their
 * shift factors are in proportion, so equal parts of it give the same bus prices.
 */
function sharePrices(factors: ShiftFactors, lines: BindingLine[]): void {
  const scaled = lines.map((line) => {
    const own = factors.flowUnder(line).factors;
    const size = own.reduce((most, factor) => Math.max(most, Math.abs(factor)), 0);
    return { line, size, direction: own.map((factor) => (Math.sign(line.flow) * factor) / size) };
  });
  const left = new Set(scaled.filter(({ line, size }) => line.shadowPrice !== null && size > 0));
  for (const { direction } of left) {
    const tied = [...left].filter((other) =>
      other.direction.every((factor, k) => Math.abs(factor - direction[k]) < SAME_FACTOR),
    );
    const total = sum(tied.map(({ line, size }) => (line.shadowPrice ?? 0) * size));
    for (const each of tied) {
      left.delete(each);
      each.line.shadowPrice = rounded(total / tied.length / each.size, 6);
    }
  }
}

/** The dearest first. A branch that is full at no cost is given once. */
export function bindingLinesOf(factors: ShiftFactors, multipliers: LineMultiplier[], outputs: number[]): BindingLine[] {
  const lines = multipliers.map(([{ branch, outage }, multiplier]) => {
    const linear = factors.flowUnder({ branch, outage });
    return {
      branch,
      ...(outage !== undefined && { outage }),
      flow: flowAt(linear, outputs),
      limit: limitOf(factors.network.branches[branch], outage !== undefined),
      shadowPrice: multiplier && Math.abs(multiplier),
    };
  });
  const dearestFirst = (a: BindingLine, b: BindingLine) =>
    (b.shadowPrice ?? 0) - (a.shadowPrice ?? 0) || a.branch - b.branch || (a.outage ?? -1) - (b.outage ?? -1);
  const listed = new Set<number>();
  const binding = lines
    .filter((line) => overloadOf(line) > -TOLERANCE.checkMw)
    .sort(dearestFirst)
    .filter(({ branch, shadowPrice }) => listed.size < listed.add(branch).size || shadowPrice);
  sharePrices(
    factors,
    binding.filter((line) => overloadOf(line) > -FULL_MW),
  );
  return binding.sort(dearestFirst);
}
