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
