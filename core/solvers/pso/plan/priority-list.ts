// Positions from a priority list: in each period the cheapest units run, until they cover the demand and the reserve.
import { clamp } from '../../../math';
import { startCostAfter } from '../../../model/commitment';
import { checkDeadline, OBJECT_OPERATIONS } from '../../deadline';
import type { Decoder } from './decoder';

/** The units with commitment, by their cost per MWh at full load with a start spread over half the horizon. */
function priorityList({ planner: { day, schedule, random } }: Decoder, noise: number): number[] {
  const costs = day.units.map((unit, i) => {
    const start =
      unit.initialHours > 0 ? 0 : startCostAfter(unit, -unit.initialHours) / ((day.periods * day.hours) / 2);
    const cost = (schedule.costAt(i, day.periods >> 1, unit.pMax) + start) / Math.max(unit.pMax, Number.EPSILON);
    return cost * (1 + noise * (random.next() - 0.5));
  });
  return [...day.switchable].sort((a, b) => costs[a] - costs[b]);
}

/** Storage aims at rest, and a unit with a budget at an even output. */
function evenOutput({ planner: { day } }: Decoder, i: number, c: number): number {
  const { storage, budget } = day.units[i];
  const output = storage ? 0 : budget ? budget[1] / (day.periods * day.hours) : Infinity;
  return clamp(output, day.lower[c], Math.max(day.lower[c], day.upper[c]));
}

/** `noise` is the share by which each unit's cost, and the capacity to cover, may be taken as other than they are. */
export function setByPriorityList(decoder: Decoder, position: Float64Array, noise: number): void {
  const { day, random } = decoder.planner;
  const list = priorityList(decoder, noise);
  const always = [...day.units.keys()].filter((i) => !list.includes(i));
  const margin = 1 + noise * (random.next() - 0.5);
  for (let t = 0; t < day.periods; t++) {
    checkDeadline(OBJECT_OPERATIONS * day.size);
    let lacking = margin * (day.demand[t] + day.reserve[t]);
    for (const [rank, i] of [...always, ...list].entries()) {
      const c = t * day.size + i;
      const isWanted = rank < always.length || lacking > 0 || day.mustRun[c];
      // Those that are not wanted stay in the order of the list, for the decoding to draw on.
      const waiting = decoder.off(i) + ((day.units[i].pMin - decoder.off(i)) / 4) * (1 - rank / day.size);
      position[c] = isWanted ? evenOutput(decoder, i, c) : waiting;
      if (isWanted && day.canRun[c]) lacking -= position[c];
    }
  }
}
