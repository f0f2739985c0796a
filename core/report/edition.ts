// Which day and which revision a page is of, and what of a run goes to the people who receive it.
import { periodStart } from '../model/clock';
import { METHOD_NAMES, type Method, type Result } from '../model/result';
import type { Revision } from '../model/revision';
import { periodCount } from '../model/scenario';
import type { RunRecord } from './identity';
import { chosenOf, leadOf } from './verdict';

export const isDay = ({ scenario }: RunRecord): boolean => periodCount(scenario) > 1;

/** A day, or one period of a day that is issued, as a re-dispatch in its last hour is. */
export const hasReaders = (run: RunRecord): boolean => isDay(run) || Boolean(run.revision ?? run.earlier?.length);

/** That of the method asked for, or else the one that was issued, or else the lead. */
export const scheduleOf = ({ results, revision }: RunRecord, method?: Method): Result | undefined =>
  chosenOf(results, method ?? revision?.method);

/** As 2026-03-01. A re-dispatch after midnight still belongs to the day that it revises. */
export const operatingDate = ({ revision, earlier, scenario }: RunRecord): string | undefined =>
  (revision ?? earlier?.at(0)?.revision)?.date ?? periodStart(scenario, 0)?.slice(0, 10);

/** Only one of a run's schedules is issued. */
export const revisionOf = ({ revision }: RunRecord, result?: Result): Revision | undefined =>
  revision?.method === result?.method ? revision : undefined;

export function revisionName(run: RunRecord, result?: Result): string {
  const { revision } = run;
  if (!revision) return 'Not issued';
  return revisionOf(run, result)
    ? `Revision ${revision.number}`
    : `Not issued (revision ${revision.number} is the schedule by ${METHOD_NAMES[revision.method]})`;
}

/** "Operating date 2026-03-01 · Revision 2". */
export function editionOf(run: RunRecord, result?: Result): string {
  const date = operatingDate(run);
  return `${date ? `Operating date ${date}` : 'No operating date'} · ${revisionName(run, result)}`;
}

/** A day without PSO's result. It stays where it is the schedule shown, or the one that the verdict rests on. */
export function withoutPso<Run extends RunRecord>(run: Run, method?: Method): Run {
  const { lagrange } = run.results;
  const isNeeded = [scheduleOf(run, method), leadOf(run.results)].some((result) => result?.method === 'pso');
  if (!isDay(run) || !lagrange || isNeeded) return run;
  return { ...run, results: { lagrange }, settings: { ...run.settings, methods: 'lagrange' } };
}
