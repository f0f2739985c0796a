// A schedule with the means to change it, shared by the decoding and the local search.
import type { Random } from '../../random';
import { Cover } from './cover';
import type { Day } from './day';
import { Dispatch } from './dispatch';
import { Schedule } from './schedule';
import { Switching } from './switching';

export interface Planner {
  day: Day;
  random: Random;
  schedule: Schedule;
  dispatch: Dispatch;
  switching: Switching;
  cover: Cover;
}

export function plannerOf(day: Day, random: Random): Planner {
  const schedule = new Schedule(day);
  const switching = new Switching(schedule, random);
  const cover = new Cover(schedule, switching, random);
  return { day, random, schedule, dispatch: new Dispatch(schedule), switching, cover };
}

export const anyOf = <T>(items: T[], random: Random): T => items[random.below(items.length)];
