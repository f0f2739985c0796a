// A PGLib-UC instance as a scenario. Its periods are hours.
import { tidy } from '../../math';
import { LATEST_SCENARIO_VERSION, SCENARIO_FORMAT, type Scenario, type Unit } from '../../model/scenario';
import { listed } from '../../text';
import { askToLeaveOut } from '../other-data';
import type { Reading } from '../reading';
import type { Whole } from '../source';
import { kindIn } from '../units/words';
import { instanceIn, type Renewable, type Thermal } from './instance';

/** Whether a file is an instance, and so is for the import and not for the reader of scenario files. */
export function isInstance(contents: Uint8Array | string): boolean {
  // Without its zero bytes, UTF-16 reads as ASCII.
  const text = typeof contents === 'string' ? contents : new TextDecoder().decode(contents).replaceAll('\0', '');
  return /"thermal_generators"\s*:/.test(text);
}

function thermalUnit([name, generator]: [string, Thermal]): Unit {
  const { power_output_minimum: pMin, ramp_up_limit: up, ramp_down_limit: down } = generator;
  const points = generator.piecewise_production.map(({ mw, cost }): [number, number] => [mw, cost]);
  const isOn = Boolean(generator.unit_on_t0);
  return {
    name,
    pMin,
    pMax: generator.power_output_maximum,
    cost: points.length > 1 ? { points } : { constant: points[0][1] },
    ramp: { up, down, ...(isOn && { initial: generator.power_output_t0 }) },
    commitment: {
      minUp: generator.time_up_minimum,
      minDown: generator.time_down_minimum,
      initialHours: isOn ? generator.time_up_t0 || 1 : -(generator.time_down_t0 || 1),
      ...(generator.startup.length > 0 && { startCosts: generator.startup.map(({ lag, cost }) => [lag, cost]) }),
      // The format's ramps count from the minimum, also into a run and out of it.
      startLimit: Math.min(generator.ramp_startup_limit, tidy(pMin + up)),
      stopLimit: Math.min(generator.ramp_shutdown_limit, tidy(pMin + down)),
      ...(Boolean(generator.must_run) && { mustRun: true }),
    },
  };
}

/** The format gives no kind, so it comes from the name. No renewable holds reserve, whatever its kind. */
function renewableUnit([name, { power_output_minimum: minimum, power_output_maximum: capacity }]: [
  string,
  Renewable,
]): Unit {
  const kind = name
    .split(/[\W_\d]+/)
    .map(kindIn)
    .find((each) => ['wind', 'solar', 'hydro'].includes(each));
  return {
    name,
    ...(kind && { kind }),
    pMin: 0,
    pMax: Math.max(...capacity),
    cost: { linear: 0 },
    capacity,
    ...(minimum.some(Boolean) && { minimum }),
    reserveMax: 0,
  };
}

function scenarioOf(text: string, name: string, reading: Reading): Scenario {
  const { demand, reserves, thermal, renewable, unknown } = instanceIn(text);
  askToLeaveOut(reading, unknown.others);
  if (unknown.labels.length > 0) reading.remarks.push(`Not used: ${listed(unknown.labels)}.`);
  const untimed = thermal.filter(([, each]) => (each.unit_on_t0 ? each.time_up_t0 : each.time_down_t0) === 0);
  if (untimed.length > 0)
    reading.notes.push(
      `The time on or off before period 1 is 0, and was taken as 1 h, for ${listed(untimed.map(([each]) => each))}.`,
    );
  return {
    format: SCENARIO_FORMAT,
    version: LATEST_SCENARIO_VERSION,
    name: name || 'PGLib-UC instance',
    demand,
    ...(reserves?.some(Boolean) && { reserve: reserves, reserveWithinRamp: true }),
    units: [...thermal.map(thermalUnit), ...renewable.map(renewableUnit)],
  };
}

export const pglibInstance = (text: string, name: string): Whole => ({
  format: 'PGLib-UC instance',
  read: (reading) => scenarioOf(text, name, reading),
});
