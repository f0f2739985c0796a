// What every variant shares: the particles, their personal bests (pBest) and the global best (gBest).
import { sum } from '../../math';
import type { Spread } from '../../model/result';

export interface Particle {
  position: Float64Array;
  velocity: Float64Array;
  /** pBest: the best position that this particle has seen, and its value. */
  best: Float64Array;
  bestValue: number;
}

export class Swarm {
  readonly particles: Particle[];
  /** The particle whose pBest is gBest. */
  leader: Particle;
  evaluations = 0;

  constructor(
    count: number,
    private readonly dimensions: number,
  ) {
    const none = new Float64Array(0);
    this.particles = Array.from({ length: count }, () => ({
      position: none,
      velocity: none,
      best: none,
      bestValue: Infinity,
    }));
    this.leader = this.particles[0];
  }

  /** A particle gets its vectors at its first turn, which a time limit may deny to most of a large swarm. */
  allocated(index: number): Particle {
    const vector = () => new Float64Array(this.dimensions);
    return Object.assign(this.particles[index], { position: vector(), velocity: vector(), best: vector() });
  }

  spread(scale: number): Spread | undefined {
    const others = this.particles.filter((particle) => particle !== this.leader && particle.bestValue < Infinity);
    const above = others.map(({ bestValue }) => scale * (bestValue - this.leader.bestValue));
    return above.length > 0
      ? { least: Math.min(...above), mean: sum(above) / above.length, most: Math.max(...above) }
      : undefined;
  }

  /** Updates pBest and gBest with the value of a particle's current position. */
  record(particle: Particle, value: number): void {
    this.evaluations++;
    if (!(value < particle.bestValue)) return;
    particle.best.set(particle.position);
    particle.bestValue = value;
    if (value < this.leader.bestValue) this.leader = particle;
  }
}

/** How one variant moves its particles. */
export interface UpdateRule {
  /** Gives a particle its first position, and returns that position's value. */
  initialise(particle: Particle): number;
  /** Moves the particle at this index, and returns its new position's value. */
  move(index: number, swarm: Swarm, iteration: number): number;
  /** The best dispatch to report while no particle has a finite value. */
  readonly leastInfeasible?: Float64Array;
}

/** The factor that limits a velocity to a length of vmax, given the sum of its squared components. */
export function velocityScale(squares: number, vmax: number): number {
  return squares > vmax * vmax ? vmax / Math.sqrt(squares) : 1;
}
