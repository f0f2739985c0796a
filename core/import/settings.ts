// The sheet of settings in a workbook that this app exported.
import { parseNumber } from '../formats/number';
import { FIELDS } from '../model/fields';
import type { Draft } from '../model/scenario';
import { splitHeading } from '../report/tables';
import type { Sheet } from './sheet';

export const TEXT_SETTINGS = ['name', 'source', 'currency', 'start', 'timeZone', 'emissionUnit'] as const;
export const NUMBER_SETTINGS = ['periodMinutes', 'emissionPrice', 'emissionCap'] as const;
export const SETTINGS_HEADER = ['Setting', 'Value'];

export const isSettings = ({ rows }: Sheet): boolean => String(rows.at(0)) === String(SETTINGS_HEADER);

export function importSettings(draft: Draft, { rows }: Sheet): void {
  const values = new Map(
    rows.filter((row) => row.length > 1).map(([heading, value]) => [splitHeading(heading)[0], value]),
  );
  for (const name of [...TEXT_SETTINGS, ...NUMBER_SETTINGS]) {
    const text = values.get(FIELDS[name].label);
    const isNumber = NUMBER_SETTINGS.some((each) => each === name);
    if (text) Object.assign(draft, { [name]: isNumber ? (parseNumber(text, '.') ?? text) : text });
    else if (name !== 'name') delete draft[name];
  }
}
