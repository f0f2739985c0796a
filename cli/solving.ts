// The solve and compare commands. Each returns its exit code.
import { resolve } from 'node:path';
import { InputError } from '../core/errors';
import { formatJson } from '../core/formats/json';
import { readScenarioFile } from '../core/formats/scenario-file';
import { isSolved, METHODS, type Method, type Results } from '../core/model/result';
import type { Scenario } from '../core/model/scenario';
import { explicitSettings, methodsOf, type Settings } from '../core/model/settings';
import { noticesOf } from '../core/report/verdict';
import { requireSolvable, Solve } from '../core/solvers/solve';
import { version } from '../package.json';
import { settingsFrom } from './options';
import { writerFor, type OutOptions } from './out';
import { textReport } from './report';
import { bytesOf, EXIT, notify } from './terminal';

export interface Options extends Partial<Record<keyof Settings, unknown>> {
  json?: boolean;
}

export async function readWithSettings(file: string): Promise<{ scenario: Scenario; settings: Settings }> {
  const { contents, settings } = readScenarioFile(await bytesOf(file));
  return { scenario: requireSolvable(contents).scenario, settings };
}

export const readScenario = async (file: string): Promise<Scenario> => (await readWithSettings(file)).scenario;

function exitCode(results: Results): number {
  const all = Object.values(results);
  if (all.some(({ status }) => status === 'infeasible')) return EXIT.infeasible;
  return all.some(isSolved) ? EXIT.solved : EXIT.failed;
}

export async function solveCommand(file: string, options: Options & OutOptions & { method?: Method }): Promise<number> {
  if (options.out !== undefined && resolve(options.out) === resolve(file))
    throw new InputError('--out: That is the scenario file itself. Give the result another name.');
  const write = writerFor(options);
  const { scenario, settings: ofFile } = await readWithSettings(file);
  const method = options.method ?? methodsOf(ofFile)[0];
  const { settings, notices } = settingsFrom(options, method === 'pso', ofFile);

  const startedAt = new Date().toISOString();
  const result = await new Solve(scenario, method, settings).run();
  const results = { [method]: result };
  notify([...notices, ...noticesOf(results)]);
  process.stdout.write(options.json ? formatJson(result) : textReport(scenario, results));
  const used = method === 'pso' ? explicitSettings(settings) : { timeLimit: settings.timeLimit };
  notify(await write({ startedAt, appVersion: version, scenario, settings: used, results }, result));
  return exitCode(results);
}

export async function compareCommand(file: string, options: Options): Promise<number> {
  const { scenario, settings: ofFile } = await readWithSettings(file);
  const { settings, notices } = settingsFrom(options, true, ofFile);
  if (methodsOf(ofFile).length === 1)
    notices.push('settings.methods: compare runs both methods, so this has no effect.');

  const results: Results = {};
  for (const method of METHODS) results[method] = await new Solve(scenario, method, settings).run();
  notify([...notices, ...noticesOf(results)]);
  process.stdout.write(options.json ? formatJson(results) : textReport(scenario, results));
  return exitCode(results);
}
