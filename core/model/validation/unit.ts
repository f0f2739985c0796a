// One small function per rule. Paths are relative to the unit.
import { count, mw } from '../../text';
import { initialHours } from '../commitment';
import { unitFields } from '../fields';
import { error, notice, type Problem } from '../problem';
import { lowerLimit, upperLimit } from '../range';
import { isAvailable, valueIn, type Unit } from '../scenario';
import { commitmentProblems } from './commitment';
import { curveProblems } from './curve';
import { budgetProblems, storageProblems } from './energy';
import { notNegative, onePerPeriod, type Problems } from './values';

export const aboveMaximum = (pMax: number): string => `This is above the maximum, ${mw(pMax)}, so the maximum applies.`;

export const belowMinimum = (pMin: number): string => `This is below the minimum, ${mw(pMin)}, so the minimum applies.`;

export const limitsCross = (upper: number, lower: number): string =>
  `The upper limit, ${mw(upper)}, is below the minimum, ${mw(lower)}`;

export const countsAsOutage = (upper: number, lower: number): string =>
  `${limitsCross(upper, lower)}, so it counts as an outage.`;

/** One notice for some periods of a series, at the first of them. */
function noticeIn(unit: Unit, name: 'capacity' | 'derating', periods: number[], text: string): Problem {
  const more = periods.length > 1 ? ` The same goes for ${count(periods.length - 1, 'later period')}.` : '';
  return notice(Array.isArray(unit[name]) ? [name, periods[0]] : [name], `${text}${more}`);
}

function* limits(unit: Unit): Problems {
  const { pMin, pMax } = unit;
  if (pMin > pMax)
    yield error(
      ['pMin'],
      `The minimum, ${mw(pMin)}, is above the maximum, ${mw(pMax)}. Lower it, or raise the maximum.`,
    );
  for (const name of ['capacity', 'derating'] as const) {
    const periods = [unit[name] ?? []].flat().flatMap((value, t) => (value !== null && value > pMax ? [t] : []));
    if (periods.length > 0) yield noticeIn(unit, name, periods, aboveMaximum(pMax));
  }
}

function* minimum({ minimum, pMin, pMax }: Unit): Problems {
  for (const [period, value] of [minimum ?? []].flat().entries()) {
    const path = Array.isArray(minimum) ? ['minimum', period] : ['minimum'];
    if (value > pMax) yield error(path, `${mw(value)} is above the maximum, ${mw(pMax)}. Lower it.`);
  }
  if ([minimum ?? []].flat().some((value) => value < pMin)) yield notice(['minimum'], belowMinimum(pMin));
}

function* impliedOutages(unit: Unit, periods: number): Problems {
  if (!unit.commitment || (unit.capacity ?? unit.derating) === undefined) return;
  const outages = [...Array(periods).keys()].filter(
    (t) => isAvailable(unit, t) && upperLimit(unit, t) < lowerLimit(unit, t) && lowerLimit(unit, t) <= unit.pMax,
  );
  if (outages.length === 0) return;
  const [upper, lower] = [upperLimit(unit, outages[0]), lowerLimit(unit, outages[0])];
  const name = valueIn(unit.derating, outages[0]) === upper ? 'derating' : 'capacity';
  yield noticeIn(unit, name, outages, countsAsOutage(upper, lower));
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

function* ramp(unit: Unit, periods: number): Problems {
  const { ramp = {}, pMin, pMax } = unit;
  const { up, down, initial } = ramp;
  yield* notNegative(['ramp', 'up'], up);
  yield* notNegative(['ramp', 'down'], down);
  if (initialHours(unit) < 0) {
    if (initial)
      yield notice(
        ['ramp', 'initial'],
        `The unit has been off, so ${mw(initial)} is not used. If it has been on, give its hours as positive.`,
      );
  } else if (initial === undefined) {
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
  for (const rule of [
    limits,
    minimum,
    impliedOutages,
    curveProblems,
    zones,
    ramp,
    emission,
    commitmentProblems,
    storageProblems,
    budgetProblems,
  ])
    yield* rule(unit, periods);
  yield* notNegative(['capacity'], unit.capacity);
  if (unit.pMin >= 0) yield* notNegative(['derating'], unit.derating);
  yield* notNegative(['reserveMax'], unit.reserveMax);
  yield* onePerPeriod(unit, unitFields, periods);
}
