import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

/** Whether the lint configuration lets a file import a path. */
async function mayImport(file, path) {
  const [, { patterns }] = (await eslint.calculateConfigForFile(file)).rules['no-restricted-imports'];
  return !patterns.some(({ regex }) => new RegExp(regex).test(path));
}

it.each([
  ['core/model/validation/shape.ts', '../../formats/number', false],
  ['core/studies/sweep.ts', '../report/periods', false],
  ['core/report/identity.ts', '../bridge/records', false],
  ['core/network/kron.ts', '../solvers/solve', false],
  ['core/text.ts', './model/scenario', false],
  ['core/solvers/solve.ts', '../network/derive', false],
  ['core/model/check.ts', 'node:fs', false],
  ['renderer/job.ts', '../db/storage', false],
  ['core/solvers/pso/index.ts', '../../network/kron', true],
  ['core/model/fields/index.ts', './network', true],
  ['core/bridge/records.ts', '../report/verdict', true],
])('lint on %s importing %s allows it: %s', async (file, path, isAllowed) => {
  expect(await mayImport(file, path)).toBe(isAllowed);
});
