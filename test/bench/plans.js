import { relativeGap } from '../../core/model/result';
import { Solve } from '../../core/solvers/solve';
import { duration, fixed, percent } from '../../core/text';
import { casesIn, loadCase } from '../support/cases.js';
import { copiesOf } from '../support/copies.js';
import { printHeader, printRow } from './measure.js';

export async function plannedDays() {
  printHeader('Case', 'Objective', 'Proven within', 'Time', 'With a gap of 0', 'Time');
  const copies = [2, 10].map((times) => [`kazarlis-10, ${times} copies`, copiesOf(loadCase('kazarlis-10'), times)]);
  const cases = casesIn('commitment').flatMap(([name, { optimum }]) => (optimum ? [[name, loadCase(name)]] : []));
  for (const [name, scenario] of [...cases, ...copies]) {
    const usual = await new Solve(scenario, 'lagrange').run();
    const proof = await new Solve(scenario, 'lagrange', { gap: 0 }).run();
    printRow(
      name,
      fixed(usual.objective, 2),
      percent(relativeGap(usual)),
      duration(usual.elapsedMs),
      `${fixed(proof.objective, 2)}, ${proof.status}`,
      duration(proof.elapsedMs),
    );
  }
}
