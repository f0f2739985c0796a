// The rest of a day as a scenario of its own, starting from the state that its schedule has reached.
import { InputError } from '../errors';
import { clamp, rounded, sum, tidy } from '../math';
import { count, quoted } from '../text';
import { MINUTE_MS, minutesOf, periodStart } from './clock';
import { hoursInState } from './commitment';
import { unitFigures, type UnitFigures } from './figures';
import { unitField } from './fields';
import {
  copyOf,
  periodCount,
  periodHours,
  versionOf,
  type Draft,
  type DraftUnit,
  type Scenario,
  type Unit,
} from './scenario';
import { seriesOf, setSeries, takePeriods } from './series';
import { shortfallPrices } from './shortfall-prices';
import type { Solution } from './solution';
import { storageTerms } from './storage';
import { timeOf } from './timeline';
import { derate, trip } from './unit-events';

/** Units go by their places in the scenario. */
export interface Redispatch {
  /** The first period that is planned again, counted from 0. */
  from: number;
  /** Out for the rest of the day. */
  tripped?: number[];
  /** MW for the rest of the day. */
  derated?: Map<number, number>;
  /** The MW that units give now, where that is not what the schedule has. */
  outputs?: Map<number, number>;
  /** Splits each period into shorter ones of this length, and skips the first `skipped` of those. */
  split?: { minutes: number; skipped: number };
}

/** The period in which a clock time such as 14:20 first falls, and how many minutes into it. */
export function periodAtTime(scenario: Scenario, text: string): { period: number; minutes: number } {
  const [, hours, minutes] = /^(\d\d?)[:h](\d\d)$/.exec(text.trim()) ?? [];
  if (!(+hours < 24 && +minutes < 60)) throw new InputError(`${quoted(text)} is not a time. Write one as 14:20.`);
  for (let period = 0; period < periodCount(scenario); period++) {
    const after = (60 * +hours + +minutes - timeOf(scenario, period).wall / MINUTE_MS) % 1440;
    const into = (after + 1440) % 1440;
    if (into < minutesOf(scenario)) return { period, minutes: into };
  }
  throw new InputError(`No period of the schedule has the time ${text.trim()}.`);
}

/** A schedule's past, as stretches of time with the units' figures in each. */
class Past {
  private readonly figures: UnitFigures[];
  /** The hours of each period that have passed. */
  private readonly hours: number[];

  constructor(
    private readonly scenario: Scenario,
    private readonly solution: Solution,
    { from, split }: Redispatch,
  ) {
    const begun = split?.skipped ? [(split.skipped * split.minutes) / 60] : [];
    this.figures = unitFigures(scenario, solution);
    this.hours = [...Array<number>(from).fill(periodHours(scenario)), ...begun];
  }

  get isEmpty(): boolean {
    return this.hours.length === 0;
  }

  private total(rateIn: (period: number) => number): number {
    return sum(this.hours.map((hours, period) => hours * rateIn(period)));
  }

  energyOf(unit: number): number {
    return this.total((period) => this.solution[period].outputs[unit]);
  }

  get emission(): number {
    return this.total((period) => sum(this.figures[period].emissions));
  }

  /** Undefined for a unit that is off. */
  outputOf(unit: number): number | undefined {
    const last = this.hours.length - 1;
    return this.figures[last].running[unit] ? this.solution[last].outputs[unit] : undefined;
  }

  /** On (positive) or off (negative). */
  hoursOf(unit: number): number {
    const running = this.hours.map((_, period) => this.figures[period].running[unit]);
    const whole = hoursInState(this.scenario.units[unit], running, periodHours(this.scenario))[running.length];
    return whole - Math.sign(whole) * (periodHours(this.scenario) - this.hours[running.length - 1]);
  }

  storedIn(unit: number, initial: number): number {
    const last = this.hours.length - 1;
    const [before, after] = [last - 1, last].map((period) =>
      period < 0 ? initial : (this.figures[period].stored?.[unit] ?? initial),
    );
    return before + ((after - before) * this.hours[last]) / periodHours(this.scenario);
  }
}

