// What an operator can say about a table of periods.
import { z } from 'zod';
import type { Questions } from '../question';

export const DEMAND_QUESTIONS = {
  dateOrder: {
    answers: { 'day-first': 'Day first: 31/12', 'month-first': 'Month first: 12/31' },
    help: 'The order in a date such as 01/02/2026',
    isOfLayout: true,
  },
  dotted: {
    answers: { values: 'Values: 6.30 is 6.3 MW', times: 'Clock times: 6.30 is 06:30' },
    help: 'What numbers such as 6.30 are, where they have no heading',
    isOfLayout: true,
  },
  stamps: {
    answers: { starts: 'Starts: 06:00 is the period from 06:00', ends: 'Ends: 06:00 is the period up to 06:00' },
    help: 'Whether the times are the starts or the ends of their periods',
    isOfLayout: true,
  },
  demandRows: {
    answers: { periods: 'Periods, in their order', parts: 'Parts of one demand, such as buses: add them up' },
    help: 'What the rows of a demand table are, where it has no times that can be read',
    isOfLayout: true,
  },
  unitValues: {
    answers: {
      forecast: 'Forecasts',
      price: 'Prices',
      availability: 'Availability: yes or no, or MW',
      outage: 'Outages: yes or 1 for out, or MW lost',
    },
    help: "What a column under a unit's name holds",
    isOfLayout: false,
  },
  deratings: {
    answers: { lost: 'What the unit loses', left: 'What it can still give' },
    help: 'What the numbers of a derating, or of a list of outages, are',
    isOfLayout: true,
  },
  forecasts: {
    answers: { mw: 'MW', shares: "Shares of each unit's maximum" },
    help: 'What forecasts from 0 to 1 are',
    isOfLayout: false,
  },
  unnamed: {
    answers: { skip: 'Leave them out', demand: 'They hold the demand' },
    help: 'What to do with values that name no unit, beside others that do',
    isOfLayout: true,
  },
  gaps: {
    answers: { interpolate: 'Fill them with a straight line', skip: 'Leave them out, and move the rest up' },
    help: 'What to do where the demand has no value',
    isOfLayout: false,
  },
  repeats: {
    answers: { first: 'Use the first', last: 'Use the last', mean: 'Use their mean', all: 'Make a period of each' },
    help: 'What to do where it has several',
    isOfLayout: false,
  },
  periods: {
    answers: { keep: 'Only the values at its times', replace: 'The periods too, to those of the table' },
    help: null,
    isOfLayout: false,
  },
  between: {
    answers: { hold: 'Hold each value until the next', leave: 'Leave the periods between as they are' },
    help: null,
    isOfLayout: false,
  },
} as const satisfies Questions;

export const DEMAND_CHOICES = {
  /** Where a table was pasted into the Demand grid: the period, and the paths of the series from there rightwards. */
  selection: z.strictObject({ period: z.int().min(0), series: z.array(z.array(z.union([z.string(), z.int()]))) }),
  /** The headings of the columns that add up to the demand. */
  demandColumns: z.array(z.string()),
  /** Of a table with a row for each region and time: the one to take, or "sum" for all. */
  region: z.string(),
  /** The first and last day, as 2026-03-01. */
  from: z.string(),
  to: z.string(),
  /** Of a table without dates: the first and last period to take, by their numbers, or else counted from 1. */
  firstPeriod: z.int().min(0),
  lastPeriod: z.int().min(0),
  /** For a planned day, whose periods are fixed: the demand too is resampled into them. */
  fillsDay: z.boolean(),
  timeZone: z.string(),
  periodMinutes: z.number().positive(),
};
