// A units table with no headings. Its columns are taken only if just one of the usual layouts fits its numbers.
import { median } from './grid';
import { CUBIC_TERMS, isLikelyCubic, orderBySize, type Column } from './letters';
import type { Role } from './roles';

type Group = 'limits' | 'cost' | 'cubic' | 'valved' | 'ramps';
const WIDTHS: Record<Group, number> = { limits: 2, cost: 3, cubic: 4, valved: 5, ramps: 2 };

const ordersOf = <T>(items: T[]): T[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, k) => ordersOf(items.filter((_, other) => other !== k)).map((rest) => [item, ...rest]));

const LAYOUTS = (['cost', 'cubic', 'valved'] as const).flatMap((cost) => [
  ...ordersOf<Group>(['limits', cost]),
  ...ordersOf<Group>(['limits', cost, 'ramps']),
]);

const isBelow = (low: Column, high: Column) =>
  low.every((value, k) => value >= 0 && value <= high[k]) && median(high) > median(low);

function rolesOf(group: Group, [first, second, third, ripple, frequency]: Column[], pMax: Column): Role[] | undefined {
  if (group === 'limits')
    return isBelow(first, second) ? ['pMin', 'pMax'] : isBelow(second, first) ? ['pMax', 'pMin'] : undefined;
  if (group === 'ramps')
    return [first, second].every((ramp) => median(ramp) >= 1 && median(ramp) <= median(pMax))
      ? ['ramp.up', 'ramp.down']
      : undefined;
  if (group === 'cubic') {
    const terms = [first, second, third, ripple];
    if (isLikelyCubic(terms, pMax)) return CUBIC_TERMS;
    return isLikelyCubic(terms.reverse(), pMax) ? [...CUBIC_TERMS].reverse() : undefined;
  }
  const order = orderBySize(first, second, third, pMax);
  const quadratic = Math.abs(median(order === 'quadratic-first' ? first : third));
  if (!order || quadratic >= 1 || Math.abs(median(second)) <= 5 * quadratic) return undefined;
  const terms: Role[] = ['cost.quadratic', 'cost.linear', 'cost.constant'];
  if (order === 'constant-first') terms.reverse();
  if (group === 'cost') return terms;
  return median(frequency) < 1 && median(frequency) <= median(ripple)
    ? [...terms, 'cost.valve.amplitude', 'cost.valve.frequency']
    : undefined;
}

function fitted(layout: Group[], columns: Column[]): Role[] | undefined {
  const rest = [...columns];
  const groups = layout.map((group) => rest.splice(0, WIDTHS[group]));
  if (rest.length > 0 || groups.some((own, k) => own.length < WIDTHS[layout[k]])) return undefined;
  const [one, other] = groups[layout.indexOf('limits')];
  const [pMin, pMax] = [Math.min, Math.max].map((pick) => one.map((value, k) => pick(value, other[k])));
  const roles = layout.map((group, k) => rolesOf(group, groups[k], pMax));
  // A minimum that is a small fraction of a MW is a quadratic term.
  const isSized = median(pMax) >= 1 && !pMin.some((value) => value > 0 && value < 0.1);
  return isSized && roles.every((each) => each !== undefined) ? roles.flat() : undefined;
}

export function rolesByLayout(columns: Column[]): Role[] | undefined {
  const fits = LAYOUTS.map((layout) => fitted(layout, columns)).filter((roles) => roles !== undefined);
  return fits.length === 1 ? fits[0] : undefined;
}
