// Pivot MDS (Brandes and Pich, 2006): a rough map whose distances follow the number of branches between buses.
// A force layout that starts from it keeps the network's overall shape. From any other start it folds over itself.
import { sum } from '../../../core/math';
import { Random } from '../../../core/solvers/random';
import { distance, type Graph, type Spot } from './graph';

const PIVOTS = 30;
const POWER_STEPS = 60;

const dot = (a: number[], b: number[]) => a.reduce((total, value, k) => total + value * b[k], 0);

function centred(values: number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}

/** A bus that cannot be reached counts as one step beyond the furthest that can. */
function hopsFrom(pivot: number, neighbours: number[][]): number[] {
  const hops = new Map([[pivot, 0]]);
  for (const [bus, away] of hops) for (const next of neighbours[bus]) if (!hops.has(next)) hops.set(next, away + 1);
  const beyond = Math.max(...hops.values()) + 1;
  return neighbours.map((_, bus) => hops.get(bus) ?? beyond);
}

/** A row for each pivot, which is the bus furthest from the pivots before it. */
function pivotDistances({ busCount, corridors }: Graph): number[][] {
  const neighbours = Array.from({ length: busCount }, (): number[] => []);
  for (const { ends } of corridors) for (const k of [0, 1]) neighbours[ends[k]].push(ends[1 - k]);
  let nearest = neighbours.map(() => Infinity);
  return Array.from({ length: Math.min(PIVOTS, busCount) }, () => {
    const hops = hopsFrom(nearest.indexOf(Math.max(...nearest)), neighbours);
    nearest = nearest.map((least, bus) => Math.min(least, hops[bus]));
    return hops;
  });
}

/** The leading eigenvector of a symmetric matrix, among those at right angles to `other`, by power iteration. */
function leadingVector(matrix: number[][], random: Random, other = matrix.map(() => 0)): number[] {
  let vector = matrix.map(() => random.next() - 0.5);
  for (let step = 0; step < POWER_STEPS; step++) {
    const product = matrix.map((row) => dot(row, vector));
    const along = dot(product, other);
    const rest = product.map((value, k) => value - along * other[k]);
    const length = Math.hypot(...rest) || 1;
    vector = rest.map((value) => value / length);
  }
  return vector;
}

/** The longer way across lies along x, and a branch is about 1 long. No two buses share a spot. */
export function pivotMds(graph: Graph): Spot[] {
  const squares = pivotDistances(graph).map((hops) => centred(hops.map((away) => away ** 2)));
  const byBus = Array.from({ length: graph.busCount }, (_, bus) => centred(squares.map((row) => row[bus])));
  const byPivot = squares.map((_, pivot) => byBus.map((row) => row[pivot]));
  const gram = byPivot.map((a) => byPivot.map((b) => dot(a, b)));
  const random = new Random(1);
  const across = leadingVector(gram, random);
  const down = leadingVector(gram, random, across);
  const spots = byBus.map((row): Spot => [dot(row, across), dot(row, down)]);
  const lengths = graph.corridors.map(({ ends: [a, b] }) => distance(spots[a], spots[b]));
  const scale = lengths.length / sum(lengths) || 1;
  return spots.map(([x, y]) => [scale * x + 0.1 * random.next(), scale * y + 0.1 * random.next()]);
}
