// The rules of the fuels, and of the units that burn them.
import { listed, quoted } from '../../text';
import { fuelFields } from '../fields';
import { error, notice } from '../problem';
import { periodCount, type Scenario } from '../scenario';
import { notNegative, onePerPeriod, type Problems } from './values';

/** A fuel's own name counts as the right spelling, or else the first label. */
function* spellings({ fuels = [], units }: Scenario): Problems {
  const firsts = new Map<string, string>();
  const names = [
    ...fuels.map(({ name }, index) => ({ name, path: ['fuels', index, 'name'] })),
    ...units.flatMap(({ fuel, heat }, index) => (fuel && !heat ? { name: fuel, path: ['units', index, 'fuel'] } : [])),
  ];
  for (const { name, path } of names) {
    const key = name.normalize('NFC').replace(/\s/g, '').toLowerCase();
    const first = firsts.get(key) ?? name;
    firsts.set(key, first);
    if (name !== first)
      yield notice(
        path,
        `${quoted(name)} and ${quoted(first)} differ only in case or spaces, and count as two fuels. If they are one, spell them alike.`,
      );
  }
}

export function* fuelProblems(scenario: Scenario): Problems {
  const { fuels = [], units } = scenario;
  const names = fuels.map(({ name }) => name);
  for (const [index, fuel] of fuels.entries()) {
    const path = ['fuels', index];
    if (!fuel.name.trim()) yield error([...path, 'name'], 'The name is blank. Give the fuel a name.');
    else if (names.indexOf(fuel.name) < index)
      yield error([...path, 'name'], 'Another fuel has this name. Rename one of them.');
    yield* notNegative([...path, 'emission'], fuel.emission);
    for (const problem of onePerPeriod(fuel, fuelFields, periodCount(scenario)))
      yield { ...problem, path: [...path, ...problem.path] };
  }
  yield* spellings(scenario);
  const remedy =
    names.length > 0 ? `Use ${listed(names, 'or')}, or add it to the fuels.` : 'Add it to the fuels, with its price.';
  for (const [index, { fuel, heat }] of units.entries()) {
    if (!heat || (fuel !== undefined && names.includes(fuel))) continue;
    const problem = fuel ? `There is no fuel named ${quoted(fuel)}.` : 'A heat curve needs a fuel.';
    yield error(['units', index, 'fuel'], `${problem} ${remedy}`);
  }
}
