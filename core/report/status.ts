// A result's status in a few words.
import { relativeGap, type Result } from '../model/result';
import { gapText } from '../text';
import { hasShortfall } from './shortfall';

const STATUS_NAMES = {
  optimal: 'Proven optimal',
  feasible: 'Feasible',
  infeasible: 'Infeasible',
  failed: 'Failed the check',
};

/** What a status's name takes from a result. The list of runs keeps this much. */
export interface Standing extends Pick<Result, 'status' | 'cost'> {
  /** As a share of the objective, where there is a lower bound. */
  gap?: number | null;
  isShort?: boolean;
}

export const standingOf = (result: Result): Standing => ({
  status: result.status,
  cost: result.cost,
  gap: relativeGap(result),
  isShort: hasShortfall(result),
});

export const provenWithin = (gap: number): string => `Proven within ${gapText(gap)}`;

function standingName({ status, cost, gap = null, isShort }: Standing): string {
  if (status === 'failed') return cost === null ? 'Nothing found' : STATUS_NAMES.failed;
  const name = status === 'feasible' && gap !== null ? provenWithin(gap) : STATUS_NAMES[status];
  return isShort ? `Shortfall, ${name.toLowerCase()}` : name;
}

export const statusName = (result: Result | Standing): string =>
  standingName('periods' in result ? standingOf(result) : result);
