import { inRows } from '../../math';
import type { Interruption, Message } from '../../model/result';
import type { PsoSettings, StoppingRule } from '../../model/settings';
import { count } from '../../text';
import { Random } from '../random';
import type { Progress, Search, TracePoint } from '../search';
import { ConstrictionFlight, InertiaFlight, OriginalFlight } from './penalty';
import { stoppingTest } from './stopping';
import { Swarm, type Flight } from './swarm';
import type { Terrain } from './terrain';
import { Trace } from './trace';

const PENALTY_FLIGHTS = { original: OriginalFlight, inertia: InertiaFlight, constriction: ConstrictionFlight };

/** A step moves particles of about this many dimensions in all, so that a large swarm can be stopped within an iteration. */
const DIMENSIONS_PER_STEP = 5000;

export class PsoSearch implements Search {
  private iterations = 0;
  private nextParticle = 0;
  private stoppedBy?: StoppingRule;
  readonly swarm: Swarm;
  private readonly flight: Flight;
  private readonly history: Trace;
  /** Set once every particle has been placed. */
  private shouldStop?: ReturnType<typeof stoppingTest>;
  private tracedValue = Infinity;

  constructor(
    private readonly terrain: Terrain,
    private readonly settings: PsoSettings,
  ) {
    const { variant, particles, seed } = settings;
    const random = new Random(seed);
    this.swarm = new Swarm(particles, terrain.curves.length);
    this.flight =
      variant === 'repair'
        ? terrain.repairFlight(settings, random)
        : new PENALTY_FLIGHTS[variant](terrain, settings, random);
    this.history = new Trace(terrain.size);
  }

  get isDone(): boolean {
    return this.stoppedBy !== undefined;
  }

  step(): void {
    const { swarm, flight, shouldStop } = this;
    const { particles } = swarm;
    const end = Math.min(
      particles.length,
      this.nextParticle + Math.ceil(DIMENSIONS_PER_STEP / this.terrain.curves.length),
    );
    for (let k = this.nextParticle; k < end; k++)
      swarm.record(particles[k], shouldStop ? flight.move(k, swarm, this.iterations) : flight.place(particles[k]));
    this.nextParticle = end % particles.length;
    if (this.nextParticle > 0) return;
    if (shouldStop) this.stoppedBy = shouldStop(++this.iterations);
    else this.shouldStop = stoppingTest(swarm, this.settings);
    this.traceLeader();
  }

  private traceLeader(): void {
    const { best, bestValue } = this.swarm.leader;
    if (bestValue < this.tracedValue) this.history.add(this.iterations, bestValue * this.terrain.hours, best);
    this.tracedValue = bestValue;
  }

  progress(): Progress {
    const { bestValue } = this.swarm.leader;
    return {
      steps: this.iterations,
      best: bestValue < Infinity ? bestValue * this.terrain.hours : null,
      lowerBound: null,
    };
  }

  trace(): TracePoint[] {
    return this.history.upTo(this.iterations);
  }

  claim(interruption?: Interruption): ReturnType<Search['claim']> {
    const { iterations, swarm } = this;
    const { variant, seed, stop } = this.settings;
    const stoppedBy = interruption ?? this.stoppedBy ?? 'cancelled';
    const outputs = swarm.leader.bestValue < Infinity ? swarm.leader.best : this.flight.closestMiss;
    const cause = {
      iterations: 'reached its cap',
      'time-limit': 'reached the time limit',
      cancelled: 'was cancelled',
      interrupted: 'was interrupted',
    };
    const messages: Message[] = [];
    if (stoppedBy !== stop && stoppedBy !== 'spread' && stoppedBy !== 'relative-change') {
      messages.push({
        kind: 'reason',
        text: `The swarm ${cause[stoppedBy]} after ${count(iterations, 'iteration')}, before its stopping rule was met.`,
      });
    }
    return {
      periods: outputs ? inRows(outputs, this.terrain.size).map((row) => ({ outputs: row, price: null })) : [],
      lowerBound: null,
      pso: {
        variant,
        seed,
        iterations,
        evaluations: swarm.evaluations,
        stoppedBy,
        spread: swarm.spread(this.terrain.hours),
      },
      messages,
    };
  }
}
