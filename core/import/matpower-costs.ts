// The rows of a MATPOWER case's gencost as its units' costs.
import { tidy } from '../math';
import type { Unit } from '../model/scenario';
import { listed } from '../text';
import { looksLikeBids, POLYNOMIAL_NOTE, polynomialPoints, type Point } from './cost-points';
import type { Matrix } from './matlab/matrix';
import type { Case } from './matpower-case';
import type { Reading } from './reading';

/** A polynomial's terms come lowest power first. */
type Curve = { terms: number[] } | { points: Point[] };

/** Per MWh at full output. Few units run this cheaply, so flat or steep bids show too. */
const LOW_AVERAGE_COST = 2;
/** Beside a curve that looks like bids, one below this does too. */
const DOUBTFUL_AVERAGE_COST = 10;

function curveOf(mpc: Case, [model, , , length, ...rest]: number[], row: number): Curve {
  const terms = rest.slice(0, model === 1 ? 2 * length : length);
  if (model !== 1 && model !== 2)
    throw mpc.error('gencost', row, `has model ${model}. Give 1 for points or 2 for a polynomial.`);
  if (terms.length !== (model === 1 ? 2 : 1) * length || !terms.every(Number.isFinite))
    throw mpc.error('gencost', row, `does not have the ${length} terms that its column 4 announces.`);
  if (model === 2) return { terms: terms.reverse() };
  const all = Array.from({ length }, (_, k): Point => [terms[2 * k], terms[2 * k + 1]]);
  return { points: all.filter(([output, cost], k) => k === 0 || output !== all[k - 1][0] || cost !== all[k - 1][1]) };
}

const isAboveQuadratic = (curve: Curve) => 'terms' in curve && curve.terms.slice(3).some(Boolean);

function isLikeBids(curve: Curve, averageCost: number): boolean {
  if (!('points' in curve)) return false;
  const [output, cost] = curve.points.at(-1) ?? [0, 0];
  return looksLikeBids(curve.points) || (cost > LOW_AVERAGE_COST && cost < averageCost * output);
}

/** Each price holds from the last point's output, or from zero, up to its own. */
function totalsOf(bids: Point[]): Point[] {
  const totals: Point[] = [[0, 0]];
  for (const [output, price] of bids) {
    const [from, cost] = totals[totals.length - 1];
    if (output !== from) totals.push([output, tidy(cost + price * (output - from))]);
  }
  return totals;
}

function costOf(curve: Curve, { pMin, pMax }: Unit, arePrices: boolean): Unit['cost'] {
  if ('terms' in curve) {
    const [constant = 0, linear = 0, quadratic = 0] = curve.terms;
    return isAboveQuadratic(curve)
      ? { points: polynomialPoints(curve.terms, pMin, pMax) }
      : { quadratic, linear, constant };
  }
  const points = arePrices ? totalsOf(curve.points) : curve.points;
  return points.length > 1 ? { points } : { constant: points.at(0)?.[1] ?? 0 };
}

export function withCosts(mpc: Case, gencost: Matrix, units: Unit[], reading: Reading): Unit[] {
  const curves = units.map((_, i) => curveOf(mpc, gencost[i], i));
  const namesWith = (test: (curve: Curve) => boolean) =>
    listed(units.flatMap(({ name }, i) => (test(curves[i]) ? [name] : [])));
  const higher = namesWith(isAboveQuadratic);
  const hasBids = curves.some((curve) => isLikeBids(curve, LOW_AVERAGE_COST));
  const bidding = namesWith((curve) => hasBids && isLikeBids(curve, DOUBTFUL_AVERAGE_COST));
  if (higher) reading.notes.push(`Cubic and higher costs were imported ${POLYNOMIAL_NOTE}: ${higher}.`);
  const { costPoints } = reading.choices;
  if (bidding) {
    const text = `The cost points of ${bidding} look like bids in $/MWh: as total costs, they make energy all but free.`;
    const because = 'The cost points were read as MW and total cost per hour, as MATPOWER defines them.';
    reading.settle('costPoints', `${text} What do they hold?`, { answer: 'totals', because });
    if (!costPoints) reading.omissions.unshift(`${text} If they are bids, read them as prices (--cost-points prices).`);
  }
  if (costPoints === 'prices')
    reading.notes.push('Each cost point was read as the price per MWh of the block up to its MW.');
  return units.map((unit, i) => ({ ...unit, cost: costOf(curves[i], unit, costPoints === 'prices') }));
}
