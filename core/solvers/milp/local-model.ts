// An estimate that is exact at one schedule and close to it nearby. Each output moves along chords of its curves, which
// grow longer with the distance, and stays on its side of every zone and of every jump in cost.
import type { Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { isStraight, jumpsBetween, pieceAt, pieceValue, type Curve } from './curve';
import type { Estimate } from './formulation';
import { lossTangent } from './loss-planes';
import type { Plan } from './plan';
import { constant, plus, times, ZERO, type Program, type Sum } from './program';
import type { Direction } from './rules/storage';
import type { Output, UnitPeriod } from './rules/terms';

/** The ends of the chords, in steps from the present output. The last chord goes on to the limit. */
const CHORD_ENDS = [1, 3, 9, 27];

/** How one output may move. */
export interface Freedom {
  /** MW of the shortest chord. */
  step: number;
  /** The most MW either way. */
  reach: number;
  direction: Direction;
}

/** The pieces around an output, as far as the next jump on either side. */
function continuousPart(curve: Curve, output: number): Curve {
  let first = curve.indexOf(pieceAt(curve, output));
  let last = first;
  while (first > 0 && !jumpsBetween(curve[first - 1], curve[first])) first--;
  while (last < curve.length - 1 && !jumpsBetween(curve[last], curve[last + 1])) last++;
  return curve.slice(first, last + 1);
}

const piecesOf = ([first, ...others]: Curve[]): Curve => first.concat(...others);

interface Chord {
  width: number;
  /** For each curve: what it gains per MW of this move. */
  rates: number[];
}

/** From an output outwards on one side. No rate is below the one before, so a chord is used only after those nearer in. */
function chordsOf(curves: Curve[], output: number, side: 1 | -1, room: number, step: number): Chord[] {
  if (room < TOLERANCE.onEdgeMw / 2) return [];
  const pieces = piecesOf(curves);
  const corners = pieces.map(({ to }) => side * (to - output));
  const steps = pieces.every(isStraight) ? [] : CHORD_ENDS.map((multiple) => multiple * step);
  const ends = [...corners, ...steps].filter((end) => end < room - TOLERANCE.onEdgeMw).sort((a, b) => a - b);
  const chords: Chord[] = [];
  let from = 0;
  for (const to of [...ends, room]) {
    if (to - from < TOLERANCE.onEdgeMw / 2) continue;
    const rates = curves.map((curve, k) => {
      const piece = pieceAt(curve, output + (side * (from + to)) / 2);
      const rise = pieceValue(piece, output + side * to) - pieceValue(piece, output + side * from);
      return Math.max(
        isStraight(piece) ? side * (piece.linear + piece.emission.linear) : rise / (to - from),
        chords.at(-1)?.rates[k] ?? -Infinity,
      );
    });
    chords.push({ width: to - from, rates });
    from = to;
  }
  return chords;
}

/** Where a curve is concave, a move both ways would seem to gain. Its tangent, which is above it, then takes its place. */
function makeConvex(up: Chord[], down: Chord[]): void {
  if (up.length === 0 || down.length === 0) return;
  for (const k of up[0].rates.keys()) {
    const slope = (up[0].rates[k] - down[0].rates[k]) / 2;
    for (const { rates } of up) rates[k] = Math.max(rates[k], slope);
    for (const { rates } of down) rates[k] = Math.max(rates[k], -slope);
  }
}

export class LocalModel implements Estimate {
  /** The unit-periods whose chords are not exact. */
  readonly curved: [unit: number, period: number][] = [];

  constructor(
    private readonly plan: Plan,
    private readonly solution: Solution,
    private readonly freedomOf: (unit: number, period: number) => Freedom,
    /** Per MWh that an output moves either way. */
    private readonly moveCharge = 0,
  ) {}

  output(program: Program, unit: number, period: number): Output {
    const at = this.solution[period].outputs[unit];
    const { step, reach } = this.freedomOf(unit, period);
    const allowed = this.plan.allowed[unit][period];
    const range = allowed.find(([, high]) => at <= high + TOLERANCE.onEdgeMw) ?? allowed[allowed.length - 1];
    const curves = this.plan.curvesOf(unit, period, range).map((curve) => continuousPart(curve, at));
    if (!piecesOf(curves).every(isStraight)) this.curved.push([unit, period]);
    const low = Math.max(at - reach, ...curves.map((curve) => curve[0].from));
    const high = Math.min(at + reach, ...curves.map((curve) => curve[curve.length - 1].to));
    const [up, down] = [chordsOf(curves, at, 1, high - at, step), chordsOf(curves, at, -1, at - low, step)];
    makeConvex(up, down);

    const moves = [...up, ...down].map(({ width }) => program.variable(0, width));
    for (const move of moves) program.pay(move, this.moveCharge * this.plan.hours);
    const sumOf = (value: number, rates: number[]) =>
      plus(constant(value), ...rates.map((rate, k) => times(rate, moves[k])));
    const [objective, emission = ZERO] = curves.map((curve, k) =>
      sumOf(
        pieceValue(pieceAt(curve, at), at),
        [...up, ...down].map(({ rates }) => rates[k]),
      ),
    );
    return { output: sumOf(at, [...up.map(() => 1), ...down.map(() => -1)]), objective, emission, square: ZERO };
  }

  loss(_: Program, period: number, terms: UnitPeriod[]): Sum {
    return lossTangent(this.plan, this.solution[period].outputs, terms);
  }

  direction(unit: number, period: number): Direction {
    return this.freedomOf(unit, period).direction;
  }
}
