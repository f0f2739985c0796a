// The sheet of fuels in a workbook that this app exported. A price that changes by period is in the sheet of periods.
import { fuelFields, type Field } from '../model/fields';
import type { Draft } from '../model/scenario';
import { listed, quoted } from '../text';
import type { Reading } from './reading';
import { markOf, numberReader, plainHeading, type Sheet } from './sheet';

type DraftFuel = NonNullable<Draft['fuels']>[number];

export const BY_PERIOD = 'by period';

/** The field of each column. Undefined if a heading names none, or one that another does. */
function fieldsIn(header: string[]): Field[] | undefined {
  const fields = header.flatMap(
    (text) => fuelFields.find((field) => field.export?.toLowerCase() === plainHeading(text.trim()).name) ?? [],
  );
  return new Set(fields).size === header.length && fields.some(({ name }) => name === 'name') ? fields : undefined;
}

function fuelsIn({ name, exported }: Sheet, reading: Reading): Partial<DraftFuel>[] {
  const [header = [], ...body] = exported?.rows ?? [];
  const fields = fieldsIn(header);
  if (!fields) {
    const headings = listed(fuelFields.map((field) => quoted(field.export ?? '')));
    reading.errors.push({ text: `The sheet ${quoted(name)} needs the headings ${headings}, and no others.` });
    return [];
  }
  const isNumber = fields.map(({ type }) => type.kind === 'number');
  const rows = body.map((row) => row.map((cell, k) => (isNumber[k] && cell !== BY_PERIOD ? cell.trim() : '')));
  const table = { name, rows };
  const errorsBefore = reading.errors.length;
  const numberAt = numberReader(table, markOf(table, [rows.flat()], reading), 'units', reading);
  const fuels = body.map((cells, row) => {
    const values = fields.map((field, k) => [field.name, isNumber[k] ? numberAt(row, k) : cells[k] || undefined]);
    return Object.fromEntries(values.filter(([, value]) => value !== undefined)) as Partial<DraftFuel>;
  });
  // The preview shows the sheet of units, so these errors have no cell to point at.
  for (const { row = 0, text } of reading.errors.splice(errorsBefore))
    reading.errors.push({ text: `${name}, ${fuels[row].name ?? 'a fuel without a name'}: ${text}` });
  return fuels;
}

/** The fuels follow their units: they update those of the same names, or replace all. Without a sheet there are none. */
export function importFuels(draft: Draft, sheet: Sheet | undefined, isUpdate: boolean, reading: Reading): void {
  const before = draft.fuels ?? [];
  const given = (sheet ? fuelsIn(sheet, reading) : []).map((fuel): DraftFuel => {
    const { name = '', price = before.find((each) => each.name === name)?.price ?? '' } = fuel;
    return { ...fuel, name, price };
  });
  const others = isUpdate ? before.filter(({ name }) => !given.some((fuel) => fuel.name === name)) : [];
  draft.fuels = [...given, ...others];
  if (draft.fuels.length === 0) delete draft.fuels;
}
