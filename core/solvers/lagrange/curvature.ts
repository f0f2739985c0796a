// The dual bound replaces the losses by their tangent plane, which is valid only where λ·B is positive semidefinite.
// Elsewhere (an indefinite B, or a negative λ) it takes shifts d such that λ·B − diag(d) is, and charges d·P² to
// the units. While diag(quadratic) + λ·B is positive semidefinite the units' own curvature absorbs the shifts.
import { checkDeadline } from '../deadline';
import type { System } from '../system';

/** Lets a singular matrix, such as that of two units on one bus, pass despite rounding. */
const ROUNDING = 1e-13;
/** Any value that passes is valid, so a precision of 2⁻¹⁰ is enough. */
const BISECTIONS = 10;

/** How far each diagonal entry of sign·B is from dominating its row. Adding that much makes it semidefinite (Gershgorin). */
function dominanceDeficits(B: Float64Array[], sign: 1 | -1): Float64Array {
  return Float64Array.from(B, (row, i) =>
    Math.max(0, row.reduce((total, b) => total + Math.abs(b), 0) - Math.abs(row[i]) - sign * row[i]),
  );
}

/** Whether B + weight·diag(extra) is positive semidefinite, by Cholesky's factorisation. */
function isSemidefinite(B: Float64Array[], extra: Float64Array, weight: number): boolean {
  const slack =
    ROUNDING * B.reduce((largest, row, i) => Math.max(largest, Math.abs(row[i])), Number.MIN_VALUE / ROUNDING);
  const factor: Float64Array[] = [];
  for (let i = 0; i < B.length; i++) {
    checkDeadline(i * i);
    const row = B[i].slice(0, i + 1);
    factor.push(row);
    row[i] += weight * extra[i] + slack;
    for (let j = 0; j <= i; j++) {
      const earlier = factor[j];
      let rest = row[j];
      for (let k = 0; k < j; k++) rest -= row[k] * earlier[k];
      if (j === i && !(rest > 0)) return false;
      row[j] = j === i ? Math.sqrt(rest) : rest / earlier[j];
    }
  }
  return true;
}

/** Narrows down from a value that passes a test towards one that fails it, and returns one that passes. */
function bisect(passing: number, failing: number, passes: (value: number) => boolean): number {
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (passing + failing) / 2;
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

export class CurvatureShifts {
  private readonly B: Float64Array[];
  private readonly quadratics: Float64Array;
  private readonly isConvex: boolean;
  private readonly deficits: Float64Array;
  /** diag(quadratic) + λ·B is semidefinite for λ from 0 to this. */
  private readonly absorbedUpTo: number = Infinity;
  private deficitShare?: number;
  private negativeDeficits?: Float64Array;
  private separable?: Float64Array;

  /** `highPrice` is above any λ that is likely to matter. It affects speed only. */
  constructor({ network: { B }, curves }: Pick<System, 'network' | 'curves'>, highPrice: number) {
    this.B = B;
    this.quadratics = Float64Array.from(curves, (curve) => Math.max(0, Math.min(...curve.map((arc) => arc.quadratic))));
    this.deficits = dominanceDeficits(B, 1);
    this.isConvex = !this.deficits.some(Boolean) || isSemidefinite(B, this.quadratics, 0);
    if (this.isConvex) return;
    const absorbs = (price: number) => isSemidefinite(B, this.quadratics, 1 / price);
    this.absorbedUpTo = absorbs(highPrice) ? highPrice : bisect(0, highPrice, absorbs);
  }

  /** Entries e ≥ 0 such that B − diag(e) is semidefinite: a share of B's diagonal. Zero for an indefinite B. */
  separablePart(): Float64Array {
    if (this.separable) return this.separable;
    const diagonal = Float64Array.from(this.B, (row, i) => Math.max(0, row[i]));
    const passes = (share: number) => isSemidefinite(this.B, diagonal, -share);
    const share = !this.isConvex ? 0 : passes(1) ? 1 : bisect(0, 1, passes);
    return (this.separable = diagonal.map((entry) => share * entry));
  }

  /** The shifts at a price, none above zero; undefined when none is needed. */
  at(price: number): Float64Array | undefined {
    const { B, quadratics, deficits, absorbedUpTo } = this;
    if (B.length === 0 || price === 0 || (price > 0 && this.isConvex)) return undefined;
    if (price < 0) return (this.negativeDeficits ??= dominanceDeficits(B, -1)).map((deficit) => price * deficit);
    if (price <= absorbedUpTo) return quadratics.map((quadratic) => (-quadratic * price) / absorbedUpTo);

    // The sum of two semidefinite matrices: diag(quadratic) + absorbedUpTo·B, and the rest of λ·B made convex.
    const share = (this.deficitShare ??= bisect(1, 0, (weight) => isSemidefinite(B, deficits, weight)));
    return deficits.map(
      (deficit, i) => -(absorbedUpTo > 0 ? quadratics[i] : 0) - (price - absorbedUpTo) * share * deficit,
    );
  }
}
