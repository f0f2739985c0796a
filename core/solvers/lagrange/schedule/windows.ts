// Lagrangian decomposition in time, for a horizon with zones, valve points or fuels. One tree over all periods would
// multiply their choices, so each window of periods has its own. The ramps between windows, and the cap, are dualised
// with the multipliers of the convex relaxation, so the windows' bounds add up to a bound on the whole that is at least
// as good. Neighbours whose optima are inconsistent are merged and solved again. When all are consistent, they are the
// optimum.
import { sum } from '../../../math';
import { TOLERANCE } from '../../../model/tolerances';
import { periodsOf, rampExcess, type UnitPeriod, type Horizon } from '../../horizon';
import type { CurvatureShifts } from '../curvature';
import { rampConstant } from './bound';
import type { Relaxed } from './relaxation';
import { Tree } from './tree';
import type { Work } from './work';

/** The relative gap of the whole horizon, shared among the windows by their number of periods. */
const GAP = 1e-8;
/**
 * A multiplier below this share of the price is rounding error, and would only hide the symmetry of identical units.
 */
const NEGLIGIBLE_MULTIPLIER = 1e-7;
/** The complementarity allowed at a boundary between windows, as a multiple of one period's gap. */
const COMPLEMENTARITY_GAPS = 10;

interface Window {
  first: number;
  end: number;
  tree: Tree;
  /** The multipliers' constants for the ramps into the window. */
  offset: number;
  /** The bound of the windows that were merged to make it. */
  inheritedBound: number;
  effort: number;
}

const boundOf = ({ tree, offset, inheritedBound }: Window) => Math.max(inheritedBound, tree.lowerBound + offset);

const withLinearCost = (unitPeriod: UnitPeriod, slope: number): UnitPeriod =>
  slope === 0
    ? unitPeriod
    : { ...unitPeriod, curve: unitPeriod.curve.map((arc) => ({ ...arc, linear: arc.linear + slope })) };

export class Windows {
  nodes = 0;
  /** The best outputs of each window so far; those of the relaxation until it has some. */
  readonly outputs: Float64Array;
  /** Counts the changes to the outputs. */
  revision = 0;
  private readonly windows: Window[] = [];
  private readonly rampPrice: Float64Array;
  private readonly gapPerPeriod: number;

  constructor(
    private readonly horizon: Horizon,
    private readonly curvature: CurvatureShifts,
    private readonly root: Relaxed,
  ) {
    const price = sum(root.price.map(Math.abs)) / root.price.length;
    this.rampPrice = root.rampPrice.map((multiplier) =>
      Math.abs(multiplier) > NEGLIGIBLE_MULTIPLIER * price ? multiplier : 0,
    );
    this.outputs = root.outputs.slice();
    this.gapPerPeriod = Math.max(GAP * Math.abs(root.bound), TOLERANCE.provenGapFloor / 4) / horizon.demand.length;
  }

  get lowerBound(): number {
    const { windows, horizon, root } = this;
    if (windows.at(-1)?.end !== horizon.demand.length) return -Infinity;
    return sum(windows.map(boundOf)) - (root.capPrice > 0 ? root.capPrice * horizon.emissionCap : 0);
  }

  /** Works on the window that has had the least effort, until all are solved and consistent. */
  *search(): Work {
    const { windows, horizon } = this;
    for (let period = 0; period < horizon.demand.length; period++) {
      windows.push(this.windowOf(period, period + 1, -Infinity));
      yield horizon.size;
    }
    for (let open = windows; open.length > 0; open = windows.filter(({ tree }) => !tree.isDone)) {
      const window = open.reduce((min, other) => (other.effort < min.effort ? other : min));
      yield* this.searchNode(window);
      if (window.tree.lowerBound === Infinity) return;
      if (window.tree.isDone) this.mergeInconsistent(windows.indexOf(window));
    }
  }

  private *searchNode(window: Window): Work {
    const { tree, first } = window;
    const { best, nodes } = tree;
    for (const effort of tree.searchNode()) {
      window.effort += effort;
      yield effort;
    }
    this.nodes += tree.nodes - nodes;
    if (!tree.best || tree.best === best) return;
    this.outputs.set(tree.best.outputs, first * this.horizon.size);
    this.revision++;
  }

  private windowOf(first: number, end: number, inheritedBound: number): Window {
    const { horizon, rampPrice } = this;
    const { size } = horizon;
    const part = periodsOf(horizon, first, end);
    const unitPeriods = part.unitPeriods.map((unitPeriod, k) => {
      const c = first * size + k;
      const out = c >= (end - 1) * size ? (rampPrice.at(c + size) ?? 0) : 0;
      return withLinearCost(unitPeriod, (k < size ? rampPrice[c] : 0) - out);
    });
    const emissionPrice = horizon.emissionPrice + this.root.capPrice;
    const tree = new Tree(
      { ...part, unitPeriods, emissionPrice },
      this.curvature,
      () => (end - first) * this.gapPerPeriod,
    );
    const offset = sum(this.indicesIn(first).map((c) => rampConstant(horizon.unitPeriods[c], rampPrice[c])));
    return { first, end, tree, offset, inheritedBound, effort: 0 };
  }

  private indicesIn(period: number): number[] {
    return Array.from({ length: this.horizon.size }, (_, unit) => period * this.horizon.size + unit);
  }

  /** Whether the ramps into a period meet their limits and complementary slackness. */
  private isConsistentAt(period: number): boolean {
    const { horizon, outputs, rampPrice } = this;
    const unitPeriods = this.indicesIn(period);
    const complementarity = (c: number) =>
      -rampPrice[c] * (outputs[c] - outputs[c - horizon.size]) - rampConstant(horizon.unitPeriods[c], rampPrice[c]);
    return (
      unitPeriods.every((c) => rampExcess(horizon, outputs, c) <= TOLERANCE.scheduleMw) &&
      sum(unitPeriods.map(complementarity)) <= COMPLEMENTARITY_GAPS * this.gapPerPeriod
    );
  }

  /** Merges a solved window with the shorter of the solved neighbours that it is inconsistent with. */
  private mergeInconsistent(index: number): void {
    const { windows } = this;
    const length = (left: number) => windows[left + 1].end - windows[left].first;
    const isInconsistent = (left: number) =>
      left >= 0 &&
      left + 1 < windows.length &&
      windows[left].tree.isDone &&
      windows[left + 1].tree.isDone &&
      !this.isConsistentAt(windows[left].end);
    const left = [index - 1, index]
      .filter(isInconsistent)
      .sort((a, b) => length(a) - length(b))
      .at(0);
    if (left === undefined) return;
    const [one, other] = windows.slice(left);
    windows.splice(left, 2, this.windowOf(one.first, other.end, boundOf(one) + boundOf(other)));
  }
}
