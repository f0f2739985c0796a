// The repair variant over a horizon. One objective value for the whole day would hide a gain in some periods behind a
// loss in others, so a particle moves a span of a few periods at a time, and keeps each span that lowers its cost.
import { clamp, sum } from '../../math';
import { costAt } from '../../model/cost';
import { emissionAt } from '../../model/emission';
import type { PsoSettings } from '../../model/settings';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import { unitPeriodCost, isFeasible, objectiveOf, totalEmission, type Horizon } from '../horizon';
import type { Random } from '../random';
import { endsOf, trackTarget } from '../bound-tightening';
import { updateVelocity, bestNeighbour } from './ring';
import { ScheduleRepair } from './schedule-repair';
import { MultiPeriodSearch } from './multi-period-search';
import type { UpdateRule, Particle, Swarm } from './swarm';

/**
 * Max periods in a span, the unit-periods after which a move starts no further span, and the multi-period exchanges
 * tried for each unit-period.
 */
const MOVE = { span: 6, unitPeriods: 300, exchangesPerUnitPeriod: 0.5 };
/** Sweeps that one move spends on a schedule that is still infeasible. */
const SWEEPS = 4;
/** Adaptive step for the logarithm of the emission weight: it grows while its sign holds, and shrinks when it flips. */
const WEIGHT = { firstStep: 1, growth: 1.2, shrink: 0.5, minStep: 1e-3, maxLog: 25 };

/** What a particle keeps besides its schedule. */
interface ParticleState {
  /** The position that the velocity acts on. Each span of it is compared with the schedule. */
  trial: Float64Array;
  isRepaired: boolean;
  nextPeriod: number;
  /** Emission is priced at e^logWeight times the base weight, to bring it under the cap. */
  logWeight: number;
  step: number;
}

/** The units' cost ranges over their emission ranges: the order of magnitude of the cap's shadow price. */
function baseWeight({ unitPeriods }: Horizon): number {
  const spans = unitPeriods.map(({ curve, emission, allowed }) => {
    checkDeadline(OBJECT_OPERATIONS);
    const [low, high] = endsOf(allowed);
    const emitted = emission ? emissionAt(emission, high) - emissionAt(emission, low) : 0;
    return [Math.abs(costAt(curve, high) - costAt(curve, low)), Math.abs(emitted)];
  });
  return (sum(spans.map(([cost]) => cost)) || 1) / (sum(spans.map(([, emitted]) => emitted)) || 1);
}

export class ScheduleRepairUpdate implements UpdateRule {
  leastInfeasible?: Float64Array;
  private fewestUnmet = Infinity;
  private readonly repair: ScheduleRepair;
  private readonly multiPeriodSearch: MultiPeriodSearch;
  private readonly states = new Map<Particle, ParticleState>();
  private readonly saved: Float64Array;
  private readonly baseWeight: number;

