// Messages for a search that ends without a proof of optimality.
import { PRICING_FAILED } from '../../model/marginal';
import { relativeGap, type Interruption, type Message } from '../../model/result';
import { gapText } from '../../text';

type Termination = Interruption | 'exhausted' | 'gap';

const TERMINATIONS: Record<Termination, string> = {
  'time-limit': 'The time limit was reached',
  cancelled: 'The run was cancelled',
  interrupted: 'The solver was interrupted',
  gap: 'The gap that was asked for was reached',
  exhausted: 'The search reached the limit of its precision',
};

export const NO_TIME_FOR_PRICES: Message = {
  kind: 'notice',
  text: 'The time limit was reached before the prices were worked out.',
};

export const NO_MULTIPLIERS: Message = { kind: 'notice', text: PRICING_FAILED };

export const nothingFound = (termination: Termination): string =>
  `${TERMINATIONS[termination]} before any dispatch was found.`;

export function unproven(termination: Termination, objective: number, lowerBound: number | null): string {
  const gap = relativeGap({ objective, lowerBound });
  const within = gap === null ? '' : ` The optimum is at most ${gapText(gap)} cheaper than this dispatch.`;
  return `${TERMINATIONS[termination]} before the proof was complete.${within}`;
}
