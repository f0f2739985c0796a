// Which units each binding line moves, from where they would be without line limits.
import { sum } from '../../math';
import type { Claim } from '../../model/result';
import type { BindingLine } from '../../model/result-schema';
import type { Solution } from '../../model/solution';
import type { ShiftFactors } from '../../network/shift-factors';
import type { Plan } from './plan';

/** A smaller move is within the accuracy of two dispatches. */
const MIN_MOVE_MW = 0.01;
/** A move counts for the line that it does most for, and for any other that gets this share of its relief from it. */
const SHARE_OF_RELIEF = 0.2;
const ROUNDING = 1e-6;

/**
 * What each move does for a line, in money: the flow that it takes off it, times its shadow price. A MW that one unit
 * gives up, others make up, so the shift factors count from their mean over all that moved.
 */
function reliefsOf(factors: ShiftFactors, line: BindingLine, moves: { unit: number; mw: number }[]): number[] {
  const own = factors.flowUnder(line).factors;
  const mean = sum(moves.map(({ unit, mw }) => Math.abs(mw) * own[unit])) / sum(moves.map(({ mw }) => Math.abs(mw)));
  return moves.map(({ unit, mw }) => -Math.sign(line.flow) * mw * (own[unit] - mean) * (line.shadowPrice || 1));
}

/** A line that costs nothing moves no unit, unless no line does more: it may then have decided which units run. */
function linesWithMoves(
  factors: ShiftFactors,
  lines: BindingLine[],
  outputs: number[],
  unlimited: number[],
): BindingLine[] {
  const moves = outputs
    .map((output, unit) => ({ unit, mw: output - unlimited[unit] }))
    .filter(({ mw }) => Math.abs(mw) >= MIN_MOVE_MW)
    .sort((a, b) => Math.abs(b.mw) - Math.abs(a.mw));
  const isPriced = lines.some(({ shadowPrice }) => shadowPrice);
  const reliefs = lines.map((line) => (isPriced && !line.shadowPrice ? undefined : reliefsOf(factors, line, moves)));
  const best = moves.map((_, k) => Math.max(...reliefs.map((own) => own?.[k] ?? -Infinity)));
  return lines.map((line, l) => {
    const own = reliefs[l];
    if (!own) return { ...line, moves: [] };
    const total = sum(own.filter((relief) => relief > 0));
    return { ...line, moves: moves.filter((_, k) => own[k] >= best[k] - ROUNDING || own[k] > SHARE_OF_RELIEF * total) };
  });
}

/** With the starts and stops that only line limits explain. Unchanged if there is no schedule without them to compare with. */
export function withMoves({ lines }: Plan, periods: Claim['periods'], unlimited?: Solution): Claim['periods'] {
  if (!lines || !unlimited) return periods;
  return periods.map((own, period) => ({
    ...own,
    units: own.units?.map((unit, i) =>
      unit.commitment === 'economic' && own.on?.[i] !== unlimited[period].on?.[i]
        ? { ...unit, commitment: 'lines' }
        : unit,
    ),
    bindingLines:
      own.bindingLines && linesWithMoves(lines.factors, own.bindingLines, own.outputs, unlimited[period].outputs),
  }));
}
