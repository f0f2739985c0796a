// What each plant is told to do, and how that differs from what it was told before.
import { rounded } from '../math';
import { initialHours, initialOutput } from '../model/commitment';
import { canRun, upperLimit } from '../model/range';
import { isSolved, type Result } from '../model/result';
import { isRenewable, periodCount, valueIn, type Scenario, type Unit } from '../model/scenario';
import { inForceAt, TimedSchedule, type SetPoint } from '../model/timed-schedule';
import { unitFinder } from '../model/unit-names';
import { count } from '../text';
import type { RunRecord } from './identity';
import { hasClock, localTimes, type LocalTime } from './local-time';

/** Set points are given, and so compared, to a tenth of a MW. */
export const SET_POINT_DECIMALS = 1;

/** Wind and solar are `free` while they give all that is forecast. */
type Mode = 'on' | 'free' | 'curtailed' | 'off' | 'out';

interface State {
  mode: Mode;
  setPoint: SetPoint;
}

export type Action =
  'start' | 'stop' | 'outage' | 'outage-ends' | 'set' | 'forecast' | 'curtail' | 'hold' | 'stay-off' | 'stay-out';

export interface Order {
  action: Action;
  setPoint: SetPoint;
}

export interface Instruction extends Order {
  instant: number;
  time: LocalTime;
  unit: string;
  /** `new` where the unit had no instruction at this time, and `withdrawn` where it has none any more. */
  change?: 'new' | 'changed' | 'withdrawn';
  /** With a change: what it was to do at this time. */
  was?: Order;
}

export interface Plant {
  name: string;
  units: Unit[];
  /** In the order of time. */
  instructions: Instruction[];
}

export interface Instructions {
  plants: Plant[];
  /** What the changes are from: "revision 1". Undefined where there was nothing before. */
  baseline?: string;
  /** The units that the last revision had, and this schedule lacks. */
  dropped: string[];
}

/** Undefined where nothing is known of the unit at that time. */
type History = (unit: string, instant: number) => State | undefined;

function historyOf(schedule: TimedSchedule): History {
  const { units } = schedule.scenario;
  const find = unitFinder(units);
  return (name, instant) => {
    const [index, period, exact] = [find(name), schedule.periodAt(instant), schedule.setPointAt(name, instant)];
    if (index === undefined || period === undefined || exact === undefined) return undefined;
    const unit = units[index];
    if (exact === null) return { mode: canRun(unit, period) ? 'off' : 'out', setPoint: null };
    const [setPoint, forecast] = [exact, upperLimit(unit, period)].map((mw) => rounded(mw, SET_POINT_DECIMALS));
    return { mode: !isRenewable(unit) ? 'on' : setPoint < forecast ? 'curtailed' : 'free', setPoint };
  };
}

function initialState(unit: Unit): State {
  const output = initialOutput(unit);
  if (initialHours(unit) <= 0) return { mode: 'off', setPoint: null };
  return { mode: 'on', setPoint: output === undefined ? NaN : rounded(output, SET_POINT_DECIMALS) };
}

const isSame = (a: State, b: State) => a.mode === b.mode && a.setPoint === b.setPoint;

function actionOf(before: State, now: State): Action {
  if (now.mode === 'out') return before.mode === 'out' ? 'stay-out' : 'outage';
  if (now.mode === 'off') return before.mode === 'off' ? 'stay-off' : before.mode === 'out' ? 'outage-ends' : 'stop';
  if (before.setPoint === null) return 'start';
  if (now.mode !== 'on') return now.mode === 'free' ? 'forecast' : 'curtail';
  return isSame(before, now) ? 'hold' : 'set';
}

type Step = [before: State, now: State];

const orderOf = ([before, now]: Step): Order => ({ action: actionOf(before, now), setPoint: now.setPoint });

/** At the first instant every unit is told its state, whether or not that is a step. */
function changeOf(step: Step, earlier: Step, isFirst: boolean): Instruction['change'] {
  const [moves, moved] = [step, earlier].map((each) => !isSame(...each));
  const switches = ([before, now]: Step) => (before.setPoint === null) !== (now.setPoint === null);
  if (isFirst) return isSame(step[1], earlier[1]) ? undefined : 'changed';
  if (moves && !moved) return 'new';
  // A unit that is already where the old instruction would take it has nothing to be told.
  if (moved && !moves) return isSame(step[1], earlier[1]) ? undefined : 'withdrawn';
  return !moves || (isSame(step[1], earlier[1]) && switches(step) === switches(earlier)) ? undefined : 'changed';
}

