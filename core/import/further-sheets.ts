// The sheets of a workbook, beside its units, demand and losses, that update those units or their fuels by name.
import type { Draft } from '../model/scenario';
import { listed, quoted } from '../text';
import { importDemand, updatesSeries } from './demand';
import { placed, Reading } from './reading';
import { folded, type Sheet } from './sheet';
import { isByName, topOf } from './sheet-parts';
import { importUnits } from './units';
import { isWholeFleet } from './units/layout';

const INPUT =
  /zone|zona|\bpoz|fuel|combust|price|preco|avail|dispon|outage|status|initial|inicial|present|ramp|start|partida|commit|emiss|forecast|previs|wind|eolic|solar|\bpv\b/;
const RESULT = /result|solution|solucao|dispatch|despacho|schedule|summary|resumo|report|optim|pso/;

/** The choices about the columns of the other tables have no bearing on this one. */
function readInto(draft: Draft, sheet: Sheet, reading: Reading): void {
  const others = { columns: undefined, columnRoles: undefined, demandColumns: undefined, periods: undefined };
  const own = new Reading({ ...reading.choices, ...others, updatesUnits: true });
  if (updatesSeries(sheet, draft)) importDemand(draft, sheet, own);
  else importUnits(draft, sheet, own);
  const named = (text: string) => `Sheet ${quoted(sheet.name)}: ${text}`;
  for (const list of ['omissions', 'notes', 'remarks'] as const) reading[list].push(...own[list].map(named));
  reading.errors.push(...own.errors.map((error) => ({ text: named(placed(error)) })));
  const asked = new Set(reading.questions.map(({ choice }) => choice));
  for (const question of own.questions) {
    const isSettled = question.answer !== undefined && (asked.has(question.choice) || question.choice === 'periods');
    if (!isSettled) reading.questions.push({ ...question, text: named(question.text) });
  }
}

/** A sheet's name may say that it is an input or a result. Otherwise that is asked. Returns the sheets that were read. */
export function importFurtherSheets(draft: Draft, sheets: Sheet[], reading: Reading): Sheet[] {
  // A fleet with the same names is another version of the first, and one with other names may be more of it.
  const addsUnits = (sheet: Sheet) => reading.choices.sheets?.units === undefined && isWholeFleet(topOf(sheet));
  const updates = sheets.filter(
    (sheet) =>
      !sheet.exported &&
      !RESULT.test(folded(sheet.name)) &&
      (isByName(sheet, draft) ? !isWholeFleet(sheet) : updatesSeries(sheet, draft) || addsUnits(sheet)),
  );
  if (updates.length === 0 || reading.errors.length > 0) return [];
  const names = listed(updates.map(({ name }) => quoted(name)));
  const clear = { answer: 'use', because: `The units were updated by name from ${names}.` } as const;
  const answer = reading.settle(
    'otherSheets',
    `The workbook has more units, or more about its units or fuels, in ${names}. What is to be done with that?`,
    updates.every((sheet) => INPUT.test(folded(sheet.name)) && !addsUnits(sheet)) ? clear : undefined,
  );
  if (answer === 'ignore') return [];
  for (const sheet of updates) readInto(draft, sheet, reading);
  return updates;
}
