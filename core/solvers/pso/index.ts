import { inRows } from '../../math';
import type { Interruption, Message } from '../../model/result';
import type { PsoSettings, StoppingRule } from '../../model/settings';
import { solutionOf, type Solution } from '../../model/solution';
import { TOLERANCE } from '../../model/tolerances';
import { count } from '../../text';
import { operationsDone } from '../deadline';
import { Random } from '../random';
import type { Progress, Search, TracePoint } from '../solver';
import { ConstrictionUpdate, InertiaUpdate, OriginalUpdate } from './penalty';
import type { SearchSpace } from './search-space';
import { stoppingTest } from './stopping';
import { Swarm, type UpdateRule } from './swarm';
import { Trace } from './trace';

const PENALTY_UPDATES = { original: OriginalUpdate, inertia: InertiaUpdate, constriction: ConstrictionUpdate };

/** A step moves particles of about this many dimensions in all, so that a large swarm can be stopped within an iteration. Decoding one is a step by itself. */
const DIMENSIONS_PER_STEP = 5000;

export class PsoSearch implements Search {
  private iterations = 0;
  private nextParticle = 0;
  private operations = 0;
  private stoppedBy?: StoppingRule | 'work-limit';
  readonly swarm: Swarm;
  private readonly updateRule: UpdateRule;
  private readonly history: Trace;
  /** Set once every particle has been initialised. */
  private shouldStop?: ReturnType<typeof stoppingTest>;
  private tracedValue = Infinity;

  constructor(
    private readonly space: SearchSpace,
    private readonly settings: PsoSettings,
    private readonly maxOperations = Infinity,
  ) {
    const { variant, particles, seed } = settings;
    const random = new Random(seed);
    this.swarm = new Swarm(particles, space.curves.length);
    this.updateRule =
      variant === 'repair'
        ? space.repairUpdate(settings, random)
        : new PENALTY_UPDATES[variant](space, settings, random);
    this.history = new Trace(space.size);
  }

  get isDone(): boolean {
    return this.stoppedBy !== undefined;
  }

  step(): void {
    const before = operationsDone();
    this.moveParticles();
    this.operations += operationsDone() - before;
    if (this.isDone || this.operations < this.maxOperations) return;
    this.stoppedBy = 'work-limit';
    this.traceLeader();
  }

  private moveParticles(): void {
    const { swarm, updateRule, shouldStop } = this;
    const { particles } = swarm;
    const moves = this.space.decoding ? 1 : Math.ceil(DIMENSIONS_PER_STEP / this.space.curves.length);
    const end = Math.min(particles.length, this.nextParticle + moves);
    for (let k = this.nextParticle; k < end; k++)
      swarm.record(
        particles[k],
        shouldStop ? updateRule.move(k, swarm, this.iterations) : updateRule.initialise(swarm.allocated(k)),
      );
    this.nextParticle = end % particles.length;
    if (this.nextParticle > 0) return;
    if (shouldStop) this.stoppedBy = shouldStop(++this.iterations);
    else this.shouldStop = stoppingTest(swarm, this.settings);
    this.traceLeader();
  }

  private traceLeader(): void {
    const { best, bestValue } = this.swarm.leader;
    if (!(bestValue < this.tracedValue)) return;
    const decoded = this.space.decoding?.best.solution.flatMap(({ outputs }) => outputs);
    this.history.add(this.iterations, bestValue * this.space.hours, decoded ? Float64Array.from(decoded) : best);
    this.tracedValue = bestValue;
  }

  progress(): Progress {
    const { bestValue } = this.swarm.leader;
    return {
      steps: this.iterations,
      best: bestValue < Infinity ? bestValue * this.space.hours : null,
      lowerBound: null,
    };
  }

  hasFeasible(): boolean {
    const { best, bestValue } = this.swarm.leader;
    if (this.space.decoding) return this.space.decoding.best.violation === 0;
    return (
      bestValue < Infinity && (this.settings.variant === 'repair' || this.space.violation(best) <= TOLERANCE.checkMw)
    );
  }

  trace(): TracePoint[] {
    return this.history.upTo(this.iterations);
  }

  private solution(): Solution {
    const { space, swarm } = this;
    if (space.decoding) return space.decoding.best.solution;
    const outputs = swarm.leader.bestValue < Infinity ? swarm.leader.best : this.updateRule.leastInfeasible;
    return outputs ? solutionOf(inRows(outputs, space.size)) : [];
  }

  claim(interruption?: Interruption): ReturnType<Search['claim']> {
    const { iterations, swarm } = this;
    const { variant, seed, stop } = this.settings;
    const stoppedBy = interruption ?? this.stoppedBy ?? 'cancelled';
    const cause = {
      iterations: 'reached its cap',
      'work-limit': 'reached its work limit',
      'time-limit': 'reached the time limit',
      cancelled: 'was cancelled',
      interrupted: 'was interrupted',
    };
    const advice = stoppedBy === 'work-limit' ? ' To let it run longer, set a time limit.' : '';
    const messages: Message[] = [];
    if (stoppedBy !== stop && stoppedBy !== 'spread' && stoppedBy !== 'relative-change') {
      messages.push({
        kind: 'reason',
        text: `The swarm ${cause[stoppedBy]} after ${count(iterations, 'iteration')}, before its stopping rule was met.${advice}`,
      });
    }
    return {
      periods: this.solution().map((period) => ({ ...period, price: null })),
      lowerBound: null,
      pso: {
        variant,
        seed,
        iterations,
        evaluations: swarm.evaluations,
        stoppedBy,
        spread: swarm.spread(this.space.hours),
      },
      messages,
    };
  }
}
