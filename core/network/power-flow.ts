// The AC power flow, by Newton-Raphson in polar form. Reactive limits are not enforced.
import { InputError } from '../errors';
import { RADIANS, sum } from '../math';
import type { Unit } from '../model/scenario';
import { brief } from '../text';
import { BlockLu, type Block } from './block-lu';
import { currentOf, type Circuit } from './circuit';
import { conjugate, minus, plus, polar, times, ZERO, type Complex } from './complex';

const MAX_STEPS = 25;
/** Per unit, at any bus. */
const SETTLED = 1e-10;

export interface PowerFlow {
  /** For each bus, per unit. */
  voltages: Complex[];
  loads: Complex[];
  generation: Complex[];
  /** MW. The first online unit on the reference bus has taken up the balance. */
  outputs: number[];
  /** Generation less load, in MW. */
  losses: number;
}

interface Bus {
  injection: Complex;
  holdsVoltage: boolean;
  size: number;
  angle: number;
}

/** ∂(P, Q) / ∂(angle, ln size). An equation that does not apply is replaced by one that holds its unknown still. */
function jacobian(
  { Y, reference }: Circuit,
  buses: Bus[],
  voltages: Complex[],
  powers: Complex[],
): Map<number, Block>[] {
  return Y.map((row, i) => {
    const blocks = [...row].map(([k, y]): [number, Block] => {
      const own = Number(k === i);
      const [p, q] = times(voltages[i], conjugate(times(y, voltages[k])));
      const [P, Q] = powers[i];
      if (i === reference) return [k, [own, 0, 0, own]];
      return [
        k,
        buses[i].holdsVoltage
          ? [q - own * Q, p + own * P, 0, own]
          : [q - own * Q, p + own * P, own * P - p, q + own * Q],
      ];
    });
    return new Map(blocks);
  });
}

/** Moves the buses' voltages. Returns them and the powers that they inject, or the least mismatch that was reached. */
function iterate(
  circuit: Circuit,
  buses: Bus[],
): { voltages: Complex[]; powers: Complex[] } | { mismatch: number; at: number } {
  let nearest = { mismatch: Infinity, at: 0 };
  for (let step = 0; step < MAX_STEPS; step++) {
    const voltages = buses.map(({ size, angle }) => polar(size, angle));
    const powers = circuit.Y.map((row, i) => times(voltages[i], conjugate(currentOf(row, voltages))));
    const mismatches = buses.map(({ injection, holdsVoltage }, i): Complex => {
      const [p, q] = minus(injection, powers[i]);
      return i === circuit.reference ? ZERO : [p, holdsVoltage ? 0 : q];
    });
    const sizes = mismatches.map(([p, q]) => Math.hypot(p, q));
    const mismatch = sizes.reduce((largest, size) => Math.max(largest, size));
    // Rounding in a very short branch can keep the last digits from settling.
    if (mismatch < SETTLED || (mismatch < 1e3 * SETTLED && mismatch >= nearest.mismatch)) return { voltages, powers };
    if (!Number.isFinite(mismatch)) break;
    if (mismatch < nearest.mismatch) nearest = { mismatch, at: sizes.indexOf(mismatch) };
    for (const [i, [turn, growth]] of new BlockLu(jacobian(circuit, buses, voltages, powers))
      .solve(mismatches)
      .entries()) {
      buses[i].angle += turn;
      buses[i].size *= 1 + growth;
    }
  }
  return nearest;
}

/** With each unit at an output in MW, and every load multiplied by `loading`. */
export function powerFlow(circuit: Circuit, units: Unit[], wanted: number[], loading = 1): PowerFlow {
  const { baseMva, places, isOn, reference } = circuit;
  const loads = circuit.buses.map(({ pd, qd }): Complex => [(loading * pd) / baseMva, (loading * qd) / baseMva]);
  const given = circuit.buses.map(({ vm, va }, i): Bus => ({
    injection: minus(ZERO, loads[i]),
    holdsVoltage: false,
    size: vm || 1,
    angle: va * RADIANS,
  }));
  for (const [i, { terminal: { mvar = 0, voltage } = {} }] of units.entries()) {
    const place = places[i];
    if (place === undefined || !isOn[i]) continue;
    const bus = given[place];
    bus.injection = plus(bus.injection, [wanted[i] / baseMva, mvar / baseMva]);
    bus.holdsVoltage = circuit.buses[place].type !== 'load';
    if (bus.holdsVoltage) bus.size = voltage ?? bus.size;
  }

  const flat = given.map((bus) => ({ ...bus, size: bus.holdsVoltage ? bus.size : 1, angle: given[reference].angle }));
  const first = iterate(circuit, given);
  const solution = 'powers' in first ? first : iterate(circuit, flat);
  if (!('powers' in solution)) {
    const worst = Number.isFinite(solution.mismatch)
      ? ` At best, bus ${circuit.buses[solution.at].id} was ${brief(solution.mismatch * baseMva)} MVA off.`
      : '';
    throw new InputError(
      `The power flow does not converge.${worst} The load may be more than the network can carry: check the loads, the set points and the impedances.`,
    );
  }

  const losses = baseMva * sum(solution.powers.map(([p]) => p));
  const slack = places.findIndex((place, i) => place === reference && isOn[i]);
  const balance = baseMva * (solution.powers[reference][0] - given[reference].injection[0]);
  return {
    voltages: solution.voltages,
    loads,
    generation: solution.powers.map((power, i) => plus(power, loads[i])),
    outputs: wanted.map((output, i) => (isOn[i] ? output + (i === slack ? balance : 0) : 0)),
    losses,
  };
}
