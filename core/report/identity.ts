// What identifies a run, and what it was asked.
import { periodStart } from '../model/clock';
import type { Results } from '../model/result';
import type { IssuedSchedule, Revision } from '../model/revision';
import { peakDemand, periodCount, type Scenario } from '../model/scenario';
import { methodsOf, type Settings } from '../model/settings';
import { brief, count, mw } from '../text';

/** A run of the command line is not stored, so it has no number. */
export interface RunRecord {
  id?: number;
  /** ISO 8601. */
  startedAt: string;
  appVersion: string;
  scenario: Scenario;
  /** With the defaults written out, so that the run repeats whatever they become. */
  settings: Settings;
  results: Results;
  /** Where its schedule was issued. */
  revision?: Revision;
  /** What was issued for its operating day before it, oldest first. A re-dispatch covers only the rest of the day. */
  earlier?: IssuedSchedule[];
}

// The Swedish locale writes dates as ISO 8601 does, which no reader takes for another day.
const format = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium' });

export const localTime = (instant: string): string => format.format(new Date(instant));

const ENDINGS = {
  'relative-change': 'stopped as its best cost settled',
  spread: 'stopped as its particles converged',
  iterations: 'stopped at its last iteration',
  'work-limit': 'stopped at its work limit',
  'time-limit': 'stopped at the time limit',
  cancelled: 'cancelled',
  interrupted: 'interrupted',
};

export function identityOf({ id, startedAt, appVersion, settings, results }: RunRecord): string[] {
  const { variant, seed, particles = 0 } = settings;
  const stoppedBy = results.pso?.pso?.stoppedBy;
  const foundNothing = stoppedBy === 'relative-change' && results.pso?.status === 'failed';
  const ending = stoppedBy ? `, ${foundNothing ? 'stopped as it found nothing better' : ENDINGS[stoppedBy]}` : '';
  return [
    `${id === undefined ? 'Command line' : `Run ${id}`} · ${localTime(startedAt)} · Dispatch Desk ${appVersion}`,
    ...(variant && methodsOf(settings).includes('pso')
      ? [`PSO ${variant}, seed ${seed}, ${count(particles, 'particle')}${ending}`]
      : []),
  ];
}

/** "7 units, 24 periods of 60 min from 2026-03-01 00:00 (Europe/Lisbon), peak demand 1,380 MW". */
export function outlineOf(scenario: Scenario): string {
  const [units, demand] = [scenario.units.length, peakDemand(scenario)];
  const [periods, start] = [periodCount(scenario), periodStart(scenario, 0)];
  const from = start
    ? ` from ${start.slice(0, 16).replace('T', ' ')} (${scenario.timeZone ?? `UTC${start.slice(19)}`})`
    : '';
  const horizon = `${count(periods, 'period')} of ${brief(scenario.periodMinutes ?? 60)} min${from}, `;
  return `${count(units, 'unit')}, ${periods > 1 || start ? horizon : ''}${periods > 1 ? 'peak ' : ''}demand ${mw(demand ?? 0)}`;
}
