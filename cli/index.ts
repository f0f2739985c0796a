#!/usr/bin/env node
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Argument, Command, CommanderError, Option } from 'commander';
import { InputError, messageOf } from '../core/errors';
import { PARTS } from '../core/import/reading';
import { METHODS } from '../core/model/result';
import { version } from '../package.json';
import { addImportOptions } from './import-options';
import { importCommand, templateCommand } from './importing';
import { addSettingOptions } from './options';
import { addOutOptions } from './out';
import { addRedispatchOptions, redispatchCommand } from './redispatch';
import { compareCommand, solveCommand } from './solving';
import { addStudyOptions, studyCommand } from './studying';
import { EXIT, watchOutput } from './terminal';

const FILE_HELP = 'A scenario file, or - for standard input';
const JSON_HELP = 'Print JSON in place of the tables';

function openWindow(file: string | undefined, { userDataDir }: { userDataDir?: string }): number {
  if (file !== undefined && !existsSync(file))
    throw new InputError(`"${file}" is neither a command nor a file. See dispatch-desk --help.`);
  // A checkout may need a build first, and only a checkout has the script for that.
  const [start, open] = ['start', 'open'].map((name) => join(__dirname, `../../scripts/${name}.js`));
  const args = [
    existsSync(start) ? start : open,
    ...(userDataDir === undefined ? [] : [`--user-data-dir=${resolve(userDataDir)}`]),
    ...(file === undefined ? [] : [resolve(file)]),
  ];
  return spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? EXIT.badInput;
}

/** Makes an action of a command that returns its exit code. */
function exiting<Args extends unknown[]>(command: (...args: Args) => number | Promise<number>) {
  return async (...args: Args) => {
    process.exitCode = await command(...args);
  };
}

const program = new Command('dispatch-desk')
  .description('Finds the cheapest output of each generating unit. Without a command, opens the window.')
  .version(version)
  .helpCommand(true)
  .argument('[file]', 'A scenario file to open in the window')
  .option('--user-data-dir <folder>', 'Where the window keeps its database')
  .enablePositionalOptions()
  // Commander would otherwise exit before an error in writing the help is reported.
  .exitOverride()
  .addHelpText('afterAll', '\nExit codes: 0 solved, 1 bad input or usage, 2 infeasible, 3 failed.')
  .action(exiting(openWindow));

const solving = program
  .command('solve')
  .description('Solve a scenario by one method')
  .argument('<file>', FILE_HELP)
  .addOption(new Option('--method <name>', "The method: the file's, or else lagrange, unless set").choices(METHODS))
  .option('--ac', 'Give the AC power flow at the dispatch in full. With line limits, a text report always sums it up')
  .addOption(
    new Option('--ac-period <n>', 'Its period, counted from 1; that of most demand unless set').implies({ ac: true }),
  )
  .option('--json', JSON_HELP);
addSettingOptions(addOutOptions(solving)).action(exiting(solveCommand));

addSettingOptions(
  program
    .command('compare')
    .description('Solve a scenario by both methods, side by side')
    .argument('<file>', FILE_HELP)
    .option('--json', JSON_HELP),
).action(exiting(compareCommand));

addStudyOptions(
  program.command('study').description('Run PSO many times for each window, variant or stopping rule'),
).action(exiting(studyCommand));

addImportOptions(
  program.command('import').description('Make a scenario file from tables or a case, or update one'),
).action(exiting(importCommand));

addRedispatchOptions(
  program.command('redispatch').description('Make the scenario of the rest of a day, from its result'),
).action(exiting(redispatchCommand));

program
  .command('template')
  .description('Print a table to fill in and import, as CSV')
  .addArgument(new Argument('<table>').choices(PARTS))
  .action(exiting(templateCommand));

watchOutput();

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode);
  const isInput = error instanceof InputError;
  process.stderr.write(`${isInput ? '' : 'Dispatch Desk failed: '}${messageOf(error)}\n`);
  process.exitCode = isInput ? EXIT.badInput : EXIT.failed;
});
