// The fuels grid's columns, and what a block of text does to the fuels.
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry, type DecimalMark } from '../../core/formats/number';
import { fuelFields, type Field } from '../../core/model/fields';
import { addFuel, renameFuel, unitsOn, type DraftFuel } from '../../core/model/fuel-edits';
import type { Draft } from '../../core/model/scenario';
import { namesOf } from '../../core/model/unit-data';
import { unitFinder } from '../../core/model/unit-names';
import { quoted } from '../../core/text';
import { onePeriod } from '../components/entries';
import { hasHeader, requireRoom, widthOf } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';
import { columnNamed } from '../units/columns';

export const FUEL_COLUMNS: Field[] = fuelFields.filter(({ grid }) => grid);

/** What the price cell of a fuel with prices by period is edited and copied as. */
export const VARIES = 'varies';

export const hasPriceByPeriod = ({ price }: DraftFuel): boolean => Array.isArray(onePeriod(price));

/** Refuses to take away a fuel that some heat curve burns. */
export function requireUnburnt(draft: Draft, fuel: DraftFuel): void {
  const burners = unitsOn(draft, fuel).filter(({ heat }) => heat);
  const hasNamesake = draft.fuels?.some((other) => other !== fuel && other.name === fuel.name);
  if (burners.length > 0 && !hasNamesake)
    throw new InputError(
      `${fuel.name} was not deleted: it is burnt by ${namesOf(burners)}. Under Units, choose another fuel for ${burners.length > 1 ? 'them' : 'it'} first.`,
    );
}

const nameTaken = (name: string) =>
  new InputError(`Nothing was changed: there is a fuel named ${quoted(name)} already.`);

function rename(draft: Draft, fuel: DraftFuel, name: string): void {
  if (name === fuel.name) return;
  if (name === '') throw new InputError('A fuel needs a name. To remove it, use Delete fuel.');
  if (draft.fuels?.some((other) => other.name === name)) throw nameTaken(name);
  renameFuel(draft, fuel, name);
}

function writeValue(fuel: DraftFuel, { name, type }: Field, text: string, mark?: DecimalMark): void {
  const value = type.kind === 'number' ? toEntry(text, mark) : text.trim() || undefined;
  if (name === 'price') fuel.price = text === VARIES && hasPriceByPeriod(fuel) ? fuel.price : (value ?? '');
  else if (value === undefined) Reflect.deleteProperty(fuel, name);
  else Object.assign(fuel, { [name]: value });
}

/**
 * A name by itself renames the fuel in its row. In a larger block a row goes to the fuel that it names, or adds that
 * fuel, so that no unit comes to burn another. Rows without a name go to the fuels in order.
 */
export function writeFuels(draft: Draft, { row: top, column: left, cells }: Block): void {
  const [columns, rows] = hasHeader(cells)
    ? [cells[0].map((heading) => columnNamed(heading, FUEL_COLUMNS)), cells.slice(1)]
    : [FUEL_COLUMNS.slice(left), cells];
  requireRoom(rows, { columns: columns.length });
  const nameColumn = columns.findIndex(({ name }) => name === 'name');
  const isOneCell = rows.length === 1 && widthOf(rows) === 1;
  const inRows = [...(draft.fuels ?? [])];
  const mark = decimalMarkOf(rows.flatMap((line) => line.filter((_, k) => columns[k].type.kind === 'number')));

  for (const [k, line] of rows.entries()) {
    const name = (line[nameColumn] ?? '').trim();
    const inRow = inRows.at(top + k);
    if (inRow && nameColumn === 0 && isOneCell) return rename(draft, inRow, name);
    if (!inRow && !line.some(Boolean)) continue;
    const named = unitFinder(draft.fuels ?? [])(name);
    if (named !== undefined && isOneCell) throw nameTaken(name);
    const found = name === '' ? inRow : named === undefined ? undefined : draft.fuels?.[named];
    const fuel = found ?? addFuel(draft, name || undefined);
    for (const [place, text] of line.entries()) if (place !== nameColumn) writeValue(fuel, columns[place], text, mark);
  }
}
