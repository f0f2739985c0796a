import emission6 from '../examples/emission-6.json';
import gaing15ZonesBinding from '../examples/gaing-15-zones-binding.json';
import gaing15ZonesRamps from '../examples/gaing-15-zones-ramps.json';
import gaing15Zones from '../examples/gaing-15-zones.json';
import gaing15 from '../examples/gaing-15.json';
import gaing6Day from '../examples/gaing-6-day.json';
import gaing6 from '../examples/gaing-6.json';
import kazarlis10 from '../examples/kazarlis-10.json';
import korea140 from '../examples/korea-140.json';
import multifuel10Valve from '../examples/multifuel-10-valve.json';
import multifuel10 from '../examples/multifuel-10.json';
import pjm5 from '../examples/pjm-5.json';
import windDay from '../examples/ramps-wind-reserve-day.json';
import saadat3 from '../examples/saadat-3.json';
import utilityDay from '../examples/utility-day.json';
import valve10Day from '../examples/valve-10-day.json';
import valve13 from '../examples/valve-13.json';
import valve3 from '../examples/valve-3.json';
import valve40 from '../examples/valve-40.json';
import valve5Day from '../examples/valve-5-day.json';
import { scenarioSchema, type Scenario } from './model/scenario';

export interface Example {
  scenario: Scenario;
  /** What it shows, in a line. */
  shows: string;
}

const example = (contents: unknown, shows: string): Example => ({ scenario: scenarioSchema.parse(contents), shows });

export const FIRST_EXAMPLE = example(
  gaing15Zones,
  'The main system of the 2016 thesis: losses, and zones on four units.',
);

export const DAY_EXAMPLE = example(
  utilityDay,
  'A whole plan: starts and stops, fuel prices, a dam, a battery and a tie line.',
);

export const EXAMPLES: Example[] = [
  example(saadat3, 'The textbook case: three marginal units, small enough to check by hand.'),
  example(gaing6, 'Zones and ramp windows on every unit, with losses.'),
  example(gaing15, 'Nearly flat incremental costs, so most units sit at a limit.'),
  FIRST_EXAMPLE,
  example(gaing15ZonesBinding, 'A lower demand, at which zones push units to their edges.'),
  example(gaing15ZonesRamps, 'Ramp windows hold the cheap units back, and the price rises.'),
  example(valve3, 'Rippled cost curves, on which equal incremental costs no longer find the optimum.'),
  example(valve13, 'Groups of identical units, and local optima only a few $/h apart.'),
  example(valve40, 'The usual test of heuristics, here with its optimum proven.'),
  example(multifuel10, 'Each unit changes fuel with its output, and its cost jumps where it does.'),
  example(multifuel10Valve, 'Fuels and valve points together: hundreds of kinks on one curve.'),
  example(korea140, 'The Korean system: a full-size fleet with every kind of limit.'),
  example(emission6, 'The trade-off between cost and emission, under System › Emissions.'),
  example(gaing6Day, 'A day with zones, ramps and losses, proven as one problem.'),
  example(windDay, 'Units must rise before the morning peak, so hour-by-hour dispatch fails.'),
  example(valve5Day, 'Too many choices for a proof: the gap shows how close the schedule is.'),
  example(valve10Day, 'The usual day for heuristics, here with a bound on what any can reach.'),
  example(kazarlis10, 'The usual test of unit commitment: which units to start, and when.'),
  DAY_EXAMPLE,
  example(pjm5, 'One line at its limit gives each bus its own price. Try N-1 under System › Network.'),
];
