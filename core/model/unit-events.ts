// A trip or a derating that lasts for the rest of a day. What the unit can then no longer do is not asked of it.
import { sum, tidy } from '../math';
import { minutesOf } from './clock';
import { deratingIn, setDerating } from './derating';
import { isAvailable, periodCount, valueIn, type Draft, type DraftUnit } from './scenario';

export function trip(unit: DraftUnit): void {
  unit.online = false;
  if (unit.storage && Number(unit.storage.final) > Number(unit.storage.initial)) delete unit.storage.final;
  if (Number(unit.energy?.min) > 0) unit.energy = { ...unit.energy, min: 0 };
  if (Number(unit.energy?.max) < 0) unit.energy = { ...unit.energy, max: 0 };
}

/** It takes the place of the derating that holds now, whether higher or lower. One that begins later still applies. */
function limitsWith(draft: Draft, unit: DraftUnit, limit: number): number[] {
  const before = Array.from({ length: periodCount(draft) }, (_, period) => deratingIn(unit, period));
  const later = before.findIndex((own) => own !== before[0]);
  return before.map((own, period) => (later < 0 || period < later ? limit : Math.min(limit, Number(own ?? Infinity))));
}

/** In MWh, for a unit that rises to its limits as fast as it can. */
function mostEnergy(draft: Draft, unit: DraftUnit, limits: number[]): number {
  const hours = minutesOf(draft) / 60;
  let output = Number(unit.ramp?.initial ?? Infinity);
  const outputs = limits.map((limit, period) => {
    const reach = output + hours * Number(unit.ramp?.up ?? Infinity);
    output = Math.min(reach, limit, Number(valueIn(unit.capacity, period) ?? Infinity));
    return isAvailable(unit, period) ? output : 0;
  });
  return tidy(hours * sum(outputs));
}

/** A derating acts at once, like a trip. From a higher output, the unit's ramp might never get it down in time. */
export function derate(draft: Draft, unit: DraftUnit, limit: number): void {
  const limits = limitsWith(draft, unit, limit);
  setDerating(draft, unit, 0, limits);
  if (unit.ramp && Number(unit.ramp.initial) > limit) unit.ramp.initial = limit;
  const { minimum, energy } = unit;
  const lowered = (own: unknown) => Math.min(Number(own), limit);
  if (minimum !== undefined) unit.minimum = Array.isArray(minimum) ? minimum.map(lowered) : lowered(minimum);
  if (energy?.min !== undefined) energy.min = Math.min(Number(energy.min), mostEnergy(draft, unit, limits));
}
