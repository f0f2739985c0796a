// What follows from a solution for each unit and period. It is the part of the check that screens and exports read.
import { hoursInState, startCostAfter } from './commitment';
import { reserveAt } from './range';
import { ratesOf } from './rates';
import type { Costs } from './result-schema';
import { periodHours, type Scenario } from './scenario';
import { isRunning, rampWindowIn, startsIn, stopsIn, switchLimits, type Solution } from './solution';
import { contentChange, storedReserve } from './storage';

/** One period, with a value for each unit. A unit that is off costs, emits and holds nothing. */
export interface UnitFigures {
  running: boolean[];
  /** Per hour. A cost has the fuel, the price and the wear in it, but no start or stop. */
  costs: number[];
  emissions: number[];
  /** MW. */
  reserves: number[];
  /** Where any unit has a heat curve: per hour, in the unit of its fuel. */
  fuelBurnt?: number[];
  /** Where any has commitment: how long each had been on (positive) or off (negative) before the period. */
  hoursBefore?: number[];
  /** Likewise: the amount paid for a start in the period, or for a chosen stop. */
  switchCosts?: number[];
  /** Where any stores energy: MWh at the period's end, and null for the others. */
  stored?: (number | null)[];
}

/** By unit and then by period; undefined for a unit without the feature. */
type Histories = (number[] | undefined)[];

function contentsOf(scenario: Scenario, solution: Solution): Histories {
  return scenario.units.map(({ storage }, i) => {
    let content = storage?.initial ?? 0;
    return (
      storage && solution.map(({ outputs }) => (content += contentChange(storage, outputs[i], periodHours(scenario))))
    );
  });
}

function hoursOf(scenario: Scenario, solution: Solution): Histories {
  return scenario.units.map((unit, i) => {
    const running = unit.commitment && solution.map((_, period) => isRunning(scenario, solution, period, i));
    return running && hoursInState(unit, running, periodHours(scenario));
  });
}

/** A running unit's reserve, under every limit on it. */
function reserveOf(scenario: Scenario, solution: Solution, period: number, index: number, content = 0): number {
  const [unit, output] = [scenario.units[index], solution[period].outputs[index]];
  let reserve = reserveAt(unit, period, output);
  if (unit.storage) reserve = Math.min(reserve, storedReserve(unit.storage, content, periodHours(scenario)));
  if (!scenario.reserveWithinRamp) return reserve;
  const { start, stop } = switchLimits(scenario, solution, period, index);
  const reach = Math.min(rampWindowIn(scenario, solution, period, index)[1], start, stop);
  return Math.max(0, Math.min(reserve, reach - output));
}

/** Nothing else works these figures out. */
export function unitFigures(scenario: Scenario, solution: Solution): UnitFigures[] {
  const { units } = scenario;
  const rates = ratesOf(scenario);
  const [contents, hours] = [contentsOf(scenario, solution), hoursOf(scenario, solution)];
  const [burns, stores, switches] = [rates.some(({ burn }) => burn), contents.some(Boolean), hours.some(Boolean)];
  return solution.map(({ outputs }, period) => {
    const running = units.map((_, i) => isRunning(scenario, solution, period, i));
    const ofRunning = (figure: (unit: number) => number) => running.map((isOn, i) => (isOn ? figure(i) : 0));
    const hoursBefore = switches ? hours.map((own) => own?.[period] ?? Infinity) : undefined;
    const switchCosts = hoursBefore?.map((before, i) => {
      const { commitment = {} } = units[i];
      if (startsIn(scenario, solution, period, i)) return startCostAfter(commitment, -before);
      return stopsIn(scenario, solution, period, i) ? (commitment.stopCost ?? 0) : 0;
    });
    return {
      running,
      costs: ofRunning((i) => rates[i].cost(period, outputs[i])),
      emissions: ofRunning((i) => rates[i].emission(outputs[i])),
      reserves: ofRunning((i) => reserveOf(scenario, solution, period, i, contents[i]?.[period])),
      ...(burns && { fuelBurnt: ofRunning((i) => rates[i].fuelBurnt(outputs[i])) }),
      ...(switches && { hoursBefore, switchCosts }),
      ...(stores && { stored: contents.map((own) => own?.[period] ?? null) }),
    };
  });
}

const noCosts = (): Costs => ({ running: 0, fuel: 0, starts: 0, stops: 0, wear: 0, purchases: 0, sales: 0 });

/** What each unit spends over some periods or all, by kind. All that a tie pays for its output is a purchase or a sale. */
export function unitCosts(
  scenario: Scenario,
  solution: Solution,
  figures: UnitFigures[],
  periods = [...figures.keys()],
): Costs[] {
  const hours = periodHours(scenario);
  return ratesOf(scenario).map((rates, i) => {
    const costs = noCosts();
    for (const period of periods) {
      const { running, costs: rate, fuelBurnt, switchCosts } = figures[period];
      costs[running[i] ? 'starts' : 'stops'] += switchCosts?.[i] ?? 0;
      if (!running[i]) continue;
      const output = solution[period].outputs[i];
      const [fuel, wear] = [rates.fuelPrice(period) * (fuelBurnt?.[i] ?? 0), rates.wear(output)];
      const rest = scenario.units[i].kind !== 'tie' ? 'running' : output < 0 ? 'sales' : 'purchases';
      costs.fuel += fuel * hours;
      costs.wear += wear * hours;
      costs[rest] += (rate[i] - fuel - wear) * hours;
    }
    return costs;
  });
}

export function totalCosts(parts: Costs[]): Costs {
  const total = noCosts();
  for (const part of parts) for (const kind of Object.keys(total) as (keyof Costs)[]) total[kind] += part[kind];
  return total;
}
