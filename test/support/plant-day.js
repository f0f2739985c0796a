import { scenarioOf } from './cases.js';

const FUELS = ['Coal', 'Gas', 'Oil'];

/** A dated day that solves quickly. Its plants have five units each, and every tenth unit is out all day. */
export function plantDay(size, periods) {
  const units = Array.from({ length: size }, (_, i) => {
    const plant = Math.floor(i / 5);
    return {
      name: `Riverside ${plant + 1} unit ${(i % 5) + 1}`,
      plant: `Riverside ${plant + 1}`,
      fuel: FUELS[plant % FUELS.length],
      pMin: 50,
      pMax: 300 + 20 * (i % 7),
      cost: { quadratic: 0.01 + 0.001 * (i % 11), linear: 12 + 0.1 * (i % 13) },
      ...(i % 10 === 9 && { online: false }),
    };
  });
  const demand = Array.from({ length: periods }, (_, t) => size * (170 - 40 * Math.cos((2 * Math.PI * t) / periods)));
  const timing = { start: '2026-03-02T00:00:00Z', periodMinutes: 1440 / periods };
  return scenarioOf(demand, units, { ...timing, version: 2, name: `${size} units`, settings: { methods: 'lagrange' } });
}
