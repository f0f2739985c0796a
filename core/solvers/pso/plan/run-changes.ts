// The changes of commitment that the local search tries: dropping, adding, shifting and swapping runs.
import { anyOf, type Planner } from './planner';

/** A change of one unit's runs around period t. Returns whether it changed anything. */
type Change = (planner: Planner, i: number, t: number) => boolean;

const PICKS = 4;

const isOn = ({ day, schedule }: Planner, i: number, t: number) => schedule.on[t * day.size + i] === 1;

/** Mostly one period, and seldom many. */
const someLength = ({ random }: Planner, most: number) => 1 + Math.floor(most * random.next() ** 4);

/** Turns a unit to its other state. Some of the time another unit, in that state, does the opposite. */
function flip(planner: Planner, i: number, first: number, end: number): boolean {
  const { day, switching, random } = planner;
  const wasOn = isOn(planner, i, first);
  if (!switching.turn(i, first, end, !wasOn)) return false;
  for (let pick = random.below(3) === 0 ? PICKS : 0; pick > 0; pick--) {
    const [j, t] = [anyOf(day.switchable, random), first + random.below(end - first)];
    if (j === i || isOn(planner, j, t) === wasOn) continue;
    const [from, to] = random.below(2) ? [first, end] : switching.spellAround(j, t);
    if (switching.turn(j, from, to, wasOn)) break;
  }
  return true;
}

/** Drops a run, or runs through a time off. */
const flipSpell: Change = (planner, i, t) => flip(planner, i, ...planner.switching.spellAround(i, t));

/** Adds a run, or a time off within one. */
const flipPart: Change = (planner, i, t) =>
  flip(planner, i, t, Math.min(planner.day.periods, t + someLength(planner, planner.day.periods / 2)));

/** Moves a start or a stop. */
const moveEdge: Change = (planner, i, t) => {
  const [first, end] = planner.switching.spellAround(i, t);
  const length = someLength(planner, end - first);
  return t - first + planner.random.next() < end - t
    ? flip(planner, i, first, first + length)
    : flip(planner, i, end - length, end);
};

/** Moves a whole run, or a whole time off, earlier or later. */
const shiftSpell: Change = (planner, i, t) => {
  const { day, switching, random } = planner;
  const [first, end] = switching.spellAround(i, t);
  const shift = (random.below(2) ? 1 : -1) * someLength(planner, day.periods / 4);
  const state = isOn(planner, i, t);
  return (
    end - first < day.periods &&
    [switching.turn(i, first, end, !state), switching.turn(i, first + shift, end + shift, state)].includes(true)
  );
};

const swapUnits: Change = (planner, i, t) => {
  const { day, switching, random } = planner;
  const j = anyOf(day.switchable, random);
  const [first, end] = random.below(2) ? [0, day.periods] : switching.spellAround(i, t);
  return j !== i && switching.swap(i, j, first, end);
};

const CHANGES = [flipSpell, flipSpell, flipPart, moveEdge, moveEdge, moveEdge, moveEdge, shiftSpell, swapUnits];

/** A unit that starts or stops at some time is the likelier to gain from a change. */
function unitToChange(planner: Planner, t: number): number {
  const { day, switching, random } = planner;
  for (let pick = 1; ; pick++) {
    const i = anyOf(day.switchable, random);
    const [first, end] = switching.spellAround(i, t);
    if (end - first < day.periods || pick === PICKS || random.below(3) === 0) return i;
  }
}

/** Makes a random change around period t, covers what it leaves lacking, and dispatches. Returns whether it did. */
export function changeRuns(planner: Planner, t: number): boolean {
  const { day, cover, dispatch, random } = planner;
  if (day.switchable.length === 0) return false;
  const i = unitToChange(planner, t);
  if (!anyOf(CHANGES, random)(planner, i, t)) return false;
  const mayLack = Math.min(day.shortfallPrice, day.reserveShortfallPrice) < Infinity;
  if (!mayLack || random.below(2)) cover.coverPending(cover.byCost, i);
  dispatch.settle();
  return true;
}
