// The redispatch command: the scenario of the rest of a day.
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../core/errors';
import { decodeText } from '../core/formats/decode';
import { parseNumber } from '../core/formats/number';
import { readResultFile } from '../core/formats/result-file';
import { writeScenarioFile } from '../core/formats/scenario-file';
import { readSomeOutputs } from '../core/formats/set-points';
import { minutesOf, periodName } from '../core/model/clock';
import { periodAtTime, redispatched, type Redispatch } from '../core/model/redispatch';
import { readDerating, requirePresentOutput } from '../core/model/redispatch-inputs';
import type { Scenario } from '../core/model/scenario';
import { unitFinder } from '../core/model/unit-names';
import { requestNotices } from '../core/report/operating';
import { brief, listed, quoted } from '../core/text';
import { writeUserFile } from '../files';
import { readWithSettings } from './solving';
import { bytesOf, EXIT, notify, repeated } from './terminal';

interface Options {
  from: string;
  trip?: string[];
  derate?: string[];
  outputs?: string;
  split?: string;
  out?: string;
}

export function addRedispatchOptions(command: Command): Command {
  return command
    .argument('<scenario>', 'The scenario file that was solved')
    .argument('<result>', 'Its result, as solve --json prints it')
    .requiredOption('--from <period|HH:MM>', 'The first period to plan again, counted from 1, or a time in it')
    .option('--trip <unit>', 'A unit that is out for the rest. May be repeated', repeated)
    .option('--derate <unit=mw>', 'A unit that gives at most this for the rest. May be repeated', repeated)
    .option('--outputs <file>', 'Present outputs by unit name, where they differ from the result')
    .option('--split <minutes>', 'Split the rest into periods of this length, from the one that has the time')
    .option('--out <file>', 'Write the scenario file here, not to standard output');
}

function unitNamed({ units }: Scenario, name: string, flag: string): number {
  const unit = unitFinder(units)(name);
  if (unit !== undefined) return unit;
  throw new InputError(
    `${flag}: There is no unit ${quoted(name)}. There are ${listed(units.map((each) => each.name))}.`,
  );
}

function deratingsIn(scenario: Scenario, texts: string[] = []): Map<number, number> {
  const limits = new Map<number, number>();
  for (const text of texts) {
    const [, name, limit] = /^(.+)=(.+)$/.exec(text) ?? [];
    if (!name) throw new InputError(`--derate: Give a unit and its MW, as "Coal 1=200", not ${quoted(text)}.`);
    const unit = unitNamed(scenario, name, '--derate');
    if (limits.has(unit)) throw new InputError(`--derate: ${quoted(name)} is given twice.`);
    limits.set(unit, readDerating(scenario.units[unit], limit));
  }
  return limits;
}

function startOf(scenario: Scenario, { from, split }: Options): Pick<Redispatch, 'from' | 'split'> {
  const { period, minutes: into } = /^\d+$/.test(from)
    ? { period: Number(from) - 1, minutes: 0 }
    : periodAtTime(scenario, from);
  if (split === undefined) {
    if (into > 0)
      notify([
        `${from} is inside ${periodName(scenario, period, 'period')}, so that is planned again whole. --split gives shorter periods.`,
      ]);
    return { from: period };
  }
  const minutes = parseNumber(split) ?? NaN;
  if (!(minutes >= 1)) throw new InputError(`--split: Give minutes that divide a period's ${minutesOf(scenario)}.`);
  return { from: period, split: { minutes, skipped: Math.floor(into / minutes) } };
}

async function outputsIn(file: string, { units }: Scenario): Promise<Map<number, number>> {
  const text = decodeText(await bytesOf(file), 'windows-1252');
  const outputs = readSomeOutputs(
    text,
    units.map(({ name }) => name),
  );
  for (const [unit, output] of outputs) requirePresentOutput(units[unit], output);
  return outputs;
}

export async function redispatchCommand(file: string, resultFile: string, options: Options): Promise<number> {
  if ([file, resultFile].some((input) => options.out !== undefined && resolve(options.out) === resolve(input)))
    throw new InputError('--out: That is one of the files that are read. Give the new scenario another name.');
  const { scenario, settings } = await readWithSettings(file);
  const solution = readResultFile(decodeText(await bytesOf(resultFile)), scenario);
  const request = {
    ...startOf(scenario, options),
    tripped: options.trip?.map((name) => unitNamed(scenario, name, '--trip')),
    derated: deratingsIn(scenario, options.derate),
    outputs: options.outputs === undefined ? undefined : await outputsIn(options.outputs, scenario),
  };
  const draft = redispatched(scenario, solution, request);
  notify(requestNotices(scenario, request));
  const prices = [
    scenario.shortfallPrice === undefined && `unserved load at ${brief(Number(draft.shortfallPrice))}`,
    scenario.reserveShortfallPrice === undefined && `short reserve at ${brief(Number(draft.reserveShortfallPrice))}`,
  ].filter((price) => price !== false);
  if (prices.length > 0) notify([`So that there is always a schedule, it prices ${listed(prices)} for each MWh.`]);
  const text = writeScenarioFile(draft, settings);
  if (options.out === undefined) process.stdout.write(text);
  else await writeUserFile(options.out, text);
  return EXIT.solved;
}
