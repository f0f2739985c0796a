// The measure in a heading, such as "10^-3 $/MW²h" or "%/min", as a factor to MW, hours and whole currency.
import { quoted } from '../text';
import type { Heading } from './sheet';

const MULTIPLE = /([x×*] ?)?(?:10 ?\^ ?\(?([-+−]?\d+)\)?|10 ?([-−]\d+)|1(?:\.0)?e([-+]?\d+)|(1(?:[., ]?000)+))/;
const THOUSANDS = /(^|[^a-z])(k|mil ?|thousand ?)((r|us)?[$€£]|eur|usd)/;
const CENTS = /cent|¢|^(c|ct|p)\//;
const KNOWN =
  /[kmg]?wh?|mm?btu|btu|[kmg]j|[kmg]?cal|(r|us)?[$€£¢%]|cent(avo)?s?|eur|usd|brl|rs|hours?|horas?|hr|min(ute|uto)?s?|rad|tons?|kg|lbs?|co2|nox|so2|mil|med|per|por|[khstcx]|[^a-z]/g;

export interface Measure {
  /** A power of ten that the heading gives, with thousands and cents. */
  multiple: number;
  /** MW in its unit of power. */
  size: number;
  /** Hours in its unit of time, for a rate. */
  hours: number;
  isPercent: boolean;
  /** Why its numbers cannot be used. */
  error?: string;
  /** What in it was not understood. */
  remark?: string;
}

export function measureOf({ text, measure, unit }: Heading): Measure {
  const [whole = '', times, ...powers] = MULTIPLE.exec(measure) ?? [];
  const [power, thousand] = [powers.slice(0, 3).find(Boolean), powers.at(3)];
  const stated = power ? Number(`1e${power.replace('−', '-')}`) : thousand ? Number(thousand.replace(/\D/g, '')) : 1;
  const rest = measure.replace(whole, '').trim();
  const [, minutes = '1', time = 'h'] = /\/ ?(\d+)? ?(min|s\b)/.exec(rest) ?? [];
  const errors = [
    /(^|[/ ])p\.? ?u\b|per unit/.test(rest) && `${quoted(text)} is per unit. Give it in MW.`,
    stated > 1 &&
      times &&
      rest === '' &&
      `${quoted(text)} may mean that its numbers were multiplied, or are to be. Write them out in full.`,
  ];
  return {
    multiple: stated * (THOUSANDS.test(rest) ? 1000 : 1) * (CENTS.test(rest) ? 0.01 : 1),
    size: /kw/.test(unit) ? 1e-3 : /gw/.test(unit) ? 1e3 : 1,
    hours: time === 'h' ? 1 : Number(minutes) / (time === 'min' ? 60 : 3600),
    isPercent: /%|percent|pct/.test(rest),
    error: errors.find((error) => typeof error === 'string'),
    remark:
      rest.replace(KNOWN, '') === ''
        ? undefined
        : `The measure in ${quoted(text)} was not understood, so its numbers were taken as they are.`,
  };
}
