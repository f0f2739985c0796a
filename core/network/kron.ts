// Kron's loss formula. The reference voltage is held, each load keeps its share of the whole load current, and each
// generating bus keeps its voltage and power factor. Every current is then linear in the outputs, and the loss,
// Re(Vᴴ·I), is quadratic in them. The bus impedance matrix is never formed: without shunts it does not exist.
import { InputError } from '../errors';
import { clamp, tidy } from '../math';
import { LIMITS } from '../model/limits';
import type { Losses } from '../model/scenario';
import { count } from '../text';
import { BlockLu, blockOf, type Block } from './block-lu';
import { currentOf, type Circuit } from './circuit';
import { conjugate, minus, over, plus, scaled, times, ZERO, type Complex } from './complex';
import type { PowerFlow } from './power-flow';

/** A bus keeps its Q/P up to the first of these. Towards the second, as at no output, it keeps its Q instead. */
const KEPT_RATIO = { whole: 1.5, none: 3 };

function keptRatio([p, q]: Complex): number {
  const share = clamp((KEPT_RATIO.none - Math.abs(q / p)) / (KEPT_RATIO.none - KEPT_RATIO.whole), 0, 1);
  return Math.abs(p) > 1e-9 && share > 0 ? (share * q) / p : 0;
}

/** The network's answer to currents at some buses: its voltages, and the multiple of the load currents that balances. */
interface Response {
  sources: [bus: number, current: Complex][];
  voltages: Complex[];
  loading: Complex;
  /** Vᴴ·(the load currents). */
  intoLoads: Complex;
}

function responder({ Y, reference }: Circuit, loadCurrents: Complex[]) {
  const blocks = Y.map(
    (row, i) =>
      new Map([...row].map(([k, y]): [number, Block] => [k, blockOf(i === reference ? [Number(k === i), 0] : y)])),
  );
  const factors = new BlockLu(blocks);
  /** With the reference voltage held, and the current that the reference bus then lacks. */
  function held(currents: Complex[], voltage: Complex) {
    const voltages = factors.solve(currents.map((current, i) => (i === reference ? voltage : current)));
    return { voltages, lacking: minus(currentOf(Y[reference], voltages), currents[reference]) };
  }
  const ofLoads = held(loadCurrents, ZERO);

  return (sources: Response['sources'], voltage: Complex): Response => {
    const currents = Y.map(() => ZERO);
    for (const [bus, current] of sources) currents[bus] = current;
    const own = held(currents, voltage);
    const loading = scaled(over(own.lacking, ofLoads.lacking), -1);
    const voltages = own.voltages.map((v, i) => plus(v, times(loading, ofLoads.voltages[i])));
    const intoLoads = voltages.reduce((total, v, i) => plus(total, times(conjugate(v), loadCurrents[i])), ZERO);
    return { sources, voltages, loading, intoLoads };
  };
}

/** Re(Vᴴ·I) for the voltages of one response and the currents of another. */
function power({ voltages, intoLoads }: Response, { sources, loading }: Response): number {
  return sources.reduce(
    (total, [bus, current]) => total + times(conjugate(voltages[bus]), current)[0],
    times(intoLoads, loading)[0],
  );
}

/** Per unit on the network's base. At the flow's own outputs it gives the flow's losses. */
export function kronLosses(circuit: Circuit, { voltages, loads, generation }: PowerFlow): Losses {
  if (circuit.places.length > LIMITS.unitsWithLosses)
    throw new InputError(`A B matrix is limited to ${count(LIMITS.unitsWithLosses, 'unit')}.`);
  const currentFor = (injection: Complex, bus: number) => conjugate(over(injection, voltages[bus]));
  const respond = responder(
    circuit,
    loads.map((load, bus) => currentFor(scaled(load, -1), bus)),
  );
  const buses = [...new Set(circuit.places)].filter((bus) => bus !== undefined);
  const following = new Map(
    buses.map((bus) => [bus, respond([[bus, currentFor([1, keptRatio(generation[bus])], bus)]], ZERO)]),
  );
  const keptQ = (bus: number) => generation[bus][1] - keptRatio(generation[bus]) * generation[bus][0];
  const steady = respond(
    buses.map((bus) => [bus, currentFor([0, keptQ(bus)], bus)]),
    voltages[circuit.reference],
  );

  const ofUnits = circuit.places.map((bus) => following.get(bus ?? -1));
  const mutual = (one?: Response, other?: Response) =>
    one && other ? tidy((power(one, other) + power(other, one)) / 2) : 0;
  const B00 = mutual(steady, steady);
  if (!Number.isFinite(B00))
    throw new InputError('The network has no load, so no loss formula can be derived from it.');
  return {
    baseMva: circuit.baseMva,
    B: ofUnits.map((one) => ofUnits.map((other) => mutual(one, other))),
    B0: ofUnits.map((one) => tidy(2 * mutual(one, steady))),
    B00,
  };
}
