// The repair variant over a horizon. One value for a whole day would hide a better morning behind a worse evening, so
// a particle flies a few periods at a time, and takes each span into its schedule if that is then cheaper.
import { clamp, sum } from '../../math';
import { costAt } from '../../model/cost';
import { emissionAt } from '../../model/emission';
import type { PsoSettings } from '../../model/settings';
import { unitPeriodCost, isFeasible, objectiveOf, totalEmission, type Horizon } from '../horizon';
import type { Random } from '../random';
import { endsOf, trackTarget } from '../bound-tightening';
import { updateVelocity, bestNeighbour } from './ring';
import { ScheduleMender } from './schedule-mender';
import { Shifts } from './shifts';
import type { UpdateRule, Particle, Swarm } from './swarm';

/** The most periods in a span, and the unit-periods after which a move starts no further one. */
const MOVE = { span: 6, unitPeriods: 300, shiftsPerCell: 0.5 };
/** Sweeps that one move spends on a schedule that does not meet the rules yet. */
const SWEEPS = 4;
/** The logarithm of the cap's weight moves by a step that grows while it goes one way, and halves when it turns. */
const WEIGHT = { firstStep: 1, growth: 1.2, leastStep: 1e-3, farthest: 25 };

/** What a particle keeps besides its schedule. */
interface Flier {
  /** Where its flight has taken it. Each span of this is tried against the schedule. */
  probe: Float64Array;
  isMended: boolean;
  nextPeriod: number;
  /** Emission is charged e^level times its usual weight, to bring it under the cap. */
  level: number;
  step: number;
}

/** Cost over emission, with each unit swung across its range: the order of size of the cap's price. */
function usualWeight({ unitPeriods }: Horizon): number {
  const swings = unitPeriods.map(({ curve, emission, allowed }) => {
    const [low, high] = endsOf(allowed);
    const emitted = emission ? emissionAt(emission, high) - emissionAt(emission, low) : 0;
    return [Math.abs(costAt(curve, high) - costAt(curve, low)), Math.abs(emitted)];
  });
  return (sum(swings.map(([cost]) => cost)) || 1) / (sum(swings.map(([, emitted]) => emitted)) || 1);
}

export class ScheduleRepairUpdate implements UpdateRule {
  leastInfeasible?: Float64Array;
  private fewestUnmet = Infinity;
  private readonly mender: ScheduleMender;
  private readonly shifts: Shifts;
  private readonly fliers = new Map<Particle, Flier>();
  private readonly kept: Float64Array;
  private readonly usualWeight: number;

  /** `horizon` must come from `tightenBounds`. */
  constructor(
    private readonly horizon: Horizon,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {
    this.mender = new ScheduleMender(horizon, random);
    this.shifts = new Shifts(horizon, random);
    this.kept = new Float64Array(MOVE.span * horizon.size);
    this.usualWeight = horizon.emissionCap < Infinity ? usualWeight(horizon) : 0;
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
    const flier = { probe: target, isMended: false, nextPeriod: 0, level: 0, step: WEIGHT.firstStep };
    this.fliers.set(particle, flier);
    return this.mend(particle, flier);
  }

  move(index: number, { particles }: Swarm): number {
    const [particle, neighbour] = [particles[index], bestNeighbour(particles, index)];
    const flier = this.fliers.get(particle);
    if (!flier) return this.initialise(particle);
    if (!flier.isMended) {
      if (neighbour.bestValue < Infinity) particle.position.set(neighbour.best);
      return this.mend(particle, flier);
    }

    const { size, demand } = this.horizon;
    for (let flown = 0; flown < demand.length && flown * size < MOVE.unitPeriods;) {
      const first = flier.nextPeriod;
      const end = Math.min(demand.length, first + 1 + this.random.below(MOVE.span));
      this.fly(particle, flier, neighbour, first, end);
      this.shifts.improve(
        particle.position,
        first,
        end,
        MOVE.shiftsPerCell * (end - first) * size,
        this.weightOf(flier),
      );
      flier.nextPeriod = end % demand.length;
      if (flier.nextPeriod === 0) this.reweigh(particle, flier);
      flown += end - first;
    }
    return this.valueOf(particle);
  }

  private mend(particle: Particle, flier: Flier): number {
    let unmet = Infinity;
    for (let sweep = 0; sweep < SWEEPS && unmet > 0; sweep++) unmet = this.mender.sweep(particle.position);
    flier.isMended = isFeasible({ ...this.horizon, emissionCap: Infinity }, particle.position);
    if (unmet < this.fewestUnmet) [this.fewestUnmet, this.leastInfeasible] = [unmet, particle.position.slice()];
    return flier.isMended ? this.valueOf(particle) : Infinity;
  }

  private fly(particle: Particle, flier: Flier, neighbour: Particle, first: number, end: number): void {
    const { horizon, mender, kept } = this;
    const { position, velocity } = particle;
    const [from, to] = [first * horizon.size, end * horizon.size];
    const [{ probe }, weight] = [flier, this.weightOf(flier)];
    const memory = (of: Particle) => (of.bestValue < Infinity ? of.best : position);
    updateVelocity(
      { position: probe, velocity, best: memory(particle) },
      memory(neighbour),
      from,
      to,
      this.settings,
      this.random,
    );

    const before = this.costOf(position, from, to, weight);
    kept.set(position.subarray(from, to));
    for (let c = from; c < to; c++) position[c] = probe[c] + velocity[c];
    const isMet = mender.mendSpan(position, first, end);
    if (!isMet) position.set(kept.subarray(0, to - from), from);
    for (let period = first; period < end; period++) mender.improve(position, period, weight);
    probe.set(position.subarray(from, to), from);
    if (!(this.costOf(position, from, to, weight) < before)) position.set(kept.subarray(0, to - from), from);
  }

  private weightOf({ level }: Flier): number {
    return this.horizon.emissionPrice + this.usualWeight * Math.exp(level);
  }

  private reweigh({ position }: Particle, flier: Flier): void {
    if (this.usualWeight === 0) return;
    const sign = this.isOverCap(position) ? 1 : -1;
    const size = Math.abs(flier.step) * (sign * flier.step > 0 ? WEIGHT.growth : 0.5);
    flier.step = sign * clamp(size, WEIGHT.leastStep, WEIGHT.firstStep);
    flier.level = clamp(flier.level + flier.step, -WEIGHT.farthest, WEIGHT.farthest);
  }

  private isOverCap(outputs: Float64Array): boolean {
    return this.usualWeight > 0 && totalEmission(this.horizon, outputs) > this.horizon.emissionCap;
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
