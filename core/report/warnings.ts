// What a manager should know of a day's schedule before relying on it.
import { periodLabels } from '../model/clock';
import { labelled } from '../model/problem';
import { canRun } from '../model/range';
import { reasonsOf, type Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { count, listed } from '../text';
import { revisionsText, type Past } from './day-accounts';
import { overloadWarning } from './flows';
import type { RunRecord } from './identity';
import { tooLargeLine } from './instructions';
import { hasClock } from './local-time';
import { groupedNotices } from './notices';
import { chargeLine, hasShortfall, shortfallLines } from './shortfall';
import { statusName } from './status';

/** The page is for a glance. The solver details have every notice. */
const MOST_NOTICES = 4;

function outageLine(scenario: Scenario): string | undefined {
  const labels = periodLabels(scenario);
  const outages = scenario.units.flatMap((unit) => {
    const first = labels.findIndex((_, period) => !canRun(unit, period));
    // One that is out in the first period may have been so for longer.
    const when = `${first === 0 ? 'as of' : 'from'} ${hasClock(scenario) ? '' : 'period '}${labels[first]}`;
    return first < 0 ? [] : `${unit.name} (${when})`;
  });
  return outages.length > 0 ? `Out of service: ${listed(outages, 'and', 5)}.` : undefined;
}

function earlierShortfallLine(revisions: number[] = []): string | undefined {
  if (revisions.length === 0) return undefined;
  return `Earlier in the day, demand or reserve was short under ${revisionsText(revisions)}.`;
}

/** The gravest first. */
export function warningsOf({ scenario }: RunRecord, result: Result, past?: Past): string[] {
  const isUnproven = result.status !== 'optimal' && result.lagrange?.stoppedBy !== 'gap';
  const notices = groupedNotices({ scenario, results: { [result.method]: result } }, labelled).map(({ text }) => text);
  const more = notices.length - MOST_NOTICES;
  return [
    ...shortfallLines(scenario, result).map((line) => `Shortfall: ${line}`),
    hasShortfall(result) ? chargeLine(scenario, result) : undefined,
    earlierShortfallLine(past?.short),
    overloadWarning(scenario, result),
    outageLine(scenario),
    tooLargeLine(scenario),
    isUnproven
      ? [`A cheaper schedule may exist (${statusName(result).toLowerCase()}).`, ...reasonsOf(result).slice(0, 1)].join(
          ' ',
        )
      : undefined,
    ...notices.slice(0, MOST_NOTICES),
    more > 0 ? `… and ${count(more, 'more notice')} about the input.` : undefined,
  ].filter((line) => line !== undefined);
}
