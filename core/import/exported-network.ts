// The sheets of buses and of branches in a workbook that this app exported.
import { parseNumber } from '../formats/number';
import { fieldsOf, REQUIRED, type Field } from '../model/fields/definition';
import { BRANCH_FIELDS, BUS_FIELDS } from '../model/fields/network';
import { numberSchema } from '../model/fields/values';
import type { Draft, DraftBranch, DraftBus } from '../model/scenario';
import { headingOf } from '../report/tables';
import { listed, quoted } from '../text';
import type { Reading } from './reading';
import type { Sheet } from './sheet';
import { isOnIn } from './units/words';

export const NETWORK_COLUMNS = { buses: fieldsOf(BUS_FIELDS), branches: fieldsOf(BRANCH_FIELDS) };

/** The label of the row under the buses that gives the network's base. */
export const BASE_ROW = 'Base MVA';

export const networkColumn = ({ label, unit }: Field) => ({ name: label, unit: unit ?? undefined });

/** Text in a number's place stays, for validation to name. Undefined for a cell that its field cannot hold at all. */
function valueOf({ type }: Field, cell: string): unknown {
  if (type.kind === 'number') return parseNumber(cell, '.') ?? cell;
  return type.kind === 'boolean' ? isOnIn(cell) : type.schema(numberSchema).safeParse(cell).data;
}

function recordsIn(name: string, [header = [], ...body]: string[][], known: Field[], reading: Reading): object[] {
  const headings = known.map((field) => headingOf(networkColumn(field)));
  const fields = header.map((heading) => known[headings.indexOf(heading)] as Field | undefined);
  const lacksOne = known.some((field) => field.absent === REQUIRED && !fields.includes(field));
  if (lacksOne || fields.includes(undefined) || new Set(fields).size < fields.length) {
    const wanted = listed(headings.map(quoted), 'and', Infinity);
    reading.errors.push({ text: `The sheet ${quoted(name)} needs the headings that it was exported with: ${wanted}.` });
    return [];
  }
  return body.map((cells, row) => {
    const refuse = (text: string) => reading.errors.push({ text: `${name}, item ${row + 1}: ${text}` });
    if (cells.slice(header.length).some(Boolean)) refuse('There is a value under no heading.');
    const entries = known.flatMap((field) => {
      const cell = cells[fields.indexOf(field)] ?? '';
      if (cell === '' && field.absent !== REQUIRED) return [];
      const value = valueOf(field, cell);
      if (value === undefined) refuse(`${quoted(cell)} cannot be its ${quoted(field.label)}.`);
      return [[field.name, value]];
    });
    return Object.fromEntries(entries) as object;
  });
}

/** The network takes the place of the draft's. */
export function importNetwork(draft: Draft, ofBuses: Sheet, ofBranches: Sheet, reading: Reading): void {
  const rows = ofBuses.exported?.rows ?? [];
  const base = rows.find(([first]) => first === BASE_ROW);
  const buses = rows.filter((row) => row !== base);
  draft.network = {
    baseMva: parseNumber(base?.[1] ?? '', '.') ?? base?.[1] ?? '',
    buses: recordsIn(ofBuses.name, buses, NETWORK_COLUMNS.buses, reading) as DraftBus[],
    branches: recordsIn(
      ofBranches.name,
      ofBranches.exported?.rows ?? [],
      NETWORK_COLUMNS.branches,
      reading,
    ) as DraftBranch[],
  };
}
