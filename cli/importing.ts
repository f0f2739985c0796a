// The import and template commands.
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../core/errors';
import { templateOf } from '../core/exports/templates';
import { formatJson } from '../core/formats/json';
import { numberError, parseNumber, startsAsNumber } from '../core/formats/number';
import { previewOf, type Preview } from '../core/import';
import { PARTS, placed, QUESTIONS, type Choices, type Open, type Part } from '../core/import/reading';
import { LINE_LIMITS } from '../core/model/fields/network';
import { describe } from '../core/model/problem';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Draft } from '../core/model/scenario';
import { setPeriodCount } from '../core/model/series';
import { requireSolvable } from '../core/solvers/solve';
import { count } from '../core/text';
import { writeUserFile } from '../files';
import { bytesOf, EXIT, flagOf, notify } from './terminal';

/** The readings that have a flag of the same name. */
type Flagged = Exclude<Open, 'scale' | 'periods' | 'between'>;

type Options = Partial<
  Record<Part | `${Part}Sheet` | 'baseMva' | 'periodMinutes' | 'columns' | 'demandColumns' | 'name' | 'out', string>
> &
  Pick<Choices, Flagged | 'from' | 'to' | 'timeZone' | 'lossesFromNetwork' | 'full' | 'lineLimits'> & {
    perMw?: boolean;
  };

const MAX_ERRORS = 20;

export function addImportOptions(command: Command): Command {
  command
    .argument('[case]', 'A MATPOWER case, or any file that holds a whole scenario')
    .option('--units <file>', 'A table of units. With a case, it updates the units of the same names')
    .option('--losses <file>', 'B, with B0 and B00 if there are any')
    .option('--demand <mw|file>', 'A demand in MW, or a table with one for each period')
    .option('--base-mva <n>', 'The loss coefficients are per unit on this base')
    .addOption(new Option('--per-mw', 'The loss coefficients are per MW').conflicts('baseMva'))
    .addOption(
      new Option('--losses-from-network', "Derive the losses from the case's power flow").conflicts([
        'losses',
        'baseMva',
        'perMw',
      ]),
    )
    .option('--full', "Keep all that a version 2 scenario can hold, such as a case's branch ratings")
    .addOption(
      new Option('--line-limits <which>', 'With --full: the ratings to enforce; normal unless set')
        .choices(LINE_LIMITS)
        .implies({ full: true }),
    )
    .option('--name <text>', "The scenario's name")
    .option('--out <file>', 'Write the scenario file here, not to standard output')
    .optionsGroup('Where a file can be read in more than one way:');
  for (const [name, { help, answers }] of Object.entries(QUESTIONS))
    if (help) command.addOption(new Option(`${flagOf(name)} <how>`, help).choices(Object.keys(answers)));
  for (const part of PARTS) command.option(`--${part}-sheet <name>`, `The sheet with the ${part}`);
  return command
    .option('--columns <list>', 'What each column of the units holds, as name,pMin,pMax,quadratic,linear,constant,-')
    .option('--region <name>', 'Of a row for each region and time: the region to take, or sum')
    .option('--first-period <n>', 'The first period to take from a table without dates', Number)
    .option('--last-period <n>', 'The last one', Number)
    .option('--demand-columns <list>', 'The headings of the columns that add up to the demand')
    .option('--from <day>', 'The first day of demand, as 2026-03-01; also for times without dates')
    .option('--to <day>', 'The last day of demand')
    .option('--time-zone <zone>', 'The zone of the times, as Europe/Lisbon')
    .option('--period-minutes <n>', 'The length of a period, where the demand has no times');
}

function positive(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const number = parseNumber(text);
  if (number === undefined || number <= 0)
    throw new InputError(`${flagOf(name)}: ${number === undefined ? numberError(text) : 'This must be above zero.'}`);
  return number;
}

function choicesOf(options: Options): Choices {
  const baseMva = positive('baseMva', options.baseMva);
  return {
    ...options,
    baseMva,
    periods: 'replace',
    scale: options.perMw ? 'per-mw' : baseMva ? 'per-unit' : undefined,
    periodMinutes: positive('periodMinutes', options.periodMinutes),
    columns: options.columns?.split(','),
    demandColumns: options.demandColumns?.split(','),
    sheets: Object.fromEntries(PARTS.map((part) => [part, options[`${part}Sheet`]])),
  };
}

function flagsFor(choice: keyof Choices): string {
  if (choice === 'scale') return '--base-mva N or --per-mw';
  if (choice === 'from') return '--from DAY and --to DAY';
  if (choice === 'columns') return '--columns, as in --columns name,pMin,pMax,quadratic,linear,constant';
  return choice in QUESTIONS
    ? `${flagOf(choice)} ${Object.keys(QUESTIONS[choice as Open].answers).join('|')}`
    : flagOf(choice);
}

