// The search space of a day with commitment, fuels, budgets, storage or line limits. Every variant moves over the same decoding.
import { startCostAfter } from '../../../model/commitment';
import type { PsoSettings } from '../../../model/settings';
import { ZERO_COST } from '../../horizon';
import { Random } from '../../random';
import type { SearchSpace } from '../search-space';
import { BestSchedule } from './best-schedule';
import type { Day } from './day';
import { Decoder } from './decoder';
import { plannerOf } from './planner';
import { PlanRepairUpdate } from './repair-update';
import { valueOf, type Standing } from './schedule';

/** What the dearest unit costs to start and run for its minimum time, so that it pays to start one for a single MW. */
function automaticPenalty({ units, hours }: Day): number {
  const costs = units.map(
    (unit) => Math.abs(unit.rates.cost(0, unit.pMax)) * Math.max(hours, unit.minUp) + startCostAfter(unit, Infinity),
  );
  return Math.max(...costs) / hours || 1;
}

/** `day` must have passed `screenDay`. */
export function planSpace(day: Day, settings: PsoSettings): SearchSpace {
  // The penalty variants draw from a generator of the seed itself.
  const decoder = new Decoder(plannerOf(day, new Random(~settings.seed)));
  const best = new BestSchedule(decoder);
  const penalty = settings.penalty ?? automaticPenalty(day);
  const ranges = decoder.ranges.map((range) => [range]);
  const allowed = Array.from(day.lower, (_, c) => ranges[c % day.size]);

  const penalised = (standing: Standing) => valueOf(standing) / day.hours + penalty * standing.violation;

  function valueAt(position: Float64Array): number {
    let standing = decoder.decode(position);
    // Screening every line is slow, so the others pay for the watched limits alone.
    if (day.lines && best.wouldTake(penalised(standing), standing.violation)) standing = decoder.secure();
    const value = penalised(standing);
    best.offer(value, standing.violation);
    return value;
  }
  return {
    size: day.size,
    hours: day.hours,
    curves: allowed.map(() => ZERO_COST),
    allowed,
    violation: (position) => decoder.decode(position).violation,
    repairUpdate: () => new PlanRepairUpdate(decoder, best, settings),
    decoding: { valueAt, best },
  };
}
