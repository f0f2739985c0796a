// A unit's allowed outputs, cut into pieces on each of which one parabola lies under its cost curve.
import { clamp, type Interval } from '../../math';
import { arcCost, valvePoints, type Arc, type CostCurve } from '../../model/cost';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';

/** under(P) = costAtLow + slope·(P − low) − curvature·(P − low)·(high − P). It meets the curve at both ends. */
export interface Parabola {
  low: number;
  high: number;
  costAtLow: number;
  slope: number;
  curvature: number;
}

export interface Piece extends Parabola {
  arc: Arc;
  /** Pieces share a section when no zone or breakpoint lies between them. Sections are numbered upwards. */
  section: number;
}

/** Splits a unit's pieces in two: at an output inside a section, or after the section when `at` is infinite. */
export interface Cut {
  section: number;
  at: number;
}

/** `low` and `high` lie between the same two valve points, if the arc has any. */
function pieceOf(arc: Arc, section: number, low: number, high: number): Piece {
  const { quadratic, linear, amplitude, frequency, origin } = arc;
  const piece = {
    arc,
    section,
    low,
    high,
    costAtLow: arcCost(arc, low),
    slope: quadratic * (low + high) + linear,
    curvature: quadratic,
  };
  if (amplitude === 0 || high === low) return piece;

  // Between valve points the valve term is an arch of the sine. It lies above chord + k·(P − low)·(high − P),
  // where k is the lesser of the two values that match the arch's slope at an end.
  const middle = frequency * ((low + high) / 2 - origin);
  const half = (frequency * (high - low)) / 2;
  const peakSlope = amplitude * frequency * Math.sign(Math.sin(middle));
  const chord = (peakSlope * Math.cos(middle) * Math.sin(half)) / half;
  const minSlopeGap = Math.min(
    peakSlope * Math.cos(middle - half) - chord,
    chord - peakSlope * Math.cos(middle + half),
  );
  piece.slope += chord;
  piece.curvature -= clamp(minSlopeGap / (high - low), 0, (amplitude * frequency ** 2) / 2);
  return piece;
}

export function piecesOf(curve: CostCurve, allowed: Interval[]): Piece[] {
  const pieces: Piece[] = [];
  let section = 0;
  for (const [from, to] of allowed) {
    for (const arc of curve) {
      const [low, high] = [Math.max(from, arc.from), Math.min(to, arc.to)];
      if (low > high) continue;
      const ends = [low, ...valvePoints(arc, low, high), high];
      for (let k = 1; k < ends.length; k++) pieces.push(pieceOf(arc, section, ends[k - 1], ends[k]));
      checkDeadline(OBJECT_OPERATIONS * ends.length);
      section++;
    }
  }
  return pieces;
}

/** The two sides of a cut share no more than the point at which it is made, and together they lose nothing. */
export function piecesBelow(pieces: Piece[], { section, at }: Cut): Piece[] {
  const kept = pieces.filter((piece) => piece.section < section || (piece.section === section && piece.low <= at));
  return kept.map((piece) =>
    piece.section === section && piece.high > at ? pieceOf(piece.arc, section, piece.low, at) : piece,
  );
}

export function piecesAbove(pieces: Piece[], { section, at }: Cut): Piece[] {
  const kept = pieces.filter((piece) => piece.section > section || (piece.section === section && piece.high >= at));
  return kept.map((piece) =>
    piece.section === section && piece.low < at ? pieceOf(piece.arc, section, at, piece.high) : piece,
  );
}

export function piecesWithin(pieces: Piece[], low: number, high: number): Piece[] {
  return pieces
    .filter((piece) => piece.high >= low && piece.low <= high)
    .map((piece) =>
      low <= piece.low && piece.high <= high
        ? piece
        : pieceOf(piece.arc, piece.section, Math.max(low, piece.low), Math.min(high, piece.high)),
    );
}

/** The true cost at an output; infinite when no piece holds it. */
export function costOn(pieces: Piece[], output: number): number {
  let cost = Infinity;
  for (const { arc, low, high } of pieces)
    if (low <= output && output <= high) cost = Math.min(cost, arcCost(arc, output));
  return cost;
}
