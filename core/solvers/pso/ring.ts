// How the repair variant flies: each particle follows the better of its two neighbours in a ring, which keeps the
// swarm from gathering early.
import type { PsoSettings } from '../../model/settings';
import type { Random } from '../random';
import { speedScale, type Particle } from './swarm';

/** Low, because the trades do the fine work: the move need only mix what the neighbours have found. */
const INERTIA = 0.3;

/** The particle itself, while neither neighbour has found anything. */
export function guideOf(particles: Particle[], index: number): Particle {
  const left = particles[(index + particles.length - 1) % particles.length];
  const right = particles[(index + 1) % particles.length];
  const neighbour = left.bestValue < right.bestValue ? left : right;
  return neighbour.bestValue < Infinity ? neighbour : particles[index];
}

/** Renews the velocity in the dimensions from `first` up to `end`. */
export function accelerate(
  { position, velocity, best }: Omit<Particle, 'bestValue'>,
  guide: Float64Array,
  first: number,
  end: number,
  { cognitive, social, vmax }: PsoSettings,
  random: Random,
): void {
  let squares = 0;
  for (let i = first; i < end; i++) {
    const pull =
      cognitive * random.next() * (best[i] - position[i]) + social * random.next() * (guide[i] - position[i]);
    velocity[i] = INERTIA * velocity[i] + pull;
    squares += velocity[i] * velocity[i];
  }
  const scale = speedScale(squares, vmax);
  for (let i = first; i < end; i++) velocity[i] *= scale;
}
