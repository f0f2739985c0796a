// The AC power flow at a dispatch, which shows where the DC model that chose it is off.
import { InputError } from '../errors';
import { RADIANS, sum } from '../math';
import { isInService } from '../model/lines/branches';
import { dcNetworkOf } from '../model/lines/flows';
import { canRun, lowerLimit, upperLimit } from '../model/range';
import { valueIn, type Branch, type BusNetwork, type Scenario } from '../model/scenario';
import type { PeriodSolution } from '../model/solution';
import { branchAdmittances, circuitOf, type Circuit } from './circuit';
import { conjugate, plus, scaled, times, type Complex } from './complex';
import { powerFlow, type PowerFlow } from './power-flow';

export interface AcFlow {
  /** By bus: per unit, and degrees from the reference bus. Null for one that is cut off. */
  buses: ({ voltage: number; angle: number } | null)[];
  /** By branch: MW and Mvar into it at its `from` bus, and MVA at the end that has more. Null for one that carries none. */
  branches: ({ mw: number; mvar: number; mva: number } | null)[];
  /** MW. */
  losses: number;
  /** The MW that the units give beyond the dispatch, for losses that it did not count. */
  added: number;
  /** The unit that gives them. Without one, they are shared among the running units by their room. */
  slackUnit?: number;
}

/** Sharing the losses changes them, so it is repeated until the reference unit has less than this many MW of its own. */
const SHARING = { settledMw: 0.01, rounds: 8 };

/** It starts from the DC angles. A network in which no running unit's bus holds its voltage has them all do so. */
function startingNetwork(scenario: Scenario, network: BusNetwork, isOn: boolean[], angles: Float64Array): BusNetwork {
  const fed = new Set(scenario.units.map(({ terminal }, i) => isOn[i] && terminal?.bus));
  const isRegulated = network.buses.some(({ id, type }) => fed.has(id) && type !== 'load');
  const buses = network.buses.map((bus, k) => ({
    ...bus,
    type: isRegulated || !fed.has(bus.id) ? bus.type : 'voltage',
    va: angles[k] / RADIANS,
  }));
  return { ...network, buses };
}

function branchFlow(branch: Branch, baseMva: number, from?: Complex, to?: Complex): AcFlow['branches'][number] {
  if (!from || !to || !isInService(branch)) return null;
  const [ff, ft, tf, tt] = branchAdmittances(branch);
  const powerAt = (voltage: Complex, current: Complex) => scaled(times(voltage, conjugate(current)), baseMva);
  const sent = powerAt(from, plus(times(ff, from), times(ft, to)));
  const received = powerAt(to, plus(times(tf, from), times(tt, to)));
  return { mw: sent[0], mvar: sent[1], mva: Math.max(Math.hypot(...sent), Math.hypot(...received)) };
}

function byBusAndBranch(
  network: BusNetwork,
  circuit: Circuit,
  { voltages }: PowerFlow,
): Pick<AcFlow, 'buses' | 'branches'> {
  const byId = new Map(circuit.buses.map(({ id }, k) => [id, voltages[k]]));
  const reference = conjugate(voltages[circuit.reference]);
  return {
    buses: network.buses.map(({ id }) => {
      const voltage = byId.get(id);
      if (!voltage) return null;
      const [re, im] = times(voltage, reference);
      return { voltage: Math.hypot(...voltage), angle: Math.atan2(im, re) / RADIANS };
    }),
    branches: network.branches.map((branch) =>
      branchFlow(branch, network.baseMva, byId.get(branch.from), byId.get(branch.to)),
    ),
  };
}

/** The loads are scaled to the demand that is served. Throws an InputError if the flow does not converge. */
export function acFlowAt(scenario: Scenario, period: number, { outputs, on, shortfall = 0 }: PeriodSolution): AcFlow {
  const { network, units } = scenario;
  const dc = dcNetworkOf(scenario);
  if (!network || !dc) throw new InputError('The scenario has no network whose flows can be worked out.');
  const isOn = on ?? units.map((unit) => canRun(unit, period));
  const start = startingNetwork(scenario, network, isOn, dc.anglesAt(outputs));
  const circuit = circuitOf({ ...scenario, network: start }, period, isOn);
  const served = valueIn(scenario.demand, period) - shortfall;
  const loading = served / sum(network.buses.map(({ pd }) => pd));

  const estimate = sum(dc.flowsAt(outputs).map((flow, k) => (network.branches[k].r * flow ** 2) / network.baseMva));
  let added = served + estimate - sum(outputs);
  const rooms = units.map((unit, i) =>
    isOn[i] ? Math.abs((added > 0 ? upperLimit : lowerLimit)(unit, period) - outputs[i]) : 0,
  );
  const slackUnit = circuit.places.findIndex((place, i) => place === circuit.reference && isOn[i]);
  const room = sum(rooms);
  const isShared = rooms[slackUnit] < Math.abs(added) && room >= Math.abs(added);
  for (let round = 1; ; round++) {
    const wanted = outputs.map((output, i) => output + (isShared ? (added * rooms[i]) / room : 0));
    const flow = powerFlow(circuit, units, wanted, loading);
    added = sum(flow.outputs) - sum(outputs);
    const isSettled = Math.abs(flow.outputs[slackUnit] - wanted[slackUnit]) < SHARING.settledMw;
    if (!isShared || isSettled || round === SHARING.rounds)
      return { ...byBusAndBranch(network, circuit, flow), losses: flow.losses, added, ...(!isShared && { slackUnit }) };
  }
}