/** The units' planned outputs, which a re-dispatch has even where the plan was never issued. */
function plannedSchedule(scenario: Scenario, periods: number): TimedSchedule[] {
  if (scenario.units.every(({ planned }) => planned === undefined)) return [];
  const solution = Array.from({ length: periods }, (_, period) => {
    const setPoints = scenario.units.map(({ planned = null }) => valueIn(planned, period));
    return { outputs: setPoints.map((mw) => mw ?? 0), on: setPoints.map((mw) => mw !== null) };
  });
  return [new TimedSchedule(scenario, solution)];
}

/** A unit with no plant stands for itself. */
function plantsOf({ units }: Scenario): Map<string, Unit[]> {
  const plants = new Map<string, Unit[]>();
  for (const unit of units) {
    const name = unit.plant?.trim() || unit.name;
    plants.set(name, [...(plants.get(name) ?? []), unit]);
  }
  return plants;
}

/** Past this, the workbook would outgrow memory and what can be imported again. */
const MOST_UNIT_PERIODS = 50_000;

export const tooLargeLine = (scenario: Scenario): string | undefined =>
  scenario.units.length * periodCount(scenario) > MOST_UNIT_PERIODS
    ? `There are no instructions by plant above ${count(MOST_UNIT_PERIODS, 'unit-period')} (units × periods). Plan a shorter horizon, or longer periods.`
    : undefined;

/** A schedule that failed the check gives none. */
export function instructionsOf(run: Pick<RunRecord, 'scenario' | 'earlier'>, result?: Result): Instructions {
  if (!result || !isSolved(result) || tooLargeLine(run.scenario)) return { plants: [], dropped: [] };
  const { scenario } = run;
  const issued = (run.earlier ?? []).filter((each) => hasClock(scenario) && hasClock(each.scenario));
  const schedule = new TimedSchedule(scenario, result.periods);
  const earlier =
    issued.length > 0
      ? issued.map((each) => new TimedSchedule(each.scenario, each.result.periods))
      : plannedSchedule(scenario, result.periods.length);
  const histories = new Map(earlier.map((each) => [each, historyOf(each)]));
  const [now, timeAt] = [historyOf(schedule), localTimes(scenario)];
  const was: History = (unit, instant) => {
    const inForce = inForceAt(earlier, instant);
    return inForce && histories.get(inForce)?.(unit, instant);
  };
  const instants = [...new Set([schedule, ...earlier].flatMap((each) => each.instants))]
    .filter((instant) => schedule.periodAt(instant) !== undefined)
    .sort((a, b) => a - b);

  function instructionsFor(unit: Unit): Instruction[] {
    // A scenario does not say that a unit was already out before it starts.
    const until = was(unit.name, instants[0] - 1);
    const initial = until?.mode === 'out' && !canRun(unit, 0) ? until : initialState(unit);
    const stepIn = (history: History, instant: number): Step | undefined => {
      const state = history(unit.name, instant);
      return state && [history(unit.name, instant - 1) ?? initial, state];
    };
    return instants.flatMap((instant, k) => {
      const [step, before] = [stepIn(now, instant), stepIn(was, instant)];
      if (!step) return [];
      const isGiven = k === 0 || !isSame(...step);
      const change = before ? changeOf(step, before, k === 0) : isGiven && earlier.length > 0 ? 'new' : undefined;
      if (!isGiven && !change) return [];
      return {
        instant,
        time: timeAt(instant),
        unit: unit.name,
        ...orderOf(step),
        change,
        was: change && before && orderOf(before),
      };
    });
  }

  const plants = [...plantsOf(scenario)].map(([name, units]) => ({
    name,
    units,
    instructions: units.flatMap(instructionsFor).sort((a, b) => a.instant - b.instant),
  }));
  const [last, find] = [issued.at(-1), unitFinder(scenario.units)];
  return {
    plants,
    baseline: last ? `revision ${last.revision.number}` : earlier.length > 0 ? 'the planned output' : undefined,
    dropped: last?.scenario.units.map(({ name }) => name).filter((name) => find(name) === undefined) ?? [],
  };
}
