// The rules of a unit's cost curve and its heat curve. Paths are relative to the unit.
import { mw } from '../../text';
import { error, notice } from '../problem';
import { isRenewable, type Unit } from '../scenario';
import type { Problems } from './values';

/** Every valve point is a piece for the solvers; published units have at most a few hundred. */
const MAX_VALVE_POINTS = 5000;

type Curve = Unit['cost'];
type CurveName = 'cost' | 'heat';

function formsIn({ segments, points, ...terms }: Curve): number {
  return [Object.values<unknown>(terms).some((term) => term !== undefined), segments, points].filter(Boolean).length;
}

function* form(name: CurveName, curve: Curve): Problems {
  if (formsIn(curve) > 1)
    yield error(
      [name],
      `This mixes ${name} forms. Give one of: quadratic, linear and constant terms; segments; or points.`,
    );
}

function* valves(name: CurveName, curve: Curve, { pMin, pMax }: Unit): Problems {
  for (const [index, { valve }] of (curve.segments ?? [curve]).entries()) {
    const path = curve.segments ? [name, 'segments', index, 'valve'] : [name, 'valve'];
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

function* fuelSegments(name: CurveName, { segments }: Curve, { pMax }: Unit): Problems {
  if (!segments) return;
  if (segments.length === 0) yield error([name, 'segments'], 'The list is empty. Give at least one segment.');
  for (const [index, { upTo }] of segments.entries()) {
    const path = [name, 'segments', index, 'upTo'];
    if (index > 0 && upTo <= segments[index - 1].upTo) {
      yield error(path, `Segments must rise. End this one above ${mw(segments[index - 1].upTo)}.`);
    } else if (index === segments.length - 1 && upTo < pMax) {
      yield error(path, `The last segment ends at ${mw(upTo)}. Extend it to the maximum, ${mw(pMax)}.`);
    }
  }
}

function* risingPoints(name: CurveName, { points }: Curve): Problems {
  if (!points) return;
  if (points.length < 2) yield error([name, 'points'], 'A curve needs at least two points. Add one.');
  for (let index = 1; index < points.length; index++) {
    if (points[index][0] <= points[index - 1][0])
      yield error([name, 'points', index, 0], `Outputs must rise. Put this point above ${mw(points[index - 1][0])}.`);
  }
}

function* besideHeat({ cost }: Unit): Problems {
  const isUsed = {
    quadratic: cost.quadratic,
    valve: cost.valve?.amplitude,
    segments: cost.segments,
    points: cost.points,
  };
  for (const [term, value] of Object.entries(isUsed)) {
    if (value)
      yield error(
        ['cost', term],
        'Beside a heat curve, the cost has linear and constant terms only. Move this to the heat curve.',
      );
  }
}

const isZero = ({ segments, points, ...terms }: Curve): boolean =>
  points
    ? points.every(([, value]) => value === 0)
    : (segments ?? [terms]).every(
        (each) => !each.quadratic && !each.linear && !each.constant && !each.valve?.amplitude,
      );

export function* curveProblems(unit: Unit): Problems {
  for (const name of ['cost', 'heat'] as const) {
    const curve = unit[name];
    if (curve) for (const rule of [form, valves, fuelSegments, risingPoints]) yield* rule(name, curve, unit);
  }
  if (unit.heat) yield* besideHeat(unit);
  if (unit.heat && isZero(unit.heat))
    yield notice(['heat'], "The heat curve is empty, so the unit burns nothing and its fuel's price does not count.");
  const isFree = formsIn(unit.cost) === 0 && !unit.heat && unit.price === undefined;
  const isUsuallyFree = isRenewable(unit) || unit.storage !== undefined || unit.energy?.max !== undefined;
  if (isFree && !isUsuallyFree) yield notice(['cost'], 'No cost is given, so the unit runs for free.');
}
