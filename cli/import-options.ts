// The options of the import command, and the choices that they stand for.
import { Option, type Command } from 'commander';
import { InputError } from '../core/errors';
import { numberError, parseNumber } from '../core/formats/number';
import { DEMAND_QUESTIONS } from '../core/import/demand/choices';
import { PARTS, QUESTIONS, type Choices, type Open, type Part } from '../core/import/reading';
import { UNIT_QUESTIONS } from '../core/import/units/choices';
import { LINE_LIMITS } from '../core/model/fields/network';
import { quoted } from '../core/text';
import { flagOf, repeated } from './terminal';

type Typed = 'baseMva' | 'periodMinutes' | 'firstPeriod' | 'lastPeriod' | 'columns' | 'demandColumns';

export type ImportOptions = Omit<Choices, Typed> &
  Partial<Record<Typed | `${Part}Sheet` | 'name' | 'out', string> & Record<Part | 'column' | 'same', string[]>> & {
    perMw?: boolean;
  };

export function addImportOptions(command: Command): Command {
  command
    .argument('[files...]', 'Tables, a case, a scenario file or a PyPSA folder, in any order')
    .option(
      '--units <file>',
      'A table of units. After a case or another, it updates the units of the same names',
      repeated,
    )
    .option('--losses <file>', 'B, with B0 and B00 if there are any', repeated)
    .option('--demand <mw|file>', 'A demand in MW, or a table of demand, forecasts or prices by period', repeated)
    .option('--base-mva <n>', 'The loss coefficients are per unit on this base')
    .addOption(new Option('--per-mw', 'The loss coefficients are per MW').conflicts('baseMva'))
    .addOption(
      new Option('--losses-from-network', "Derive the losses from the case's power flow").conflicts([
        'losses',
        'baseMva',
        'perMw',
      ]),
    )
    .option('--full', 'Keep all that a version 2 scenario can hold: commitment, fuels, storage and branch ratings')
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
    .option(
      '--column <heading=role>',
      'What one column of the units holds, as "Rating=pMax"; - leaves it out',
      repeated,
    )
    .option(
      '--same <name=name>',
      `A unit or fuel of a table, and the scenario's name for it, as "Natural gas=NG"`,
      repeated,
    )
    .option('--columns <list>', 'What each column of the units holds, as name,pMin,pMax,quadratic,linear,constant,-')
    .option('--region <name>', 'Of a row for each region and time: the region to take, or sum')
    .option('--first-period <n>', 'The first period to take from a table without dates')
    .option('--last-period <n>', 'The last one')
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

function whole(name: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text))
    throw new InputError(`${flagOf(name)}: Give a whole number, such as 25.`);
  return text === undefined ? undefined : Number(text);
}

/** A heading may have an equals sign of its own, and a role has none. */
function pairsIn(flag: string, what: string, texts?: string[]): Record<string, string> | undefined {
  const pairs = texts?.map((text) => {
    const [, left, right] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
    if (!left) throw new InputError(`${flag}: ${quoted(text)} is not ${what}.`);
    return [left.trim(), right.trim()] as const;
  });
  return pairs && Object.fromEntries(pairs);
}

export function choicesOf(options: ImportOptions): Choices {
  const baseMva = positive('baseMva', options.baseMva);
  return {
    ...options,
    baseMva,
    scale: options.perMw ? 'per-mw' : baseMva ? 'per-unit' : undefined,
    periodMinutes: positive('periodMinutes', options.periodMinutes),
    firstPeriod: whole('firstPeriod', options.firstPeriod),
    lastPeriod: whole('lastPeriod', options.lastPeriod),
    columnRoles: pairsIn('--column', 'a heading and a role, as in "Rating=pMax"', options.column),
    sameAs: pairsIn('--same', 'two names, as in "Natural gas=NG"', options.same),
    columns: options.columns?.split(','),
    demandColumns: options.demandColumns?.split(','),
    sheets: Object.fromEntries(PARTS.map((part) => [part, options[`${part}Sheet`]])),
  };
}

/** How to settle a choice. A question may have answers of its own, such as the regions of its table. */
export function flagsFor(choice: keyof Choices, answers?: Record<string, string>): string {
  if (choice === 'scale') return '--base-mva N or --per-mw';
  if (choice === 'from') return '--from DAY and --to DAY';
  if (choice === 'firstPeriod') return '--first-period N and --last-period N';
  if (choice === 'columnRoles') return '--column "HEADING=ROLE"';
  if (choice === 'otherColumns') return '--column "HEADING=ROLE" for each, or --other-columns ignore';
  if (choice === 'unknownNames') return '--same "NAME=NAME" for each, or --unknown-names skip|add';
  if (choice === 'columns')
    return '--columns, as in --columns name,pMin,pMax,quadratic,linear,constant, or --column "HEADING=ROLE"';
  const known = answers ?? (choice in QUESTIONS ? QUESTIONS[choice as Open].answers : undefined);
  return known ? `${flagOf(choice)} ${Object.keys(known).join('|')}` : flagOf(choice);
}

/** The options that bear only on one part, which may not be there. */
export function idleOptions(options: ImportOptions, read: string[]): string[] {
  const days = ['from', 'to', 'firstPeriod', 'lastPeriod', 'timeZone'];
  const needs: Record<Part, string[]> = {
    units: [...Object.keys(UNIT_QUESTIONS), 'columns', 'column', 'same', 'unitsSheet'],
    demand: [...Object.keys(DEMAND_QUESTIONS), 'demandColumns', 'region', ...days, 'demandSheet'],
    losses: ['baseMva', 'perMw', 'lossesSheet'],
  };
  return PARTS.filter((part) => !read.includes(part)).flatMap((part) =>
    needs[part]
      .filter((name) => name in options)
      .map((name) => `${flagOf(name)}: No table of ${part} was read, so this has no effect.`),
  );
}
