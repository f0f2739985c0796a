// The planning of a day, in words.
import { DAY_MS, minutesOf, periodStart } from '../model/clock';
import type { Correction } from '../model/corrections';
import { TOPICS, type DailyInput, type Topic } from '../model/daily-inputs';
import { entryAt } from '../model/fields';
import { periodsBefore, type StartedDay } from '../model/new-day';
import { restrictionsOf, type Restriction } from '../model/restrictions';
import { METHOD_NAMES, type Result } from '../model/result';
import type { Revision } from '../model/revision';
import { periodCount, type Draft, type DraftUnit, type Scenario } from '../model/scenario';
import { clockLength, timeOf } from '../model/timeline';
import { namesOf } from '../model/unit-data';
import { brief, capitalised, count, listed, mw, quoted } from '../text';

export const TOPIC_NAMES: Record<Topic, string> = {
  demand: 'Demand',
  reserve: 'Reserve',
  forecasts: 'Forecasts',
  prices: 'Unit and tie prices',
  budgets: 'Energy budgets',
  state: 'Initial state',
  outages: 'Outages',
  fuels: 'Fuel prices',
};

/** "Wed 10 Mar 2027". */
export const dayName = (date: string): string => new Date(date).toUTCString().slice(0, 16).replace(/, 0?/, ' ');

const hoursOf = (draft: Draft) => brief((periodCount(draft) * minutesOf(draft)) / 60);

export function lengthText(day: Draft): string {
  const periods = count(periodCount(day), 'period');
  return hoursOf(day) === '24' ? periods : `${periods}: the clocks change, so the day has ${hoursOf(day)} hours`;
}

/** Totals are copied as they are, whatever horizon they were set for. */
export function totalsNotice(base: Draft): string | undefined {
  const totals = [
    ...(base.units.some(({ energy }) => energy) ? ['energy budgets'] : []),
    ...(base.emissionCap === undefined ? [] : ['emission cap']),
  ];
  if (totals.length === 0 || clockLength(base) === DAY_MS) return undefined;
  return `Set for ${hoursOf(base)} h, and now holding for the whole day: the ${listed(totals)}.`;
}

/** The schedule that a day starts from. */
export interface StateSource {
  runId: number;
  scenario: Scenario;
  result: Result;
  revision?: Revision;
}

export function stateText(day: Draft, dayBefore: string, base: Draft, source?: StateSource): string {
  const unissued = `No schedule was issued for ${dayName(dayBefore)}.`;
  if (!source) return `${unissued} The units start as they do in ${quoted(base.name)}.`;
  const { runId, scenario, result, revision } = source;
  const periods = periodsBefore(day, scenario);
  const end = periodStart(scenario, periods);
  const isEarly = end !== undefined && timeOf(scenario, periods).instant < timeOf(day, 0).instant;
  const early = isEarly ? ` It ends at ${end.slice(11, 16)}, before the day starts.` : '';
  if (revision) return `From revision ${revision.number} of ${dayName(dayBefore)}, the schedule in force.${early}`;
  return `${unissued} The units start where ${METHOD_NAMES[result.method]}'s schedule in run ${runId} ends.${early}`;
}

export const otherStateText = ({ number, date }: Revision): string =>
  `The initial state is not from revision ${number} of ${dayName(date)}, which is now in force.`;

export function takenStateText({ stillOut, unmatched }: StartedDay): string {
  const out = stillOut.length > 0 ? ` Still out or derated: ${listed(stillOut)}.` : '';
  const kept = unmatched.length > 0 ? ` Not in that schedule, and so as before: ${listed(unmatched)}.` : '';
  return `The units start where that revision ends.${out}${kept} Solve again.`;
}

export interface CopiedTopic {
  topic: Topic;
  /** Which of its inputs are copies, unless all are. */
  detail?: string;
}

/** `inputs` are all that the day has. */
export function copiedTopics(copies: DailyInput[], inputs: DailyInput[]): CopiedTopic[] {
  return TOPICS.flatMap((topic) => {
    const own = copies.filter((copy) => copy.topic === topic && !copy.isMissing);
    if (own.length === 0) return [];
    const all = inputs.filter((input) => input.topic === topic).length;
    const which = own.length > 2 ? `${own.length} of ${all}` : namesOf(own);
    const details = [
      ...(own.length < all ? [which] : []),
      ...(own.some(({ isPartial }) => isPartial) ? ['in part'] : []),
    ];
    return { topic, detail: details.join(', ') || undefined };
  });
}

export function copiesText(copies: DailyInput[]): string | undefined {
  const names = copiedTopics(copies, []).map(({ topic }) => TOPIC_NAMES[topic].toLowerCase());
  return names.length > 0 ? `Still copies: ${listed(names)}.` : undefined;
}

export function demandGapText({ demand }: Draft): string | undefined {
  const blanks = [demand].flat().filter((value) => value === '').length;
  return blanks > 0 ? `No value in ${count(blanks, 'period')}. Drop a file, or create the day and type it.` : undefined;
}

export function missingText(copies: DailyInput[]): string | undefined {
  const sentences = [false, true].flatMap((isPartial) => {
    const units = copies.filter((copy) => copy.isMissing && Boolean(copy.isPartial) === isPartial);
    const [has, gives] = units.length > 1 ? ['have', 'give'] : ['has', 'gives'];
    if (units.length === 0) return [];
    return isPartial
      ? `${namesOf(units)} ${has} no forecast for part of the day, and ${gives} nothing then.`
      : `${namesOf(units)} ${has} no forecast, and ${gives} nothing until there is one.`;
  });
  return sentences.join(' ') || undefined;
}

const KINDS: Record<Restriction['kind'], (amount: string) => string> = {
  out: () => 'out',
  derated: (amount) => `derated to ${amount}`,
  minimum: (amount) => `at least ${amount}`,
  mustRun: () => 'must run',
};

/** "Out 06:00–12:00 and derated to 80 MW all day". Empty for a unit that is free all day. */
export function restrictionsText(day: Draft, unit: DraftUnit): string {
  const clock = (period: number) => (period === periodCount(day) ? '24:00' : periodStart(day, period)?.slice(11, 16));
  const phrases = restrictionsOf(day, unit).map(({ kind, value, first, end }) => {
    const when = end - first === periodCount(day) ? 'all day' : `${clock(first)}–${clock(end)}`;
    return `${KINDS[kind](mw(Number(value)))} ${when}`;
  });
  return capitalised(listed(phrases, 'and', 3));
}

/** "maximum and cost of Coal 1". */
export function correctionsText(corrections: Correction[]): string {
  const names = corrections.flatMap(({ fields }) => fields);
  const labels = new Set(names.map((name) => (entryAt(['units', ...name.split('.')])?.label ?? name).toLowerCase()));
  return `${listed([...labels], 'and', 4)} of ${namesOf(corrections.map(({ unit }) => unit))}`;
}
