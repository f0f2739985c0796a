import { sum } from '../../core/math';
import { highestOutputs, lowestOutputs, systemOf } from '../../core/solvers/system';

/** The scenario at demands spread evenly over what its units can generate, less room for any losses. */
export function atOtherDemands(scenario, count) {
  const system = systemOf(scenario);
  const [least, most] = [sum(lowestOutputs(system)), sum(highestOutputs(system)) * (scenario.losses ? 0.93 : 1)];
  return Array.from({ length: count }, (_, k) => ({
    ...scenario,
    demand: Math.round(least + ((most - least) * (k + 0.5)) / count),
  }));
}

/** Adds a dense positive definite B that loses about 3% of the demand. Its rows are not diagonally dominant. */
export function withDenseLosses(scenario) {
  const { units } = scenario;
  const demand = Math.max(...[scenario.demand].flat());
  const weight = (i) => 1 + 0.3 * Math.sin(i);
  const shape = units.map((_, i) =>
    units.map(
      (_, j) => weight(i) * weight(j) * (0.2 + Math.exp((-8 * Math.abs(i - j)) / units.length) + (i === j ? 0.5 : 0)),
    ),
  );
  const scale = (0.03 * units.length ** 2) / (demand * sum(shape.map(sum)));
  return { ...scenario, losses: { B: shape.map((row) => row.map((cell) => cell * scale)) } };
}

/** A day of load, from 100% down to about 75% of the scenario's demand, in this many periods and from no initial output. */
export function overPeriods(scenario, periods) {
  const shareAt = (turn) => 0.87 - 0.09 * Math.cos(turn) - 0.05 * Math.sin(2 * turn);
  return {
    ...scenario,
    periodMinutes: 1440 / periods,
    demand: Array.from({ length: periods }, (_, t) =>
      Math.round(scenario.demand * shareAt((2 * Math.PI * t) / periods)),
    ),
    units: scenario.units.map((unit) => ({ ...unit, ramp: { ...unit.ramp, initial: undefined } })),
  };
}
