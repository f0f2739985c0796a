// Schaffer's F6, on which the thesis chose its stopping rule: rings of local minima around a global minimum of 0 at the origin.
import { clamp } from '../math';
import { psoSettings, type PsoSettings, type Settings } from '../model/settings';
import { ZERO_COST } from '../solvers/horizon';
import { PsoSearch } from '../solvers/pso';
import { bestNeighbour, updateVelocity } from '../solvers/pso/ring';
import type { SearchSpace } from '../solvers/pso/search-space';
import type { UpdateRule } from '../solvers/pso/swarm';
import type { Random } from '../solvers/random';
import { Timed } from '../solvers/timed';

export const SCHAFFER = 'schaffer-f6';
/** Each coordinate lies within this of zero. */
export const SCHAFFER_BOUND = 100;
export const SCHAFFER_SETTINGS: Settings = { variant: 'original', particles: 20, vmax: 10, window: 100 };

export function schaffer(x: number, y: number): number {
  const square = x * x + y * y;
  return 0.5 + (Math.sin(Math.sqrt(square)) ** 2 - 0.5) / (1 + 0.001 * square) ** 2;
}

const valueAt = (position: Float64Array) => schaffer(position[0], position[1]);

/** With no constraints and no local search, the repair variant is plain ring-topology PSO. */
const ringUpdate = (settings: PsoSettings, random: Random): UpdateRule => ({
  initialise: ({ position }) =>
    valueAt(
      Object.assign(
        position,
        position.map(() => SCHAFFER_BOUND * (2 * random.next() - 1)),
      ),
    ),
  move(index, { particles }) {
    const { position, velocity } = particles[index];
    updateVelocity(particles[index], bestNeighbour(particles, index).best, 0, 2, settings, random);
    for (let i = 0; i < 2; i++) position[i] = clamp(position[i] + velocity[i], -SCHAFFER_BOUND, SCHAFFER_BOUND);
    return valueAt(position);
  },
});

/** Two zero-cost units whose constraint violation is the function, so a penalty of one makes it the objective. */
const SEARCH_SPACE: SearchSpace = {
  size: 2,
  hours: 1,
  curves: [ZERO_COST, ZERO_COST],
  allowed: [[[-SCHAFFER_BOUND, SCHAFFER_BOUND]], [[-SCHAFFER_BOUND, SCHAFFER_BOUND]]],
  violation: valueAt,
  repairUpdate: ringUpdate,
};

export const schafferRun = (settings: Settings): Timed<PsoSearch> =>
  new Timed(
    () => new PsoSearch(SEARCH_SPACE, { ...psoSettings(settings), penalty: 1 }),
    settings.timeLimit ?? Infinity,
  );

export interface Frame {
  iteration: number;
  value: number;
  /** gBest, and each particle's position and pBest. */
  leader: number[];
  positions: number[][];
  bests: number[][];
}

/** After the first hundred, each frame is this share later than the last, so that millions of iterations take few. */
const FRAME_GROWTH = 0.01;
const MAX_PARTICLES_SHOWN = 200;

/** Repeats a run, and adds frames of it. Yields now and then, so that it can be stopped. */
export function* film(settings: Settings, frames: Frame[]): Generator<void, void, undefined> {
  const { search } = schafferRun(settings);
  const shown = search.swarm.particles.slice(0, MAX_PARTICLES_SHOWN);
  for (let due = 0; !search.isDone;) {
    search.step();
    const { steps: iteration, best } = search.progress();
    if (iteration < due && !search.isDone) continue;
    const [positions, bests] = (['position', 'best'] as const).map((which) =>
      shown.map((particle) => [...particle[which]]),
    );
    frames.push({ iteration, value: best ?? NaN, leader: [...search.swarm.leader.best], positions, bests });
    due = iteration + Math.max(1, Math.floor(FRAME_GROWTH * iteration));
    yield;
  }
}
