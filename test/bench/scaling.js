import { duration, fixed } from '../../core/text';
import { scenarioOf } from '../support/cases.js';
import { inOwnProcess, printHeader, printRow } from './measure.js';
import { withDenseLosses } from '../support/variations.js';

/** Convex units, no two alike, about half of them marginal. */
function fleetOf(size) {
  const units = Array.from({ length: size }, (_, i) => ({
    pMin: 50,
    pMax: 300 + 100 * Math.sin(3 * i),
    cost: { quadratic: 0.006 + 0.004 * Math.sin(7 * i), linear: 12 + 2 * Math.sin(11 * i), constant: 100 },
  }));
  return scenarioOf(180 * size, units);
}

export const convexFleet = (size, losses) =>
  losses === 'dense' ? withDenseLosses(fleetOf(Number(size))) : fleetOf(Number(size));

export function scaling() {
  printHeader('Units', 'Losses', 'Status', 'Time', 'Input grew', 'Time grew', 'Peak memory');
  for (const [losses, sizes, power] of [
    ['none', [140, 1400], 1],
    ['dense', [100, 1000], 2],
  ]) {
    const runs = sizes.map((size) => inOwnProcess('fleet', size, losses));
    for (const [k, { status, ms, megabytes }] of runs.entries()) {
      const growth =
        k === 0
          ? ['', '']
          : [(sizes[k] / sizes[0]) ** power, ms / runs[0].ms].map((ratio) => `${fixed(ratio, 0)} times`);
      printRow(fixed(sizes[k], 0), losses, status, duration(ms), ...growth, `${fixed(megabytes, 0)} MB`);
    }
  }
}
