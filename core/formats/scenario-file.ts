import { InputError } from '../errors';
import { sizeProblem } from '../model/limits';
import { isError, refusal, valueAt } from '../model/problem';
import { draftSchema, LATEST_SCENARIO_VERSION, SCENARIO_FORMAT, SCENARIO_VERSION, type Draft } from '../model/scenario';
import { changedSettings, defaultGap, validateSettings, type DraftSettings, type Settings } from '../model/settings';
import { requireValid, validate } from '../model/validation';
import { parsed } from '../model/validation/shape';
import { decodeText } from './decode';
import { formatJson, parseJson } from './json';

function requireSettings(input: unknown): Settings {
  const { settings, problems } = validateSettings(input);
  if (settings) return settings;
  const errors = problems.filter(isError).map((problem) => ({ ...problem, path: ['settings', ...problem.path] }));
  throw refusal(undefined, errors);
}

/** A file's solver settings, and its scenario, which is not yet validated. */
export function readScenarioFile(bytes: Uint8Array): { contents: unknown; settings: Settings } {
  const file = parseJson(decodeText(bytes));
  if (valueAt(file, ['format']) !== SCENARIO_FORMAT) {
    throw new InputError(
      `This is not a scenario file. One starts with {"format": "${SCENARIO_FORMAT}", "version": ${SCENARIO_VERSION}, …`,
    );
  }
  const version = valueAt(file, ['version']);
  if (typeof version === 'number' && version > LATEST_SCENARIO_VERSION) {
    throw new InputError(
      `The file has format version ${version}, and this app reads up to version ${LATEST_SCENARIO_VERSION}. Update Dispatch Desk.`,
    );
  }
  const { settings = {}, ...contents } = file as Record<string, unknown>;
  return { contents, settings: requireSettings(settings) };
}

/** For the editor, which can show a wrong value at its field. Only what no field could hold, or too much, is refused. */
export function readDocument(bytes: Uint8Array): { draft: Draft; settings: Settings } {
  const { contents, settings } = readScenarioFile(bytes);
  const draft = sizeProblem(contents) ? undefined : parsed(draftSchema, contents).data;
  if (!draft) throw refusal(contents, validate(contents).problems.filter(isError));
  return { draft, settings };
}

/** The scenario alone, not yet validated. */
export const parseScenarioFile = (bytes: Uint8Array): unknown => readScenarioFile(bytes).contents;

export const readDraft = (bytes: Uint8Array): Draft => readDocument(bytes).draft;

export function writeScenarioFile(draft: Draft, draftSettings: DraftSettings = {}): string {
  const scenario = requireValid(draft);
  const settings = changedSettings(requireSettings(draftSettings), defaultGap(scenario));
  const hasSettings = Object.keys(settings).length > 0;
  return formatJson(hasSettings ? { ...scenario, version: LATEST_SCENARIO_VERSION, settings } : scenario);
}
