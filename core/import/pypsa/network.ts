// PyPSA's buses, lines and transformers as a network, where they fit one.
import { sum, tidy } from '../../math';
import { Topology } from '../../model/lines/topology';
import type { Branch, Bus, BusNetwork } from '../../model/scenario';
import { listed, quoted } from '../../text';
import type { Component, Folder } from './folder';
import { times } from './limits';

const BASE_MVA = 100;
/** A bus's share of the demand may stray this far from its mean, as rounding makes it. */
const SHARE_TOLERANCE = 1e-5;
/** Per unit, for a branch whose flow does not depend on it. */
const NOMINAL_REACTANCE = 0.01;

/** A load in each period, in MW and in Mvar. */
export interface Load {
  bus: string;
  mw: number[];
  mvar: number[];
}

const mean = (values: number[]) => tidy(sum(values) / values.length);

export const totalOf = (series: number[][], periods: number): number[] =>
  Array.from({ length: periods }, (_, t) => tidy(sum(series.map((values) => values[t]))));

function branchOf(branch: Component, isLine: boolean, buses: Map<string, { id: number; bus: Component }>): Branch {
  const [from, to] = ['bus0', 'bus1'].map((end) => {
    const found = buses.get(branch.text(end));
    if (!found) throw branch.error(`${end} is ${quoted(branch.text(end))}, which is no electric bus in buses.csv.`);
    return found;
  });
  const size = branch.size('s_nom');
  // A line is in ohms and siemens, and a transformer per unit on its own rating.
  const perUnit = BASE_MVA / (isLine ? (from.bus.number('v_nom') ?? 1) ** 2 : size || Infinity);
  const [r, x, b] = ['r', 'x', 'b'].map((name) => branch.number(name) ?? 0);
  const limit = times(size, branch.constant('s_max_pu', 1));
  if (limit === 0) branch.lose('the limit of 0 MW on § (no limit is taken)');
  if (branch.number('phase_shift')) branch.lose('the phase_shift of §');
  if (branch.text('type') && x !== 0)
    branch.assume('The impedance of § is that in the file, and not that of its type.');
  return {
    name: branch.name,
    from: from.id,
    to: to.id,
    r: times(r, perUnit),
    // Between DC buses, the resistances share the flow.
    x: times(from.bus.text('carrier') === 'DC' ? r : x, perUnit),
    b: perUnit > 0 ? times(b, 1 / perUnit) : 0,
    ratio: isLine ? 1 : (branch.number('tap_ratio') ?? 1),
    shift: 0,
    ...(limit > 0 && limit < Infinity && { limit }),
    ...(!branch.isActive && { online: false }),
  };
}

function hasFixedShares(byBus: number[][], demand: number[]): boolean {
  const total = mean(demand);
  return byBus.every((mw) => {
    const share = mean(mw) / total;
    return mw.every((value, t) => Math.abs(value - share * demand[t]) <= SHARE_TOLERANCE * Math.abs(total));
  });
}

/** None for one bus, or where the network does not fit, which is then said. Buses are numbered in their order. */
export function networkOf(
  folder: Folder,
  electric: Component[],
  loads: Load[],
  fed: Set<string>,
): BusNetwork | undefined {
  const periods = folder.snapshots.rows.length;
  const byName = new Map(electric.map((bus, k) => [bus.name, { id: k + 1, bus }]));
  const branches = ['lines', 'transformers'].flatMap((list) =>
    folder.components(list).map((branch) => branchOf(branch, list === 'lines', byName)),
  );
  const loadsAt = new Map(electric.map(({ name }): [string, Load[]] => [name, []]));
  for (const load of loads) loadsAt.get(load.bus)?.push(load);
  const totalsOf = (part: 'mw' | 'mvar') =>
    [...loadsAt.values()].map((own) =>
      totalOf(
        own.map((load) => load[part]),
        periods,
      ),
    );
  const [mw, mvar] = [totalsOf('mw'), totalsOf('mvar')];
  const feeding = electric.filter(({ name }) => fed.has(name));
  const reference = feeding.find((bus) => bus.text('control') === 'Slack') ?? feeding.at(0);
  const buses = electric.map((bus, k): Bus => ({
    id: k + 1,
    name: bus.name,
    type: bus === reference ? 'reference' : fed.has(bus.name) ? 'voltage' : 'load',
    pd: mean(mw[k]),
    qd: mean(mvar[k]),
    gs: 0,
    bs: 0,
    vm: bus.number('v_mag_pu_set') ?? 1,
    va: 0,
  }));
  if (buses.length < 2) return undefined;

  const network = { baseMva: BASE_MVA, buses, branches };
  const { isLive } = new Topology(network);
  const cutOff = electric.filter(({ name }, k) => !isLive[k] && (fed.has(name) || mw[k].some(Boolean)));
  if (cutOff.length > 0) {
    const names = listed(
      cutOff.map(({ name }) => name),
      'and',
      4,
    );
    folder.doubts.push(`the network, since no line joins ${names} to the rest (all buses are taken as one)`);
    return undefined;
  }
  const inService = branches.filter(({ online }) => online !== false);
  const unknown = inService.filter(({ x }) => x === 0);
  const names = listed(
    unknown.map(({ name = '' }) => name),
    'and',
    4,
  );
  if (unknown.length > 0 && inService.length >= isLive.filter(Boolean).length) {
    folder.doubts.push(`the network, since the reactance x is not given for ${names} (all buses are taken as one)`);
    return undefined;
  }
  for (const branch of unknown) {
    branch.x = NOMINAL_REACTANCE;
    folder.assumed.add(
      'No reactance is given for §. The network has no loop, so a nominal one gives the same flows.',
      branch.name ?? '',
    );
  }
  if (branches.length === 0) return undefined;
  if (!hasFixedShares(mw, totalOf(mw, periods))) {
    const words = "the changes over time in each bus's share of the demand (the buses take it in their mean shares)";
    if (inService.some(({ limit }) => limit)) folder.doubts.push(words);
    else folder.assumed.add('The flows leave out §.', words);
  }
  return network;
}
