// Costs that come in a form that a scenario does not have, as points.
import { tidy } from '../math';

export type Point = [output: number, cost: number];

/** A fifth of the 0.01% that is promised, since a chord is tested at three places only. */
const TOLERANCE = 2e-5;
/** Where a curve passes through zero, its error is measured against this share of its greatest cost. */
const LEAST_SHARE = 1e-3;
const MAX_HALVINGS = 10;

export const POLYNOMIAL_NOTE = 'as points that stay within 0.01% of the curve';

/** Points whose chords follow a polynomial between two outputs. Its terms come lowest power first. */
export function polynomialPoints(terms: number[], low: number, high: number): Point[] {
  const costAt = (output: number) => terms.reduceRight((total, term) => total * output + term, 0);
  const end = high > low ? high : low + 1;
  const least = LEAST_SHARE * Math.max(Math.abs(costAt(low)), Math.abs(costAt(end)));
  function outputsAfter(from: number, to: number, halvings: number): number[] {
    const strays = [0.25, 0.5, 0.75].some((share) => {
      const cost = costAt(from + share * (to - from));
      const chord = costAt(from) + share * (costAt(to) - costAt(from));
      return Math.abs(chord - cost) > TOLERANCE * Math.max(Math.abs(cost), least);
    });
    if (!strays || halvings === MAX_HALVINGS) return [to];
    const middle = (from + to) / 2;
    return [...outputsAfter(from, middle, halvings + 1), ...outputsAfter(middle, to, halvings + 1)];
  }
  return [low, ...outputsAfter(low, end, 0)].map((output) => [tidy(output), tidy(costAt(output))]);
}

/** No fuel is this cheap, per MWh, in any usual currency. */
const LEAST_PRICE = 1;

/** Whether pairs that are given as MW and total cost look like MW and price: as totals, energy would be all but free. */
export function looksLikeBids(points: Point[]): boolean {
  if (points.length < 2) return false;
  const [[firstOutput, firstCost], [lastOutput, lastCost]] = [points[0], points[points.length - 1]];
  const slope = (lastCost - firstCost) / (lastOutput - firstOutput);
  return lastCost > LEAST_PRICE && lastOutput >= 10 && slope !== 0 && slope < LEAST_PRICE;
}
