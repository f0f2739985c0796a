// A scenario's network as a circuit: its admittance matrix, and where its units and loads are. All is per unit.
import { InputError } from '../errors';
import { RADIANS } from '../math';
import { isInService } from '../model/lines/branches';
import { canRun } from '../model/range';
import type { Branch, BusNetwork, Scenario } from '../model/scenario';
import { count, listed } from '../text';
import { conjugate, over, plus, polar, scaled, times, ZERO, type Complex } from './complex';

export interface Circuit {
  baseMva: number;
  buses: BusNetwork['buses'];
  /** The rows of the admittance matrix. */
  Y: Map<number, Complex>[];
  reference: number;
  /** For each unit, the place of its bus; undefined for an offline unit that is connected to nothing. */
  places: (number | undefined)[];
  isOn: boolean[];
}

/** The π model of a branch, behind an ideal transformer at its `from` end: the current at each end for the voltage at each. */
export function branchAdmittances({
  from,
  to,
  r,
  x,
  b,
  ratio,
  shift,
}: Branch): [ff: Complex, ft: Complex, tf: Complex, tt: Complex] {
  if (r === 0 && x === 0)
    throw new InputError(
      `The branch from bus ${from} to bus ${to} has no impedance. Give it one, or join the two buses.`,
    );
  const series = over([1, 0], [r, x]);
  const tap = polar(ratio || 1, shift * RADIANS);
  const end = plus(series, [0, b / 2]);
  return [
    over(end, times(tap, conjugate(tap))),
    scaled(over(series, conjugate(tap)), -1),
    scaled(over(series, tap), -1),
    end,
  ];
}

function admittances(
  { baseMva, branches }: BusNetwork,
  buses: Circuit['buses'],
  placeOf: Map<number, number>,
): Circuit['Y'] {
  const Y = buses.map(({ gs, bs }, i) => new Map<number, Complex>([[i, [gs / baseMva, bs / baseMva]]]));
  const add = (row: number, column: number, y: Complex) => Y[row].set(column, plus(Y[row].get(column) ?? ZERO, y));
  for (const branch of branches.filter(isInService)) {
    const [f, t] = [placeOf.get(branch.from), placeOf.get(branch.to)];
    if (f === undefined || t === undefined) continue;
    const [ff, ft, tf, tt] = branchAdmittances(branch);
    add(f, f, ff);
    add(f, t, ft);
    add(t, f, tf);
    add(t, t, tt);
  }
  return Y;
}

/** The buses that branches join to one. */
function islandOf({ buses, branches }: BusNetwork, first: number): Set<number> {
  const neighbours = new Map(buses.map(({ id }) => [id, [] as number[]]));
  for (const { from, to } of branches.filter(isInService)) {
    const unknown = [from, to].find((id) => !neighbours.has(id));
    if (unknown !== undefined)
      throw new InputError(
        `The branch from bus ${from} to bus ${to} ends at bus ${unknown}, which the network does not have.`,
      );
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  const island = new Set([first]);
  for (const id of island) for (const next of neighbours.get(id) ?? []) island.add(next);
  return island;
}

/** With the units that run in a period, or else all that can. Buses that are cut off are left out if they have nothing on them. */
export function circuitOf({ network, units }: Scenario, period: number, running?: boolean[]): Circuit {
  if (!network) throw new InputError('The scenario has no network. Import a MATPOWER case first.');
  const isOn = running ?? units.map((unit) => canRun(unit, period));
  const ids = new Set(network.buses.map(({ id }) => id));
  const stray = units.filter(({ terminal }, i) => isOn[i] && !ids.has(terminal?.bus ?? NaN)).map(({ name }) => name);
  if (stray.length > 0)
    throw new InputError(`The network has no bus for ${listed(stray)}. Give each unit the number of its bus.`);

  const fed = new Set(units.flatMap(({ terminal }, i) => (isOn[i] ? [terminal?.bus] : [])));
  const sources = network.buses.filter(({ id }) => fed.has(id));
  const reference = sources.find(({ type }) => type === 'reference') ?? sources.find(({ type }) => type === 'voltage');
  if (!reference) throw new InputError('No online unit holds a voltage, so the network has no reference bus.');

  const island = islandOf(network, reference.id);
  const cutOff = network.buses.filter(({ id, pd, qd }) => !island.has(id) && (pd !== 0 || qd !== 0 || fed.has(id)));
  if (cutOff.length > 0) {
    const names = listed(cutOff.map(({ id }) => String(id)));
    throw new InputError(
      `The network is split: ${count(cutOff.length, 'bus', 'buses')} with load or generation (${names}) cannot be reached from the reference bus ${reference.id}. Put a branch in service, or import one island at a time.`,
    );
  }
  const buses = network.buses.filter(({ id }) => island.has(id));
  const placeOf = new Map(buses.map(({ id }, i) => [id, i]));
  return {
    baseMva: network.baseMva,
    buses,
    Y: admittances(network, buses, placeOf),
    reference: buses.indexOf(reference),
    places: units.map(({ terminal }) => placeOf.get(terminal?.bus ?? NaN)),
    isOn,
  };
}

/** The current that a row of Y draws. */
export function currentOf(row: Map<number, Complex>, voltages: Complex[]): Complex {
  let current = ZERO;
  for (const [column, y] of row) current = plus(current, times(y, voltages[column]));
  return current;
}
