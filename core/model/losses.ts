import { clamp, sum, type Vector } from '../math';
import { mw, percent } from '../text';
import {
  isAvailable,
  scenarioSchema,
  valueIn,
  type Draft,
  type DraftLosses,
  type Losses,
  type Scenario,
} from './scenario';

/** The loss in MW, straight from the coefficients as the scenario gives them. */
export function lossAt(losses: Losses | undefined, outputs: Vector): number {
  if (!losses) return 0;
  const { B, B0, B00 = 0, baseMva: base = 1 } = losses;
  let loss = base * B00;
  // Four rows at a time, since the processor can then add up their sums side by side.
  for (let i = 0; i < B.length; i += 4) {
    const [first, second = first, third = first, fourth = first] = B.slice(i, i + 4);
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let j = 0; j < B.length; j++) {
      const output = outputs[j];
      a += first[j] * output;
      b += second[j] * output;
      c += third[j] * output;
      d += fourth[j] * output;
    }
    const rows = [a, b, c, d];
    for (let k = i; k < Math.min(i + 4, B.length); k++) loss += outputs[k] * (rows[k - i] / base + (B0?.[k] ?? 0));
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
  const least = units.map((unit) => (isAvailable(unit, 0) ? unit.pMin : 0));
  const room = units.map((unit) => (isAvailable(unit, 0) ? unit.pMax - unit.pMin : 0));
  const loading = clamp((valueIn(demand, 0) - sum(least)) / (sum(room) || 1), 0, 1);
  const loss = lossAt(
    losses,
    least.map((output, i) => output + loading * room[i]),
  );
  return { loss, share: valueIn(demand, 0) > 0 ? loss / valueIn(demand, 0) : undefined };
}

/** Whether B and B0 have a place for every unit. A scenario file may give them otherwise. */
export function fits({ B, B0 }: DraftLosses, size: number): boolean {
  return [B, ...B, ...(B0 ? [B0] : [])].every((list) => list.length === size);
}

/** The loss that these coefficients would give, once they, the limits and the demand are all numbers. */
export function estimateFor(draft: Draft, losses: DraftLosses): LossEstimate | undefined {
  const { format, version, name, demand } = draft;
  const units = draft.units.map(({ pMin, pMax, online }) => ({ name, pMin, pMax, online, cost: {} }));
  const scenario = scenarioSchema.safeParse({ format, version, name, demand, units, losses }).data;
  const isUsable = scenario?.losses && fits(losses, units.length) && (scenario.losses.baseMva ?? 1) > 0;
  return isUsable && scenario.losses ? estimateLoss(scenario, scenario.losses) : undefined;
}

export function estimateText({ loss, share }: LossEstimate): string {
  return share === undefined ? mw(loss) : `${mw(loss)}, ${percent(share)} of demand`;
}
