// How long a numbered period lasts.
import { quoted } from '../../text';
import type { Reading } from '../reading';
import { folded } from '../sheet';
import type { When } from './when';

const STEPS = [60, 30, 15, 10, 5];

function statedIn(words: string): number | undefined {
  if (/half ?hour|meia hora/.test(words)) return 30;
  if (/quarter ?hour|\bqh\b|viertelstunde|quarto de hora/.test(words)) return 15;
  return Number(/(\d+) ?min/.exec(words)?.[1]) || undefined;
}

/** Britain's and New Zealand's markets have half hours, and India's quarters, unless the numbers show another day. */
function customaryFor(words: string, counts: Set<number>, isDated: boolean): number | undefined {
  const most = [...counts].reduce((highest, count) => Math.max(highest, count), 0);
  const isBlocks = /time ?block/.test(words) && (isDated || most > 25);
  const usual = /(settlement|trading) ?period|^sp$/.test(words) ? 30 : isBlocks ? 15 : undefined;
  if (!usual) return undefined;
  const ofWholeDay = STEPS.find((minutes) => counts.has(1) && most * minutes === 24 * 60);
  return most * usual <= 25 * 60 && (ofWholeDay ?? usual) === usual ? usual : undefined;
}

/** The length that the heading of the periods' numbers gives them. */
export function headedMinutes(whens: When[], heading: string, reading: Reading): number | undefined {
  if (reading.choices.periodMinutes) return undefined;
  const words = folded(heading).replace(/[\s_-]+/g, ' ');
  const counts = new Set(whens.map(({ count = 0 }) => count));
  const minutes = statedIn(words) ?? customaryFor(words, counts, whens[0].date !== undefined);
  if (minutes) reading.notes.push(`Each ${quoted(heading)} was taken to last ${minutes} minutes.`);
  return minutes;
}

/** The length that was chosen, or else that which follows from how many periods a day has. */
export function countedMinutes(whens: When[], reading: Reading): number | undefined {
  const most = whens.reduce((highest, { count = 0 }) => Math.max(highest, count), 0);
  const byDay = whens[0].date && STEPS.find((minutes) => most <= (25 * 60) / minutes);
  if (byDay && byDay < 60 && !reading.choices.periodMinutes)
    reading.notes.push(`A day has ${most} periods, so each was taken to last ${byDay} minutes.`);
  return reading.choices.periodMinutes ?? byDay;
}
