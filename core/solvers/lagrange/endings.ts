// Why a search that is over has no proof.
import { relativeGap, type Interruption } from '../../model/result';
import { percent } from '../../text';

type Ending = Interruption | 'exhausted';

const ENDINGS: Record<Ending, string> = {
  'time-limit': 'The time limit was reached',
  cancelled: 'The run was cancelled',
  interrupted: 'The solver was interrupted',
  exhausted: 'The search reached the limit of its precision',
};

export const nothingFound = (ending: Ending): string => `${ENDINGS[ending]} before any dispatch was found.`;

export function unproven(ending: Ending, objective: number, lowerBound: number | null): string {
  const gap = relativeGap({ objective, lowerBound });
  const within = gap === null ? '' : ` The optimum is at most ${percent(gap)} cheaper than this dispatch.`;
  return `${ENDINGS[ending]} before the proof was complete.${within}`;
}
