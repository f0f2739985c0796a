// The solve and compare commands. Each returns its exit code.
import { buffer } from 'node:stream/consumers';
import { requireReadableSize } from '../core/formats/decode';
import { formatJson } from '../core/formats/json';
import { parseScenarioFile } from '../core/formats/scenario-file';
import { isSolved, type Method } from '../core/model/result';
import type { Scenario } from '../core/model/scenario';
import { explicitSettings, type Settings } from '../core/model/settings';
import { noticesOf, type Results } from '../core/report/verdict';
import { requireSolvable, solve } from '../core/solvers/solve';
import { readUserFile } from '../files';
import { version } from '../package.json';
import { settingsFrom } from './options';
import { writerFor, type OutOptions } from './out';
import { textReport } from './report';

export const EXIT = { solved: 0, badInput: 1, infeasible: 2, failed: 3 };

export interface Options extends Partial<Record<keyof Settings, unknown>> {
  json?: boolean;
}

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

export async function solveCommand(file: string, options: Options & OutOptions & { method: Method }): Promise<number> {
  const { method } = options;
  const write = writerFor(options);
  const { settings, notices } = settingsFrom(options, method === 'pso');
  const scenario = await readScenario(file);

  const startedAt = new Date().toISOString();
  const result = solve(scenario, method, settings);
  const results = { [method]: result };
  notify([...notices, ...noticesOf(results)]);
  process.stdout.write(options.json ? formatJson(result) : textReport(scenario, results));
  const used = method === 'pso' ? explicitSettings(settings) : { timeLimit: settings.timeLimit };
  notify(await write({ startedAt, appVersion: version, scenario, settings: used, results }, result));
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
