// emission(P) = quadratic·P² + linear·P + constant + expScale·exp(expRate·P), per hour.
import { burnOf } from './fuel';
import type { Scenario, Unit } from './scenario';

export type EmissionCurve = Required<NonNullable<Unit['emission']>>;

export function emissionCurve({ emission = {} }: Unit): EmissionCurve {
  const { quadratic = 0, linear = 0, constant = 0, expScale = 0, expRate = 0 } = emission;
  return { quadratic, linear, constant, expScale, expRate };
}

const exponential = ({ expScale, expRate }: EmissionCurve, output: number) =>
  expScale === 0 ? 0 : expScale * Math.exp(expRate * output);

export function emissionAt(curve: EmissionCurve, output: number): number {
  return (curve.quadratic * output + curve.linear) * output + curve.constant + exponential(curve, output);
}

export function emissionSlope(curve: EmissionCurve, output: number): number {
  return 2 * curve.quadratic * output + curve.linear + curve.expRate * exponential(curve, output);
}

/** Half the second derivative. It is monotone in the output, so over a range it is least at an end. */
export function emissionCurvature(curve: EmissionCurve, output: number): number {
  return curve.quadratic + (curve.expRate ** 2 * exponential(curve, output)) / 2;
}

export const hasEmission = ({ units, fuels }: Pick<Scenario, 'units' | 'fuels'>): boolean =>
  units.some((unit) => Object.values(unit.emission ?? {}).some(Boolean) || burnOf({ fuels }, unit)?.fuel.emission);
