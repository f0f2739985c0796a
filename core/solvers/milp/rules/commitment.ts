// When a unit is on: minimum times, must-run and outages, and what its starts and stops cost. The windows are those of
// Rajan and Takriti (2005). The first period of an outage counts as a stop that is free of cost and of the minimum up time.
import { initialHours, initialOutput, mustRun, periodsFor, startCostAfter } from '../../../model/commitment';
import { canRun, canStart } from '../../../model/range';
import type { Commitment } from '../../../model/scenario';
import { constant, minus, plus, ZERO, type Sum } from '../program';
import type { Context, Status } from './terms';

/** For each period, 0 or 1: the least and the most that the unit's own data lets `on` be. */
function onBounds({ plan }: Context, index: number): [number, number][] {
  const { scenario, hours, forced } = plan;
  const unit = scenario.units[index];
  const { minUp = 0, minDown = 0, stopLimit = Infinity } = unit.commitment ?? {};
  const before = initialHours(unit);
  const heldOn = Math.max(periodsFor(minUp - before, hours), Number((initialOutput(unit) ?? -Infinity) > stopLimit));
  const heldOff = before < 0 ? periodsFor(minDown + before, hours) : 0;
  let isInFirstRun = before > 0;
  return plan.periods.map((period) => {
    const isAvailable = canRun(unit, period);
    isInFirstRun &&= isAvailable;
    const wanted = forced?.unit === index && forced.periods.includes(period) ? forced.on : undefined;
    const must = wanted === true || (isAvailable && (mustRun(unit, period) || (isInFirstRun && period < heldOn)));
    const may = wanted !== false && plan.allowed[index][period].length > 0 && period >= heldOff;
    return [Number(must), Number(may)];
  });
}

function minimumTimes({ program, plan }: Context, index: number, statuses: Status[]): void {
  const unit = plan.scenario.units[index];
  const { minUp, minDown } = unit.commitment ?? {};
  const [up, down] = [minUp, minDown].map((hours = 0) => Math.max(1, periodsFor(hours, plan.hours)));
  let afterOutage = 0;
  for (const [period, { on }] of statuses.entries()) {
    const since = (first: number) => statuses.slice(Math.max(0, first), period + 1);
    if (!canRun(unit, period)) afterOutage = period + 1;
    program.atMost(plus(...since(Math.max(afterOutage, period + 1 - up)).map(({ start }) => start)), on);
    program.atMost(plus(...since(period + 1 - down).map(({ stop }) => stop)), minus(constant(1), on));
  }
}

/** A start pays the coldest cost, less the rebate of one warmer kind of start, which a stop at the right time allows. */
function startCosts({ program, plan }: Context, commitment: Commitment, before: number, statuses: Status[]): void {
  const coldest = startCostAfter(commitment, Infinity);
  const rebateAfter = (hoursOff: number) => coldest - startCostAfter(commitment, hoursOff);
  const rebates = plan.periods.map((periodsOff) => rebateAfter(periodsOff * plan.hours));
  const down = Math.max(1, periodsFor(commitment.minDown ?? 0, plan.hours));
  for (const [period, { start }] of statuses.entries()) {
    if (start.length === 0) continue;
    const stops = new Map<number, Sum>();
    const allow = (rebate: number, stop: Sum) => rebate > 0 && stops.set(rebate, plus(stops.get(rebate) ?? ZERO, stop));
    for (let off = down; off <= period && rebates[off] > 0; off++) allow(rebates[off], statuses[period - off].stop);
    if (before < 0) allow(rebateAfter(period * plan.hours - before), constant(1));
    const taken = [...stops].map(([rebate, stop]) => {
      const share = program.variable(0, Math.min(1, program.rangeOf(stop)[1]));
      program.atMost(share, stop);
      program.pay(share, -rebate);
      return share;
    });
    program.atMost(plus(...taken), start);
    program.pay(start, coldest);
  }
}

/** `decided` may fix the unit on or off in a period. */
export function commitmentRule(
  context: Context,
  index: number,
  decided: (period: number) => boolean | undefined,
): Status[] {
  const { program, plan } = context;
  const unit = plan.scenario.units[index];
  const { commitment } = unit;
  const before = initialHours(unit);
  const ons = onBounds(context, index).map(([low, high], period) =>
    decided(period) === undefined ? program.binary(low, high) : constant(Number(decided(period))),
  );
  if (!commitment) return ons.map((on) => ({ on, start: ZERO, stop: ZERO }));

  const statuses = ons.map((on, period) => {
    const wasOn = period === 0 ? constant(Number(before > 0)) : ons[period - 1];
    const [[low, high], [lowBefore, highBefore]] = [program.rangeOf(on), program.rangeOf(wasOn)];
    // The minimum times make these whole wherever `on` is.
    const start = program.variable(
      Math.max(0, low - highBefore),
      Math.max(0, Math.min(high - lowBefore, Number(canStart(unit, period)))),
    );
    const stop = program.variable(Math.max(0, lowBefore - high), Math.max(0, highBefore - low));
    program.equal(minus(on, wasOn), minus(start, stop));
    if (canRun(unit, period)) program.pay(stop, commitment.stopCost ?? 0);
    return { on, start, stop };
  });
  minimumTimes(context, index, statuses);
  startCosts(context, commitment, before, statuses);
  return statuses;
}
