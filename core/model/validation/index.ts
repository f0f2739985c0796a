import { count, quoted } from '../../text';
import { isInstant, isTimeZone } from '../clock';
import { scenarioFields } from '../fields';
import { LIMITS, sizeProblem } from '../limits';
import { error, isError, refusal, valueAt, type Path, type Problem } from '../problem';
import {
  periodCount,
  scenarioSchema,
  unfinishedUnitSchema,
  unitSchema,
  versionOf,
  type Scenario,
  type Unit,
} from '../scenario';
import { fuelProblems } from './fuels';
import { lossNotices, lossSizeProblems } from './losses';
import { networkProblems } from './network';
import { networkShape } from './network-shape';
import { parsed, shapeProblems } from './shape';
import { unitProblems } from './unit';
import { notNegative, onePerPeriod } from './values';

export interface Validation {
  /** Present when no problem is an error. */
  scenario?: Scenario;
  problems: Problem[];
}

function* nameLength(path: Path, { length }: string): Iterable<Problem> {
  if (length > LIMITS.name)
    yield error(path, `The name has ${count(length, 'character')}. Shorten it to ${count(LIMITS.name, 'character')}.`);
}

function* horizon(scenario: Scenario): Iterable<Problem> {
  const { demand, reserve, periodMinutes, start, timeZone } = scenario;
  if (periodCount(scenario) === 0) yield error(['demand'], 'The list is empty. Give a demand in MW for each period.');
  if (periodMinutes !== undefined && periodMinutes <= 0)
    yield error(['periodMinutes'], 'Give a length above zero minutes.');
  if (start !== undefined && !isInstant(start)) {
    yield error(
      ['start'],
      `${quoted(start)} is not an instant. Write it with its offset, as in 2026-03-01T00:00:00-03:00.`,
    );
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    yield error(['timeZone'], `${quoted(timeZone)} is not a time zone. Use an IANA name, such as America/Sao_Paulo.`);
  }
  yield* notNegative(['demand'], demand);
  yield* notNegative(['reserve'], reserve);
  yield* onePerPeriod(scenario, scenarioFields, periodCount(scenario));
  yield* notNegative(['shortfallPrice'], scenario.shortfallPrice);
  yield* notNegative(['reserveShortfallPrice'], scenario.reserveShortfallPrice);
  yield* notNegative(['emissionPrice'], scenario.emissionPrice);
  yield* notNegative(['emissionCap'], scenario.emissionCap);
}

const shapedUnit = (candidate: unknown): Unit | undefined => parsed(unitSchema, candidate).data;

/** The errors among the numbers of a unit that has text in the place of some. */
function errorsBesideText(candidate: unknown, periods: number): Problem[] {
  const unit = parsed(unfinishedUnitSchema, candidate).data;
  return unit ? [...unitProblems(unit, periods)].filter(isError) : [];
}

/** Checks every unit as far as its shape allows, so that one error does not hide others. */
function* fleet(input: unknown, shaped: (Unit | undefined)[]): Iterable<Problem> {
  const units = valueAt(input, ['units']);
  const demand = valueAt(input, ['demand']);
  if (!Array.isArray(units)) return;
  if (units.length === 0) yield error(['units'], 'There are no units. Add at least one.');
  const periods = Array.isArray(demand) ? demand.length : 1;
  const names = new Set<string>();
  for (const [index, candidate] of units.entries()) {
    const name = valueAt(candidate, ['name']);
    if (typeof name === 'string') {
      if (!name.trim()) yield error(['units', index, 'name'], 'The name is blank. Give the unit a name.');
      else if (names.has(name.trim()))
        yield error(['units', index, 'name'], 'Another unit has this name. Rename one of them.');
      names.add(name.trim());
      yield* nameLength(['units', index, 'name'], name);
    }
    const unit = shaped[index];
    for (const problem of unit ? unitProblems(unit, periods) : errorsBesideText(candidate, periods)) {
      yield { ...problem, path: ['units', index, ...problem.path] };
    }
  }
}

function validateWith(shape: typeof shapedUnit, input: unknown, soundItems?: WeakMap<object, unknown>): Validation {
  const tooLarge = sizeProblem(input);
  if (tooLarge) return { problems: [tooLarge] };
  const candidates = valueAt(input, ['units']);
  const units = Array.isArray(candidates) ? candidates.map(shape) : undefined;
  const sound = units?.every((unit) => unit !== undefined) ? units : undefined;
  const { rest, lists, problems: inLists } = networkShape(input, soundItems);
  const { data, error: failure } = parsed(scenarioSchema, sound ? { ...(rest as object), units: [] } : rest);
  if (!data || inLists.length > 0) {
    const others = failure ? shapeProblems(failure, scenarioSchema, input) : [];
    return { problems: [...others, ...inLists, ...fleet(input, units ?? [])] };
  }
  const scenario = { ...data, units: sound ?? data.units };
  scenario.network &&= { ...scenario.network, ...lists };
  scenario.version = versionOf(scenario);
  const lossSizes = scenario.losses ? lossSizeProblems(scenario.losses, scenario.units.length) : [];
  const problems = [
    ...nameLength(['name'], scenario.name),
    ...horizon(scenario),
    ...fleet(input, scenario.units),
    ...fuelProblems(scenario),
    ...lossSizes,
    ...networkProblems(scenario),
  ];
  return problems.some(isError) ? { problems } : { scenario, problems: [...problems, ...lossNotices(scenario)] };
}

export const validate = (input: unknown): Validation => validateWith(shapedUnit, input);

/**
 * For drafts that are never changed in place. An edit leaves most units, buses and branches the same objects, so each is
 * parsed once; the validator's `prepare` does that ahead for a unit.
 */
export function editValidator() {
  const shapes = new WeakMap<object, Unit | undefined>();
  function remembered(candidate: unknown) {
    if (typeof candidate !== 'object' || !candidate) return undefined;
    if (!shapes.has(candidate)) shapes.set(candidate, shapedUnit(candidate));
    return shapes.get(candidate);
  }
  const soundItems = new WeakMap<object, unknown>();
  return Object.assign((input: unknown) => validateWith(remembered, input, soundItems), { prepare: remembered });
}

/** The scenario, or an InputError that lists what to correct. */
export function requireValid(input: unknown): Scenario {
  const { scenario, problems } = validate(input);
  if (!scenario) throw refusal(input, problems.filter(isError));
  return scenario;
}
