// The schedule that breaks some rules least, when they are allowed to break.
import { hasCommitment, type Scenario } from '../../model/scenario';
import type { Schedule, Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { Formulation } from './formulation';
import { withProgram } from './highs';
import { Plan } from './plan';
import { valueOf } from './program';
import { Relaxation } from './relaxation';
import type { Breach } from './rules/terms';

type Rule = Breach['rule'];

/** The cap gives way first, then the lines, then reserve, then demand, and a unit's own energy last. */
const WEIGHTS: Record<Rule, number> = {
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

const ALL_RULES = Object.keys(WEIGHTS) as Rule[];

/** The losses are estimated again at most this often, for a closer figure. */
const LOSS_ROUNDS = 5;
export const NOISE = 1e-7;
/** The least breach need not be proven closely. */
const OPTIONS = { mip_rel_gap: 0.001, mip_abs_gap: 0, mip_max_stall_nodes: 200 };

/** Once overloads are known to be there, their least size gets this share of the time that is left, and at most this long. */
const EXACT_OVERLOAD = { share: 0.5, mostMs: 5000 };

export type Broken = Breach & { size: number };

export interface LeastBreach {
  solution: Solution;
  /** The outputs before any is put on a limit. */
  schedule: Schedule;
  /** The one to explain comes first. */
  broken: Broken[];
  /** Whether the units were free of their own rules in it, but for their upper limits. */
  isRelaxed?: boolean;
}

/** Undefined if the deadline comes first. */
type Found = LeastBreach | 'infeasible' | undefined;

export function leastBreach(plan: Plan, relaxation: Relaxation, deadline: number, rules = ALL_RULES): Found {
  const heaviest = Math.min(1, Math.max(...rules.map((rule) => WEIGHTS[rule])));
  const mayBreak = ({ rule }: Breach) => rules.includes(rule);
  for (let lossRounds = 0; ;) {
    const formulation = new Formulation(plan, relaxation, { mayBreak });
    const { program, slacks } = formulation;
    program.clearObjective();
    let charged = 0;
    function chargeSlacks(): void {
      // Of equal breaches the latest is taken, so that the periods before it can be met.
      for (const [{ rule, period = 0 }, size] of slacks.slice(charged))
        program.pay(size, (WEIGHTS[rule] / heaviest) * (1 - (0.01 * period) / plan.periods.length));
      charged = slacks.length;
    }
    chargeSlacks();
    const { status, values } = withProgram(program, OPTIONS, (loaded) =>
      loaded.hasIntegers ? loaded.run(deadline) : formulation.runWithinLines(loaded, deadline, chargeSlacks),
    );
    if (status === 'infeasible') return status;
    if (!values) return undefined;
    if (formulation.monitorOverloads(values) || relaxation.refineStorage(formulation, values)) continue;
    if (lossRounds++ < LOSS_ROUNDS && relaxation.refineLosses(formulation, values, true) > TOLERANCE.checkMw) continue;

    const broken = slacks
      .map(([breach, size]) => ({ ...breach, size: valueOf(size, values) }))
      .filter(({ size }) => size > NOISE)
      .sort((a, b) => WEIGHTS[b.rule] - WEIGHTS[a.rule] || (a.period ?? 0) - (b.period ?? 0));
    return { solution: formulation.solutionOf(values), schedule: formulation.scheduleOf(values), broken };
  }
}

/** Every schedule of the scenario is one of this too, which has no rule that joins two periods. */
function withFreeUnits({ units, ...scenario }: Scenario): Scenario {
  const free = units.map(({ name, pMin, pMax, online, capacity, derating, terminal }) => ({
    name,
    pMax,
    online,
    capacity,
    derating,
    terminal,
    pMin: Math.min(0, pMin),
    cost: {},
  }));
  return { ...scenario, units: free, reserve: undefined, emissionCap: undefined };
}

/** With the lines alone allowed to break. On a large day that takes long, and the overloads with free units then do. */
export function leastOverload(plan: Plan, relaxation: Relaxation, deadline: number): Found {
  if (!hasCommitment(plan.scenario)) return leastBreach(plan, relaxation, deadline, ['line']);
  const free = new Plan(withFreeUnits(plan.scenario), undefined, plan.lines?.factors);
  const relaxed = leastBreach(free, new Relaxation(free, 1), deadline, ['line']);
  if (typeof relaxed !== 'object' || relaxed.broken.length === 0)
    return leastBreach(plan, relaxation, deadline, ['line']);
  const allowedMs = Math.min(EXACT_OVERLOAD.mostMs, EXACT_OVERLOAD.share * (deadline - performance.now()));
  return leastBreach(plan, relaxation, performance.now() + allowedMs, ['line']) ?? { ...relaxed, isRelaxed: true };
}
