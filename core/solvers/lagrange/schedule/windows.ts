// A bound for a horizon with zones, valve points or fuels. One tree over all periods would multiply their choices, so
// the horizon is cut into windows, each searched by itself. The ramps across a cut, and the cap, are replaced by the
// multipliers of the convex relaxation, so the windows' bounds add up to a bound on the whole that is at least as good.
// Two windows whose optima do not fit together are joined and searched again. When all fit, they are the optimum.
import { sum } from '../../../math';
import { TOLERANCE } from '../../../model/tolerances';
import { periodsOf, rampExcess, type UnitPeriod, type Horizon } from '../../horizon';
import type { CurvatureShifts } from '../curvature';
import { rampConstant } from './bound';
import type { Relaxed } from './relaxation';
import { Tree } from './tree';
import type { Work } from './work';

/** A window takes its periods' part of this share of the objective as its gap. */
const GAP = 1e-8;
/** A multiplier below this share of the price is rounding, and would only tell like units apart. */
const NEGLIGIBLE = 1e-7;

interface Window {
  first: number;
  end: number;
  tree: Tree;
  /** The multipliers' constants for the ramps into the window. */
  offset: number;
  /** The bound of the windows that were joined to make it. */
  floor: number;
  effort: number;
}

const boundOf = ({ tree, offset, floor }: Window) => Math.max(floor, tree.lowerBound + offset);

const tilted = (unitPeriod: UnitPeriod, slope: number): UnitPeriod =>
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
    this.rampPrice = root.rampPrice.map((multiplier) => (Math.abs(multiplier) > NEGLIGIBLE * price ? multiplier : 0));
    this.outputs = root.outputs.slice();
    this.gapPerPeriod = Math.max(GAP * Math.abs(root.bound), TOLERANCE.provenGapFloor / 4) / horizon.demand.length;
  }

  get lowerBound(): number {
    const { windows, horizon, root } = this;
    if (windows.at(-1)?.end !== horizon.demand.length) return -Infinity;
    return sum(windows.map(boundOf)) - (root.capPrice > 0 ? root.capPrice * horizon.emissionCap : 0);
  }

  /** Works on the window that has had the least effort, until all are solved and fit together. */
  *search(): Work {
    const { windows, horizon } = this;
    for (let period = 0; period < horizon.demand.length; period++) {
      windows.push(this.windowOf(period, period + 1, -Infinity));
      yield horizon.size;
    }
    for (let open = windows; open.length > 0; open = windows.filter(({ tree }) => !tree.isDone)) {
      const window = open.reduce((least, other) => (other.effort < least.effort ? other : least));
      yield* this.searchNode(window);
      if (window.tree.lowerBound === Infinity) return;
      if (window.tree.isDone) this.joinMisfit(windows.indexOf(window));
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

  private windowOf(first: number, end: number, floor: number): Window {
    const { horizon, rampPrice } = this;
    const { size } = horizon;
    const part = periodsOf(horizon, first, end);
    const unitPeriods = part.unitPeriods.map((unitPeriod, k) => {
      const c = first * size + k;
      const out = c >= (end - 1) * size ? (rampPrice.at(c + size) ?? 0) : 0;
      return tilted(unitPeriod, (k < size ? rampPrice[c] : 0) - out);
    });
    const emissionPrice = horizon.emissionPrice + this.root.capPrice;
    const tree = new Tree(
      { ...part, unitPeriods, emissionPrice },
      this.curvature,
      () => (end - first) * this.gapPerPeriod,
    );
    const offset = sum(this.indicesIn(first).map((c) => rampConstant(horizon.unitPeriods[c], rampPrice[c])));
    return { first, end, tree, offset, floor, effort: 0 };
  }

  private indicesIn(period: number): number[] {
    return Array.from({ length: this.horizon.size }, (_, unit) => period * this.horizon.size + unit);
  }

  /** Whether the outputs keep to the ramps into a period, and rest on each that has a multiplier. */
  private fitsInto(period: number): boolean {
    const { horizon, outputs, rampPrice } = this;
    const unitPeriods = this.indicesIn(period);
    const unearned = (c: number) =>
      -rampPrice[c] * (outputs[c] - outputs[c - horizon.size]) - rampConstant(horizon.unitPeriods[c], rampPrice[c]);
    return (
      unitPeriods.every((c) => rampExcess(horizon, outputs, c) <= TOLERANCE.scheduleMw) &&
      sum(unitPeriods.map(unearned)) <= 10 * this.gapPerPeriod
    );
  }

  /** Joins a solved window to the shorter of its solved neighbours that it does not fit. */
  private joinMisfit(index: number): void {
    const { windows } = this;
    const length = (left: number) => windows[left + 1].end - windows[left].first;
    const isMisfit = (left: number) =>
      left >= 0 &&
      left + 1 < windows.length &&
      windows[left].tree.isDone &&
      windows[left + 1].tree.isDone &&
      !this.fitsInto(windows[left].end);
    const left = [index - 1, index]
      .filter(isMisfit)
      .sort((a, b) => length(a) - length(b))
      .at(0);
    if (left === undefined) return;
    const [one, other] = windows.slice(left);
    windows.splice(left, 2, this.windowOf(one.first, other.end, boundOf(one) + boundOf(other)));
  }
}
