// The textbook variants, which charge a penalty on every MW of constraint violation: the thesis's, Shi and Eberhart's, and Clerc's.
import { emissionSlope } from '../../model/emission';
import type { PsoSettings } from '../../model/settings';
import { checkDeadline, OBJECT_OPERATIONS } from '../deadline';
import type { Random } from '../random';
import { Fleet } from './fleet';
import type { SearchSpace } from './search-space';
import { velocityScale, type Particle, type Swarm, type UpdateRule } from './swarm';

/** What it takes to move and to value one dimension of a particle. */
const DIMENSION_OPERATIONS = 30;

/** Twice the max incremental cost of any unit. That exceeds λ in any currency, so an imbalance never pays. */
function automaticPenalty({ curves }: SearchSpace, { lowest, highest, unitPeriods, emissionPrice }: Fleet): number {
  const slopes = curves.flatMap((curve, i) =>
    curve.map(({ quadratic, linear, amplitude, frequency }) => {
      checkDeadline(OBJECT_OPERATIONS);
      const { emission } = unitPeriods[i];
      const emissionTerm = (output: number) => (emission ? emissionPrice * emissionSlope(emission, output) : 0);
      const smooth = [lowest[i], highest[i]].map((output) =>
        Math.abs(2 * quadratic * output + linear + emissionTerm(output)),
      );
      return Math.max(...smooth) + amplitude * frequency;
    }),
  );
  return 2 * slopes.reduce((max, slope) => Math.max(max, slope), 0) || 1;
}

abstract class PenaltyUpdate implements UpdateRule {
  protected readonly fleet: Fleet;
  private readonly penalty: number;

  constructor(
    private readonly space: SearchSpace,
    protected readonly settings: PsoSettings,
    protected readonly random: Random,
  ) {
    this.fleet = new Fleet(space);
    this.penalty = settings.penalty ?? automaticPenalty(space, this.fleet);
  }

  initialise({ position, velocity }: Particle): number {
    const { fleet, random } = this;
    for (let i = 0; i < position.length; i++) {
      velocity[i] = 0;
      position[i] = fleet.randomOutput(i, random);
    }
    return this.valueAt(position);
  }

  abstract move(index: number, swarm: Swarm, iteration: number): number;

  protected valueAt(position: Float64Array): number {
    checkDeadline(DIMENSION_OPERATIONS * position.length);
    if (this.space.decoding) return this.space.decoding.valueAt(position);
    return this.fleet.totalCost(position) + this.penalty * this.space.violation(position);
  }
}

/** Santos (2016): v ← v + φ1·r1·(pBest − x) + φ2·r2·(gBest − x), with one r1 and r2 per particle and step. */
export class OriginalUpdate extends PenaltyUpdate {
  move(index: number, { particles, leader: { best: globalBest } }: Swarm): number {
    const { fleet, random, settings } = this;
    const particle = particles[index];
    const { position, velocity, best } = particle;
    const cognitive = settings.cognitive * random.next();
    const social = settings.social * random.next();
    let squares = 0;
    for (let i = 0; i < position.length; i++) {
      const step = velocity[i] + cognitive * (best[i] - position[i]) + social * (globalBest[i] - position[i]);
      velocity[i] = step;
      squares += step * step;
    }

    const scale = velocityScale(squares, settings.vmax);
    for (let i = 0; i < position.length; i++) position[i] += velocity[i] *= scale;
    // A particle that leaves the search space, of which zones are no part, is replaced but keeps its pBest.
    return fleet.allows(position) ? this.valueAt(position) : this.initialise(particle);
  }
}

/** v ← inertia·v + gain·(φ1·r1·(pBest − x) + φ2·r2·(gBest − x)), with r1 and r2 drawn for each unit. */
abstract class DampedUpdate extends PenaltyUpdate {
  protected update(
    { position, velocity, best }: Particle,
    globalBest: Float64Array,
    inertia: number,
    gain: number,
  ): number {
    const { fleet, random, settings } = this;
    let squares = 0;
    for (let i = 0; i < position.length; i++) {
      const acceleration =
        settings.cognitive * random.next() * (best[i] - position[i]) +
        settings.social * random.next() * (globalBest[i] - position[i]);
      velocity[i] = inertia * velocity[i] + gain * acceleration;
      squares += velocity[i] * velocity[i];
    }

    const scale = velocityScale(squares, settings.vmax);
    // A unit stops at the nearest allowed output, so that it can rest on a limit.
    for (let i = 0; i < position.length; i++) position[i] = fleet.nearest(i, position[i] + (velocity[i] *= scale));
    return this.valueAt(position);
  }
}

const INERTIA = { first: 0.9, last: 0.4, iterations: 1000 };

/** Shi and Eberhart: the inertia weight decreases linearly, over the whole run if that is short. */
export class InertiaUpdate extends DampedUpdate {
  move(index: number, { particles, leader }: Swarm, iteration: number): number {
    const elapsed = Math.min(1, iteration / Math.min(INERTIA.iterations, this.settings.maxIterations));
    return this.update(particles[index], leader.best, INERTIA.first + elapsed * (INERTIA.last - INERTIA.first), 1);
  }
}

/** Clerc's χ = 2 / (φ − 2 + √(φ² − 4φ)) for φ = φ1 + φ2 above 4. It tends to 1 as φ falls to 4, and stays there. */
export function constrictionFactor(phi: number): number {
  return phi > 4 ? 2 / (phi - 2 + Math.sqrt(phi * phi - 4 * phi)) : 1;
}

export class ConstrictionUpdate extends DampedUpdate {
  private readonly factor = constrictionFactor(this.settings.cognitive + this.settings.social);

  move(index: number, { particles, leader }: Swarm): number {
    return this.update(particles[index], leader.best, this.factor, this.factor);
  }
}
