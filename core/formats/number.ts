// Typed text as the entry of a field.
import { isShareAt } from '../model/fields';
import type { Path } from '../model/problem';
import type { Entry } from '../model/scenario';
import { parseNumber, parsePercent, parseShare, type DecimalMark } from '../numbers';

export * from '../numbers';

/** What to keep for typed text: its number, nothing when it is blank, or else the text itself. */
export function toEntry(text: string, mark?: DecimalMark): Entry | undefined {
  return text.trim() === '' ? undefined : (parseNumber(text, mark) ?? text);
}

/** Nobody groups thousands in these fields, while three decimals are usual. */
const SMALL_FIELDS = new Set<unknown>(['quadratic', 'linear', 'frequency', 'cognitive', 'social']);

/** Like `toEntry`, but the field can settle what 7,125 or 94% means. */
export function toEntryAt(path: Path, text: string, mark?: DecimalMark): Entry | undefined {
  const percentage = isShareAt(path)
    ? parseShare(text, mark)
    : path.at(-1) === 'gap'
      ? parsePercent(text, mark)
      : undefined;
  return percentage ?? toEntry(text, mark ?? (SMALL_FIELDS.has(path.at(-1)) && text.includes(',') ? ',' : undefined));
}
