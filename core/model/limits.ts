import { InputError } from '../errors';
import { count, fixed } from '../text';
import { error, valueAt, type Problem } from './problem';
import type { BusNetwork } from './scenario';

/** The largest inputs that the app takes. Past one, it refuses at once rather than run out of time or memory. */
export const LIMITS = {
  units: 5000,
  unitsWithLosses: 1000,
  periods: 2016,
  unitPeriods: 500_000,
  /** Of a network whose flows are worked out. */
  buses: 20_000,
  branches: 30_000,
  branchPeriods: 1_000_000,
  fileMb: 50,
  unpackedMb: 100,
  /** Of an xlsx file, and of what the inputs in an exported one unpack to. The largest export needs more than other files. */
  exportMb: 150,
  /** In characters, of a unit or a scenario. A longer name opens, with an error at its field. */
  name: 1000,
  /** Of a table or MATLAB text; and the values of a scenario file. */
  cells: 4_000_000,
  rows: 1_048_576,
  /** Of any list in a scenario file. */
  items: 200_000,
} as const;

const lengthAt = (input: unknown, ...path: string[]) => {
  const list = valueAt(input, path);
  return Array.isArray(list) ? list.length : 1;
};

function problemOf(units: number, periods: number, withLosses: number, opening = 'There are'): Problem | undefined {
  const past = (field: string, size: number, most: number, noun: string, condition = '') =>
    size > most
      ? error([field], `${opening} ${count(size, noun)}, and the limit${condition} is ${count(most, noun)}.`)
      : undefined;
  return (
    past('units', units, LIMITS.units, 'unit') ??
    past('losses', withLosses, LIMITS.unitsWithLosses, 'unit', ' with a B matrix') ??
    past('demand', periods, LIMITS.periods, 'period') ??
    past('demand', units * periods, LIMITS.unitPeriods, 'unit-period', ' of units × periods')
  );
}

/** The limit that a scenario is past, if any. It looks at lengths alone, so it can come before any other check. */
export function sizeProblem(input: unknown): Problem | undefined {
  const [units, periods] = [lengthAt(input, 'units'), lengthAt(input, 'demand')];
  const withLosses = valueAt(input, ['losses']) ? Math.max(units, lengthAt(input, 'losses', 'B')) : 0;
  return problemOf(units, periods, withLosses);
}

/** The limit that a network is past, if any. */
export function networkSizeProblem({ buses, branches }: BusNetwork, periods: number): Problem | undefined {
  const past = (list: string, size: number, most: number, noun: string) =>
    size > most
      ? error(['network', list], `There are ${fixed(size, 0)} ${noun}, and the limit is ${fixed(most, 0)}.`)
      : undefined;
  return (
    past('buses', buses.length, LIMITS.buses, 'buses') ??
    past('branches', branches.length, LIMITS.branches, 'branches') ??
    past('branches', branches.length * periods, LIMITS.branchPeriods, 'branch-periods (branches × periods)')
  );
}

/** For a change to a scenario, before the work of making it. */
export function requireSize(units: number, periods: number, hasLosses: boolean): void {
  const problem = problemOf(units, periods, hasLosses ? units : 0, 'Nothing was changed. There would be');
  if (problem) throw new InputError(problem.text);
}
