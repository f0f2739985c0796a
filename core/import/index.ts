// The one way in for every import: a file or a paste, and the draft that it would leave.
import { InputError, messageOf } from '../errors';
import { scenarioChanges, type Change } from '../model/changes';
import { reorderUnits } from '../model/edits';
import { copyOf, versionOf, type Draft } from '../model/scenario';
import { listed, quoted } from '../text';
import { importDemand, isDatedUpdate, updatesSeries, type DemandView } from './demand';
import { importExportedPeriods, SHEETS } from './exported';
import { importNetwork } from './exported-network';
import { importFuels } from './fuels';
import { importFurtherSheets } from './further-sheets';
import { importLosses, lossTableOf } from './losses';
import { lostBetween } from './lost';
import type { Script } from './matlab/script';
import {
  MAX_ERRORS,
  PARTS,
  Reading,
  type Choices,
  type ImportError,
  type Notice,
  type Part,
  type Question,
} from './reading';
import { importSettings, isSettings, solverSettingsNotes } from './settings';
import { headingsOf, labelsOf, type Sheet } from './sheet';
import { holdsDemand, sheetFor, sheetNamed } from './sheet-parts';
import { sourceOf, type Given, type Whole } from './source';
import { importUnits } from './units';
import { upright } from './units/layout';
import type { Role } from './units/roles';
import { Variables } from './variables';

/** The top left of a table that was read. */
export interface TableView {
  sheet: string;
  rows: string[][];
  /** The first row of data. */
  first: number;
  /** A label for each column that no other has: its heading, or else its number. */
  headings: string[];
}

export interface Preview {
  /** Whether nothing stands in the way: no error, and no open question. */
  isClear: boolean;
  draft: Draft;
  parts: (Part | 'case')[];
  /** What kind of file a whole case is. */
  format?: string;
  sheets: string[];
  /** `doubtful` has the columns that were not understood, and could change the answer. An update lists its `changes`. */
  units?: TableView & { roles: Role[]; isUpdate: boolean; doubtful: number[]; changes?: Change[] };
  demand?: TableView & Omit<DemandView, 'sheet' | 'rows'>;
  losses?: Pick<TableView, 'sheet'>;
  /** What the scenario has and the import would remove, each as a phrase. */
  lost: string[];
  notices: Notice[];
  /** The texts of the notices. */
  notes: string[];
  errors: ImportError[];
  /** @deprecated Use `errors`. */
  faults: ImportError[];
  questions: Question[];
}

export interface ImportRequest {
  given: Given;
  draft: Draft;
  /** What the file is meant to hold. Without it, all that it is found to hold is taken. */
  part?: Part;
  /** What comes from elsewhere, even if this file has it. */
  except?: Part[];
  choices?: Choices;
}

const SHOWN = { rows: 200, columns: 80 };

const viewOf = (sheet: Sheet, first = 0): TableView => ({
  sheet: sheet.name,
  first,
  headings: labelsOf(headingsOf(sheet, first)).slice(0, SHOWN.columns),
  rows: sheet.rows.slice(0, first + SHOWN.rows).map((row) => row.slice(0, SHOWN.columns)),
});

class Import {
  readonly reading: Reading;
  readonly preview: Omit<Preview, 'isClear' | 'lost' | 'notices' | 'notes' | 'errors' | 'faults' | 'questions'>;
  /** The index in the draft of each unit of the file's own table. */
  private places: number[] = [];

  constructor(private readonly request: ImportRequest) {
    this.reading = new Reading(request.choices);
    this.preview = { draft: copyOf(request.draft), parts: [], sheets: [] };
  }

  private read(part: Part, sheet: Sheet): void {
    const { preview, reading } = this;
    preview.parts.push(part);
    if (part === 'units') {
      const { roles, rows, isUpdate, doubtful, places } = importUnits(preview.draft, upright(sheet), reading);
      this.places = places;
      preview.units = { ...viewOf(upright(sheet), rows[0]), roles, isUpdate, doubtful };
    } else if (part === 'demand') {
      const own = importExportedPeriods(preview.draft, sheet, reading);
      const { sheet: read, rows, ...view } = own ?? importDemand(preview.draft, sheet, reading, !preview.units);
      preview.demand = { ...viewOf(read, rows[0]), ...view };
    } else {
      preview.losses = { sheet: sheet.name };
      const names = () => preview.draft.units.map(({ name }) => name);
      if (reading.errors.length === 0)
        this.inTableOrder(() => importLosses(preview.draft, lossTableOf(sheet, names(), reading), reading));
    }
  }

  /** A file's B follows that file's table of units, whose order an update does not take. */
  private inTableOrder(readLosses: () => void): void {
    const { draft } = this.preview;
    const order = this.places.length === draft.units.length ? this.places : [...draft.units.keys()];
    reorderUnits(draft, order);
    readLosses();
    reorderUnits(
      draft,
      [...order.keys()].sort((a, b) => order[a] - order[b]),
    );
  }