/** A unit that runs at 0 MW needs its hours, or it would count as off. */
function setState(unit: DraftUnit, output: number | undefined, hours: number): void {
  const initial = output ?? (unit.commitment && 0);
  if (initial !== undefined) unit.ramp = { ...unit.ramp, initial: tidy(initial) };
  else delete unit.ramp?.initial;
  if (!unit.commitment) return;
  const idle = output === 0 ? Math.max(Number(unit.commitment.minUp ?? 0), 1) : undefined;
  const given = Number.isFinite(hours) ? rounded(hours, 6) : idle;
  if (given === undefined) delete unit.commitment.initialHours;
  else unit.commitment.initialHours = given;
}

function carryOver(next: DraftUnit, unit: Unit, index: number, past: Past): void {
  setState(next, past.outputOf(index), past.hoursOf(index));
  if (unit.storage) {
    const { energyMax, initial, final } = storageTerms(unit.storage);
    // The check allows a content just outside its limits, and a scenario does not.
    next.storage = { ...unit.storage, initial: clamp(tidy(past.storedIn(index, initial)), 0, energyMax), final };
  }
  for (const end of ['min', 'max'] as const) {
    const budget = unit.energy?.[end];
    if (budget === undefined) continue;
    const left = tidy(budget - past.energyOf(index));
    next.energy = { ...next.energy, [end]: unit.pMin < 0 ? left : Math.max(0, left) };
  }
}

/** A unit that is on against the schedule, or off, has only just started or stopped. */
function setPresentOutput(unit: DraftUnit, output: number, minutes: number): void {
  const { initialHours } = unit.commitment ?? {};
  const hours = Number(initialHours ?? (unit.ramp?.initial === 0 ? -Infinity : Infinity));
  const isOn = output !== 0 || !unit.commitment || (hours > 0 && Number(unit.pMin) <= 0);
  const moment = minutes / 60 / 100;
  setState(unit, isOn ? output : undefined, isOn === hours > 0 ? hours : isOn ? moment : -moment);
}

/** The past stays as it was. Each unit has its schedule as its planned output, and shortfalls have a price. */
export function redispatched(scenario: Scenario, solution: Solution, request: Redispatch): Draft {
  const { from, tripped = [], derated = [], outputs = [], split } = request;
  if (!(Number.isInteger(from) && from >= 0 && from < solution.length))
    throw new InputError(`There is no period ${from + 1}: the schedule has ${count(solution.length, 'period')}.`);
  const parts = split ? minutesOf(scenario) / split.minutes : 1;
  if (!Number.isInteger(parts))
    throw new InputError(`A period of ${minutesOf(scenario)} minutes cannot be split into ones of ${split?.minutes}.`);

  const draft = copyOf<Draft>(scenario);
  const figures = unitFigures(scenario, solution);
  for (const [i, unit] of draft.units.entries())
    setSeries(
      draft,
      seriesOf(unit, unitField('planned')),
      0,
      solution.map(({ outputs }, t) => (figures[t].running[i] ? tidy(outputs[i]) : null)),
    );
  const rest = [...solution.keys()].slice(from).flatMap((period) => Array.from({ length: parts }, () => [period]));
  takePeriods(draft, rest.slice(split?.skipped));
  if (split) draft.periodMinutes = split.minutes;
  const start = periodStart({ ...scenario, periodMinutes: minutesOf(draft) }, from * parts + (split?.skipped ?? 0));
  if (start) draft.start = start;

  const past = new Past(scenario, solution, request);
  if (!past.isEmpty) for (const [i, unit] of scenario.units.entries()) carryOver(draft.units[i], unit, i, past);
  if (scenario.emissionCap !== undefined) draft.emissionCap = Math.max(0, tidy(scenario.emissionCap - past.emission));
  for (const [i, output] of outputs) setPresentOutput(draft.units[i], output, minutesOf(draft));
  for (const [i, limit] of derated) derate(draft, draft.units[i], limit);
  for (const i of tripped) trip(draft.units[i]);

  const stem = scenario.name.replace(/, from (\d\d:\d\d|period \d+)$/, '');
  const named = {
    ...draft,
    ...shortfallPrices(scenario),
    name: `${stem}, from ${start?.slice(11, 16) ?? `period ${from + 1}`}`,
  };
  return { ...named, version: versionOf(named) };
}
