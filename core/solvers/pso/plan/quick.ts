// A schedule with no swarm, for a solver that runs out of time before it has one.
import type { Scenario } from '../../../model/scenario';
import type { Solution } from '../../../model/solution';
import { Random } from '../../random';
import { dayOf } from './day';
import { Decoder } from './decoder';
import { LocalSearch } from './local-search';
import { plannerOf } from './planner';
import { setByPriorityList } from './priority-list';
import type { Standing } from './schedule';
import { screenDay } from './screen';

/** Lists that are tried, the noise that each adds to the last one's, and the effort spent on repairing each. */
const TRIES = { lists: 6, noise: 0.1, patience: 100, operations: 10e6 };

/** Decodes and dispatches a priority list. Undefined if that breaks a rule. It calls `checkDeadline` throughout. */
export function quickPlan(scenario: Scenario): Solution | undefined {
  const day = dayOf(scenario);
  if (screenDay(scenario, day)) return undefined;
  const decoder = new Decoder(plannerOf(day, new Random(1)));
  const position = new Float64Array(day.size * day.periods);
  const isSecure = ({ violation }: Standing) =>
    violation === 0 && (!day.lines || decoder.secure(TRIES.patience, 0).violation === 0);
  for (let list = 0; list < TRIES.lists; list++) {
    setByPriorityList(decoder, position, list * TRIES.noise);
    if (isSecure(decoder.decode(position, TRIES.patience))) return decoder.solution();
    if (isSecure(new LocalSearch(decoder.planner).improve(0, day.periods, TRIES.operations))) return decoder.solution();
  }
  return undefined;
}
