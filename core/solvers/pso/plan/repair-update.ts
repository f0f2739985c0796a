// The repair variant on a planned day. As over a plain horizon, a particle moves a span of periods at a time, and keeps
// the span if its schedule is then better.
import type { PsoSettings } from '../../../model/settings';
import { checkDeadline } from '../../deadline';
import { bestNeighbour, INERTIA } from '../ring';
import { velocityScale, type Particle, type Swarm, type UpdateRule } from '../swarm';
import type { BestSchedule } from './best-schedule';
import type { Decoder } from './decoder';
import { LocalSearch } from './local-search';
import { setByPriorityList } from './priority-list';
import { repair } from './relief';
import { changeRuns } from './run-changes';
import { valueOf, type Standing } from './schedule';

/**
 * The operations of local search for each unit-period: after a span has moved, then anywhere, and anywhere for the
 * leader. A small day counts as `leastUnitPeriods`, and no search takes more than `most`, so that a step stays short.
 */
const SEARCH = { inSpan: 100, anywhere: 30, ofLeader: 5000, leastUnitPeriods: 100, most: 40e6 };
/** The noise in the priority list of every particle but the first. */
const NOISE = 0.4;
/** The tries in a row that may gain nothing at repairing the first schedule, so that there is one early, and a random change. */
const PATIENCE = { first: 100, change: 4 };
/** A particle that has had no feasible schedule for this many moves starts again at random. */
const RESTART_MOVES = 15;

/** What a particle keeps besides its schedule. */
interface ParticleState {
  /** The position that the velocity acts on. Each span of it is compared with the schedule. */
  trial: Float64Array;
  capLevel: number;
  violation: number;
  movesWithoutGain: number;
}

export class PlanRepairUpdate implements UpdateRule {
  private readonly states = new Map<Particle, ParticleState>();
  private readonly localSearch: LocalSearch;

  constructor(
    private readonly decoder: Decoder,
    private readonly best: BestSchedule,
    private readonly settings: PsoSettings,
  ) {
    this.localSearch = new LocalSearch(decoder.planner);
  }

  initialise(particle: Particle): number {
    const isFirst = this.states.size === 0;
    setByPriorityList(this.decoder, particle.position, isFirst ? 0 : NOISE);
    return this.start(particle, isFirst ? PATIENCE.first : undefined);
  }

  move(index: number, { particles, leader }: Swarm): number {
    const { decoder } = this;
    const { day, schedule, random } = decoder.planner;
    const [particle, neighbour] = [particles[index], bestNeighbour(particles, index)];
    const state = this.states.get(particle);
    if (!state) return this.initialise(particle);
    if (particle.bestValue === Infinity && state.movesWithoutGain >= RESTART_MOVES)
      return this.restart(particle, neighbour);

    // Under a cap, moves go by turns by the weight on emission, and by the cap itself from the particle's best.
    schedule.isCapEnforced = !decoder.cap.applies || random.below(2) === 0;
    decoder.cap.level = state.capLevel;
    decoder.restore(schedule.isCapEnforced && particle.bestValue < Infinity ? particle.best : particle.position);
    this.moveSpan(particle, state, neighbour);
    this.improve(0, day.periods, particle === leader ? SEARCH.ofLeader : SEARCH.anywhere);
    if (!schedule.isCapEnforced) decoder.cap.meet();
    return this.conclude(particle, state);
  }

  private start(particle: Particle, patience?: number): number {
    this.decoder.decode(particle.position, patience);
    const state = { trial: particle.position.slice(), capLevel: 0, violation: Infinity, movesWithoutGain: 0 };
    this.states.set(particle, state);
    return this.conclude(particle, state, patience);
  }

  /** From the neighbour's best, or if that has none, with each unit at one random position all day. */
  private restart(particle: Particle, neighbour: Particle): number {
    const { ranges, planner } = this.decoder;
    const levels = ranges.map(([low, high]) => low + planner.random.next() * (high - low));
    for (const c of particle.position.keys())
      particle.position[c] = neighbour.bestValue < Infinity ? neighbour.best[c] : levels[c % levels.length];
    return this.start(particle);
  }

  private moveSpan(particle: Particle, { trial }: ParticleState, neighbour: Particle): void {
    const { decoder } = this;
    const { planner } = decoder;
    const { day, schedule, random } = planner;
    const [middle, reach] = [random.below(day.periods), Math.floor(day.periods * random.next() ** 2)];
    const [first, end] = [Math.max(0, middle - reach), Math.min(day.periods, middle + reach + 1)];
    const before = schedule.standing();
    this.accelerate(particle, trial, neighbour, first, end);
    decoder.decodeSpan(trial, first, end);
    // Particles that agree would never leave their runs, so some moves add a random change.
    if (random.below(3) === 0 && changeRuns(planner, middle)) repair(planner, PATIENCE.change);
    this.improve(first, end, SEARCH.inSpan);
    decoder.encode(trial, first, end);
    schedule.keepIfBetter(before);
  }

  /** The ring's update, with r1 and r2 drawn once for each unit, so that its runs move whole. */
  private accelerate(particle: Particle, trial: Float64Array, neighbour: Particle, first: number, end: number): void {
    const { day, random } = this.decoder.planner;
    const { velocity } = particle;
    const [own, other] = [particle, neighbour].map((of) => (of.bestValue < Infinity ? of.best : particle.position));
    let squares = 0;
    checkDeadline(40 * day.size * day.periods);
    for (let i = 0; i < day.size; i++) {
      const [cognitive, social] = [this.settings.cognitive * random.next(), this.settings.social * random.next()];
      for (let c = first * day.size + i; c < end * day.size; c += day.size) {
        velocity[c] = INERTIA * velocity[c] + cognitive * (own[c] - trial[c]) + social * (other[c] - trial[c]);
        squares += velocity[c] ** 2;
      }
    }
    const scale = velocityScale(squares, this.settings.vmax);
    for (let c = first * day.size; c < end * day.size; c++) trial[c] += velocity[c] *= scale;
  }

  private improve(first: number, end: number, perUnitPeriod: number): void {
    const unitPeriods = Math.max(SEARCH.leastUnitPeriods, this.decoder.planner.schedule.outputs.length);
    this.localSearch.improve(first, end, Math.min(SEARCH.most, perUnitPeriod * unitPeriods));
  }

  private valueAt(standing: Standing): number {
    return standing.violation === 0 ? valueOf(standing) / this.decoder.planner.day.hours : Infinity;
  }

  private conclude({ position, bestValue }: Particle, state: ParticleState, patience?: number): number {
    let standing = this.decoder.planner.schedule.standing();
    // Screening every line is slow, so it is only for a schedule that would be kept.
    const wouldBeKept = this.valueAt(standing) < bestValue || standing.violation < this.best.violation;
    if (wouldBeKept && this.decoder.planner.day.lines) standing = this.decoder.secure(patience);
    const value = this.valueAt(standing);
    this.decoder.encode(position);
    this.best.offer(value, standing.violation);
    state.movesWithoutGain = standing.violation < 0.99 * state.violation ? 0 : state.movesWithoutGain + 1;
    state.violation = Math.min(state.violation, standing.violation);
    state.capLevel = this.decoder.cap.level;
    return value;
  }
}
