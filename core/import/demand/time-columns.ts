// Signs that a row or a column says when: its heading, or numbers that count.
import { folded, isNumber, type Heading } from '../sheet';

/** A heading's name with one space between its words, however it parts them. */
export const wordsOf = ({ name }: Pick<Heading, 'name'>): string => name.replace(/[\s_.-]+/g, ' ').trim();

const OF_MARKET = '((settlement|delivery|trading|market|opr|operating|local) ?)?';
const END_OR_START = '( ?(end(ing)?|begin(ning)?|start(ing)?|of day|no|number))?';
const HOUR = `${OF_MARKET}(hours?|hr|horas?|heure|stunde|ora)${END_OR_START}|h|he|hb`;
const PART_HOUR = '(half|quarter) ?hours?|qh|viertelstunde|meia hora|quarto de hora';
const LENGTH = '\\d+ ?min(ute)?s?|(half|quarter) ?hour(ly)?';
const PERIOD = `${OF_MARKET}((${LENGTH}) )?(period[oe]?|intervalo?|(time ?)?(step|slot)|time ?block|${PART_HOUR})${END_OR_START}`;
const CLOCK = 'time( of day)?|(start|end)( ?time)?|clock|horario|inicio|fim|hh ?mm|(uhr)?zeit';

export const CLOCK_NAME = new RegExp(`^(${CLOCK})$`);
export const HOURS_NAME = new RegExp(`^(${HOUR})$`);
export const PERIOD_NAME = new RegExp(`^(${PERIOD})$`);
/** Of a column that may number the rows, or give their times. */
export const HOUR_NAME = new RegExp(`^(${HOUR}|${PERIOD}|t|tempo|tiempo)$`);
/** Of any column that says when. */
export const WHEN_NAME =
  /date|\bdata\b|time(?! ?zone)|stamp|hour|hora|period|interval|instant|when|fecha|datum|zeit|heure/;

const DAY_NAME =
  /^((week ?|type of )?days?( ?(of week|type|name|no|number))?|dia( da semana)?|week|semana|month|mes|year|ano|season|estacao)$/;
const DAY =
  /^((mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|seg(unda)?|ter(ca)?|qua(rta)?|qui(nta)?|sex(ta)?|sab(ado)?|dom(ingo)?|jan|fe[bv]|mar|a[pb]r|ma[yi]|ju[nl]|aug|ago|se[pt]|oct|out|nov|de[cz]|spring|summer|autumn|fall|winter|morning|midday|afternoon|evening|night|(off|on)?[- ]?peak|week ?(day|end)|(day|dia|week) ?\d+)(-feira)?$/;

/** Whether a column tells days, or parts of a day or a year, apart without giving a date. */
export const namesDays = (heading: Heading, cells: string[]): boolean =>
  DAY_NAME.test(wordsOf(heading)) || cells.every((cell) => DAY.test(folded(cell)));

const LABELLED = /^(?:(?:h|he|hr|hour|hora|t|p|sp|period|periodo|interval)[ _]?)?(\d{1,4}) ?(\*|[abx]|\(?dst\)?)?$/i;

/** A period's number, also as in "HE 02", "02X" for an hour that comes twice, or "1-2" for the second hour. */
export function countIn(cell: string): { count: number; isRepeat?: boolean } | undefined {
  const [, number, mark] = LABELLED.exec(cell) ?? [];
  if (number) return { count: Number(number), isRepeat: Boolean(mark) };
  const [, from] = /^(\d\d?) ?[-–] ?\d\d?$/.exec(cell) ?? [];
  const count = from ? Number(from) + 1 : Number(cell.replace(',', '.') || NaN);
  return Number.isFinite(count) ? { count } : undefined;
}

/** Whole numbers that nearly always go up by one, as hours do even when the clocks change or a day ends. */
export function countsPeriods(cells: string[]): boolean {
  const numbers = cells.filter((cell) => /^\d{1,4}$/.test(cell)).map(Number);
  const steps = numbers.slice(1).filter((number, k) => number === numbers[k] + 1).length;
  return numbers.length > 1 && numbers[0] <= 24 && steps >= 0.8 * (cells.length - 1);
}

/** Like `countsPeriods`, but the numbers may have labels, as H1 and H2 do. */
export const countsLabelled = (cells: string[]): boolean =>
  countsPeriods(cells.map((cell) => (isNumber(cell) ? cell : String(countIn(cell)?.count))));

/** The commonest step between the values, once they are in order. */
export function usualStep(values: number[]): number | undefined {
  const sorted = [...values].sort((a, b) => a - b);
  const counts = new Map<number, number>();
  for (const step of sorted.slice(1).map((value, k) => value - sorted[k]))
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b).at(0)?.[0];
}

/** How many of the steps between the values are not the usual one. */
export function irregularities(values: number[]): number {
  const [sorted, step] = [[...values].sort((a, b) => a - b), usualStep(values)];
  return sorted.slice(1).filter((value, k) => value - sorted[k] !== step).length;
}
