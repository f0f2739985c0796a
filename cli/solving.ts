// The solve and compare commands. Each returns its exit code.
import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../core/errors';
import { summaryOf } from '../core/exports/planned';
import { formatJson } from '../core/formats/json';
import { readScenarioFile } from '../core/formats/scenario-file';
import { needsPlanning } from '../core/model/features';
import { isSolved, type Method, type Result, type Results } from '../core/model/result';
import type { Scenario } from '../core/model/scenario';
import { explicitSettings, methodsOf, type Settings } from '../core/model/settings';
import { assumptionsOf } from '../core/report/assumptions';
import { overloadWarning } from '../core/report/flows';
import { groupedNotices } from '../core/report/notices';
import { requireSolvable, Solve } from '../core/solvers/solve';
import { version } from '../package.json';
import { acOutcomeOf, acPeriodOf, acReport, type AcOptions } from './ac-flow';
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

/** A text report has the warning of overloads in its verdict. JSON has none, so it gets it as a notice. */
function withAssumptions(scenario: Scenario, result: Result, { json }: Options) {
  const overloads = json && overloadWarning(scenario, result);
  return {
    ...result,
    messages: [...result.messages, ...(overloads ? [{ kind: 'notice', text: overloads } as const] : [])],
    assumptions: assumptionsOf(scenario),
    summary: summaryOf(scenario, result),
  };
}

export const noticeLines = (scenario: Scenario, results: Results): string[] =>
  groupedNotices({ scenario, results }).map(({ text }) => text);

function exitCode(results: Results): number {
  const all = Object.values(results);
  if (all.some(({ status }) => status === 'infeasible')) return EXIT.infeasible;
  return all.some(isSolved) ? EXIT.solved : EXIT.failed;
}

export async function solveCommand(
  file: string,
  options: Options & OutOptions & AcOptions & { method?: Method },
): Promise<number> {
  if (options.out !== undefined && resolve(options.out) === resolve(file))
    throw new InputError('--out: That is the scenario file itself. Give the result another name.');
  const write = writerFor(options);
  const { scenario, settings: ofFile } = await readWithSettings(file);
  const method = options.method ?? methodsOf(ofFile)[0];
  const { settings, notices } = settingsFrom(options, method === 'pso', ofFile);
  const acPeriod = acPeriodOf(scenario, options);

  const startedAt = new Date().toISOString();
  const solved = withAssumptions(scenario, await new Solve(scenario, method, settings).run(), options);
  const result = { ...solved, acFlow: acOutcomeOf(scenario, solved, acPeriod) };
  const results = { [method]: result };
  notify([...notices, ...noticeLines(scenario, results)]);
  process.stdout.write(options.json ? formatJson(result) : textReport(scenario, results));
  if (result.acFlow && !options.json)
    process.stdout.write(acReport(scenario, result, result.acFlow, options.ac === true));
  const used = method === 'pso' ? explicitSettings(settings) : { timeLimit: settings.timeLimit, gap: settings.gap };
  notify(await write({ startedAt, appVersion: version, scenario, settings: used, results }, result));
  return exitCode(results);
}

/** Lagrange's result waits this long for PSO's, so that a quick comparison is one report. That of a planned day never waits. */
const PATIENCE_MS = 1000;

export async function compareCommand(file: string, options: Options): Promise<number> {
  const { scenario, settings: ofFile } = await readWithSettings(file);
  const { settings, notices } = settingsFrom(options, true, ofFile);
  if (methodsOf(ofFile).length === 1)
    notices.push('settings.methods: compare runs both methods, so this has no effect.');

  const lagrange = withAssumptions(scenario, await new Solve(scenario, 'lagrange', settings).run(), options);
  const output: { printed?: string } = {};
  function printFirst() {
    if (output.printed !== undefined) return;
    output.printed = options.json ? formatJson({ lagrange }).replace(/\n}\n$/, '') : textReport(scenario, { lagrange });
    process.stdout.write(output.printed);
  }
  if (needsPlanning(scenario)) printFirst();
  const swarm = new Solve(scenario, 'pso', settings);
  const timer = setTimeout(printFirst, PATIENCE_MS);
  const pso = await swarm.run({ pause: setImmediate }).finally(() => clearTimeout(timer));

  const results = { lagrange, pso: withAssumptions(scenario, pso, options) };
  notify([...notices, ...noticeLines(scenario, results)]);
  if (options.json) process.stdout.write(formatJson(results).slice(output.printed?.length ?? 0));
  else process.stdout.write(textReport(scenario, results, output.printed === undefined ? undefined : lagrange));
  return exitCode(results);
}
