// JSON: a scenario file or a PGLib-UC instance is read whole, and any other is named and refused.
import { InputError } from '../errors';
import { jsonIn, parseJson } from '../formats/json';
import { readDocument } from '../formats/scenario-file';
import { valueAt } from '../model/problem';
import { SCENARIO_FORMAT } from '../model/scenario';
import { PSSE_RAWX } from './other-formats';
import { isInstance, pglibInstance } from './pglib-uc';
import type { Whole } from './source';

export const isJson = (name: string, text: string): boolean =>
  /^\s*(\[\s*)?\{\s*["}]/.test(text) ||
  (/\.json$/i.test(name) && /^\s*[[{]/.test(text)) ||
  (/^\s*\[\s*["[]/.test(text) && jsonIn(text) !== undefined);

const TABLES = 'Save its generators and its demand as CSV tables, and import those.';
const RESULT =
  'This is a result from Dispatch Desk, not its input. Open the scenario file that it was solved from, or import an exported workbook.';

/** A refusal, and the fields that a file of its kind has. */
const OTHERS: [refusal: string, ...paths: string[]][] = [
  [
    'This is a pandapower network, which is not read. Convert it with to_mpc, save that as a MATPOWER case (.m), and import it.',
    '_module',
    '_object',
  ],
  ['This is a pandapower network, which is not read. ' + TABLES, 'bus', 'ext_grid'],
  [
    'This is a PowerModels network, which is not read. Write it as a MATPOWER case with export_matpower, and import that.',
    'bus',
    'gen',
    'per_unit',
  ],
  ['This is a MATPOWER case as JSON, which is not read. Import its .m file.', 'bus', 'gen', 'baseMVA'],
  [`This is an Egret model, which is not read. ${TABLES}`, 'elements', 'system'],
  [`This is a UnitCommitment.jl instance, which is not read. ${TABLES}`, 'Parameters', 'Buses'],
  [`This is a UnitCommitment.jl instance, which is not read. ${TABLES}`, 'Generators', 'Buses'],
  [PSSE_RAWX, 'network.caseid'],
  [RESULT, 'method', 'status'],
  [RESULT, 'lagrange.status'],
  [RESULT, 'pso.status'],
  [RESULT, 'results'],
];

/** Its solver settings are no part of a draft. `batchOf` keeps them. */
const scenarioFile = (text: string): Whole => ({
  format: 'scenario file',
  read: () => readDocument(new TextEncoder().encode(text)).draft,
});

export function wholeInJson(text: string, name: string): Whole {
  if (isInstance(text)) return pglibInstance(text, name);
  // The second parser is the slower, and says where the error is.
  const file = jsonIn(text) ?? parseJson(text);
  const format = valueAt(file, ['format']);
  if (format === SCENARIO_FORMAT) return scenarioFile(text);
  const has = (path: string) => valueAt(file, path.split('.')) !== undefined;
  const [refusal] = OTHERS.find(([, ...paths]) => paths.every(has)) ?? [];
  if (refusal) throw new InputError(refusal);
  throw new InputError(
    Array.isArray(file)
      ? 'This is a JSON list, which is not read. Save it as a CSV table with a heading for each column, and import that.'
      : `This is JSON, but neither a scenario file nor a PGLib-UC instance. ${TABLES}`,
  );
}
