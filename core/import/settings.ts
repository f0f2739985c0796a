// The sheet of settings in a workbook that this app exported.
import { parseNumber } from '../formats/number';
import { splitHeading } from '../formats/table';
import { setAt } from '../model/edits';
import { scenarioFields, type Field } from '../model/fields';
import { REQUIRED } from '../model/fields/definition';
import type { Draft } from '../model/scenario';
import type { Sheet } from './sheet';
import { isOnIn } from './units/words';

export const SETTINGS_HEADER = ['Setting', 'Value'];

/** The scenario's fields that have one value, and so a row in the sheet. Texts come first. */
export const SETTINGS_ROWS = scenarioFields
  .filter((field) => field.export && !field.type.series)
  .sort((a, b) => Number(b.type.kind === 'text') - Number(a.type.kind === 'text'));

export const isSettings = ({ rows }: Sheet): boolean => String(rows.at(0)) === String(SETTINGS_HEADER);

/** A text that cannot be read stays as it is, for validation to name. */
const READERS: Record<Field['type']['kind'], (text: string) => unknown> = {
  number: (text) => parseNumber(text, '.'),
  boolean: isOnIn,
  text: () => undefined,
  structure: () => undefined,
};

export function importSettings(draft: Draft, { rows }: Sheet): void {
  const values = new Map(
    rows.filter((row) => row.length > 1).map(([heading, value]) => [splitHeading(heading)[0], value]),
  );
  for (const { export: heading, path, type, absent } of SETTINGS_ROWS) {
    const text = values.get(heading ?? '');
    if (text) setAt(draft, path, READERS[type.kind](text) ?? text);
    else if (absent !== REQUIRED) setAt(draft, path, undefined);
  }
}