function refusal(name: string, { errors, questions }: Preview): InputError {
  const open = [
    ...errors.map((error) => ({ ...error, text: placed(error) })),
    ...questions.filter(({ answer }) => !answer),
  ];
  const lines = open
    .slice(0, MAX_ERRORS)
    .map(({ text, choice }) => `${name}: ${text}${choice ? ` Settle it with ${flagsFor(choice)}.` : ''}`);
  return new InputError(
    [...lines, ...(open.length > MAX_ERRORS ? [`… and ${count(open.length - MAX_ERRORS, 'more error')}.`] : [])].join(
      '\n',
    ),
  );
}

/** The options that bear only on one part, which may not be there. */
function idleOptions(options: Options, read: Set<string>): string[] {
  const needs: Record<string, (keyof Options)[]> = {
    units: ['letters', 'emissionLetters', 'columns', 'unitsSheet'],
    demand: ['dateOrder', 'dotted', 'gaps', 'repeats', 'demandColumns', 'from', 'to', 'timeZone', 'demandSheet'],
    losses: ['baseMva', 'perMw', 'lossesSheet'],
  };
  return Object.entries(needs).flatMap(([part, names]) =>
    names
      .filter((name) => options[name] && !read.has(part))
      .map((name) => `${flagOf(name)}: No table of ${part} was read, so this has no effect.`),
  );
}

export async function importCommand(file: string | undefined, options: Options): Promise<number> {
  const main = file ?? options.units;
  if (main === undefined) throw new InputError('Give a MATPOWER case, or a table of units with --units.');
  const choices = choicesOf(options);
  const isDemandInMw =
    startsAsNumber(options.demand ?? '') && !/\p{L}{2}|[\\/]/u.test(options.demand?.replace(/\s*MW$/i, '') ?? '');
  const name = main === '-' ? 'Imported' : basename(main).replace(/\.\w+$/, '');
  let draft: Draft = { format: SCENARIO_FORMAT, version: SCENARIO_VERSION, name, demand: '', units: [] };
  const read = new Set<string>();

  function setDemand(text: string) {
    setPeriodCount(draft, 1);
    draft.demand = parseNumber(text) ?? NaN;
    if (Number.isNaN(draft.demand)) throw new InputError(`--demand: ${numberError(text)}`);
  }
  async function take(path: string, part?: Part) {
    const given = { name: path === '-' ? '' : basename(path), contents: await bytesOf(path) };
    const except = PARTS.filter((each) => options[each] !== undefined && each !== 'units');
    const preview = await previewOf({
      given,
      draft,
      part,
      except,
      choices: { ...choices, updatesUnits: draft.units.length > 0 },
    });
    if (!preview.isClear) throw refusal(given.name || 'Standard input', preview);
    const lost = preview.lost.map((data) => `This removes ${data}.`);
    notify([...lost, ...preview.notes].map((note) => `${given.name || 'Standard input'}: ${note}`));
    for (const each of preview.parts) read.add(each);
    ({ draft } = preview);
  }

  // The demand comes before any losses, whose scale is judged against it.
  const inMw = isDemandInMw ? options.demand?.replace(/\s*MW$/i, '') : undefined;
  if (inMw) setDemand(inMw);
  if (file !== undefined) await take(file);
  if (options.units !== undefined) await take(options.units, 'units');
  if (inMw) setDemand(inMw);
  else if (options.demand !== undefined) await take(options.demand, 'demand');
  if (draft.units.length === 0) throw new InputError(`${main} holds no units. Give them with --units.`);
  if (draft.demand === '') throw new InputError('There is no demand. Give it with --demand, in MW or as a file.');
  if (options.losses !== undefined) await take(options.losses, 'losses');
  if (options.lossesFromNetwork && !read.has('case'))
    throw new InputError('--losses-from-network: There is no network. Give a MATPOWER case.');

  if (options.lineLimits) draft.lineLimits = options.lineLimits;
  draft.name = options.name ?? draft.name;
  if (choices.periodMinutes) draft.periodMinutes = choices.periodMinutes;
  const { scenario, problems } = requireSolvable(draft);
  notify([...idleOptions(options, read), ...problems.map((problem) => describe(scenario, problem))]);
  if (options.out === undefined) process.stdout.write(formatJson(scenario));
  else await writeUserFile(options.out, formatJson(scenario));
  return EXIT.solved;
}

export function templateCommand(part: Part): number {
  process.stdout.write(templateOf(part));
  return EXIT.solved;
}
