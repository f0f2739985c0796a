import type { PsoSettings, Settings, StoppingRule } from '../../model/settings';
import { checkDeadline } from '../deadline';
import type { Particle, Swarm } from './swarm';

/** As `checkDeadline` counts them: about 30 s of work. */
const MAX_OPERATIONS = 16e9;

/** The operations after which a run on a day ends. A time limit takes its place. */
export const workLimit = ({ timeLimit }: Settings): number => (timeLimit === undefined ? MAX_OPERATIONS : Infinity);

/** Whether every two particles' best positions are closer than the distance. */
function isSpreadBelow(particles: Particle[], distance: number): boolean {
  for (let a = 0; a < particles.length; a++) {
    if (particles[a].bestValue === Infinity) return false;
    for (let b = 0; b < a; b++) {
      const [one, other] = [particles[a].best, particles[b].best];
      checkDeadline(one.length);
      let squares = 0;
      for (let i = 0; i < one.length; i++) squares += (one[i] - other[i]) ** 2;
      if (Math.sqrt(squares) >= distance) return false;
    }
  }
  return true;
}

/** Returns a test to call after each iteration of an initialised swarm. It names the rule that ends the run. */
export function stoppingTest(swarm: Swarm, settings: PsoSettings): (iteration: number) => StoppingRule | undefined {
  const { stop, window, tolerance, maxIterations } = settings;
  let lastSeen = swarm.leader.bestValue;

  function hasStagnated(iteration: number): boolean {
    if (iteration % window !== 0) return false;
    const [before, now] = [lastSeen, swarm.leader.bestValue];
    lastSeen = now;
    // Written without a division, since the best value may be zero.
    return now === before || Math.abs(before - now) < tolerance * Math.abs(before);
  }

  return (iteration) => {
    if (stop === 'relative-change' && hasStagnated(iteration)) return stop;
    if (stop === 'spread' && isSpreadBelow(swarm.particles, tolerance)) return stop;
    return iteration >= maxIterations ? 'iterations' : undefined;
  };
}
