// A unit's availability in one period as a cell of text: blank, "off", or the MW that it is derated to.
import { InputError } from '../../core/errors';
import { decimalMarkOf, numberError, startsAsNumber, toEntry } from '../../core/formats/number';
import { deratingIn, setDerating } from '../../core/model/derating';
import { isAvailable, periodCount, type Draft, type DraftUnit, type Entry } from '../../core/model/scenario';
import { setOnline } from '../../core/model/series';
import { unitFinder } from '../../core/model/unit-names';
import { count } from '../../core/text';
import { requireOneRowEach, requireRoom } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';

const OFF = /^(off|offline|out|no|x|false)$/i;
const ON = /^(on|online|yes|true)$/i;

const isOffline = (unit: DraftUnit, period: number) => isAvailable(unit, period) === false;

export const availability = (unit: DraftUnit, period: number): Entry =>
  isOffline(unit, period) ? 'off' : (deratingIn(unit, period) ?? '');

/** A word changes only whether the unit is online, and a number only its derating. A blank clears both. */
function stateAfter(text: string, unit: DraftUnit, period: number, mark: ReturnType<typeof decimalMarkOf>) {
  if (OFF.test(text) || ON.test(text)) return { online: ON.test(text), derating: deratingIn(unit, period) };
  const derating = toEntry(text, mark);
  if (typeof derating === 'string')
    throw new InputError(`Nothing was changed: ${numberError(derating)} For an outage, type off.`);
  const staysOffline = derating !== undefined && isOffline(unit, period);
  return { online: !staysOffline, derating, staysOffline };
}

/** Returns what the operator should know of the change. */
export function writeAvailability(draft: Draft, { row, column, cells: block }: Block): string | undefined {
  // Rows that start with the names of units go to those units.
  const names = block.map(([name]) => name);
  const named = names.map(unitFinder(draft.units)).filter((index) => index !== undefined);
  const isNamed =
    named.length === block.length && block.every(([name, ...rest]) => rest.length > 0 && !startsAsNumber(name));
  if (isNamed) requireOneRowEach(names, named);
  const cells = isNamed ? block.map((line) => line.slice(1)) : block;
  requireRoom(cells, { rows: draft.units.length - (isNamed ? 0 : row), columns: periodCount(draft) - column });
  const mark = decimalMarkOf(cells.flat());
  let offline = 0;
  for (const [k, texts] of cells.entries()) {
    const unit = draft.units[isNamed ? named[k] : row + k];
    const states = texts.map((text, t) => stateAfter(text.trim(), unit, column + t, mark));
    setOnline(
      draft,
      unit,
      column,
      states.map(({ online }) => online),
    );
    setDerating(
      draft,
      unit,
      column,
      states.map(({ derating }) => derating),
    );
    offline += states.filter(({ staysOffline }) => staysOffline).length;
  }
  if (offline === 0) return undefined;
  return `Still offline: ${count(offline, 'cell')}. Type on there to run the unit at its derating.`;
}
