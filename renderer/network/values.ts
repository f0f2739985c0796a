// What the text in a cell means for a bus or a branch.
import { InputError } from '../../core/errors';
import { toEntry, type DecimalMark } from '../../core/formats/number';
import { isBlank, unguarded } from '../../core/import/sheet';
import type { Field } from '../../core/model/fields';
import { BUS_TYPES } from '../../core/model/fields/network';
import { valueAt } from '../../core/model/problem';
import type { DraftBus } from '../../core/model/scenario';
import { listed, quoted } from '../../core/text';
import { isYes } from '../units/cells';
import type { Table } from './tables';

/** The numbers are MATPOWER's. */
const TYPE_WORDS: Record<DraftBus['type'], RegExp> = {
  load: /^(load|pq|1)$/i,
  voltage: /^(voltage|pv|2)$/i,
  reference: /^(reference|ref|slack|swing|3)$/i,
};

export const busTypeOf = (text: string) => BUS_TYPES.find((type) => TYPE_WORDS[type].test(text));

/** Undefined removes the field. A blank gives what a new row has. */
export function valueOf({ usual }: Table, field: Field, typed: string, mark?: DecimalMark): unknown {
  const text = typed.trim();
  const isRating = field.type.kind === 'number' && valueAt(usual, field.path) === undefined;
  if (text === '' || (isRating && isBlank(text))) return valueAt(usual, field.path);
  if (field.type.kind === 'boolean') return isYes(field, text) ? undefined : false;
  if (field.type.kind === 'number') {
    // Nobody groups thousands in a per-unit value, while three decimals are usual.
    const isSmall = field.unit === 'pu' || field.name === 'ratio';
    return toEntry(text, isSmall ? (text.includes(',') ? ',' : '.') : mark);
  }
  if (field.name !== 'type') return unguarded(text);
  const type = busTypeOf(text);
  if (type) return type;
  throw new InputError(`Nothing was changed: ${quoted(text)} is not a type of bus. Give ${listed(BUS_TYPES, 'or')}.`);
}
