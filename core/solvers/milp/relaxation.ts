// An estimate that is never above the true objective and shuts out no schedule, so the least of its program is a lower bound.
import type { Vector } from '../../math';
import { lossAt } from '../../model/losses';
import type { Solution } from '../../model/solution';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import { cellsRule, cutCells, firstCells, refinedCells, type Cell } from './cells';
import type { Estimate, Formulation } from './formulation';
import { LossPlanes } from './loss-planes';
import type { Plan } from './plan';
import { valueOf, type Program, type Sum } from './program';
import type { Direction } from './rules/storage';
import type { Output, UnitPeriod } from './rules/terms';

/** Losses within this many MW of the true ones are exact. */
const EXACT_LOSS_MW = 1e-6;

export class Relaxation implements Estimate {
  /** By unit and period. Units with the same curves and outputs share one, so that they stay interchangeable. */
  private readonly estimates: { cells: Cell[] }[][];
  private readonly losses: LossPlanes;
  private readonly wasting = new Set<number>();

  /** At first, a curve is estimated to within `share` of its values. */
  constructor(
    private readonly plan: Plan,
    private readonly share: number,
  ) {
    const first = new Map<string, Cell[]>();
    const shared = plan.periods.map(() => new Map<Cell[], { cells: Cell[] }>());
    this.estimates = plan.scenario.units.map(({ cost, heat, fuel, emission, pMin }, unit) => {
      const curves = JSON.stringify([cost, heat, heat && fuel, emission, pMin]);
      return plan.periods.map((period) => {
        checkDeadline(10 * OBJECT_OPERATIONS);
        const allowed = plan.allowed[unit][period];
        const key = `${curves} ${plan.rates[unit].fuelPrice(period)} ${allowed.join()}`;
        const cells =
          first.get(key) ?? allowed.flatMap((range) => firstCells(plan.curvesOf(unit, period, range), range, share));
        const estimate = shared[period].get(cells) ?? { cells };
        first.set(key, cells);
        shared[period].set(cells, estimate);
        return estimate;
      });
    });
    this.losses = new LossPlanes(plan);
  }

  output(program: Program, unit: number, period: number, on: Sum): Output {
    return cellsRule(program, this.estimates[unit][period].cells, on);
  }

  loss(program: Program, period: number, terms: UnitPeriod[]): Sum {
    return this.losses.rule(program, period, terms);
  }

  direction(unit: number): Direction {
    return this.wasting.has(unit) ? 'either' : 'both';
  }

  /** Returns whether the cells changed. */
  private change(unit: number, period: number, changed: (cells: Cell[]) => Cell[]): boolean {
    const estimate = this.estimates[unit][period];
    const before = estimate.cells;
    estimate.cells = changed(before);
    return estimate.cells.some((cell, k) => cell !== before[k]);
  }

  /** Makes the curves closer at a schedule's outputs, and returns whether any was not yet exact there. */
  private refineCurves(solution: Solution): boolean {
    const changes = solution.flatMap(({ outputs, on }, period) =>
      outputs.map(
        (output, unit) =>
          on?.[unit] !== false && this.change(unit, period, (cells) => refinedCells(cells, output, this.share)),
      ),
    );
    return changes.includes(true);
  }

  /** Makes the estimate exact at a schedule that meets every rule. */
  touch(solution: Solution): void {
    this.refineCurves(solution);
    if (this.plan.network.B.length === 0) return;
    for (const [period, { outputs }] of solution.entries()) this.losses.add(period, { at: outputs, side: 1 });
  }

  /** Adds planes where a solution of the program has the losses wrong, and returns by how many MW in all. */
  refineLosses({ units, periods }: Formulation, values: Vector, mayCut: boolean): number {
    let total = 0;
    for (const [period, balance] of this.plan.network.B.length > 0 ? periods.entries() : []) {
      const terms = units.map((unit) => unit.periods[period]);
      const [at, loss] = [terms.map(({ output }) => valueOf(output, values)), valueOf(balance.loss, values)];
      const error = lossAt(this.plan.scenario.losses, at) - loss;
      if (Math.abs(error) <= EXACT_LOSS_MW) continue;
      const plane = { at, side: error > 0 ? 1 : -1 } as const;
      const gain = valueOf(this.losses.boundOf(plane, terms), values) - loss;
      const needsCuts = gain / error < 0.5;
      if (needsCuts && !mayCut) continue;
      this.losses.add(period, plane);
      for (const unit of needsCuts ? this.losses.unitsShifted(plane.side) : [])
        this.change(unit, period, (cells) => cutCells(cells, at[unit], this.share));
      total += Math.abs(error);
    }
    return total;
  }

  /** Forbids the waste of stored energy in a solution of the program, and returns whether it had any. */
  refineStorage(formulation: Formulation, values: Vector): boolean {
    const before = this.wasting.size;
    for (const [unit] of formulation.wastes(values)) this.wasting.add(unit);
    return this.wasting.size > before;
  }

  /** Shuts out what a solution of the program gains from the estimate, and returns whether there was any such thing. */
  refine(formulation: Formulation, values: Vector): boolean {
    const ofStorage = this.refineStorage(formulation, values);
    const ofCurves = this.refineCurves(formulation.solutionOf(values));
    return this.refineLosses(formulation, values, true) > 0 || ofCurves || ofStorage;
  }
}
