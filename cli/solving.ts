// The solve and compare commands. Each returns its exit code.
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InputError } from '../core/errors';
import { requireReadableSize } from '../core/formats/decode';
import { dispatchCsv } from '../core/formats/dispatch-csv';
import { formatJson } from '../core/formats/json';
import { parseScenarioFile } from '../core/formats/scenario-file';
import { isSolved, type Method, type Result } from '../core/model/result';
import type { Scenario } from '../core/model/scenario';
import type { Settings } from '../core/model/settings';
import { noticesOf, type Results } from '../core/report/verdict';
import { requireSolvable, solve } from '../core/solvers/solve';
import { readUserFile, writeUserFile } from '../files';
import { settingsFrom } from './options';
import { textReport } from './report';

export const EXIT = { solved: 0, badInput: 1, infeasible: 2, failed: 3 };

export interface Options extends Partial<Record<keyof Settings, unknown>> {
  json?: boolean;
}

const WRITERS: Partial<Record<string, (scenario: Scenario, result: Result) => string>> = {
  '.csv': dispatchCsv,
  '.json': (_, result) => formatJson(result),
};

async function readScenario(file: string): Promise<Scenario> {
  const bytes = file === '-' ? await buffer(process.stdin) : await readUserFile(file);
  requireReadableSize(bytes.length);
  return requireSolvable(parseScenarioFile(bytes)).scenario;
}

function notify(notices: string[]): void {
  for (const text of notices) process.stderr.write(`Notice: ${text}\n`);
}

function exitCode(results: Results): number {
  const all = Object.values(results);
  if (all.some(({ status }) => status === 'infeasible')) return EXIT.infeasible;
  return all.some(isSolved) ? EXIT.solved : EXIT.failed;
}

export async function solveCommand(file: string, options: Options & { method: Method; out?: string }): Promise<number> {
  const { method, out } = options;
  const write = WRITERS[extname(out ?? '').toLowerCase()];
  if (out !== undefined && !write)
    throw new InputError(`--out: This version cannot write ${out}. Give a name that ends in .csv or .json.`);
  const { settings, notices } = settingsFrom(options, method === 'pso');
  const scenario = await readScenario(file);

  const result = solve(scenario, method, settings);
  const results = { [method]: result };
  notify([...notices, ...noticesOf(results)]);
  process.stdout.write(options.json ? formatJson(result) : textReport(scenario, results));
  if (write === dispatchCsv && result.periods.length === 0)
    notify([`There is no dispatch, so ${out} was not written.`]);
  else if (out && write) await writeUserFile(out, write(scenario, result));
  return exitCode(results);
}

export async function compareCommand(file: string, options: Options): Promise<number> {
  const { settings, notices } = settingsFrom(options, true);
  const scenario = await readScenario(file);

  const results = { lagrange: solve(scenario, 'lagrange', settings), pso: solve(scenario, 'pso', settings) };
  notify([...notices, ...noticesOf(results)]);
  process.stdout.write(options.json ? formatJson(results) : textReport(scenario, results));
  return exitCode(results);
}
