// The list of scenarios as systems, each with its days and their re-dispatches.
import { addDays, systemName } from '../model/new-day';
import type { ScenarioSummary } from './records';

export interface ListedDay {
  line: ScenarioSummary;
  /** In the order in which they were made. */
  redispatches: ScenarioSummary[];
}

export interface ListedSystem {
  id: number;
  name: string;
  /** The latest first, and any without a date last. */
  days: ListedDay[];
}

export const systemOf = ({ id, systemId }: ScenarioSummary): number => systemId ?? id;

const isDay = ({ from }: ScenarioSummary) => from === undefined;

/** A re-dispatch goes under the scenario of its day that it is named after, or else the latest. Without one it stands alone. */
function daysOf(lines: ScenarioSummary[]): ListedDay[] {
  const days: ListedDay[] = [];
  for (const line of [...lines].sort((a, b) => a.id - b.id)) {
    const sameDay = isDay(line) ? [] : days.filter((day) => day.line.date === line.date);
    const parent = sameDay.find((day) => line.name.startsWith(`${day.line.name},`)) ?? sameDay.at(-1);
    if (parent) parent.redispatches.push(line);
    else days.push({ line, redispatches: [] });
  }
  return days.sort((a, b) => (b.line.date ?? '').localeCompare(a.line.date ?? '') || b.line.id - a.line.id);
}

/** In the order of their first scenarios in the list. A system is named after the scenario that it began with. */
export function systemsOf(lines: ScenarioSummary[]): ListedSystem[] {
  const members = new Map<number, ScenarioSummary[]>();
  for (const line of lines) members.set(systemOf(line), [...(members.get(systemOf(line)) ?? []), line]);
  return [...members].map(([id, own]) => {
    const first = own.find((line) => line.id === id) ?? own[own.length - 1];
    return { id, name: systemName(first.name), days: daysOf(own) };
  });
}

export const daysOn = (lines: ScenarioSummary[], systemId: number, date: string): ScenarioSummary[] =>
  lines.filter((line) => systemOf(line) === systemId && line.date === date && isDay(line));

/** Every day is later than the scenario without a date that its system began with. */
export const laterDays = (lines: ScenarioSummary[], open: ScenarioSummary): ScenarioSummary[] =>
  lines.filter((line) => systemOf(line) === systemOf(open) && isDay(line) && (line.date ?? '') > (open.date ?? ''));

export function firstUnplanned(lines: ScenarioSummary[], systemId: number, from: string): string {
  let date = from;
  while (daysOn(lines, systemId, date).length > 0) date = addDays(date, 1);
  return date;
}
