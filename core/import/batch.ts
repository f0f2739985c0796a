// One import of one or several files, each read into the draft that the one before leaves.
import { previewOf, type ImportRequest, type Preview } from '.';
import { readScenarioFile } from '../formats/scenario-file';
import { copyOf, type Draft } from '../model/scenario';
import { setPeriodCount } from '../model/series';
import type { Settings } from '../model/settings';
import { lostBetween } from './lost';
import { choicesWhere, recalledFor, type KeptMapping } from './mappings';
import { orderOf, type BatchFile } from './order';
import type { Choices } from './reading';
import type { Given } from './source';
import type { Turn } from './stage';

type StagedFile = BatchFile & Turn;

export interface BatchRequest {
  files: BatchFile[];
  /** Finding it takes a reading of every file, which is saved where it is known. */
  order?: Turn[];
  draft: Draft;
  mappings?: KeptMapping[];
  /** In MW, in place of any that the files give. */
  demand?: number;
}

export interface Step extends Pick<Turn, 'index' | 'stage'> {
  /** Absent while it waits for the errors of an earlier file to be corrected. */
  preview?: Preview;
  /** What a remembered mapping added to the file's choices. */
  recalled: Choices;
}

export interface Batch {
  order: Turn[];
  /** In that order. */
  steps: Step[];
  draft: Draft;
  /** The solver settings of a scenario file among the files. */
  settings?: Settings;
  isClear: boolean;
  /** What the scenario has and the whole import would remove. */
  lost: string[];
}

/** A remembered choice may raise a question whose answer is remembered too. */
async function recalling(
  request: ImportRequest,
  mappings: KeptMapping[],
  recalled: Choices = {},
): Promise<{ preview: Preview; recalled: Choices }> {
  const choices = { ...request.choices, ...recalled };
  const preview = await previewOf({ ...request, choices });
  const more = recalledFor(mappings, preview, choices);
  return Object.keys(more).length > 0 ? recalling(request, mappings, { ...recalled, ...more }) : { preview, recalled };
}

/** A forecast is cut to the days or periods that were chosen for the demand, if it has them. */
function cutLike({ isDated, lastNumber = -1 }: Turn, { from, to, firstPeriod, lastPeriod }: Choices = {}): Choices {
  if (isDated) return { from, to };
  return lastNumber >= (lastPeriod ?? firstPeriod ?? 0) ? { firstPeriod, lastPeriod } : {};
}

/** What follows from the files before it, unless the operator has said otherwise. */
function choicesAfter(earlier: StagedFile[], file: StagedFile): Choices {
  const hasUnits = earlier.some(({ stage }) => stage === 'whole' || stage === 'fleet');
  const demand = earlier.find(({ stage }) => stage === 'demand');
  return {
    ...(hasUnits && { updatesUnits: true }),
    ...(hasUnits && file.stage === 'demand' && !demand && { periods: 'replace' }),
    ...(demand && file.stage === 'update' && cutLike(file, demand.choices)),
    ...choicesWhere(file.choices ?? {}, () => true),
  };
}

/** Two files may hold the same thing, of which a scenario has only one. */
function withRivalry(preview: Preview, file: StagedFile, earlier: StagedFile[]): Preview {
  const stage = file.stage === 'update' && preview.demand?.chosen.length ? 'demand' : file.stage;
  const rival = earlier.filter((other) => other.stage === stage).at(-1)?.given.name;
  if (rival === undefined || stage === 'fleet' || stage === 'update') return preview;
  if (stage === 'whole') {
    const text = `This is a whole scenario, and so is ${rival}. Import them one at a time.`;
    return { ...preview, isClear: false, errors: [{ text }, ...preview.errors] };
  }
  const where = preview.demand?.change ? ' at the times that both have' : '';
  const text = `It takes the place of the ${stage} from ${rival || 'the table before it'}${where}. The two are not added up.`;
  return { ...preview, notices: [{ rank: 'lost', text }, ...preview.notices] };
}

const settingsIn = ({ contents }: Given) =>
  readScenarioFile(typeof contents === 'string' ? new TextEncoder().encode(contents) : contents).settings;

function withDemand(draft: Draft, demand: number | undefined): Draft {
  if (demand === undefined) return draft;
  const next = copyOf(draft);
  setPeriodCount(next, 1);
  return { ...next, demand };
}

export async function batchOf(request: BatchRequest): Promise<Batch> {
  const { draft: before, mappings = [], demand } = request;
  const order = request.order ?? (await orderOf(request.files, before));
  const files = order.map((turn) => ({ ...request.files[turn.index], ...turn }));
  const steps: Step[] = [];
  // The demand comes before any losses, whose scale is judged against it.
  let draft = withDemand(before, demand);
  let settings: Settings | undefined;
  let hasErrors = false;
  for (const [k, file] of files.entries()) {
    const { index, stage, given, part, except } = file;
    if (hasErrors && (stage === 'update' || stage === 'losses')) {
      steps.push({ index, stage, recalled: {} });
      continue;
    }
    const earlier = files.slice(0, k);
    const read = await recalling({ given, part, except, draft, choices: choicesAfter(earlier, file) }, mappings);
    const preview = withRivalry(read.preview, file, earlier);
    steps.push({ index, stage, preview, recalled: read.recalled });
    if (preview.format === 'scenario file' && preview.isClear) settings = settingsIn(given);
    hasErrors ||= preview.errors.length > 0;
    draft = withDemand(preview.draft, demand);
  }
  const isClear = steps.every(({ preview }) => preview?.isClear);
  return { order, steps, draft, settings, isClear, lost: hasErrors ? [] : lostBetween(before, draft) };
}
