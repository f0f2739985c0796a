import { marginalConditions } from '../../model/marginal';
import { relativeGap, type Interruption, type Message } from '../../model/result';
import type { Scenario } from '../../model/scenario';
import { isProven } from '../../model/tolerances';
import { percent } from '../../text';
import { searchedInfeasibility } from '../infeasibility';
import type { Progress, Search } from '../search';
import type { System } from '../system';
import { BranchAndBound } from './branch-and-bound';

const ENDINGS = {
  'time-limit': 'The time limit was reached',
  cancelled: 'The run was cancelled',
  exhausted: 'The search reached the limit of its precision',
};

const because = (text: string): Message[] => [{ kind: 'reason', text }];

export class LagrangeSearch implements Search {
  private readonly tree: BranchAndBound;

  constructor(
    private readonly scenario: Scenario,
    private readonly system: System,
  ) {
    this.tree = new BranchAndBound(system);
  }

  get isDone(): boolean {
    return this.tree.isDone;
  }

  step(): void {
    this.tree.step();
  }

  progress(): Progress {
    const { nodes, best, lowerBound } = this.tree;
    const { hours } = this.system;
    return {
      steps: nodes,
      best: best ? best.cost * hours : null,
      lowerBound: Number.isFinite(lowerBound) ? lowerBound * hours : null,
    };
  }

  claim(interruption?: Interruption): ReturnType<Search['claim']> {
    const { tree } = this;
    const { best: objective, lowerBound } = this.progress();
    const lagrange = { nodes: tree.nodes, stoppedBy: interruption ?? 'exhausted' } as const;
    const ending = ENDINGS[lagrange.stoppedBy];
    if (!tree.best || objective === null) {
      const isInfeasible = tree.lowerBound === Infinity;
      const reason = isInfeasible
        ? searchedInfeasibility(this.system, tree.nearest)
        : `${ending} before any dispatch was found.`;
      return { isInfeasible, periods: [], lowerBound, lagrange, messages: because(reason) };
    }

    const outputs = [...tree.best.outputs];
    if (lowerBound !== null && isProven(objective, lowerBound)) {
      return {
        periods: [{ outputs, ...marginalConditions(this.scenario, outputs) }],
        lowerBound,
        lagrange,
        messages: [],
      };
    }
    const gap = percent(relativeGap({ objective, lowerBound }) ?? 0);
    const messages = because(
      `${ending} before the proof was complete. The optimum is at most ${gap} cheaper than this dispatch.`,
    );
    return { periods: [{ outputs, price: null }], lowerBound, lagrange, messages };
  }
}
