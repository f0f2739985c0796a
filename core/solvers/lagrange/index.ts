import { marginalConditions } from '../../model/marginal';
import type { Interruption } from '../../model/result';
import type { Scenario } from '../../model/scenario';
import { isProven } from '../../model/tolerances';
import { searchedInfeasibility } from '../infeasibility';
import { because, type Progress, type Search } from '../solver';
import type { System } from '../system';
import { BranchAndBound } from './branch-and-bound';
import { nothingFound, unproven } from './termination';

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
    if (!tree.best || objective === null) {
      const isInfeasible = tree.lowerBound === Infinity;
      const reason = isInfeasible ? searchedInfeasibility(this.system, tree.nearest) : nothingFound(lagrange.stoppedBy);
      const { below, above } = tree.nearest;
      const nearest = isInfeasible &&
        Number.isFinite(above - below) && { nearestDemands: [below, above] as [number, number] };
      return {
        isInfeasible,
        cause: ['demand', 0],
        periods: [],
        lowerBound,
        lagrange: { ...lagrange, ...nearest },
        messages: because(reason),
      };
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
    const messages = because(unproven(lagrange.stoppedBy, objective, lowerBound));
    return { periods: [{ outputs, price: null }], lowerBound, lagrange, messages };
  }
}
