import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Tests and benchmarks run from the project's root. */
export const pathOf = (relative) => join(process.cwd(), relative);

export const casePath = (name) => [`examples/${name}.json`, `test/fixtures/${name}.json`].map(pathOf).find(existsSync);

export const loadCase = (name) => JSON.parse(readFileSync(casePath(name), 'utf8'));

/** [name, { optimum | bestKnown | infeasible }] for each reference case of a group. */
export const casesIn = (group) =>
  Object.entries(loadCase('expected')).filter(([, expected]) => expected.group === group);

/** A scenario from units given in short. Each costs 10 per MWh between 0 and 100 MW unless it says otherwise. */
export function scenarioOf(demand, units, rest = {}) {
  return {
    format: 'dispatch-scenario',
    version: 1,
    name: 'Test',
    demand,
    units: units.map((unit, i) => ({ name: `G${i + 1}`, pMin: 0, pMax: 100, cost: { linear: 10 }, ...unit })),
    ...rest,
  };
}

/** Many units that are almost, but not quite, twins: the gap closes slowly, since no order of them can be ruled out. */
export function hardToProve() {
  const units = Array.from({ length: 60 }, (_, i) => ({
    pMin: 60,
    pMax: 180,
    cost: { quadratic: 0.003, linear: 7.7 + i / 500, valve: { amplitude: 150, frequency: 0.063 + i / 1e6 } },
  }));
  return scenarioOf(6915, units, { name: '60 near twins' });
}

export const withoutPso = (scenario, settings) => ({ ...scenario, settings: { methods: 'lagrange', ...settings } });
