// Times written as plain numbers: 130 for 01:30, 1.5 hours, 90 minutes, or 0.0625 of a day.
import type { Heading } from '../sheet';
import { HOURS_NAME, irregularities, usualStep, wordsOf } from './time-columns';

export interface TimeForm {
  /** What the numbers are, in words. */
  name: string;
  /** After the first midnight. */
  minutesOf(number: number): number;
}

const STEPS = [5, 10, 15, 20, 30, 60];

/** Decimals are cut short, as in 0.0208 or 0.02 for half an hour, so each time goes to the nearest step. */
function scaled(name: string, factor: number, numbers: number[]): TimeForm[] {
  const isOnStep = (place: number) => Math.abs(place - Math.round(place)) < 0.25;
  return STEPS.filter((step) => numbers.every((number) => isOnStep((number * factor) / step))).map((step) => ({
    name,
    minutesOf: (number: number) => step * Math.round((number * factor) / step),
  }));
}

/** 130, or with a `factor` of 100, 1.3. */
function hoursAndMinutes(factor: number, numbers: number[]): TimeForm[] {
  const digitsOf = (number: number) => Math.round(number * factor);
  const minutesOf = (number: number) => 60 * Math.floor(digitsOf(number) / 100) + (digitsOf(number) % 100);
  const isTime = (digits: number) => digits % 5 === 0 && digits % 100 < 60 && digits < 4800;
  const areTimes = numbers.map(digitsOf).every(isTime) && numbers.some((number) => digitsOf(number) >= 100);
  return areTimes ? [{ name: 'hours and minutes', minutesOf }] : [];
}

/** The first of those that put the times most evenly at the usual length of a period. */
function mostRegular(forms: TimeForm[], numbers: number[]): TimeForm | undefined {
  const timesBy = (form: TimeForm) => numbers.map((number) => form.minutesOf(number));
  return forms
    .filter((form) => STEPS.includes(usualStep(timesBy(form)) ?? 0) && new Set(timesBy(form)).size === numbers.length)
    .filter((form) => irregularities(timesBy(form)) <= Math.max(1, numbers.length / 5))
    .sort((a, b) => irregularities(timesBy(a)) - irregularities(timesBy(b)))
    .at(0);
}

const STATED: [RegExp, string, number][] = [
  [/^(s|secs?|seconds?|segundos?)$/, 'seconds', 1 / 60],
  [/^(mins?|minutes?|minutos?)$/, 'minutes', 1],
];

/** `numbers` has each once. Undefined for numbers that count the periods, or that fit no form. */
export function timeFormOf(heading: Heading, numbers: number[]): TimeForm | undefined {
  const [, unit, factor = 1] = STATED.find(([pattern]) => pattern.test(heading.unit)) ?? [];
  if (unit) return { name: unit, minutesOf: (number) => Math.round(number * factor) };
  if (!numbers.every(Number.isInteger)) {
    const forms = [...scaled('hours', 60, numbers), ...scaled('fractions of a day', 1440, numbers)];
    return mostRegular([...hoursAndMinutes(100, numbers), ...forms], numbers);
  }
  const isInHours = HOURS_NAME.test(wordsOf(heading)) || /^h(r|ours?)?$/.test(heading.unit);
  const mayBeShorter = !isInHours && numbers.length > 2 && numbers.every((number) => number % 5 === 0);
  const shorter = mayBeShorter ? [...scaled('minutes', 1, numbers), ...scaled('seconds', 1 / 60, numbers)] : [];
  return mostRegular([...hoursAndMinutes(1, numbers), ...shorter], numbers);
}
