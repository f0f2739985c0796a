// What shows without a search that a day has no schedule.
import type { Interval } from '../../../math';
import { periodName } from '../../../model/clock';
import type { Scenario } from '../../../model/scenario';
import { demandBeyondRange, type Infeasibility } from '../../infeasibility';
import type { Day } from './day';
import { extended, firstHistory, type History } from './runs';

const rangeOf = (histories: History[]): Interval[] => [
  [Math.min(...histories.map(({ low }) => low)), Math.max(...histories.map(({ high }) => high))],
];

/** The first period in which a unit cannot keep its own rules, or the demand is beyond all that the units can reach. */
export function screenDay(scenario: Scenario, day: Day): Infeasibility | undefined {
  const opening = (t: number) => (day.periods > 1 ? [`${periodName(scenario, t)} cannot be met.`] : []);
  let histories = day.units.map((unit) => [firstHistory(unit)]);
  for (const [t, demand] of day.demand.entries()) {
    histories = histories.map((own, i) => extended(day, i, t, own, 0));
    const stuck = histories.findIndex((own) => own.length === 0);
    if (stuck >= 0) {
      const reason = `${scenario.units[stuck].name} has to run, but its limits, zones, ramps and minimum times leave it no output. Correct that, or take it offline.`;
      return { reasons: [...opening(t), reason], cause: ['units', stuck] };
    }
    const reason =
      day.shortfallPrice === Infinity &&
      demandBeyondRange({ network: day.network, allowed: histories.map(rangeOf), demand });
    if (reason) return { reasons: [...opening(t), reason], cause: ['demand', t] };
  }
  return undefined;
}
