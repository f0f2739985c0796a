// Linear bounds on the losses. Around any outputs x, loss(P) = tangent(P) + (P − x)ᵀB(P − x). Where B is positive
// semidefinite the tangent alone is a lower bound. For the other side, and any other B, shifts d make ±B − diag(d)
// semidefinite, which leaves Σ d·(P − x)², and the chord of P² in each cell bounds that.
import { sum, type Vector } from '../../math';
import { incrementalLoss, lossAt } from '../../model/losses';
import { ZERO_COST } from '../horizon';
import { CurvatureShifts } from '../lagrange/curvature';
import type { Plan } from './plan';
import { constant, plus, times, type Program, type Sum } from './program';
import type { Output } from './rules/terms';

export function lossTangent({ scenario: { losses } }: Plan, at: Vector, terms: Output[]): Sum {
  const slopes = terms.map((_, unit) => incrementalLoss(losses, at, unit));
  const intercept = lossAt(losses, at) - sum(slopes.map((slope, unit) => slope * at[unit]));
  return plus(
    constant(intercept),
    terms.flatMap(({ output }, unit) => times(slopes[unit], output)),
  );
}

/** A bound from below (side 1) or from above (side −1). */
export interface Plane {
  at: number[];
  side: 1 | -1;
}

export class LossPlanes {
  private readonly shifts: CurvatureShifts;
  private readonly planes: Plane[][];

  constructor(private readonly plan: Plan) {
    const curves = plan.scenario.units.map(() => ZERO_COST);
    this.shifts = new CurvatureShifts({ network: plan.network, curves }, 1);
    this.planes = plan.periods.map(() => [{ at: curves.map(() => 0), side: 1 }]);
  }

  /** The units whose cells must be narrow for a plane on a side to be close. */
  unitsShifted(side: Plane['side']): number[] {
    return [...(this.shifts.at(side) ?? [])].flatMap((shift, unit) => (shift < 0 ? unit : []));
  }

  add(period: number, plane: Plane): void {
    this.planes[period].push(plane);
  }

  /** Times its side, it is at most the loss times its side. */
  boundOf({ at, side }: Plane, terms: Output[]): Sum {
    const shifts = [...(this.shifts.at(side) ?? [])].flatMap((shift, unit) => {
      const { square, output } = terms[unit];
      return times(side * shift, plus(square, times(-2 * at[unit], output), constant(at[unit] ** 2)));
    });
    return plus(lossTangent(this.plan, at, terms), shifts);
  }

  rule(program: Program, period: number, terms: Output[]): Sum {
    const planes = this.planes[period];
    if (this.plan.network.B.length === 0) return this.boundOf(planes[0], terms);
    const loss = program.variable(-Infinity, Infinity);
    for (const plane of planes) program.atMost(times(plane.side, this.boundOf(plane, terms)), times(plane.side, loss));
    return loss;
  }
}
