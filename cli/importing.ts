// The import and template commands.
import { InputError } from '../core/errors';
import { templateOf } from '../core/exports/templates';
import { formatJson } from '../core/formats/json';
import { writeScenarioFile } from '../core/formats/scenario-file';
import { batchOf } from '../core/import/batch';
import { gathered } from '../core/import/folder';
import { choicesWhere } from '../core/import/mappings';
import { missingForecasts } from '../core/import/messages';
import { orderOf, type BatchFile } from '../core/import/order';
import { PARTS, type Choices, type Part } from '../core/import/reading';
import { folded } from '../core/import/sheet';
import type { Given } from '../core/import/source';
import type { Turn } from '../core/import/stage';
import { problemLines } from '../core/model/problem';
import { periodCount, SCENARIO_FORMAT, SCENARIO_VERSION, type Draft } from '../core/model/scenario';
import { requireSolvable } from '../core/solvers/solve';
import { writeUserFile } from '../files';
import { readGiven } from '../files/given';
import { choicesOf, idleOptions, type ImportOptions } from './import-options';
import { refusal, report } from './import-report';
import { bytesOf, EXIT } from './terminal';
import { isInMw, requireOneReading, typedDemand } from './typed-demand';

type StagedFile = BatchFile & Turn;

const OF_THE_DEMAND: (keyof Choices)[] = ['demandColumns', 'region', 'from', 'to', 'firstPeriod', 'lastPeriod'];

async function givensOf(paths: string[] = []): Promise<Given[]> {
  const givens: Given[] = [];
  for (const path of paths)
    givens.push(path === '-' ? { name: '', contents: await bytesOf(path) } : await readGiven(path));
  return givens;
}

async function filesOf(paths: string[], options: ImportOptions, choices: Choices): Promise<BatchFile[]> {
  const files: BatchFile[] = gathered(await givensOf(paths)).map((given) => ({ given, choices }));
  for (const part of PARTS) {
    const flagged = options[part]?.filter((text) => part !== 'demand' || !isInMw(text));
    files.push(...(await givensOf(flagged)).map((given) => ({ given, part, choices })));
  }
  return files;
}

/** One set of flags serves all the files, so each takes those that can be meant for it. */
function withOwnChoices(files: StagedFile[], hasTypedDemand: boolean): StagedFile[] {
  const isFlagged = (part: Part) => files.some((file) => file.part === part && file.stage !== 'update');
  const except = PARTS.filter((part) => part !== 'units' && (isFlagged(part) || (part === 'demand' && hasTypedDemand)));
  const hasDemand = files.some(({ stage }) => stage === 'demand');
  const has = ({ headings = [] }: StagedFile, label: string) =>
    headings.some((each) => folded(each).startsWith(folded(label)));
  const isElsewhere = (label: string, file: StagedFile) =>
    !has(file, label) && files.some((other) => has(other, label));
  return files.map((file) => {
    const isUpdate = file.stage === 'update';
    const choices = choicesWhere(
      file.choices ?? {},
      (name) => !(isUpdate && hasDemand && OF_THE_DEMAND.includes(name)),
    );
    const roles = Object.entries(choices.columnRoles ?? {}).filter(([label]) => !isElsewhere(label, file));
    if (choices.columnRoles) choices.columnRoles = Object.fromEntries(roles);
    if (!isUpdate) choices.periods = 'replace';
    return { ...file, choices, except: isUpdate ? [] : except };
  });
}

export async function importCommand(paths: string[], options: ImportOptions): Promise<number> {
  if (paths.length === 0 && !options.units)
    throw new InputError('Give a MATPOWER case, or a table of units with --units.');
  const choices = choicesOf(options);
  const typed = options.demand?.find(isInMw);
  const demand = typed === undefined ? undefined : typedDemand(typed, choices);

  const empty: Draft = { format: SCENARIO_FORMAT, version: SCENARIO_VERSION, name: '', demand: '', units: [] };
  const given = await filesOf(paths, options, choices);
  const order = await orderOf(given, empty);
  const files = [...order].sort((a, b) => a.index - b.index).map((turn) => ({ ...given[turn.index], ...turn }));
  const demands = files.filter(({ part, stage }) => part === 'demand' && stage === 'demand');
  if (demands.length + (options.demand?.filter(isInMw).length ?? 0) > 1 && typed !== undefined)
    throw new InputError('--demand: The demand is given more than once. Give it in MW or as a table.');

  const batch = await batchOf({ files: withOwnChoices(files, typed !== undefined), order, draft: empty, demand });
  const read = batch.steps.flatMap(({ preview, index }) =>
    preview ? { name: files[index].given.name || 'Standard input', preview } : [],
  );
  if (!batch.isClear) throw refusal(read);
  const { draft, settings = {} } = batch;
  // A folder's snapshots are chosen as a table's periods are.
  const parts = read.flatMap(({ preview }) => (preview.format === 'PyPSA folder' ? ['demand'] : preview.parts));
  if (draft.units.length === 0) throw new InputError(`${read[0].name} holds no units. Give them with --units.`);
  if (draft.demand === '') throw new InputError('There is no demand. Give it with --demand, in MW or as a file.');
  if (typed !== undefined) requireOneReading(typed, draft, choices);
  if (options.lossesFromNetwork && !read.some(({ preview }) => preview.format === 'MATPOWER case'))
    throw new InputError('--losses-from-network: There is no network. Give a MATPOWER case.');

  if (options.lineLimits) draft.lineLimits = options.lineLimits;
  const namesake = files[paths.length > 1 ? order[0].index : 0].given.name;
  draft.name = options.name ?? (draft.name || namesake.replace(/\.\w+$/, '') || 'Imported');
  if (choices.periodMinutes) draft.periodMinutes = choices.periodMinutes;
  const { scenario, problems } = requireSolvable(draft);
  const periods = Math.max(...read.map(({ preview }) => periodCount(preview.draft)));
  const cut =
    typed !== undefined && periods > 1
      ? [`--demand: One demand makes one period, so only the first of ${periods} is kept.`]
      : [];
  report(read, [
    ...cut,
    ...idleOptions(options, parts),
    ...missingForecasts(scenario),
    ...problemLines(scenario, problems),
  ]);
  const text = Object.keys(settings).length > 0 ? writeScenarioFile(scenario, settings) : formatJson(scenario);
  if (options.out === undefined) process.stdout.write(text);
  else await writeUserFile(options.out, text);
  return EXIT.solved;
}

export function templateCommand(part: Part): number {
  process.stdout.write(templateOf(part));
  return EXIT.solved;
}
