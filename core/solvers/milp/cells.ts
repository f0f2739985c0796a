// A lower estimate of a unit's curves in one period. Its allowed outputs are cut into cells, among which binaries choose,
// and in each cell straight lines lie under the curves. Adding lines and cutting cells brings it as close as is needed.
import type { Interval } from '../../math';
import { TOLERANCE } from '../../model/tolerances';
import {
  curveWithin,
  heightOf,
  isStraight,
  jumpsBetween,
  pieceAt,
  pieceSlope,
  sizeOf,
  supportAt,
  valueAt,
  type Curve,
  type Line,
} from './curve';
import { minus, plus, times, ZERO, type Program, type Sum } from './program';
import type { Output } from './rules/terms';

/** A curve within a cell, with the lines under it. */
interface Bounded {
  curve: Curve;
  lines: Line[];
}

export interface Cell {
  range: Interval;
  /** In the order of `Plan.curvesOf`. */
  curves: Bounded[];
}

/** A first estimate of a curved stretch has at most this many lines. */
const MAX_FIRST_LINES = 17;
/** An estimate within this share of a curve's values is exact. */
const EXACT = 1e-9;
/** A cell is not cut nearer than this many MW to its ends. */
const MIN_CELL_MW = 100 * TOLERANCE.onEdgeMw;

const estimateAt = (lines: Line[], output: number) => Math.max(...lines.map((line) => heightOf(line, output)));

/** From both ends inwards, adds a line where two cross, while that raises the estimate by a share of the curve's values. */
function bounded(curve: Curve, [low, high]: Interval, share: number): Bounded {
  const isExact = curve.every(isStraight);
  const tolerance = (isExact ? EXACT : share) * sizeOf(curve);
  const [first, last] = [supportAt(curve, low), supportAt(curve, high)];
  const lines = heightOf(last, high) - heightOf(first, high) > EXACT * sizeOf(curve) ? [first, last] : [first];
  const pairs = lines.length > 1 ? [lines.slice()] : [];
  for (const [left, right] of pairs) {
    if (!isExact && lines.length >= MAX_FIRST_LINES) break;
    const crossing = (left.intercept - right.intercept) / (right.slope - left.slope);
    const line = low < crossing && crossing < high ? supportAt(curve, crossing) : left;
    if (!(heightOf(line, crossing) - heightOf(left, crossing) > tolerance)) continue;
    lines.push(line);
    pairs.push([left, line], [line, right]);
  }
  return { curve, lines };
}

const cellOf = (curves: Curve[], range: Interval, share: number): Cell => ({
  range,
  curves: curves.map((curve) => bounded(curveWithin(curve, range), range, share)),
});

const cutAt = (curves: Curve[], [low, high]: Interval, cuts: number[], share: number): Cell[] =>
  [low, ...cuts].map((from, k) => cellOf(curves, [from, cuts.at(k) ?? high], share));

/** Where a curve jumps, or its slope falls. */
function concaveCorners(curve: Curve): number[] {
  return curve.slice(1).flatMap((next, k) => {
    const [before, after] = [pieceSlope(curve[k], next.from), pieceSlope(next, next.from)];
    return jumpsBetween(curve[k], next) || after < before - EXACT * Math.abs(before) ? next.from : [];
  });
}

/** The first cells of a range without zones. A jump at one of its ends gives a cell of that one output. */
export function firstCells(curves: Curve[], range: Interval, share: number): Cell[] {
  const [low, high] = range;
  const isOfNote = (curve: Curve, output: number) =>
    (low < output && output < high) || valueAt(curve, output) < valueAt(curveWithin(curve, range), output);
  const corners = curves.flatMap((curve) => concaveCorners(curve).filter((output) => isOfNote(curve, output)));
  return cutAt(
    curves,
    range,
    [...new Set(corners)].sort((a, b) => a - b),
    share,
  );
}

const holds = ({ range: [low, high] }: Cell, output: number) => low <= output && output <= high;

function cut(cell: Cell, outputs: number[], share: number): Cell[] {
  const [low, high] = cell.range;
  const cuts = outputs.filter((output) => low + MIN_CELL_MW < output && output < high - MIN_CELL_MW);
  return cuts.length === 0
    ? [cell]
    : cutAt(
        cell.curves.map(({ curve }) => curve),
        cell.range,
        cuts,
        share,
      );
}

/** The cells, with the one that holds an output cut there. Any that does not change is the same object. */
export const cutCells = (cells: Cell[], output: number, share: number): Cell[] =>
  cells.flatMap((cell) => cut(cell, [output], share));

/** Likewise, with a closer estimate at an output: by a line where one gains enough, and otherwise by a cut. */
export function refinedCells(cells: Cell[], output: number, share: number): Cell[] {
  return cells.flatMap((cell) => {
    if (!holds(cell, output)) return cell;
    let cuts: number[] | undefined;
    const curves = cell.curves.map((own) => {
      const { curve, lines } = own;
      const estimate = estimateAt(lines, output);
      const error = valueAt(curve, output) - estimate;
      if (error <= EXACT * sizeOf(curve)) return own;
      const line = supportAt(curve, output);
      if (heightOf(line, output) - estimate > error / 2) return { curve, lines: [...lines, line] };
      const { from, to } = pieceAt(curve, output);
      cuts = [...new Set([from, output, to])];
      return own;
    });
    if (cuts) return cut(cell, cuts, share);
    return curves.every((own, k) => own === cell.curves[k]) ? cell : { ...cell, curves };
  });
}

/** The first line, and a variable for what the others add to it. Every line is multiplied through by `chosen`. */
function aboveLines(program: Program, [first, ...others]: Line[], low: number, chosen: Sum, above: Sum): Sum {
  const sumOf = (slope: number, atLow: number) => plus(times(atLow, chosen), times(slope, above));
  const base = sumOf(first.slope, heightOf(first, low));
  // In units of the largest difference in slope, its rows have coefficients near 1 whatever the curve's own unit.
  const scale = Math.max(0, ...others.map(({ slope }) => Math.abs(slope - first.slope)));
  if (scale === 0) return base;
  const extra = program.variable(0, Infinity);
  for (const line of others)
    program.atMost(
      sumOf((line.slope - first.slope) / scale, (heightOf(line, low) - heightOf(first, low)) / scale),
      extra,
    );
  return plus(base, times(scale, extra));
}

export function cellsRule(program: Program, cells: Cell[], on: Sum): Output {
  const choices = cells.length === 1 ? [on] : cells.map(() => program.binary());
  if (cells.length > 1) program.equal(plus(...choices), on);
  const parts = cells.map(({ range: [low, high], curves }, k): Output => {
    const [chosen, above] = [choices[k], program.variable(0, high - low)];
    if (cells.length > 1) program.atMost(above, times(high - low, chosen));
    const output = plus(times(low, chosen), above);
    const [objective, emission = ZERO] = curves.map(({ lines }) => aboveLines(program, lines, low, chosen, above));
    return { output, objective, emission, square: minus(times(low + high, output), times(low * high, chosen)) };
  });
  const total = (name: Exclude<keyof Output, 'choices'>) => plus(...parts.map((part) => part[name]));
  return {
    output: total('output'),
    objective: total('objective'),
    emission: total('emission'),
    square: total('square'),
    ...(cells.length > 1 && { choices: cells.map(({ range }, k) => ({ range, chosen: choices[k] })) }),
  };
}
