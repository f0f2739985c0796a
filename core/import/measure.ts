// The measure in a heading, such as "10^-3 $/MW²h" or "%/min", as a factor to MW, hours and whole currency.
import { quoted } from '../text';
import type { Heading } from './sheet';

const MULTIPLE = /([x×*] ?)?(?:10 ?\^ ?\(?([-+−]?\d+)\)?|10 ?([-−]\d+)|1(?:\.0)?e([-+]?\d+)|(1(?:[., ]?000)+))/;
const CURRENCY = '(r|us)?[$€£₹¥]|eur(os?)?|usd|brl|gbp|inr|aud|cad|rs|dollars?|reais|rupees?';
const scaled = (prefix: string) => new RegExp(`(^|[^a-z])(${prefix}) ?(${CURRENCY})|(${CURRENCY}) ?(${prefix})\\b`);

/** Parts and multiples of a currency. */
const MONEY_SCALES: [RegExp, number][] = [
  [/(?<!per ?)cent|¢|\b(pais[ae]|pence|ore|fen|sen)\b|^(c|cts?|p)\//, 0.01],
  [/\bmills?\b/, 0.001],
  [scaled('k|mil|thousands?'), 1e3],
  [/\b(lakh|lac)s?\b/, 1e5],
  [scaled('mm?|mio|millions?'), 1e6],
  [/\bcrores?\b/, 1e7],
];
const KNOWN = new RegExp(
  `^(${CURRENCY}|mm?btu|btu|[kmg]?wh?(el?|th)?|[kmg]j|[kmg]?cal|cent(avo)?s?|pais[ae]|pence|ore|fen|sen|mills?|lakhs?|lacs?|crores?|thousands?|millions?|mio|hours?|horas?|hrs?|min(ute|uto)?s?|days?|dias?|rad|tons?|tonnes?|kg|lbs?|co|nox|so|mil|med|per|por|start|therms?|unit|el|th|of|pmax|max|capacity|[khstcxpm])+$`,
);
const LONG_SPAN =
  /(\/|per |por |[kmg]w[-·*_ ]?)(years?|yr|y|a|annum|ano|months?|mo|mes|weeks?|wk|days?|d|dia)\b|annual|anual/;

export interface Measure {
  /** A power of ten that the heading gives, with thousands and cents. */
  multiple: number;
  /** MW in its unit of power. */
  size: number;
  /** Hours in its unit of time, for a rate. */
  hours: number;
  /** Hours in it, for a duration. */
  duration: number;
  isPercent: boolean;
  isPerUnit: boolean;
  /** Whether it is for a day or longer, as a fixed charge is. */
  isLongTerm: boolean;
  /** Why its numbers cannot be used. */
  error?: string;
  /** What in it was not understood. */
  remark?: string;
}

/** `isConverted` says that the caller converts the numbers in some way of its own. */
export function measureOf({ text, measure, unit }: Heading, isConverted = false): Measure {
  const [whole = '', times, ...powers] = MULTIPLE.exec(measure) ?? [];
  const [power, thousand] = [powers.slice(0, 3).find(Boolean), powers.at(3)];
  const stated = power ? Number(`1e${power.replace('−', '-')}`) : thousand ? Number(thousand.replace(/\D/g, '')) : 1;
  const rest = measure.replace(whole, '').trim();
  const [, minutes = '1', time = 'h'] = /\/ ?(\d+)? ?(min|s\b)/.exec(rest) ?? [];
  const isPerUnit = /(^|[/ ])p\.? ?u\b|per unit/.test(rest);
  const errors = [
    isPerUnit && `${quoted(text)} is per unit. Give it in MW.`,
    stated > 1 &&
      times &&
      rest === '' &&
      `${quoted(text)} may mean that its numbers were multiplied, or are to be. Write them out in full.`,
  ];
  const multiple = stated * (MONEY_SCALES.find(([pattern]) => pattern.test(rest))?.[1] ?? 1);
  // In India, a unit of energy is a kWh.
  const size = /kw|^(rs|inr|₹|pais[ae])\/unit/.test(unit) ? 1e-3 : /gw/.test(unit) ? 1e3 : 1;
  const hours = time === 'h' ? 1 : Number(minutes) / (time === 'min' ? 60 : 3600);
  const unknown = rest.match(/[a-z]+[$]?/g)?.find((word) => !KNOWN.test(word));
  const outcome =
    multiple * size * hours === 1 && !isConverted
      ? 'so its numbers were taken as they are'
      : 'but the rest was converted';
  return {
    multiple,
    size,
    hours,
    duration: /^min/.test(rest) ? 1 / 60 : /^(d|days?|dias?)$/.test(rest) ? 24 : 1,
    isPercent: /%|percent|pct/.test(rest),
    isPerUnit,
    isLongTerm: LONG_SPAN.test(rest),
    error: errors.find((error) => typeof error === 'string'),
    remark: unknown && `In the measure of ${quoted(text)}, ${quoted(unknown)} was not understood, ${outcome}.`,
  };
}
