// Units whose own rules contradict each other, whatever the other units do.
import { periodName } from '../../model/clock';
import { hasPassed, hoursInState, initialOutput, mustRun } from '../../model/commitment';
import { canRun, lowerLimit } from '../../model/range';
import type { Scenario, Unit } from '../../model/scenario';
import { setPeriodCount } from '../../model/series';
import { brief, mw } from '../../text';
import { causeOfNoOutput, noOutput, type Infeasibility } from '../infeasibility';
import { Formulation } from './formulation';
import { withProgram } from './highs';
import { beforeWaitEnds } from './obstacles';
import { Plan } from './plan';
import { Relaxation } from './relaxation';
import { withoutLines } from './without-lines';

const MAX_NAMED = 5;

/** Whether a unit has no schedule of its own for the first periods. */
function isStuck({ scenario, forced }: Plan, index: number, periods: number, deadline: number): boolean {
  const unit = { ...scenario.units[index], cost: {}, heat: undefined };
  const alone = JSON.parse(JSON.stringify({ ...withoutLines(scenario), units: [unit], losses: undefined })) as Scenario;
  setPeriodCount(alone, periods);
  const plan = new Plan(alone, forced?.unit === index ? { ...forced, unit: 0 } : undefined);
  const { program } = new Formulation(plan, new Relaxation(plan, 1), { mayBreak: () => true });
  program.clearObjective();
  return withProgram(program, {}, (loaded) => loaded.run(deadline)).status === 'infeasible';
}

/** How long it has been off at the longest, if it ran only when it had to, or from before the first period. */
function longestOff(unit: Unit, hours: number, period: number): number {
  const running = Array.from({ length: period }, (_, before) => canRun(unit, before) && mustRun(unit, before));
  return -hoursInState(unit, running, hours)[period];
}

function explained(plan: Plan, index: number, period: number): Required<Infeasibility> {
  const { scenario, hours, forced } = plan;
  const unit = scenario.units[index];
  const { minDown = 0, minUp = 0, startLimit = Infinity } = unit.commitment ?? {};
  const when = plan.periods.length > 1 ? ` in ${periodName(scenario, period, 'period')}` : '';
  const wanted = forced?.unit === index && forced.periods.includes(period) ? forced.on : undefined;
  const said = (text: string, ...field: (string | number)[]) => ({
    reasons: [`${unit.name} ${text}.`],
    cause: ['units', index, ...field],
  });
  const hoursOff = longestOff(unit, hours, period);

  if (wanted === false) {
    const rule = mustRun(unit, period)
      ? 'it must run'
      : `its minimum up time of ${brief(minUp)} h, its stop limit or its ramp does not allow it`;
    return said(`cannot be off${when}: ${rule}`, 'commitment');
  }
  if (!canRun(unit, period)) return said(`has an outage${when}`, 'online', period);
  if (plan.allowed[index][period].length === 0) {
    const reason = noOutput(
      { ...unit, pMin: lowerLimit(unit, period) },
      hours,
      period,
      period === 0 ? initialOutput(unit) : undefined,
    );
    return {
      reasons: [when ? `${periodName(scenario, period)} cannot be met. ${reason}` : reason],
      cause: causeOfNoOutput(scenario, index, period),
    };
  }
  if (unit.commitment && hoursOff > 0 && !hasPassed(hoursOff, minDown)) {
    const wait = beforeWaitEnds(scenario, plan.periods.length, period, minDown - hoursOff);
    return said(
      `must run${when}, but cannot restart ${wait}, for its minimum down time of ${brief(minDown)} h`,
      'commitment',
      'mustRun',
      period,
    );
  }
  const [low, high] = plan.rangeOf(index, period);
  if (hoursOff > 0 && startLimit < low && (mustRun(unit, period) || wanted))
    return said(
      `must run${when}, but its start limit is ${mw(low - startLimit)} below its minimum`,
      'commitment',
      'startLimit',
    );
  return said(`must give between ${mw(low)} and ${mw(high)}${when}, and its ramp cannot take it there`, 'ramp');
}

export function stuckUnits(plan: Plan, deadline: number): Infeasibility | undefined {
  const { length } = plan.periods;
  const found: Required<Infeasibility>[] = [];
  for (const index of plan.scenario.units.keys()) {
    if (found.length === MAX_NAMED || performance.now() >= deadline) break;
    if (!isStuck(plan, index, length, deadline)) continue;
    let [free, stuck] = [0, length];
    while (stuck - free > 1) {
      const middle = Math.floor((free + stuck) / 2);
      if (isStuck(plan, index, middle, deadline)) stuck = middle;
      else free = middle;
    }
    found.push(explained(plan, index, stuck - 1));
  }
  return found.length > 0 ? { reasons: found.flatMap(({ reasons }) => reasons), cause: found[0].cause } : undefined;
}
