// PSO under line limits, against the optima that were worked out apart from the product.
import { casesIn, loadCase } from '../support/cases.js';
import { publicCase } from '../support/public-cases.js';
import { hasPublicFiles, publicFile } from '../support/public-files.js';
import { printHeader, printRow } from './measure.js';
import { cellsOverSeeds, SEED_HEADINGS } from './swarm-plans.js';

/** An optimum of null is that of an infeasible case. */
function printCase(name, scenario, optimum) {
  const limits = optimum === null ? `${scenario.lineLimits}, infeasible` : scenario.lineLimits;
  printRow(name, limits, ...cellsOverSeeds(scenario, optimum));
}

export async function swarmLines() {
  printHeader('Case', 'Limits', ...SEED_HEADINGS);
  for (const [name, { optimum = null }] of casesIn('network')) printCase(name, loadCase(name), optimum);
  if (!hasPublicFiles)
    return console.log('\nThe rest are skipped: set DISPATCH_DESK_PUBLIC_FILES to the folder with the PGLib cases.');
  for (const [file, optima] of Object.entries(JSON.parse(publicFile('optima.json')).lines))
    for (const [limits, optimum] of Object.entries(optima))
      printCase(/case\w+/.exec(file)[0], await publicCase(file, limits), optimum);
}
