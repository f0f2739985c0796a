// The default variant: every particle is moved onto the feasible set, so none needs a penalty.
import type { PsoSettings } from '../../model/settings';
import type { Random } from '../random';
import { totalCost, type System } from '../system';
import { Repair } from './repair';
import { updateVelocity, bestNeighbour } from './ring';
import type { UpdateRule, Particle, Swarm } from './swarm';

export class RepairUpdate implements UpdateRule {
  private readonly repair: Repair;

  constructor(
    private readonly system: System,
    private readonly settings: PsoSettings,
    private readonly random: Random,
  ) {
    this.repair = new Repair(system, random);
  }

  get leastInfeasible(): Float64Array | undefined {
    return this.repair.leastInfeasible;
  }

  initialise({ position }: Particle): number {
    for (let i = 0; i < position.length; i++) position[i] = this.repair.fleet.randomOutput(i, this.random);
    return this.repair.makeFeasible(position) ? this.evaluate(position) : Infinity;
  }

  move(index: number, { particles }: Swarm): number {
    const particle = particles[index];
    const { position, velocity, bestValue } = particle;
    if (bestValue === Infinity) return this.initialise(particle);

    const { fleet, corners } = this.repair;
    updateVelocity(particle, bestNeighbour(particles, index).best, 0, position.length, this.settings, this.random);
    for (let i = 0; i < position.length; i++)
      position[i] = corners[i].snap(fleet.nearest(i, position[i] + velocity[i]));

    if (!this.repair.makeFeasible(position)) return Infinity;
    this.repair.improve();
    return this.evaluate(position);
  }

  private evaluate(position: Float64Array): number {
    position.set(this.repair.dispatch.outputs);
    return totalCost(this.system, position);
  }
}
