// The schedule that breaks some rules least, when they are allowed to break.
import { hasCommitment } from '../../model/scenario';
import type { Schedule, Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { Formulation } from './formulation';
import { withProgram } from './highs';
import type { Plan } from './plan';
import { valueOf } from './program';
import type { Relaxation } from './relaxation';
import type { Breach } from './rules/terms';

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
export const NOISE = 1e-7;
/** The least breach need not be proven closely. */
const OPTIONS = { mip_rel_gap: 0.001, mip_abs_gap: 0, mip_max_stall_nodes: 200 };

/** With line limits, the search among integers gets this share of the time that is left, and at most this long. */
const INTEGER_TIME = { share: 0.5, mostMs: 5000 };

export type Broken = Breach & { size: number };

export interface LeastBreach {
  solution: Solution;
  /** The outputs before any is put on a limit. */
  schedule: Schedule;
  /** The one to explain comes first. */
  broken: Broken[];
  /** Whether units may be partly on in it. */
  isRelaxed: boolean;
}

/** Undefined if the deadline comes first. */
type Found = LeastBreach | 'infeasible' | undefined;

function search(
  plan: Plan,
  relaxation: Relaxation,
  deadline: number,
  mayBreak: (breach: Breach) => boolean,
  isRelaxed = false,
): Found {
  for (let lossRounds = 0; ;) {
    const formulation = new Formulation(plan, relaxation, { mayBreak });
    const { program, slacks } = formulation;
    program.clearObjective();
    const heaviest = slacks.reduce((most, [{ rule }]) => Math.max(most, WEIGHTS[rule]), 0);
    // Of equal breaches the latest is taken, so that the periods before it can be met.
    for (const [{ rule, period = 0 }, size] of slacks)
      program.pay(size, (WEIGHTS[rule] / Math.min(1, heaviest)) * (1 - (0.01 * period) / plan.periods.length));
    const options = { ...OPTIONS, solve_relaxation: isRelaxed };
    const { status, values } = withProgram(program, options, (loaded) => loaded.run(deadline));
    if (status === 'infeasible') return status;
    if (!values) return undefined;
    if (formulation.monitorOverloads(values) || relaxation.refineStorage(formulation, values)) continue;
    if (lossRounds++ < LOSS_ROUNDS && relaxation.refineLosses(formulation, values, !isRelaxed) > TOLERANCE.checkMw)
      continue;

    const broken = slacks
      .map(([breach, size]) => ({ ...breach, size: valueOf(size, values) }))
      .filter(({ size }) => size > NOISE)
      .sort((a, b) => WEIGHTS[b.rule] - WEIGHTS[a.rule] || (a.period ?? 0) - (b.period ?? 0));
    return { solution: formulation.solutionOf(values), schedule: formulation.scheduleOf(values), broken, isRelaxed };
  }
}

/** Line limits are found much sooner without the integers. Overloads that show even then will do, if the search is slow. */
export function leastBreach(
  plan: Plan,
  relaxation: Relaxation,
  deadline: number,
  mayBreak: (breach: Breach) => boolean,
): Found {
  const relaxed =
    plan.lines && hasCommitment(plan.scenario) ? search(plan, relaxation, deadline, mayBreak, true) : undefined;
  if (typeof relaxed !== 'object' || relaxed.broken.length === 0) return search(plan, relaxation, deadline, mayBreak);
  const allowedMs = Math.min(INTEGER_TIME.mostMs, INTEGER_TIME.share * (deadline - performance.now()));
  const isOfLines = relaxed.broken[0].rule === 'line';
  const found = search(plan, relaxation, isOfLines ? performance.now() + allowedMs : deadline, mayBreak);
  return found ?? (isOfLines ? relaxed : undefined);
}
