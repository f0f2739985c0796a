import type { System } from '../system';

function swapKeepsLosses({ network: { B, B0 } }: System, i: number, j: number): boolean {
  if (B0[i] !== B0[j]) return false;
  return B.length === 0 || (B[i][i] === B[j][j] && B[i].every((b, k) => k === i || k === j || b === B[j][k]));
}

/**
 * For each unit, the units that can swap outputs with it at no change in cost or balance, itself included.
 * Some optimum has such twins in rising order, so the search need look at no other.
 */
export function twinsOf(system: System): number[][] {
  const groupsByShape = new Map<string, number[][]>();
  return system.curves.map((curve, unit) => {
    const arcs = curve.map((arc) => ({ ...arc, constant: arc.constant - curve[0].constant }));
    const shape = JSON.stringify([arcs, system.allowed[unit]]);
    const groups = groupsByShape.get(shape) ?? [];
    groupsByShape.set(shape, groups);
    const group = groups.find(([first]) => swapKeepsLosses(system, first, unit)) ?? groups[groups.push([]) - 1];
    group.push(unit);
    return group;
  });
}