  fromSheets(sheets: Sheet[]): void {
    const { part: only, except = [] } = this.request;
    const { preview, reading } = this;
    preview.sheets = sheets.map(({ name }) => name).filter(Boolean);
    const settings = only ? undefined : sheets.find(isSettings);
    if (settings) importSettings(preview.draft, settings);
    const used = new Set([settings]);
    for (const part of only ? [only] : PARTS.filter((each) => !except.includes(each))) {
      const chosen = reading.choices.sheets?.[part];
      const sheet =
        chosen === undefined ? sheetFor(part, sheets, preview.draft, part === only) : sheetNamed(chosen, sheets);
      if (!sheet || used.has(sheet)) continue;
      used.add(sheet);
      if (sheets.length > 1) reading.remarks.push(`The ${part} came from the sheet ${quoted(sheet.name)}.`);
      this.read(part === 'units' && isDatedUpdate(sheet, preview.draft) ? 'demand' : part, sheet);
      if (part !== 'units' || !sheet.exported) continue;
      const fuels = sheets.find(({ name }) => name === SHEETS.fuels);
      used.add(fuels);
      importFuels(preview.draft, fuels, preview.units?.isUpdate ?? false, reading);
      const [buses, branches] = [SHEETS.buses, SHEETS.branches].map((own) => sheets.find(({ name }) => name === own));
      if (!buses || !branches) continue;
      used.add(buses).add(branches);
      importNetwork(preview.draft, buses, branches, reading);
    }
    if (preview.parts.length === 0) throw new InputError('No table of units, demand or losses was found in it.');
    // Series have no periods to go to where the demand comes from another file.
    const rest = sheets.filter((sheet) => !used.has(sheet) && (preview.demand ?? !updatesSeries(sheet, preview.draft)));
    if (preview.units) for (const sheet of importFurtherSheets(preview.draft, rest, reading)) used.add(sheet);
    if (settings) importSettings(preview.draft, settings);
    if (settings) reading.notes.push(...solverSettingsNotes(settings));
    const unused = sheets.filter((sheet) => !used.has(sheet) && sheet.rows.some((row) => row.length > 0));
    const loads = unused.filter((sheet) => preview.demand && holdsDemand(sheet, preview.draft));
    const named = (some: Sheet[]) => listed(some.map(({ name }) => quoted(name)));
    if (loads.length > 0)
      reading.omissions.push(
        `The load in ${named(loads)} was not added. To add loads up, put their columns on one sheet.`,
      );
    if (unused.length > 0) reading.notes.push(`Sheets not used: ${named(unused)}.`);
  }

  /** A file of units may hold their demand and losses too. */
  fromVariables(script: Script): void {
    const { part: only, except = [] } = this.request;
    const { preview, reading } = this;
    const variables = new Variables(script, reading);
    const isWanted = (part: Part) => part === only || ((only ?? 'units') === 'units' && !except.includes(part));
    const units = isWanted('units') ? variables.units() : undefined;
    if (units) this.read('units', units);
    const demand = isWanted('demand') ? variables.demand(only === 'demand') : undefined;
    if (demand) this.read('demand', demand);
    const losses =
      isWanted('losses') && reading.errors.length === 0
        ? variables.losses(preview.draft.units.length, !units)
        : undefined;
    if (losses) {
      preview.parts.push('losses');
      preview.losses = { sheet: '' };
      this.inTableOrder(() => importLosses(preview.draft, losses, reading));
    }
    if (reading.errors.length === 0 && (only ? !preview.parts.includes(only) : preview.parts.length === 0)) {
      for (const name of script.names) script.valueOf(name);
      throw new InputError(
        `No variable holds the ${only ?? 'units, demand or losses'}. The file has ${listed(script.names) || 'none'}.`,
      );
    }
    variables.finish(
      PARTS.filter(isWanted),
      PARTS.filter((part) => preview.parts.includes(part)),
      preview.draft.units.length,
    );
  }

  fromWhole(whole: Whole): void {
    const { preview, reading, request } = this;
    if (request.part && request.part !== 'units')
      throw new InputError(`This is a ${whole.format}, not a table of ${request.part}. Import it as a whole.`);
    preview.parts.push('case');
    preview.format = whole.format;
    preview.draft = whole.read(reading);
  }
}

/** Never throws for an error in the file: the preview lists it. */
export async function previewOf(request: ImportRequest): Promise<Preview> {
  const work = new Import(request);
  const { reading } = work;
  try {
    const source = await sourceOf(request.given);
    if ('sheets' in source) work.fromSheets(source.sheets.map((sheet) => ({ ...sheet, fileName: source.name })));
    else if ('script' in source) work.fromVariables(source.script);
    else work.fromWhole(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.errors.push({ text: messageOf(error) });
  }
  work.preview.draft.version = versionOf(work.preview.draft);
  const { isClear, notices, questions } = reading;
  const errors = reading.errors.slice(0, MAX_ERRORS);
  const lost = errors.length > 0 ? [] : lostBetween(request.draft, work.preview.draft);
  const { units, draft } = work.preview;
  if (units?.isUpdate && errors.length === 0)
    units.changes = scenarioChanges(request.draft, draft).slice(0, SHOWN.rows);
  const notes = notices.map(({ text }) => text);
  return { ...work.preview, isClear, lost, notices, notes, errors, faults: errors, questions };
}
