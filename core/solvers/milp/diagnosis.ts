// Why a scenario has no schedule. The rules that join units or periods are allowed to break, and the schedule that
// breaks them least shows where, by how much, and what holds each unit back.
import { periodName } from '../../model/clock';
import type { Result } from '../../model/result';
import type { Overload } from '../../model/result-schema';
import { massOf, valueIn } from '../../model/scenario';
import { brief, count, mw, mwh } from '../../text';
import type { Infeasibility } from '../infeasibility';
import { leastBreach, leastOverload, NOISE, type Broken, type LeastBreach } from './least-breach';
import { obstaclesIn } from './obstacles';
import { explainedOverloads } from './overloads';
import type { Plan } from './plan';
import type { Relaxation } from './relaxation';
import { capScale } from './rules/budget';
import { stuckUnits } from './stuck-units';

export interface Diagnosis extends Infeasibility {
  remedy?: NonNullable<Result['lagrange']>['remedy'];
  lacking?: NonNullable<Result['lagrange']>['lacking'];
  overloads?: Overload[];
}

/** The cause is known by then, so a remedy for it is not worth a longer wait. */
const SHEDDING_MS = 5000;

function explained(
  plan: Plan,
  { solution, schedule, isRelaxed }: LeastBreach,
  { rule, size, unit = 0, period = 0 }: Broken,
): Diagnosis {
  const { scenario } = plan;
  const { name } = scenario.units[unit];
  const opening = plan.periods.length > 1 ? `${periodName(scenario, period)} cannot be met. ` : '';
  const [demand, reserve] = [valueIn(scenario.demand, period), valueIn(scenario.reserve ?? 0, period)].map(mw);
  const by = plan.periods.length > 1 ? ` by the end of ${periodName(scenario, period, 'period')}` : '';
  const withObstacles = (text: string, lacking: 'demand' | 'reserve' | 'surplus') => [
    opening + text,
    ...obstaclesIn(plan, solution, period, lacking),
  ];
  switch (rule) {
    case 'demand':
      return {
        cause: ['demand', period],
        reasons: withObstacles(`Demand of ${demand} is ${mw(size)} more than the units can deliver.`, rule),
      };
    case 'surplus':
      return {
        cause: ['demand', period],
        reasons: withObstacles(`Demand of ${demand} is ${mw(size)} less than the units must deliver.`, rule),
      };
    case 'reserve':
      return {
        cause: ['reserve', period],
        reasons: withObstacles(`Reserve of ${reserve} is ${mw(size)} more than the units can hold.`, rule),
      };
    case 'cap': {
      const excess = `${brief(size / capScale(scenario.emissionCap ?? 0))} ${massOf(scenario)}`;
      return {
        cause: ['emissionCap'],
        reasons: [`The cleanest schedule emits about ${excess} more than the emission cap.`],
      };
    }
    case 'line':
      return explainedOverloads(plan, schedule, isRelaxed);
    case 'least-energy':
      return {
        cause: ['units', unit, 'energy', 'min'],
        reasons: [`The most that ${name} can give is ${mwh(size)} short of its min energy.`],
      };
    case 'most-energy':
      return {
        cause: ['units', unit, 'energy', 'max'],
        reasons: [`The least that ${name} must give is ${mwh(size)} above its max energy.`],
      };
    case 'empty':
      return {
        cause: ['units', unit, 'storage', 'initial'],
        reasons: [`${name} cannot store what it must hold${by}: it is ${mwh(size)} short.`],
      };
    case 'full':
      return {
        cause: ['units', unit, 'storage', 'energyMax'],
        reasons: [`${name} must take ${mwh(size)} more than it can hold${by}.`],
      };
  }
}

/** What else would be needed besides the first breach, and whether a price on the shortfalls would do. */
function outlook({ scenario, hours }: Plan, broken: Broken[]): Omit<Diagnosis, 'cause'> {
  const [demand, reserve] = ['demand', 'reserve'].map((rule) => broken.filter((each) => each.rule === rule));
  const [shortfall, reserveShortfall] = [demand, reserve].map((own) => Math.max(0, ...own.map(({ size }) => size)));
  const lacking = { shortfall, reserveShortfall };
  const energy = demand.reduce((total, { size }) => total + size * hours, 0);
  const reasons =
    demand.length > 1
      ? [`In all, ${mwh(energy)} of demand cannot be served, in ${count(demand.length, 'period')}.`]
      : [];
  const fits = demand.every(({ size, period = 0 }) => size <= valueIn(scenario.demand, period) + NOISE);
  const surplus = broken.find(({ rule }) => rule === 'surplus');
  if (surplus && demand.length + reserve.length > 0)
    reasons.push(
      `A price on the shortfall would not be enough: ${periodName(scenario, surplus.period ?? 0, 'period')} has ${mw(surplus.size)} too much generation.`,
    );
  if (demand.length + reserve.length < broken.length || !fits) return { reasons, lacking };
  const remedy: Diagnosis['remedy'] = [];
  if (demand.length > 0) remedy.push('shortfallPrice');
  if (reserve.length > 0) remedy.push('reserveShortfallPrice');
  return { reasons, remedy, lacking };
}

/** What a price on the shortfall would do in place of overloads, which only a schedule within the line limits shows. */
function sheddingInstead(plan: Plan, relaxation: Relaxation, deadline: number): Omit<Diagnosis, 'cause'> {
  const until = Math.min(deadline, performance.now() + SHEDDING_MS);
  const within = leastBreach(plan, relaxation, until, ['demand', 'reserve']);
  if (typeof within !== 'object') return { reasons: [] };
  const { remedy, lacking } = outlook(plan, within.broken);
  const amount = `${plan.periods.length > 1 ? 'up to ' : ''}${mw(lacking?.shortfall ?? 0)}`;
  const text = `The flows would hold with ${amount} of demand unserved, at all buses in proportion.`;
  return { reasons: remedy?.includes('shortfallPrice') ? [text] : [], remedy, lacking };
}

/** The lines are the cause if the scenario has a schedule without them. Undefined if the deadline comes first. */
export function diagnosisOf(plan: Plan, relaxation: Relaxation, deadline: number): Diagnosis | undefined {
  const ofLines = plan.lines && leastOverload(plan, relaxation, deadline);
  const least = typeof ofLines === 'object' ? ofLines : leastBreach(plan, relaxation, deadline);
  if (least === 'infeasible') return stuckUnits(plan, deadline);
  const first = least?.broken.at(0);
  if (!least || !first) return undefined;
  const { reasons, ...details } = explained(plan, least, first);
  if (!least.broken.some(({ rule }) => rule === 'line')) {
    const { reasons: more, ...remedies } = outlook(plan, least.broken);
    return { ...details, ...remedies, reasons: [...reasons, ...more] };
  }
  const { reasons: instead, ...remedies } = sheddingInstead(plan, relaxation, deadline);
  return { ...details, ...remedies, reasons: [...reasons.slice(0, 1), ...instead, ...reasons.slice(1)] };
}
