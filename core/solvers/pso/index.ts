import type { Interruption, Message } from '../../model/result';
import type { PsoSettings, StoppingRule } from '../../model/settings';
import { count } from '../../text';
import type { Progress, Search, TracePoint } from '../search';
import type { System } from '../system';
import { ConstrictionFlight, InertiaFlight, OriginalFlight } from './penalty';
import { Random } from './random';
import { RepairFlight } from './repair';
import { stoppingTest } from './stopping';
import { Swarm, type Flight } from './swarm';
import { Trace } from './trace';

const FLIGHTS = {
  repair: RepairFlight,
  original: OriginalFlight,
  inertia: InertiaFlight,
  constriction: ConstrictionFlight,
};

export class PsoSearch implements Search {
  private iterations = 0;
  private stoppedBy?: StoppingRule;
  private readonly swarm: Swarm;
  private readonly flight: Flight;
  private readonly history: Trace;
  private readonly shouldStop: ReturnType<typeof stoppingTest>;
  private tracedValue = Infinity;

  constructor(
    private readonly system: System,
    private readonly settings: PsoSettings,
  ) {
    this.swarm = new Swarm(settings.particles, system.size);
    this.flight = new FLIGHTS[settings.variant](system, settings, new Random(settings.seed));
    for (const particle of this.swarm.particles) this.swarm.record(particle, this.flight.place(particle));
    this.shouldStop = stoppingTest(this.swarm, settings);
    this.history = new Trace(system.size);
    this.traceLeader();
  }

  get isDone(): boolean {
    return this.stoppedBy !== undefined;
  }

  step(): void {
    const { swarm, flight } = this;
    for (let k = 0; k < swarm.particles.length; k++)
      swarm.record(swarm.particles[k], flight.move(k, swarm, this.iterations));
    this.stoppedBy = this.shouldStop(++this.iterations);
    this.traceLeader();
  }

  private traceLeader(): void {
    const { best, bestValue } = this.swarm.leader;
    if (bestValue < this.tracedValue) this.history.add(this.iterations, bestValue * this.system.hours, best);
    this.tracedValue = bestValue;
  }

  progress(): Progress {
    const { bestValue } = this.swarm.leader;
    return {
      steps: this.iterations,
      best: bestValue < Infinity ? bestValue * this.system.hours : null,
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
    const cause = { iterations: 'reached its cap', 'time-limit': 'reached the time limit', cancelled: 'was cancelled' };
    const messages: Message[] = [];
    if (stoppedBy !== stop && stoppedBy !== 'spread' && stoppedBy !== 'relative-change') {
      messages.push({
        kind: 'reason',
        text: `The swarm ${cause[stoppedBy]} after ${count(iterations, 'iteration')}, before its stopping rule was met.`,
      });
    }
    return {
      periods: outputs ? [{ outputs: [...outputs], price: null }] : [],
      lowerBound: null,
      pso: { variant, seed, iterations, evaluations: swarm.evaluations, stoppedBy },
      messages,
    };
  }
}
