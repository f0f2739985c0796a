import { estimateLoss, type LossEstimate } from '../../core/model/losses';
import { scenarioSchema, type Draft, type DraftLosses } from '../../core/model/scenario';
import { mw, percent } from '../../core/text';
import { fits } from './matrix';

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

export const NO_ESTIMATE =
  "The loss is estimated once the demand, the units' limits and the coefficients are all numbers.";
