// The sheet of settings in a workbook that this app exported.
import { parseNumber } from '../formats/number';
import { splitHeading } from '../formats/table';
import { setAt } from '../model/edits';
import { scenarioFields, type Field } from '../model/fields';
import { REQUIRED } from '../model/fields/definition';
import type { Draft } from '../model/scenario';
import { changedSettings, SETTING_FIELDS, settingHeading, validateSettings, type Settings } from '../model/settings';
import { listed } from '../text';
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

const valuesIn = ({ rows }: Sheet) =>
  new Map(rows.filter((row) => row.length > 1).map(([heading, value]) => [splitHeading(heading)[0], value]));

/** An import gives a scenario alone, so it names the run's solver settings where they were not the defaults. */
export function solverSettingsNotes(sheet: Sheet): string[] {
  const values = valuesIn(sheet);
  const given = (Object.keys(SETTING_FIELDS) as (keyof Settings)[]).flatMap((name) => {
    const text = values.get(settingHeading(name));
    return text ? [[name, parseNumber(text, '.') ?? text] as const] : [];
  });
  const { settings = {} } = validateSettings(Object.fromEntries(given));
  const changed = Object.entries(changedSettings(settings)).map(
    ([name, value]) => `${SETTING_FIELDS[name as keyof Settings].label} ${value}`,
  );
  return changed.length > 0 ? [`The run's solver settings are not imported: ${listed(changed, 'and', 13)}.`] : [];
}

export function importSettings(draft: Draft, sheet: Sheet): void {
  const values = valuesIn(sheet);
  for (const { export: heading, path, type, absent } of SETTINGS_ROWS) {
    const text = values.get(heading ?? '');
    if (text) setAt(draft, path, READERS[type.kind](text) ?? text);
    else if (absent !== REQUIRED) setAt(draft, path, undefined);
  }
}
