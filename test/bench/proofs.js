import { solve } from '../../core/solvers/solve';
import { duration } from '../../core/text';
import { casesIn, loadCase } from '../support/cases.js';
import { atOtherDemands, withDenseLosses } from '../support/variations.js';
import { median, printHeader, printRow } from './measure.js';

export function demandSweeps() {
  printHeader('System', 'Demands', 'Proven in 4 s', 'Median', 'Slowest');
  const plain = casesIn('nonconvex').map(([name]) => [name, loadCase(name), 100]);
  const lossy = ['valve-13', 'valve-40'].map((name) => [`${name} with a dense B`, withDenseLosses(loadCase(name)), 25]);
  for (const [name, scenario, count] of [...plain, ...lossy]) {
    const results = atOtherDemands(scenario, count).map((each) => solve(each, 'lagrange', { timeLimit: 4 }));
    const times = results.map(({ elapsedMs }) => elapsedMs);
    printRow(
      name,
      count,
      results.filter(({ status }) => status === 'optimal').length,
      duration(median(times)),
      duration(Math.max(...times)),
    );
  }
}
