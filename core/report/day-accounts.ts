// What each unit gave and cost before a re-dispatch, by the revisions that were in force then.
import { sum } from '../math';
import { MINUTE_MS } from '../model/clock';
import { unitCosts, unitFigures } from '../model/figures';
import type { Result } from '../model/result';
import { periodHours } from '../model/scenario';
import { startsIn } from '../model/solution';
import { inForceAt, TimedSchedule } from '../model/timed-schedule';
import { timeOf } from '../model/timeline';
import { listed } from '../text';
import { sourceOf, totalOf } from './accounts';
import type { RunRecord } from './identity';
import { hasClock } from './local-time';
import { isShort } from './shortfall';

/** One unit over one stretch of time. */
export interface PastEntry {
  unit: string;
  source: string;
  energy: number;
  cost: number;
  starts: number;
  emission: number;
}

export interface Past {
  entries: PastEntry[];
  /** The numbers of the revisions that they come from. */
  revisions: number[];
  /** Of those, the ones that had a shortfall while they were in force. */
  short: number[];
  /** The first instant that any of those covers. */
  from: number;
}

/** Undefined where no earlier revision covers any time before the run's start. */
export function pastOf({ scenario, earlier = [] }: Pick<RunRecord, 'scenario' | 'earlier'>): Past | undefined {
  if (!hasClock(scenario)) return undefined;
  const end = timeOf(scenario, 0).instant;
  const issued = earlier.filter((each) => hasClock(each.scenario));
  const schedules = issued.map((each) => new TimedSchedule(each.scenario, each.result.periods));
  const edges = [...new Set([...schedules.flatMap(({ instants }) => instants), end])]
    .filter((instant) => instant <= end)
    .sort((a, b) => a - b);
  const stretches = edges.slice(0, -1).map((from, k) => ({
    from,
    hours: (edges[k + 1] - from) / MINUTE_MS / 60,
    inForce: inForceAt(schedules, from),
  }));

  function entriesOf(schedule: TimedSchedule): PastEntry[] {
    const { scenario: own, solution } = schedule;
    const figures = unitFigures(own, solution);
    return stretches.flatMap(({ from, hours, inForce }) => {
      const period = schedule.periodAt(from);
      if (inForce !== schedule || period === undefined) return [];
      // A start or a stop is paid for in full as its period begins.
      const begins = from === schedule.instants[period];
      return unitCosts(own, solution, figures, [period]).map((costs, i) => {
        const switching = costs.starts + costs.stops;
        return {
          unit: own.units[i].name,
          source: sourceOf(own.units[i]),
          energy: hours * solution[period].outputs[i],
          cost: (hours / periodHours(own)) * (totalOf(costs) - switching) + (begins ? switching : 0),
          starts: Number(begins && startsIn(own, solution, period, i)),
          emission: hours * figures[period].emissions[i],
        };
      });
    });
  }

  const wasShort = (schedule: TimedSchedule, { periods }: Result) =>
    stretches.some(({ from, inForce }) => inForce === schedule && isShort(periods[schedule.periodAt(from) ?? 0]));
  const used = issued.filter((_, k) => stretches.some(({ inForce }) => inForce === schedules[k]));
  if (used.length === 0) return undefined;
  return {
    entries: schedules.flatMap(entriesOf),
    revisions: used.map(({ revision }) => revision.number),
    short: issued.filter(({ result }, k) => wasShort(schedules[k], result)).map(({ revision }) => revision.number),
    from: edges[0],
  };
}

export const pastTotal = (entries: PastEntry[], name: 'energy' | 'cost' | 'starts' | 'emission'): number =>
  sum(entries.map((entry) => entry[name]));

/** "revisions 1 and 2". */
export const revisionsText = (numbers: number[]): string =>
  `${numbers.length > 1 ? 'revisions' : 'revision'} ${listed(numbers.map(String))}`;
