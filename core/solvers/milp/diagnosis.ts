// Why a scenario has no schedule. The rules that join units or periods are allowed to break, and the schedule that
// breaks them least shows where, by how much, and what holds each unit back.
import { periodName } from '../../model/clock';
import type { Result } from '../../model/result';
import type { Overload } from '../../model/result-schema';
import { hasCommitment, massOf, valueIn } from '../../model/scenario';
import type { Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { brief, count, mw, mwh } from '../../text';
import type { Infeasibility } from '../infeasibility';
import { Formulation } from './formulation';
import { withProgram } from './highs';
import { obstaclesIn } from './obstacles';
import { explainedOverloads } from './overloads';
import type { Plan } from './plan';
import { valueOf } from './program';
import type { Relaxation } from './relaxation';
import { capScale } from './rules/budget';
import type { Breach } from './rules/terms';
import { stuckUnits } from './stuck-units';

export interface Diagnosis extends Infeasibility {
  remedy?: NonNullable<Result['lagrange']>['remedy'];
  lacking?: NonNullable<Result['lagrange']>['lacking'];
  overloads?: Overload[];
}

/** The cap gives way first, then the lines, then reserve, then demand, and a unit's own energy last. */
const WEIGHTS: Record<Breach['rule'], number> = {
  cap: 1e-5,
  line: 1e-3,
  reserve: 0.1,
  demand: 1,
  surplus: 1,
  'least-energy': 1e3,
  'most-energy': 1e3,
  empty: 1e3,
  full: 1e3,
};

/** The losses are estimated again at most this often, for a closer figure. */
const LOSS_ROUNDS = 5;
const NOISE = 1e-7;
/** The least breach need not be proven closely. */
const OPTIONS = { mip_rel_gap: 0.001, mip_abs_gap: 0, mip_max_stall_nodes: 200 };

type Broken = Breach & { size: number };

function explained(plan: Plan, solution: Solution, { rule, size, unit = 0, period = 0 }: Broken): Diagnosis {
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
      return explainedOverloads(plan, solution);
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
function outlook({ scenario, hours }: Plan, broken: Broken[]): Pick<Diagnosis, 'reasons' | 'remedy'> {
  const [demand, reserve] = ['demand', 'reserve'].map((rule) => broken.filter((each) => each.rule === rule));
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
  if (demand.length + reserve.length < broken.length || !fits) return { reasons };
  const remedy: Diagnosis['remedy'] = [];
  if (demand.length > 0) remedy.push('shortfallPrice');
  if (reserve.length > 0) remedy.push('reserveShortfallPrice');
  return { reasons, remedy };
}

interface LeastBreach {
  solution: Solution;
  /** The one to explain comes first. */
  broken: Broken[];
}

/** Undefined if the deadline comes first. */
function leastBreach(
  plan: Plan,
  relaxation: Relaxation,
  deadline: number,
  mayBreak: (breach: Breach) => boolean,
): LeastBreach | 'infeasible' | undefined {
  // Most line limits are found without the integers, which is much quicker.
  let isRelaxed = plan.lines !== undefined && hasCommitment(plan.scenario);
  for (let lossRounds = 0; ;) {
    const formulation = new Formulation(plan, relaxation, { mayBreak });
    const { program, slacks } = formulation;
    program.clearObjective();
    // Of equal breaches the latest is taken, so that the periods before it can be met.
    for (const [{ rule, period = 0 }, size] of slacks)
      program.pay(size, WEIGHTS[rule] * (1 - (0.01 * period) / plan.periods.length));
    const options = { ...OPTIONS, solve_relaxation: isRelaxed };
    const { status, values } = withProgram(program, options, (loaded) => loaded.run(deadline));
    if (status === 'infeasible') return status;
    if (!values) return undefined;
    if (formulation.monitorOverloads(values)) continue;
    if (isRelaxed) {
      isRelaxed = false;
      continue;
    }
    if (relaxation.refineStorage(formulation, values)) continue;
    if (lossRounds++ < LOSS_ROUNDS && relaxation.refineLosses(formulation, values, true) > TOLERANCE.checkMw) continue;

    const broken = slacks
      .map(([breach, size]) => ({ ...breach, size: valueOf(size, values) }))
      .filter(({ size }) => size > NOISE)
      .sort((a, b) => WEIGHTS[b.rule] - WEIGHTS[a.rule] || (a.period ?? 0) - (b.period ?? 0));
    return { solution: formulation.solutionOf(values), broken };
  }
}

/** Undefined if the deadline comes first. */
export function diagnosisOf(plan: Plan, relaxation: Relaxation, deadline: number): Diagnosis | undefined {
  const least = leastBreach(plan, relaxation, deadline, () => true);
  if (least === 'infeasible') return stuckUnits(plan, deadline);
  const first = least?.broken.at(0);
  if (!least || !first) return undefined;
  const { reasons, ...details } = explained(plan, least.solution, first);

  // Only a schedule within the line limits shows whether a shortfall would do in place of the overloads.
  const isOverloaded = least.broken.some(({ rule }) => rule === 'line');
  const isShortfall = ({ rule }: Breach) => rule === 'demand' || rule === 'reserve';
  const within = isOverloaded ? leastBreach(plan, relaxation, deadline, isShortfall) : least;
  const { broken } = typeof within === 'object' ? within : least;
  const { reasons: more, remedy } = outlook(plan, broken);
  const most = (wanted: Breach['rule']) => Math.max(0, ...broken.map(({ rule, size }) => (rule === wanted ? size : 0)));
  const lacking = { shortfall: most('demand'), reserveShortfall: most('reserve') };
  const instead =
    isOverloaded && remedy?.includes('shortfallPrice')
      ? [
          `The flows would hold with ${plan.periods.length > 1 ? 'up to ' : ''}${mw(lacking.shortfall)} of demand unserved, at all buses in proportion.`,
        ]
      : [];
  return { ...details, reasons: [reasons[0], ...instead, ...reasons.slice(1), ...more], remedy, lacking };
}
