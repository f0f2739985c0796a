import { InputError } from '../errors';
import { sizeProblem } from '../model/limits';
import { isError, refusal, valueAt } from '../model/problem';
import { draftSchema, SCENARIO_FORMAT, SCENARIO_VERSION, type Draft } from '../model/scenario';
import { requireValid, validate } from '../model/validation';
import { parsed } from '../model/validation/shape';
import { decodeText } from './decode';
import { formatJson, parseJson } from './json';

/** The contents of a scenario file, not yet validated. */
export function parseScenarioFile(bytes: Uint8Array): unknown {
  const contents = parseJson(decodeText(bytes));
  if (valueAt(contents, ['format']) !== SCENARIO_FORMAT) {
    throw new InputError(
      `This is not a scenario file. One starts with {"format": "${SCENARIO_FORMAT}", "version": ${SCENARIO_VERSION}, …`,
    );
  }
  const version = valueAt(contents, ['version']);
  if (typeof version === 'number' && version > SCENARIO_VERSION) {
    throw new InputError(
      `The file has format version ${version}, and this app reads version ${SCENARIO_VERSION}. Update Dispatch Desk.`,
    );
  }
  return contents;
}

/** For the editor, which can show a wrong value at its field. Only what no field could hold, or too much, is refused. */
export function readDraft(bytes: Uint8Array): Draft {
  const contents = parseScenarioFile(bytes);
  const draft = sizeProblem(contents) ? undefined : parsed(draftSchema, contents).data;
  if (!draft) throw refusal(contents, validate(contents).problems.filter(isError));
  return draft;
}

export function writeScenarioFile(draft: Draft): string {
  return formatJson(requireValid(draft));
}
