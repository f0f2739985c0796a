// What the operator is told on issuing a schedule, and on re-dispatching from one.
import { minutesOf, periodStart } from '../model/clock';
import { remainingCopies, type DailyInput } from '../model/daily-inputs';
import type { Redispatch } from '../model/redispatch';
import type { Result } from '../model/result';
import { isSameSchedule, type Revision, type ScheduleId } from '../model/revision';
import { currencyOf, hasCommitment, periodCount, requiresReserve, type Scenario, type Unit } from '../model/scenario';
import type { Method } from '../model/settings';
import { shortfallPrices } from '../model/shortfall-prices';
import { namesOf } from '../model/unit-data';
import { count, listed, money } from '../text';
import { copiesText, missingText, otherStateText } from './day-plan';
import { shortfallLines } from './shortfall';

/** Why a schedule is not the one that the plants follow. `issued` has the revisions of its day, in order. */
function notInForce(schedule: ScheduleId, issued: Revision[]): string | undefined {
  const [own, inForce] = [issued.find((each) => isSameSchedule(schedule, each)), issued.at(-1)];
  if (!inForce) return `run ${schedule.runId}, which was never issued`;
  if (own === inForce) return undefined;
  return own
    ? `revision ${own.number}, which revision ${inForce.number} supersedes`
    : `run ${schedule.runId}, but revision ${inForce.number} is in force`;
}

interface Issuing {
  scenario: Scenario;
  result: Result;
  isStale: boolean;
  /** For a planned day: the inputs that were copies and have not been confirmed. */
  copies?: DailyInput[];
  /** For a re-dispatch. */
  follows?: ScheduleId;
  /** The revision in force on the day before, where the initial state is not from it. */
  notStartedFrom?: Revision;
  issued: Revision[];
}

export function issueWarnings(issuing: Issuing): string[] {
  const { scenario, result, isStale, copies, follows, notStartedFrom, issued } = issuing;
  const followed = follows && notInForce(follows, issued);
  const left = remainingCopies(scenario, copies);
  return [
    ...shortfallLines(scenario, result),
    missingText(left) || undefined,
    copiesText(left),
    notStartedFrom && otherStateText(notStartedFrom),
    isStale && 'The scenario has changed since this run. The schedule is of the inputs as they were.',
    followed && `This re-dispatch follows ${followed}. The units may not be in the state that it starts from.`,
  ].filter((text) => typeof text === 'string');
}

/** What a revision will stand for. A re-dispatch may start on another date than its operating day. */
export function issueScope(scenario: Scenario, date?: string, inForce?: Revision): string {
  const [startDate, time] = periodStart(scenario, 0)?.slice(0, 16).split('T') ?? [];
  const from = startDate === date ? time : `${time} on ${startDate}`;
  const replaced = inForce ? `, in place of revision ${inForce.number}` : '';
  return `${count(periodCount(scenario), 'period')} of ${minutesOf(scenario)} min from ${from}${replaced}`;
}

export function redispatchWarnings(runId: number, method: Method, isStale: boolean, issued: Revision[]): string[] {
  const source = issued.length > 0 && notInForce({ runId, method }, issued);
  return [
    source && `This starts from ${source}.`,
    isStale && 'The scenario has changed since this run, and the re-dispatch takes the inputs as they were.',
  ].filter((text) => typeof text === 'string');
}

const hasRamp = ({ ramp }: Unit) => ramp?.up !== undefined || ramp?.down !== undefined;

/** What a request does that the operator might not expect. */
export function requestNotices(scenario: Scenario, { split, outputs }: Partial<Redispatch> = {}): string[] {
  const unbound = scenario.units.filter((unit, i) => outputs?.has(i) && !hasRamp(unit) && !unit.commitment);
  return [
    split !== undefined &&
      scenario.units.some(hasRamp) &&
      `Demand still steps every ${minutesOf(scenario)} min, and units have only ${split.minutes} min to ramp to it. That alone can cause a shortfall, or leave no schedule. If so, smooth the demand or do not split.`,
    unbound.length > 0 &&
      `With no ramp, the present output of ${namesOf(unbound)} limits nothing. To hold a unit down, derate it.`,
  ].filter((text) => typeof text === 'string');
}

export function carryOverNote(scenario: Scenario): string {
  const carried = [
    'outputs',
    hasCommitment(scenario) && 'hours on and off',
    scenario.units.some(({ storage }) => storage) && 'stored energy',
    scenario.units.some(({ energy }) => energy) && 'what is left of each energy budget',
    scenario.emissionCap !== undefined && 'what is left of the emission cap',
  ].filter((text) => text !== false);
  return `The past stays as it was, and ${listed(carried)} carry over. A trip or a derating acts at once.`;
}

export function shortfallPriceNote(scenario: Scenario): string {
  const { shortfallPrice, reserveShortfallPrice } = shortfallPrices(scenario);
  const price = (amount: number) => money(amount, currencyOf(scenario), Number.isInteger(amount) ? 0 : 2);
  const reserve = requiresReserve(scenario)
    ? `, and short reserve ${price(reserveShortfallPrice)} per MW and hour`
    : '';
  return `Unserved demand is charged ${price(shortfallPrice)} per MWh${reserve}. Any shortfall is flagged by period.`;
}
