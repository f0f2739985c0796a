// The roles that headings name outright.
import { measureOf } from '../measure';
import { isNumber, type Heading } from '../sheet';
import type { Grid } from './grid';
import { keyOf, REPEATABLE, roleNamed, type Role } from './roles';
import { isOnIn } from './words';

export const isMoney = ({ unit, name }: Heading): boolean =>
  /[$€£]/.test(name) || /[$€£₹¥¢]|usd|eur|brl|gbp|inr|cent|pais|^(rs|c|cts?|p|mills?)\//.test(unit);

/** Money for capacity or for a long time, which is paid however the units run. */
export function isFixedCharge(heading: Heading): boolean {
  const isPerPower = /\/[kmg]w$/.test(heading.unit);
  const isFixed = /fix|capital|capex|invest|overnight|fom\b/.test(heading.name);
  return (
    (measureOf(heading).isLongTerm && (isMoney(heading) || isFixed || /cost|custo/.test(heading.name))) ||
    (isFixed && isPerPower)
  );
}

/** A heading's measure may show that it is not what its name says. */
function correctedRole(role: Role, heading: Heading): Role | undefined {
  const isEnergy = /^[kmg]wh$/.test(heading.unit);
  if (role === 'cost.constant' && (isFixedCharge(heading) || /\/([kmg]wh|unit)$/.test(heading.unit))) return undefined;
  if (role === 'capacity' && isEnergy) return 'storage.energyMax';
  if (role === 'pMax' && keyOf(heading.name) === 'pmaxpu') return 'availability';
  if (role === 'startHeat' && isMoney(heading)) return 'startCost';
  if (/StartCost$/.test(role) && /^(h|hrs?|hours?|min)$/.test(heading.unit))
    return role.replace('Cost', 'Hours') as Role;
  if (role === 'storage.energyMax' && /^[kmg]w$/.test(heading.unit)) return undefined;
  if (role === 'ramp.initial' && isEnergy && !/^p/.test(heading.name)) return 'storage.initial';
  return role;
}

/** A zone may be the unit's region, a bus may go by a name and so be on no network here, and "Retired" may be a year. */
function fitsCells(role: Role, grid: Grid, column: number): boolean {
  const cells = grid.filledIn(column);
  if (cells.length === 0) return true;
  if (role === 'terminal.bus') return cells.some(isNumber);
  if (role === 'outage') return cells.some((cell) => isOnIn(cell) !== undefined);
  const mayBeRegion = /^(zone|zona)$/.test(grid.headings[column].name) && grid.sheet.separator !== ' ';
  return !mayBeRegion || cells.some((cell) => /\d\D+\d/.test(cell));
}

/** Of several columns that name one role, the best named one has it. Two that are named alike both do, which is an error. */
export function rolesByHeading(grid: Grid): (Role | undefined)[] {
  const { headings } = grid;
  const all = headings.map((heading, column) => {
    const named = roleNamed(heading);
    const found = named && fitsCells(named.role, grid, column) ? named : undefined;
    const role = found && correctedRole(found.role, heading);
    return role && { role, rank: found.rank + Number(role !== found.role) };
  });
  const [minima, maxima] = (['pMin', 'pMax'] as const).map((role) =>
    grid.cellsOf(all.findIndex((each) => each?.role === role)),
  );
  // A unit's name stands on each of its fuels' rows, whose ranges of output follow each other.
  const repeats = (column: number) => {
    const names = grid.cellsOf(column).filter((_, k) => minima[k] === '' || minima[k] !== maxima[k - 1]);
    return new Set(names).size < names.length;
  };
  const names = [...all.keys()].filter((column) => all[column]?.role === 'name');
  const isUseless = (column: number) =>
    all[column]?.role === 'name' && all[column].rank > 0 && repeats(column) && names.length > 1;
  const named = all.map((found, column) => (isUseless(column) ? undefined : found));
  const roles = named.map((found, column) => {
    if (!found || REPEATABLE.includes(found.role)) return found?.role;
    const isFirstOfFew = (k: number) => k < column && ['name', 'kind'].includes(found.role);
    const isBeaten = named.some(
      (other, k) =>
        other?.role === found.role && (other.rank < found.rank || (other.rank === found.rank && isFirstOfFew(k))),
    );
    return isBeaten ? undefined : found.role;
  });
  if (!roles.includes('pMax') && roles.includes('capacity') && /^capac/.test(headings[roles.indexOf('capacity')].name))
    roles[roles.indexOf('capacity')] = 'pMax';
  if (!roles.includes('name') && !all[0] && !grid.cellsOf(0).some(isNumber) && grid.cellsOf(0).some(Boolean))
    roles[0] = 'name';
  // Units may be numbered within each plant.
  if (!roles.includes('name') && names.length > 0) roles[names[names.length - 1]] = 'name';
  return roles;
}
