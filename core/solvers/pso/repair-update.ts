// The default variant: every particle is moved onto the feasible set, so none needs a penalty.
import type { PsoSettings } from '../../model/settings';
import type { Random } from '../random';
import { totalCost, type System } from '../system';
import { Mender } from './mender';
import { updateVelocity, bestNeighbour } from './ring';
import type { UpdateRule, Particle, Swarm } from './swarm';

export class RepairUpdate implements UpdateRule {
  private readonly mender: Mender;

  constructor(
    private readonly system: System,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {
    this.mender = new Mender(system, random);
  }

  get leastInfeasible(): Float64Array | undefined {
    return this.mender.leastInfeasible;
  }

  initialise({ position }: Particle): number {
    for (let i = 0; i < position.length; i++) position[i] = this.mender.fleet.randomOutput(i, this.random);
    return this.mender.mend(position) ? this.evaluate(position) : Infinity;
  }

  move(index: number, { particles }: Swarm): number {
    const particle = particles[index];
    const { position, velocity, bestValue } = particle;
    if (bestValue === Infinity) return this.initialise(particle);

    const { fleet, corners } = this.mender;
    updateVelocity(particle, bestNeighbour(particles, index).best, 0, position.length, this.settings, this.random);
    for (let i = 0; i < position.length; i++)
      position[i] = corners[i].settled(fleet.nearest(i, position[i] + velocity[i]));

    if (!this.mender.mend(position)) return Infinity;
    this.mender.improve();
    return this.evaluate(position);
  }

  private evaluate(position: Float64Array): number {
    position.set(this.mender.dispatch.outputs);
    return totalCost(this.system, position);
  }
}
