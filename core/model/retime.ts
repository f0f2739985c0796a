// Putting a draft's values back at their clock times, after its start, time zone or period length has changed.
import equal from 'fast-deep-equal';
import { count } from '../text';
import type { Timed } from './clock';
import { LIMITS } from './limits';
import { periodCount, type Draft } from './scenario';
import { allSeries } from './series';
import { matchPeriods, periodsToMatch, type PeriodMatch } from './timeline';

/** What `takePeriods` needs to keep the values at the times they had. Undefined if none has moved, or none can be kept. */
export function retiming(before: Timed, after: Draft): PeriodMatch | undefined {
  const periods = periodsToMatch(before, after);
  if (periodCount(after) === 1 || periods > LIMITS.periods) return undefined;
  const match = matchPeriods(before, after, periods);
  const moves = (values: unknown[]) =>
    !equal(
      match.sources.map(([period]) => values[period]),
      values,
    );
  const hasMoved = [...allSeries(after)].some(({ value }) => Array.isArray(value) && moves(value));
  return hasMoved && match.copied < periods ? match : undefined;
}

/** What keeping the values at their times would cost, in a sentence. Empty if nothing. */
export function matchWarning({ copied, dropped }: PeriodMatch): string {
  const effects = [
    ...(dropped > 0 ? [`drops ${count(dropped, 'period')}`] : []),
    ...(copied > 0 ? [`fills ${count(copied, 'period')} with copies`] : []),
  ];
  return effects.length > 0 ? `Keeping their times ${effects.join(' and ')}.` : '';
}
