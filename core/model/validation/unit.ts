// One small function per rule. Paths are relative to the unit.
import { count, mw } from '../../text';
import { unitFields, type Field } from '../fields';
import { error, notice, valueAt, type Path, type Problem } from '../problem';
import { isRenewable, type Series, type Unit } from '../scenario';

type Problems = Iterable<Problem>;

/** Every valve point is a piece for the solvers; published units have at most a few hundred. */
const MAX_VALVE_POINTS = 5000;

export function* notNegative(path: Path, values: Series<number | null> | undefined): Problems {
  if (Array.isArray(values)) {
    for (const [period, value] of values.entries()) yield* notNegative([...path, period], value);
  } else if (typeof values === 'number' && values < 0) {
    yield error(path, `${values} is negative. Give zero or more.`);
  }
}

/** For every series among some fields of a scenario or a unit. */
export function* onePerPeriod(owner: object, fields: Field[], periods: number): Problems {
  for (const { path, type } of fields) {
    const values = type.series && valueAt(owner, path);
    if (!Array.isArray(values) || values.length === periods) continue;
    yield error(
      path,
      `The list has ${values.length} values and demand has ${periods}. Give one value, or one per period.`,
    );
  }
}

export const aboveMaximum = (pMax: number): string => `This is above the maximum, ${mw(pMax)}, so the maximum applies.`;

function* limits(unit: Unit): Problems {
  const { pMin, pMax } = unit;
  if (pMin > pMax)
    yield error(
      ['pMin'],
      `The minimum, ${mw(pMin)}, is above the maximum, ${mw(pMax)}. Lower it, or raise the maximum.`,
    );
  for (const name of ['capacity', 'derating'] as const) {
    const values = unit[name];
    const periods = [values ?? []].flat().flatMap((value, period) => (value !== null && value > pMax ? [period] : []));
    if (periods.length === 0) continue;
    const more = periods.length > 1 ? ` The same goes for ${count(periods.length - 1, 'later period')}.` : '';
    yield notice(Array.isArray(values) ? [name, periods[0]] : [name], `${aboveMaximum(pMax)}${more}`);
  }
}

function* costForm(unit: Unit): Problems {
  const { segments, points, ...terms } = unit.cost;
  const forms = [Object.values<unknown>(terms).some((term) => term !== undefined), segments, points].filter(Boolean);
  if (forms.length > 1) {
    yield error(
      ['cost'],
      'This mixes cost forms. Give one of: quadratic, linear and constant terms; segments; or points.',
    );
  } else if (forms.length === 0 && !isRenewable(unit)) {
    yield notice(['cost'], 'No cost is given, so the unit runs for free.');
  }
}

function* valves({ cost, pMin, pMax }: Unit): Problems {
  for (const [index, { valve }] of (cost.segments ?? [cost]).entries()) {
    const path = cost.segments ? ['cost', 'segments', index, 'valve'] : ['cost', 'valve'];
    if (!valve) continue;
    if (!valve.amplitude !== !valve.frequency) {
      yield notice(path, 'The valve term needs both an amplitude and a frequency; as it is, it adds nothing.');
    } else if ((Math.abs(valve.frequency ?? 0) * (pMax - pMin)) / Math.PI > MAX_VALVE_POINTS) {
      yield error(
        [...path, 'frequency'],
        `This gives over ${MAX_VALVE_POINTS} valve points. Give it in radians per MW.`,
      );
    }
  }
}

function* fuelSegments({ cost: { segments }, pMax }: Unit): Problems {
  if (!segments) return;
  if (segments.length === 0) {
    yield error(['cost', 'segments'], 'The list is empty. Give at least one segment.');
    return;
  }
  for (const [index, { upTo }] of segments.entries()) {
    const path = ['cost', 'segments', index, 'upTo'];
    if (index > 0 && upTo <= segments[index - 1].upTo) {
      yield error(path, `Segments must rise. End this one above ${mw(segments[index - 1].upTo)}.`);
    } else if (index === segments.length - 1 && upTo < pMax) {
      yield error(path, `The last segment ends at ${mw(upTo)}. Extend it to the maximum, ${mw(pMax)}.`);
    }
  }
}

function* costPoints({ cost: { points } }: Unit): Problems {
  if (!points) return;
  if (points.length < 2) yield error(['cost', 'points'], 'A curve needs at least two points. Add one.');
  for (let index = 1; index < points.length; index++) {
    if (points[index][0] <= points[index - 1][0]) {
      yield error(['cost', 'points', index, 0], `Outputs must rise. Put this point above ${mw(points[index - 1][0])}.`);
    }
  }
}

function* zones({ zones = [], pMin, pMax }: Unit): Problems {
  for (const [index, [low, high]] of zones.entries()) {
    const path = ['zones', index];
    const zone = `The zone from ${mw(low)} to ${mw(high)}`;
    if (low > high) yield error(path, `${zone} runs backwards. Put the lower edge first.`);
    else if (low === high) yield notice(path, `The zone at ${mw(low)} has no width, so it prohibits nothing.`);
    else if (high <= pMin || low >= pMax)
      yield notice(path, `${zone} lies outside the limits, so it prohibits nothing.`);
    else if (zones.slice(0, index).some(([from, to]) => Math.max(low, from) < Math.min(high, to))) {
      yield notice(path, `${zone} overlaps another; together they act as one.`);
    }
  }
}

function* ramp({ ramp = {}, pMin, pMax }: Unit, periods: number): Problems {
  const { up, down, initial } = ramp;
  yield* notNegative(['ramp', 'up'], up);
  yield* notNegative(['ramp', 'down'], down);
  if (initial === undefined) {
    if (periods === 1 && (up ?? down) !== undefined) {
      yield notice(['ramp', 'initial'], 'The ramp limits nothing until an initial output is given.');
    }
  } else if (initial < pMin || initial > pMax) {
    const side = initial < pMin ? `below the minimum, ${mw(pMin)}` : `above the maximum, ${mw(pMax)}`;
    yield notice(['ramp', 'initial'], `${mw(initial)} is ${side}. The ramp still starts from it.`);
  }
}

function* emission({ emission, pMin, pMax }: Unit): Problems {
  const rate = emission?.expRate ?? 0;
  if (Math.max(rate * pMin, rate * pMax) > 100) {
    yield error(['emission', 'expRate'], 'The exponential term overflows within the limits. Give the rate per MW.');
  }
}

export function* unitProblems(unit: Unit, periods: number): Problems {
  for (const rule of [limits, costForm, valves, fuelSegments, costPoints, zones, ramp, emission])
    yield* rule(unit, periods);
  yield* notNegative(['capacity'], unit.capacity);
  yield* notNegative(['derating'], unit.derating);
  yield* notNegative(['reserveMax'], unit.reserveMax);
  yield* onePerPeriod(unit, unitFields, periods);
}
