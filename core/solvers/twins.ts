// Symmetry: units that can swap outputs without changing the power balance or violating a constraint.
import type { CostCurve } from '../model/cost';
import { checkDeadline, OBJECT_OPERATIONS } from './deadline';
import type { System } from './system';

/** `kinds` tells apart units that differ in something else, such as their emission. */
type Fleet = Pick<System, 'network' | 'curves' | 'allowed'> & { kinds?: unknown[] };

function swapKeepsLosses({ network: { B, B0 } }: Fleet, i: number, j: number): boolean {
  if (B0[i] !== B0[j]) return false;
  return B.length === 0 || (B[i][i] === B[j][j] && B[i].every((b, k) => k === i || k === j || b === B[j][k]));
}

/** Groups the units whose curves differ by nothing but the given terms, each by one amount on all its arcs. */
function groupsApartFrom(system: Fleet, terms: ('quadratic' | 'linear' | 'constant')[]): number[][] {
  const byShape = new Map<string, number[][]>();
  for (const [unit, curve] of system.curves.entries()) {
    checkDeadline(OBJECT_OPERATIONS * curve.length);
    const arcs = curve.map((arc) => ({
      ...arc,
      ...Object.fromEntries(terms.map((term) => [term, arc[term] - curve[0][term]])),
    }));
    const shape = JSON.stringify([arcs, system.allowed[unit], system.kinds?.[unit]]);
    const groups = byShape.get(shape) ?? [];
    byShape.set(shape, groups);
    const group = groups.find(([first]) => swapKeepsLosses(system, first, unit));
    if (group) group.push(unit);
    else groups.push([unit]);
  }
  return [...byShape.values()].flat();
}

/** Groups of units that can swap outputs at no change in cost. */
export const interchangeableUnits = (system: System): number[][] => groupsApartFrom(system, ['constant']);

/**
 * Dominance order for symmetry breaking. For each unit, returns its chain: units identical but for their polynomial
 * cost terms, sorted by decreasing incremental cost over the whole range. Giving the higher output to the unit with the
 * lower incremental cost never costs more, so some optimum has non-decreasing outputs along every chain.
 */
export function chainsOf(system: Fleet): number[][] {
  const { curves, allowed } = system;
  const slopeAt = ([{ quadratic, linear }]: CostCurve, output: number) => 2 * quadratic * output + linear;
  const chainOf: number[][] = [];
  for (const group of groupsApartFrom(system, ['quadratic', 'linear', 'constant'])) {
    const [low, high] = [allowed[group[0]][0][0], allowed[group[0]][allowed[group[0]].length - 1][1]];
    const chains: number[][] = [];
    const slopeDifference = (i: number, j: number, output: number) =>
      slopeAt(curves[i], output) - slopeAt(curves[j], output);
    for (const unit of group.sort((i, j) => slopeDifference(j, i, low) || slopeDifference(j, i, high))) {
      checkDeadline(chains.length);
      chainOf[unit] = chains.find((chain) => slopeDifference(chain[chain.length - 1], unit, high) >= 0) ?? [];
      if (chainOf[unit].push(unit) === 1) chains.push(chainOf[unit]);
    }
  }
  return chainOf;
}

/** Of the dispatches that differ from `outputs` only by swapping interchangeable units, the one nearest to `target`. */
export function nearestEquivalent(system: System, outputs: number[], target: number[]): number[] {
  const nearest = [...outputs];
  for (const group of interchangeableUnits(system)) {
    const ascending = group.map((unit) => outputs[unit]).sort((a, b) => a - b);
    [...group].sort((i, j) => target[i] - target[j]).forEach((unit, k) => (nearest[unit] = ascending[k]));
  }
  return nearest;
}
