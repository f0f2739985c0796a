// Finds the schedule that a day starts from.
import { operatingDayOf, type OperatingDay, type ScenarioSummary } from '../../core/bridge/records';
import { systemOf } from '../../core/bridge/systems';
import { isSolved } from '../../core/model/result';
import type { StateSource } from '../../core/report/day-plan';
import { leadOf } from '../../core/report/verdict';
import { call } from '../bridge';
import type { Planning } from '../stores/planning';

const RUNS_SEARCHED = 20;

export async function issuedFor({ systemId, date }: OperatingDay): Promise<StateSource | undefined> {
  const revision = (await call('run/revisions', { systemId, date })).at(-1);
  if (!revision) return undefined;
  const { scenario, results } = await call('run/get', { id: revision.runId });
  const result = results[revision.method];
  return result && { runId: revision.runId, scenario, result, revision };
}

/** Of the day's scenarios and re-dispatches. */
async function lastSolved({ systemId, date }: OperatingDay, all: ScenarioSummary[]): Promise<StateSource | undefined> {
  const lines = all.filter((line) => systemOf(line) === systemId && line.date === date);
  const lists = await Promise.all(lines.map(({ id }) => call('run/list', { scenarioId: id, limit: RUNS_SEARCHED })));
  for (const { id } of lists.flat().sort((a, b) => b.id - a.id)) {
    const { scenario, results } = await call('run/get', { id });
    const result = leadOf(results);
    // A run may be from before its scenario was moved to this day.
    if (result && isSolved(result) && scenario.start?.startsWith(date)) return { runId: id, scenario, result };
  }
  return undefined;
}

/** The revision in force on the day before; else the schedule on screen, if it is of that day or of none; else the last. */
export async function stateSource(before: OperatingDay, { base, shown }: Planning, all: ScenarioSummary[]) {
  const date = shown && operatingDayOf({ ...base, draft: shown.scenario })?.date;
  const onScreen = date === undefined || date === before.date ? shown : undefined;
  return (await issuedFor(before)) ?? onScreen ?? lastSolved(before, all);
}