  /** `horizon` must come from `tightenBounds`. */
  constructor(
    private readonly horizon: Horizon,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {
    this.repair = new ScheduleRepair(horizon, random);
    this.multiPeriodSearch = new MultiPeriodSearch(horizon, random);
    this.saved = new Float64Array(MOVE.span * horizon.size);
    this.baseWeight = horizon.emissionCap < Infinity ? baseWeight(horizon) : 0;
  }

  /** Each unit starts at one random share of its range all day, which leaves its ramps free. */
  initialise(particle: Particle): number {
    const { unitPeriods, size } = this.horizon;
    const shares = Array.from({ length: size }, () => this.random.next());
    const target = Float64Array.from(unitPeriods, ({ allowed }, c) => {
      const [low, high] = endsOf(allowed);
      return low + shares[c % size] * (high - low);
    });
    particle.position.set(trackTarget(this.horizon, target));
    const state = { trial: target, isRepaired: false, nextPeriod: 0, logWeight: 0, step: WEIGHT.firstStep };
    this.states.set(particle, state);
    return this.makeFeasible(particle, state);
  }

  move(index: number, { particles }: Swarm): number {
    const [particle, neighbour] = [particles[index], bestNeighbour(particles, index)];
    const state = this.states.get(particle);
    if (!state) return this.initialise(particle);
    if (!state.isRepaired) {
      if (neighbour.bestValue < Infinity) particle.position.set(neighbour.best);
      return this.makeFeasible(particle, state);
    }

    const { size, demand } = this.horizon;
    for (let moved = 0; moved < demand.length && moved * size < MOVE.unitPeriods;) {
      const first = state.nextPeriod;
      const end = Math.min(demand.length, first + 1 + this.random.below(MOVE.span));
      this.moveSpan(particle, state, neighbour, first, end);
      this.multiPeriodSearch.improve(
        particle.position,
        first,
        end,
        MOVE.exchangesPerUnitPeriod * (end - first) * size,
        this.weightOf(state),
      );
      state.nextPeriod = end % demand.length;
      if (state.nextPeriod === 0) this.updateWeight(particle, state);
      moved += end - first;
    }
    return this.valueOf(particle);
  }

  private makeFeasible(particle: Particle, state: ParticleState): number {
    let unmet = Infinity;
    for (let sweep = 0; sweep < SWEEPS && unmet > 0; sweep++) unmet = this.repair.sweep(particle.position);
    state.isRepaired = isFeasible({ ...this.horizon, emissionCap: Infinity }, particle.position);
    if (unmet < this.fewestUnmet) [this.fewestUnmet, this.leastInfeasible] = [unmet, particle.position.slice()];
    return state.isRepaired ? this.valueOf(particle) : Infinity;
  }

  private moveSpan(particle: Particle, state: ParticleState, neighbour: Particle, first: number, end: number): void {
    const { horizon, repair, saved } = this;
    const { position, velocity } = particle;
    const [from, to] = [first * horizon.size, end * horizon.size];
    const [{ trial }, weight] = [state, this.weightOf(state)];
    const pBest = (of: Particle) => (of.bestValue < Infinity ? of.best : position);
    updateVelocity(
      { position: trial, velocity, best: pBest(particle) },
      pBest(neighbour),
      from,
      to,
      this.settings,
      this.random,
    );

    const before = this.costOf(position, from, to, weight);
    saved.set(position.subarray(from, to));
    for (let c = from; c < to; c++) position[c] = trial[c] + velocity[c];
    const isMet = repair.repairSpan(position, first, end);
    if (!isMet) position.set(saved.subarray(0, to - from), from);
    for (let period = first; period < end; period++) repair.improve(position, period, weight);
    trial.set(position.subarray(from, to), from);
    if (!(this.costOf(position, from, to, weight) < before)) position.set(saved.subarray(0, to - from), from);
  }

  private weightOf({ logWeight }: ParticleState): number {
    return this.horizon.emissionPrice + this.baseWeight * Math.exp(logWeight);
  }

  private updateWeight({ position }: Particle, state: ParticleState): void {
    if (this.baseWeight === 0) return;
    const sign = this.isOverCap(position) ? 1 : -1;
    const size = Math.abs(state.step) * (sign * state.step > 0 ? WEIGHT.growth : WEIGHT.shrink);
    state.step = sign * clamp(size, WEIGHT.minStep, WEIGHT.firstStep);
    state.logWeight = clamp(state.logWeight + state.step, -WEIGHT.maxLog, WEIGHT.maxLog);
  }

  private isOverCap(outputs: Float64Array): boolean {
    return this.baseWeight > 0 && totalEmission(this.horizon, outputs) > this.horizon.emissionCap;
  }

  private valueOf({ position }: Particle): number {
    return this.isOverCap(position) ? Infinity : objectiveOf(this.horizon, position);
  }

  private costOf(outputs: Float64Array, from: number, to: number, weight: number): number {
    let cost = 0;
    for (let c = from; c < to; c++) cost += unitPeriodCost(this.horizon.unitPeriods[c], outputs[c], weight);
    return cost;
  }
}
