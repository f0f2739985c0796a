// What every variant shares: particles, their memories, and the best of them.
import type { Interval } from '../../math';
import type { Random } from './random';

export interface Particle {
  position: Float64Array;
  velocity: Float64Array;
  /** pBest: the best position that this particle has seen, and its value. */
  best: Float64Array;
  bestValue: number;
}

export class Swarm {
  readonly particles: Particle[];
  /** The particle whose memory is gBest. */
  leader: Particle;
  evaluations = 0;

  constructor(count: number, dimensions: number) {
    const vector = () => new Float64Array(dimensions);
    this.particles = Array.from({ length: count }, () => ({
      position: vector(),
      velocity: vector(),
      best: vector(),
      bestValue: Infinity,
    }));
    this.leader = this.particles[0];
  }

  /** Takes in the value of a particle's present position. */
  record(particle: Particle, value: number): void {
    this.evaluations++;
    if (!(value < particle.bestValue)) return;
    particle.best.set(particle.position);
    particle.bestValue = value;
    if (value < this.leader.bestValue) this.leader = particle;
  }
}

/** How one variant moves its particles. */
export interface Flight {
  /** Gives a particle its first position, and returns that position's value. */
  place(particle: Particle): number;
  /** Moves the particle at this index, and returns its new position's value. */
  move(index: number, swarm: Swarm): number;
  /** The best dispatch to report while no particle has a finite value. */
  readonly closestMiss?: Float64Array;
}

/** Scales a velocity back so that its length is at most vmax. */
export function limitSpeed(velocity: Float64Array, vmax: number): void {
  let squares = 0;
  for (let i = 0; i < velocity.length; i++) squares += velocity[i] * velocity[i];
  if (squares <= vmax * vmax) return;
  const scale = vmax / Math.sqrt(squares);
  for (let i = 0; i < velocity.length; i++) velocity[i] *= scale;
}

/** Uniform over the allowed outputs; over the points, if that is all they are. */
export function randomOutput(allowed: Interval[], random: Random): number {
  let width = 0;
  for (let k = 0; k < allowed.length; k++) width += allowed[k][1] - allowed[k][0];
  if (width === 0) return allowed[random.below(allowed.length)][0];
  let offset = random.next() * width;
  for (let k = 0; k < allowed.length; k++) {
    if (offset <= allowed[k][1] - allowed[k][0]) return allowed[k][0] + offset;
    offset -= allowed[k][1] - allowed[k][0];
  }
  return allowed[allowed.length - 1][1];
}
