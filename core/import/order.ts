// The order in which several files are read, found from what they hold.
import { previewOf, type ImportRequest, type Preview } from '.';
import type { Draft } from '../model/scenario';
import { folded } from './sheet';
import { STAGES, type Stage, type Turn } from './stage';

export type BatchFile = Omit<ImportRequest, 'draft'>;

/** Whether a table's columns are the series of units or fuels, such as forecasts, and none is the demand. */
function holdsSeries({ columns, chosen }: NonNullable<Preview['demand']>, owners: string[]): boolean {
  const isOwned = (label: string) => owners.some((name) => `${folded(label)} `.startsWith(`${name} `));
  return chosen.every(isOwned) && (columns.length === 0 || 2 * columns.filter(isOwned).length > columns.length);
}

function stageOf({ parts, units, demand, draft }: Preview, owners: string[]): Stage {
  if (parts.includes('case')) return 'whole';
  if (units) return !units.isUpdate && draft.units.length > 0 ? 'fleet' : 'update';
  if (demand) return holdsSeries(demand, owners) ? 'update' : 'demand';
  return parts.includes('losses') ? 'losses' : 'update';
}

/** Each file is first read alone into an empty scenario. Files of one stage stay in the order given. */
export async function orderOf(files: BatchFile[], draft: Draft): Promise<Turn[]> {
  if (files.length === 1) return [{ index: 0 }];
  const empty: Draft = { format: draft.format, version: draft.version, name: '', demand: '', units: [] };
  const previews: Preview[] = [];
  for (const file of files)
    previews.push(await previewOf({ ...file, draft: empty, choices: { ...file.choices, updatesUnits: undefined } }));

  const owners = [draft, ...previews.map((preview) => preview.draft)]
    .flatMap(({ units, fuels = [] }) => [...units, ...fuels])
    .map(({ name }) => folded(name));
  const stages = previews.map((preview, k) => (files[k].part === 'losses' ? 'losses' : stageOf(preview, owners)));
  // A fleet that cannot be read yet still comes first. It is the table of units that has most of what one needs.
  if (!stages.includes('whole') && !stages.includes('fleet')) {
    const withMaximum = previews.findIndex(({ units }) => units?.roles.includes('pMax'));
    const fleet = withMaximum >= 0 ? withMaximum : previews.findIndex(({ units }) => units);
    if (fleet >= 0 && draft.units.every(({ pMax }) => pMax === '')) stages[fleet] = 'fleet';
  }
  return previews
    .map(({ units, demand }, index) => ({
      index,
      stage: stages[index],
      headings: units?.headings,
      isDated: demand?.span !== undefined,
      lastNumber: demand?.numbers?.[1],
    }))
    .sort((a, b) => STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage));
}
