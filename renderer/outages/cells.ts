// A unit's availability in one period as a cell of text: blank, "off", or the MW that it is derated to.
import { decimalMarkOf, numberError, startsAsNumber, toEntry } from '../../core/formats/number';
import { InputError } from '../../core/errors';
import {
  isAvailable,
  isRenewable,
  periodCount,
  valueIn,
  type Draft,
  type DraftUnit,
  type Entry,
} from '../../core/model/scenario';
import { setCapacity, setOnline } from '../../core/model/series';
import { requireRoom } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';

const OFF = /^(off|offline|out|no|x|false)$/i;
/** Back online, with any derating or forecast kept. */
const ON = /^(on|online|yes|true)$/i;

export function availability(unit: DraftUnit, period: number): Entry {
  const capacity = valueIn(unit.capacity ?? unit.pMax, period) as Entry | undefined;
  return isAvailable(unit, period) === false
    ? 'off'
    : capacity === unit.pMax && !isRenewable(unit)
      ? ''
      : (capacity ?? '');
}

export function writeAvailability(draft: Draft, { row, column, cells: block }: Block): void {
  // Rows that start with the names of units go to those units.
  const named = block.map(([name]) => draft.units.findIndex((unit) => unit.name === name));
  const isNamed = !named.includes(-1) && block.every(([name, ...rest]) => rest.length > 0 && !startsAsNumber(name));
  const cells = isNamed ? block.map((line) => line.slice(1)) : block;
  requireRoom(cells, { rows: draft.units.length - (isNamed ? 0 : row), columns: periodCount(draft) - column });
  const mark = decimalMarkOf(cells.flat());
  for (const [k, texts] of cells.map((line) => line.map((text) => text.trim())).entries()) {
    const unit = draft.units[isNamed ? named[k] : row + k];
    const capacities = texts.map((text, t) => {
      if (OFF.test(text) || ON.test(text)) return valueIn(unit.capacity ?? unit.pMax, column + t);
      const entry = toEntry(text, mark);
      if (typeof entry === 'string')
        throw new InputError(`Nothing was changed: ${numberError(entry)} For an outage, type off.`);
      return entry;
    });
    setOnline(
      draft,
      unit,
      column,
      texts.map((text) => !OFF.test(text)),
    );
    setCapacity(draft, unit, column, capacities);
  }
}
