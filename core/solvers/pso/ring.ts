// The ring topology (lBest) of the repair variant: each particle follows the better of its two neighbours, which delays
// premature convergence.
import type { PsoSettings } from '../../model/settings';
import type { Random } from '../random';
import { velocityScale, type Particle } from './swarm';

/** Low, because local search does the fine tuning: the move need only combine what the neighbours have found. */
export const INERTIA = 0.3;

/** Returns the particle itself while neither neighbour has a feasible pBest. */
export function bestNeighbour(particles: Particle[], index: number): Particle {
  const left = particles[(index + particles.length - 1) % particles.length];
  const right = particles[(index + 1) % particles.length];
  const neighbour = left.bestValue < right.bestValue ? left : right;
  return neighbour.bestValue < Infinity ? neighbour : particles[index];
}

/** Updates the velocity in the dimensions from `first` up to `end`. */
export function updateVelocity(
  { position, velocity, best }: Omit<Particle, 'bestValue'>,
  neighbourBest: Float64Array,
  first: number,
  end: number,
  { cognitive, social, vmax }: PsoSettings,
  random: Random,
): void {
  let squares = 0;
  for (let i = first; i < end; i++) {
    const acceleration =
      cognitive * random.next() * (best[i] - position[i]) + social * random.next() * (neighbourBest[i] - position[i]);
    velocity[i] = INERTIA * velocity[i] + acceleration;
    squares += velocity[i] * velocity[i];
  }
  const scale = velocityScale(squares, vmax);
  for (let i = first; i < end; i++) velocity[i] *= scale;
}
