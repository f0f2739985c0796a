// The names in a table of updates that the scenario's units or fuels do not have.
import type { Draft } from '../../model/scenario';
import { unitFinder } from '../../model/unit-names';
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import type { Sheet } from '../sheet';

/** With the scenario's names in place of those that the operator has said are the same. */
export function withKnownNames(sheet: Sheet, { units, fuels = [] }: Draft, reading: Reading): Sheet {
  const find = unitFinder([...units, ...fuels]);
  const cells = new Set(sheet.rows.flat());
  const pairs = Object.entries(reading.choices.sameAs ?? {}).filter(
    ([given, known]) => cells.has(given) && find(given) === undefined && find(known) !== undefined,
  );
  if (pairs.length === 0) return sheet;
  reading.notes.push(`Taken as you chose: ${listed(pairs.map(([given, known]) => `${quoted(given)} for ${known}`))}.`);
  const known = new Map(pairs);
  return { ...sheet, rows: sheet.rows.map((row) => row.map((cell) => known.get(cell) ?? cell)) };
}

/** Whether they are to be added. `others` are the scenario's names that the table does not have. */
export function addsUnknown(noun: 'unit' | 'fuel', unknown: string[], others: string[], reading: Reading): boolean {
  if (unknown.length === 0) return false;
  const text = `The scenario has no ${noun} named ${listed(unknown.map(quoted), 'or', 6)}. What is to be done?`;
  const answer = reading.settle('unknownNames', text);
  const question = reading.questions.find(({ choice }) => choice === 'unknownNames');
  if (question) question.names = { unknown, others };
  if (reading.choices.unknownNames === 'skip') reading.omissions.push(`Left out as you chose: ${listed(unknown)}.`);
  return answer === 'add';
}
