// Keeps a unit within its stored energy and its budget, by moving its output in other periods.
import { contentChange, storedReserve } from '../../../model/storage';
import { checkDeadline } from '../../deadline';
import type { Random } from '../../random';
import { NEGLIGIBLE } from './day';
import type { Schedule } from './schedule';
import { shiftOutput } from './trajectory';

/** The unit gives `excess` MWh too much, or too little if that is negative. A change from `first` to `last` can repair it. */
interface Breach {
  excess: number;
  first: number;
  last: number;
  isOfContent: boolean;
}

const PERIOD_OPERATIONS = 20;
/** The share of the choices of a period that go by its price. The rest are random. */
const BY_PRICE = 0.6;

const beyond = (value: number, least: number, most: number) =>
  value > most + NEGLIGIBLE ? value - most : value < least - NEGLIGIBLE ? value - least : 0;

/** Brings a unit's energy, its violation and the reserve of its content up to date. Returns its first breach. */
export function accountEnergy(schedule: Schedule, i: number): Breach | undefined {
  const { day, journal, outputs, reserveMax } = schedule;
  const { storage, budget, reserveMax: limit } = day.units[i];
  if (!storage && !budget) return undefined;
  checkDeadline(PERIOD_OPERATIONS * day.periods);
  let breach: Breach | undefined;
  let [energy, violation, content, lastFull, lastEmpty] = [0, 0, storage?.initial ?? 0, -1, -1];
  for (let t = 0, c = i; t < day.periods; t++, c += day.size) {
    energy += outputs[c] * day.hours;
    if (!storage) continue;
    content += contentChange(storage, outputs[c], day.hours);
    const least = t === day.periods - 1 ? Math.max(storage.final, storage.energyMin) : storage.energyMin;
    const excess = -beyond(content, least, storage.energyMax);
    violation += Math.abs(excess);
    if (excess !== 0) breach ??= { excess, first: 1 + (excess > 0 ? lastFull : lastEmpty), last: t, isOfContent: true };
    if (content > storage.energyMax - NEGLIGIBLE) lastFull = t;
    if (content < least + NEGLIGIBLE) lastEmpty = t;
    const reserve = schedule.on[c] * Math.min(limit, storedReserve(storage, content, day.hours));
    if (reserve !== reserveMax[c] && day.reserve[t] > 0) schedule.pending[t] = 1;
    journal.write(reserveMax, c, reserve);
  }
  const excess = budget ? beyond(energy, budget[0], budget[1]) : 0;
  journal.write(schedule.energy, i, energy);
  journal.write(schedule.energyViolation, i, violation + Math.abs(excess));
  return breach ?? (excess === 0 ? undefined : { excess, first: 0, last: day.periods - 1, isOfContent: false });
}

/** A period in which the unit has room to repair a breach: the cheapest to give less in, or the dearest to give more in. */
function periodToRepair(schedule: Schedule, i: number, breach: Breach, kept: number, random: Random): number {
  const { day, outputs, low, high } = schedule;
  const side = Math.sign(breach.excess);
  const isByPrice = random.next() < BY_PRICE;
  let [chosen, least] = [-1, Infinity];
  for (let t = breach.first; t <= breach.last; t++) {
    const c = t * day.size + i;
    if ((side > 0 ? outputs[c] - low[c] : high[c] - outputs[c]) < NEGLIGIBLE) continue;
    const price = isByPrice ? side * (schedule.priceAt(i, t) - day.units[i].rates.price(t)) : 0;
    const rank = t === kept ? Number.MAX_VALUE : price + 1e-6 * random.next();
    if (rank < least) [chosen, least] = [t, rank];
  }
  return chosen;
}

/** Repairs what it can. The output in period `kept` is the last to be moved. */
export function keepEnergyLimits(schedule: Schedule, i: number, random: Random, kept = -1): void {
  const { day, outputs } = schedule;
  const { storage } = day.units[i];
  let breach = accountEnergy(schedule, i);
  for (let tries = 2 * day.periods + 4; breach && tries > 0; tries--) {
    const t = periodToRepair(schedule, i, breach, kept, random);
    if (t < 0) return;
    const output = outputs[t * day.size + i];
    let step = -breach.excess / day.hours;
    if (storage && breach.isOfContent) {
      const change = contentChange(storage, output, 1) - step;
      step = -(change > 0 ? change / storage.chargeEfficiency : change * storage.dischargeEfficiency) - output;
    }
    shiftOutput(schedule, i, t, step);
    breach = accountEnergy(schedule, i);
  }
}
