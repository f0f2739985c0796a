// Which columns add up to the demand.
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded } from '../sheet';
import { isDemand, isNotPower, isSupply } from './headings';
import { columnLabel, isSumOf, type Layout } from './layout';
import { sampleOf, topOf } from './table';
import { countsLabelled, wordsOf } from './time-columns';

const WHOLE = /total|system|sistema|overall|national|gesamt/;
/** The same demand as it was foreseen, or at another time. */
const VERSION = /forecast|fcst|actual|previs|verificad|realizad|prognos|day ?ahead|last|previous|prior|yesterday/;
const FORESEEN = /forecast(ed)?|fcst|previs[a-z]*|prognose?|day ?ahead/g;
const MEASURED = /actual|verificad[ao]|realizad[ao]/g;
const PLAIN_WORDS =
  /demanda?|load|carga|consum[a-z]*|\bpd\b|hourly|electric(ity|al)?|power|energ(y|ia)|active|ativa|integrated|mean|average|[kmg]wh?(med)?|\b(p|de|val)\b|\W/g;
const PART =
  /pump|bomb|industr|resid|domest|commerc|comerc|\bev\b|shed|response|interrupt|auxil|flexib|heat|cool|station/;

/** The column that is the sum of the others. */
export function totalColumn(layout: Layout, columns: number[], among = columns): number | undefined {
  const sample = sampleOf(layout.rows);
  const lists = new Map(columns.map((k) => [k, sample.map((row) => layout.peek(row, k))]));
  const isTotal = (k: number) =>
    (sample.length > 1 || WHOLE.test(layout.headings[k].name)) &&
    isSumOf(
      lists.get(k) ?? [],
      [...lists].flatMap(([other, list]) => (other === k ? [] : [list])),
    );
  return among.find(isTotal);
}

/** Whether no other column could be the demand instead, or more of it. */
function standsAlone(layout: Layout, column: number, others: number[]): boolean {
  const sample = sampleOf(layout.rows);
  const sizeOf = (k: number) => sample.reduce((total, row) => total + Math.abs(layout.peek(row, k) || 0), 0);
  const words = wordsOf(layout.headings[column]);
  const isPlain = words.replace(WHOLE, '').replace(VERSION, '').replace(PLAIN_WORDS, '') === '';
  const isRival = (k: number) => {
    const [heading, share] = [layout.headings[k], sizeOf(k) / sizeOf(column)];
    if (!heading.unit && countsLabelled(topOf(layout, k)) && layout.peek(layout.rows[0], k) <= 1) return false;
    if (isSupply(heading)) return PART.test(words) && share > 1;
    if (!isPlain) return share > 0;
    if (VERSION.test(wordsOf(heading))) return false;
    return WHOLE.test(words) ? share > 1 && share < 5 : share > 0.2 && (share < 50 || heading.text !== '');
  };
  return !others.some(isRival);
}

/** Whether a column is headed as another is, but for words that make it that one's forecast. */
function isForecastOf({ headings }: Layout, column: number, other: number): boolean {
  const [words, others] = [column, other].map((k) => wordsOf(headings[k]));
  const stemOf = (text: string) => text.replace(FORESEEN, '').replace(MEASURED, '').replace(/\W/g, '');
  const isForeseen = (text: string) => text.search(FORESEEN) >= 0;
  return isForeseen(words) && !isForeseen(others) && stemOf(words) === stemOf(others);
}

/** The one column that the headings and the data point to. */
function clearColumn(layout: Layout, candidates: number[], reading: Reading): number | undefined {
  const { headings } = layout;
  const foresees = (k: number) =>
    isDemand(headings[k].name) && candidates.some((other) => isForecastOf(layout, k, other));
  const power = candidates.filter((k) => !isNotPower(headings[k]) && !foresees(k));
  const saysDemand = (k: number) =>
    isDemand(headings[k].name) || (isDemand(headings[k].group) && !isSupply(headings[k]));
  if (power.length === 0) return candidates.length === 1 && saysDemand(candidates[0]) ? candidates[0] : undefined;
  const loads = power.filter((k) => !isSupply(headings[k]));
  const own = power.filter((k) => isDemand(headings[k].name));
  const named = own.length > 0 ? own : power.filter(saysDemand);
  if (candidates.length === 1 || (power.length === 1 && loads.length === 1)) return power[0];
  if (
    named.length === 1 &&
    standsAlone(
      layout,
      named[0],
      power.filter((k) => k !== named[0]),
    )
  )
    return named[0];
  const total = totalColumn(layout, loads);
  if (total !== undefined)
    reading.notes.push(
      `${quoted(columnLabel(layout, total))} is the sum of the other columns, and was taken for the demand.`,
    );
  // Beside a bus's generation and its reactive power, the one load that is left.
  return total ?? (loads.length === 1 && /^p ?[dl]?$/.test(wordsOf(headings[loads[0]])) ? loads[0] : undefined);
}

export const isHeaded = (layout: Layout, column: number, name: string): boolean =>
  [folded(columnLabel(layout, column)), layout.headings[column].name].includes(folded(name.trim()));

export function demandColumns(layout: Layout, candidates: number[], reading: Reading): number[] {
  const reject = (text: string) => void reading.errors.push({ part: 'demand', choice: 'demandColumns', text });
  const all = listed(
    candidates.map((column) => quoted(columnLabel(layout, column))),
    'and',
    12,
  );
  const wanted = reading.choices.demandColumns;
  const columnOf = (name: string) =>
    candidates.find((k) => isHeaded(layout, k, name)) ??
    reject(`No column is headed ${quoted(name)}. There are ${all}.`);
  if (wanted?.length) return [...new Set(wanted.flatMap((name) => columnOf(name) ?? []))];
  const clear = wanted ? undefined : clearColumn(layout, candidates, reading);
  if (clear !== undefined) return [clear];
  if (candidates.length === 0) reject(`No column holds numbers${reading.choices.selection ? '' : ' for the demand'}.`);
  else if (candidates.length === 1) reject(`Does the column ${all} hold the demand?`);
  else reject(`Which of the columns ${all} make up the demand? Several are added up.`);
  return [];
}
