// Two runs with different horizons, cut to the time that both cover so that their inputs and totals compare.
import { sum } from '../math';
import { minutesOf, periodStart } from '../model/clock';
import { unitFigures } from '../model/figures';
import { copyOf, periodCount, periodHours, type Draft, type Scenario } from '../model/scenario';
import { takePeriods } from '../model/series';
import type { Solution } from '../model/solution';
import { brief } from '../text';
import { commonTime, hoursIn, type Slice } from './common-time';

/** The first run or the second. */
type Side = number;

interface Run {
  scenario: Scenario;
}

/** The time that both runs cover, where that is not all of both. Their totals then say nothing of each other. */
export function sharedPart(a: Run, b: Run): Slice[] | undefined {
  const { slices, isWhole } = commonTime(a.scenario, b.scenario);
  return isWhole || [a, b].every(({ scenario }) => periodCount(scenario) === 1) ? undefined : slices;
}

/** What the tables leave out or count otherwise because the horizons differ. */
export function horizonNote(a: Run, b: Run): string | undefined {
  const slices = sharedPart(a, b);
  if (!slices) return undefined;
  const totals = 'The horizons differ, so no change is given between totals over each of them.';
  return slices.length > 0
    ? `${totals} Inputs and energy are compared in the time that both cover, whose first period counts as period 1.`
    : totals;
}

/** "10 h from 2026-03-01 14:00". */
export function horizonText(scenario: Scenario): string {
  const start = periodStart(scenario, 0)?.slice(0, 16).replace('T', ' ');
  return `${brief(periodCount(scenario) * periodHours(scenario))} h${start ? ` from ${start}` : ''}`;
}

/** MWh. */
export const energyIn = (slices: Slice[], side: Side, solution: Solution, unit: number): number =>
  sum(slices.map((slice) => hoursIn(slice) * solution[slice.periods[side]].outputs[unit]));

/** With the starts and stops of the periods that it takes in. */
export function costIn(slices: Slice[], side: Side, scenario: Scenario, solution: Solution): number {
  const figures = unitFigures(scenario, solution);
  const rates = figures.map(({ costs }) => sum(costs));
  const periods = [...new Set(slices.map(({ periods }) => periods[side]))];
  const running = slices.map((slice) => hoursIn(slice) * rates[slice.periods[side]]);
  return sum(running) + sum(periods.map((period) => sum(figures[period].switchCosts ?? [])));
}

/** Both scenarios with a period for each of the longer periods that they share. */
export function inputsIn(slices: Slice[], scenarios: Scenario[]): Draft[] {
  const coarser = minutesOf(scenarios[0]) > minutesOf(scenarios[1]) ? 0 : 1;
  const groups = new Map<number, Slice[]>();
  for (const slice of slices)
    groups.set(slice.periods[coarser], [...(groups.get(slice.periods[coarser]) ?? []), slice]);
  return scenarios.map((scenario, side) => {
    const draft = copyOf<Draft>(scenario);
    // A re-dispatch holds the schedule that it follows, which is no input of the operator's.
    for (const unit of draft.units) delete unit.planned;
    const sources = [...groups.values()].map((group) => group.map(({ periods }) => periods[side]));
    if (sources.length > 0) takePeriods(draft, sources);
    return draft;
  });
}
