// The PSO of Santos (2016): no inertia, a limit on the velocity's length, and a penalty on the imbalance.
import { nearestAllowed } from '../../model/range';
import type { PsoSettings } from '../../model/settings';
import { delivered } from '../balance';
import { totalCost, type System } from '../system';
import type { Random } from './random';
import { limitSpeed, randomOutput, type Flight, type Particle, type Swarm } from './swarm';

export class OriginalFlight implements Flight {
  constructor(
    private readonly system: System,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {}

  place({ position, velocity }: Particle): number {
    for (let i = 0; i < position.length; i++) position[i] = randomOutput(this.system.allowed[i], this.random);
    velocity.fill(0);
    return this.valueOf(position);
  }

  /** v ← v + φ1·r1·(pBest − x) + φ2·r2·(gBest − x), with one r1 and r2 per particle and step. */
  move(index: number, { particles, leader }: Swarm): number {
    const particle = particles[index];
    const { position, velocity, best } = particle;
    const cognitive = this.settings.cognitive * this.random.next();
    const social = this.settings.social * this.random.next();
    for (let i = 0; i < position.length; i++) {
      velocity[i] += cognitive * (best[i] - position[i]) + social * (leader.best[i] - position[i]);
    }
    limitSpeed(velocity, this.settings.vmax);
    for (let i = 0; i < position.length; i++) {
      position[i] += velocity[i];
      // A particle that leaves the search space, of which zones are no part, is replaced but keeps its memory.
      if (nearestAllowed(this.system.allowed[i], position[i]) !== position[i]) return this.place(particle);
    }
    return this.valueOf(position);
  }

  private valueOf(position: Float64Array): number {
    const imbalance = Math.abs(delivered(this.system.network, position) - this.system.demand);
    return totalCost(this.system, position) + this.settings.penalty * imbalance;
  }
}
