// Dates and times in the usual spellings.
import { DAY_MS } from '../../model/clock';
import { folded } from '../sheet';
import { offsetNamed } from './zone-names';

export interface Stamp {
  /** With `isEitherWay`, the month and the day are as if the day came first. */
  date?: { year: number; month: number; day: number; isEitherWay?: boolean };
  /** After midnight; 1440 for 24:00, and more for a time that runs on into the next day. */
  minutes?: number;
  /** Minutes east of UTC. */
  offset?: number;
  /** Whether it is marked as an hour that comes twice, as in "02:00 DST" or "2*". */
  isRepeat?: boolean;
}

const MONTHS = ['jan', 'f', 'mar', 'a[pb]r', 'ma[yi]', 'jun', 'jul', 'a[ug]', 'se', 'o', 'nov', 'de'].map(
  (start) => new RegExp(`^${start}`),
);
const MONTH = '(jan|fe[bv]|mar|a[pb]r|ma[yi]|jun|jul|aug|ago|se[pt]|oct|out|nov|de[cz])[a-z]*\\.?';
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun|seg|ter|qua|qui|sex|sab|dom)[a-z-]*[.,]*\s+/;

const monthOf = (name: string) => MONTHS.findIndex((start) => start.test(name)) + 1;
const yearOf = (digits: string) => Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 70 ? 2000 : 1900);

const DATES: [RegExp, (parts: string[]) => Stamp['date']][] = [
  [/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)/, ([y, m, d]) => ({ year: +y, month: +m, day: +d })],
  [
    /^((?:19|20)\d\d)([01]\d)([0-3]\d)(?=$|[t _-]|(\d\d){1,3}(?!\d))/,
    ([y, m, d]) => ({ year: +y, month: +m, day: +d }),
  ],
  [/^(\d\d?)\.(\d\d?)\.(\d{4}|\d\d)(?![\d.])/, ([d, m, y]) => ({ year: yearOf(y), month: +m, day: +d })],
  [
    /^(\d\d?)[-/](\d\d?)[-/](\d{4}|\d\d)(?!\d)/,
    ([d, m, y]) => ({ year: yearOf(y), month: +m, day: +d, isEitherWay: true }),
  ],
  [
    new RegExp(`^(\\d\\d?)(?:st|nd|rd|th)?(?:[-/ ]| de )?${MONTH}(?:[-/ ,]+| de )?(\\d{4}|\\d\\d)(?!\\d)`),
    ([d, m, y]) => ({ year: yearOf(y), month: monthOf(m), day: +d }),
  ],
  [
    new RegExp(`^${MONTH} (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})`),
    ([m, d, y]) => ({ year: +y, month: monthOf(m), day: +d }),
  ],
];

const TIME =
  /^(\d\d?|\d{3,4}(?=:))(?:[:h](\d\d)?(?::\d\d(?:[.,]\d+)?)?)? ?(?:([ap])\.?m\.?)? ?(?:(z|utc|gmt)?(?:([+-])(\d\d?):?(\d\d)?)?)$/;

function timeIn(text: string): Omit<Stamp, 'date'> | undefined {
  const [match, hour, minute = '0', half, utc, sign, offsetHours, offsetMinutes = '0'] = TIME.exec(text) ?? [];
  if (!match || !/[:hm]/.test(match) || +minute > 59 || (half && +hour > 12) || (+hour > 24 && !match.includes(':')))
    return undefined;
  const minutes = 60 * (half ? (+hour % 12) + (half === 'p' ? 12 : 0) : +hour) + +minute;
  const offset = sign ? (sign === '-' ? -1 : 1) * (60 * +offsetHours + +offsetMinutes) : utc ? 0 : undefined;
  return { minutes, offset };
}

/** A spreadsheet shows a time without a date on the first days of its calendar. Undefined for a real date. */
function daysFromEpoch({ year, month, day, isEitherWay }: NonNullable<Stamp['date']>): number | undefined {
  if (year === 1899 && Math.max(month, day) >= 30) return 0;
  return year === 1900 && (month === 1 || (isEitherWay && day === 1)) ? month * day : undefined;
}

function plainStampIn(text: string): Stamp | undefined {
  for (const [pattern, dateOf] of DATES) {
    const match = pattern.exec(text);
    if (!match) continue;
    const rest = text
      .slice(match[0].length)
      .replace(/^(t|,? (at |as |he ?)?|[_-])/, '')
      .replace(/^(\d\d?)\.(\d\d)(\.\d\d)?(?!\d)/, '$1:$2')
      .replace(/^(\d\d)(\d\d)(\d\d)?(?=$|[z+-])/, '$1:$2')
      .replace(/^\d\d?$/, '$&:00');
    const [date, time] = [dateOf(match.slice(1)), rest === '' ? {} : timeIn(rest)];
    const days = date && daysFromEpoch(date);
    return time && (days === undefined ? { date, ...time } : { minutes: 1440 * days + (time.minutes ?? 0) });
  }
  return timeIn(text);
}

const REPEAT_MARK = /(?<=\d) ?(\*|[abx]|\(?dst\)?)$|(?<=(^| )\d\d?)[ab](?=:)/;

/** Of a range such as "00:00 - 01:00", its start. Undefined when the text is no date or time. */
export function stampIn(cell: string): Stamp | undefined {
  if (cell.length > 80 || !/\d/.test(cell)) return undefined;
  const [text] = folded(cell)
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(/(?<=\d[:.]\d\d) ?(uhr|hrs?|hs?)$/, '')
    .replace(/(?<=^\d\d?)\.(?=\d\d ?[ap]\.?m)/, ':')
    .replace(/^(\d\d)(00|15|30|45)(?: ?[-–] ?\d{4}| ?(?:hrs?|h))$/, '$1:$2')
    .split(/ [-–] | to |(?<=^\d\d?[:h]\d\d)[-–]/);
  const [, clock = '', zone = ''] = /^(.*(?:\d|[ap]m)) ?\(?([a-z]{2,4})\)?$/.exec(text) ?? [];
  const offset = offsetNamed(zone);
  const bare = offset === undefined ? text : clock;
  const stamp = plainStampIn(bare.replace(REPEAT_MARK, ''));
  if (stamp?.minutes === undefined) return stamp;
  return { ...stamp, offset: offset ?? stamp.offset, isRepeat: REPEAT_MARK.test(bare) };
}

/** The date's midnight as if in UTC, or NaN where there is no such day. */
export function midnightOf(
  { year, month, day, isEitherWay }: NonNullable<Stamp['date']>,
  isMonthFirst: boolean,
): number {
  const [m, d] = isEitherWay && isMonthFirst ? [day, month] : [month, day];
  const date = new Date(Date.UTC(year, m - 1, d));
  return date.getUTCMonth() === m - 1 && date.getUTCDate() === d && year > 1899 && year < 9000 ? date.getTime() : NaN;
}

/** 2026-03-01 06:00, of a clock time given as if in UTC. */
export const clockText = (wallClock: number): string =>
  new Date(wallClock).toISOString().slice(0, 16).replace('T', ' ');

/** A spreadsheet's count of days as 2026-03-01 06:00:00, or as a time alone, which may run past 24:00. */
export function serialText(days: number, isFrom1904 = false): string {
  const epoch = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const text = new Date(epoch + 1000 * Math.round((days * DAY_MS) / 1000)).toISOString().slice(0, 19).replace('T', ' ');
  if (days > 366) return text;
  const hours = Math.floor(Math.round((days * DAY_MS) / 1000) / 3600);
  return `${String(hours).padStart(2, '0')}${text.slice(13)}`;
}
