import { clamp, sum, type Vector } from '../math';
import { isOnline, valueIn, type Losses, type Scenario } from './scenario';

/** The loss in MW, straight from the coefficients as the scenario gives them. */
export function lossAt(losses: Losses | undefined, outputs: Vector): number {
  if (!losses) return 0;
  const { B, B0, B00 = 0, baseMva: base = 1 } = losses;
  let loss = base * B00;
  for (let i = 0; i < B.length; i++) {
    let row = 0;
    for (let j = 0; j < B.length; j++) row += B[i][j] * outputs[j];
    loss += outputs[i] * (row / base + (B0?.[i] ?? 0));
  }
  return loss;
}

/** ∂loss/∂P of one unit. */
export function incrementalLoss(losses: Losses | undefined, outputs: Vector, unit: number): number {
  if (!losses) return 0;
  const { B, B0, baseMva: base = 1 } = losses;
  let row = 0;
  for (let j = 0; j < B.length; j++) row += (B[unit][j] + B[j][unit]) * outputs[j];
  return row / base + (B0?.[unit] ?? 0);
}

/** Whether two mirrored cells differ by more than a computed matrix's rounding. */
export const differs = (a: number, b: number): boolean => Math.abs(a - b) > 1e-9 * Math.max(Math.abs(a), Math.abs(b));

export function asymmetricPairs(B: number[][]): [row: number, column: number][] {
  const pairs: [number, number][] = [];
  for (let i = 0; i < B.length; i++) {
    for (let j = i + 1; j < B.length; j++) if (differs(B[i][j], B[j][i])) pairs.push([i, j]);
  }
  return pairs;
}

export interface LossEstimate {
  loss: number;
  /** The loss over the demand; absent when there is no demand. */
  share?: number;
}

/** The loss when every online unit is loaded to the same share of its range, so as to cover the first demand. */
export function estimateLoss({ units, demand }: Pick<Scenario, 'units' | 'demand'>, losses: Losses): LossEstimate {
  const least = units.map((unit) => (isOnline(unit, 0) ? unit.pMin : 0));
  const room = units.map((unit) => (isOnline(unit, 0) ? unit.pMax - unit.pMin : 0));
  const loading = clamp((valueIn(demand, 0) - sum(least)) / (sum(room) || 1), 0, 1);
  const loss = lossAt(
    losses,
    least.map((output, i) => output + loading * room[i]),
  );
  return { loss, share: valueIn(demand, 0) > 0 ? loss / valueIn(demand, 0) : undefined };
}
