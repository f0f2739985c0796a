// npm run bench [-- PART ...]. Prints Markdown tables; docs/performance.md has the method.
import { cpus } from 'node:os';
import { convexDay, dayAgainstHighs, dayGrowth, daySchedules } from './days.js';
import { againstHighs } from './highs.js';
import { againstPyPsa, lineGrowth, securedCases, timedLines } from './lines.js';
import { caseImport } from './network.js';
import { plannedDays } from './plans.js';
import { demandSweeps } from './proofs.js';
import { measured } from './measure.js';
import { convexFleet, scaling } from './scaling.js';
import { studyMemory, studyPool } from './studies.js';
import { againstPySwarms, swarmAccuracy } from './swarm.js';
import { swarmLines } from './swarm-lines.js';
import { swarmPlans } from './swarm-plans.js';
import { timedSolve, timeLimits } from './time-limits.js';

/** Loaded only when needed, or Playwright would count in the other parts' memory. */
const inWindow = (part) => async () =>
  ({ ...(await import('./window.js')), ...(await import('./window-tasks.js')) })[part]();

const PARTS = {
  proofs: demandSweeps,
  swarm: swarmAccuracy,
  'swarm-plans': swarmPlans,
  'swarm-lines': swarmLines,
  pyswarms: againstPySwarms,
  scaling,
  highs: againstHighs,
  days: daySchedules,
  'day-growth': dayGrowth,
  'day-highs': dayAgainstHighs,
  plans: plannedDays,
  'time-limits': timeLimits,
  network: caseImport,
  pypsa: againstPyPsa,
  'n-1': securedCases,
  'line-growth': lineGrowth,
  pool: studyPool,
  'study-memory': studyMemory,
  window: inWindow('windowTimes'),
  'window-tasks': inWindow('windowTasks'),
  'window-blocks': inWindow('windowBlocks'),
  'window-memory': inWindow('windowMemory'),
};
const MADE = { fleet: convexFleet, day: convexDay };

const args = process.argv.slice(2);
if (args[0] === '--one') {
  console.log(JSON.stringify(measured(MADE[args[1]](...args.slice(2)))));
} else if (args[0] === '--timed') {
  console.log(JSON.stringify(timedSolve(...args.slice(1))));
} else if (args[0] === '--lines') {
  console.log(JSON.stringify(await timedLines(...args.slice(1))));
} else if (args.some((name) => !(name in PARTS))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exitCode = 1;
} else {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of args.length > 0 ? args : Object.keys(PARTS)) {
    console.log(`\n## ${name}\n`);
    await PARTS[name]();
  }
}
