import { z } from 'zod';
import { InputError } from '../errors';
import { toCsv } from '../formats/table';
import { METHOD_NAMES, type Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { plainRows } from '../report/tables';
import { longTable, wideTable } from './tables';

export const csvOptionsSchema = z.strictObject({
  layout: z.enum(['long', 'wide']),
  separator: z.enum(['comma', 'semicolon']),
  decimal: z.enum(['point', 'comma']),
});
export type CsvOptions = z.infer<typeof csvOptionsSchema>;

export const USUAL_CSV: CsvOptions = { layout: 'long', separator: 'comma', decimal: 'point' };

const DECIMALS = 6;

export function dispatchCsv(scenario: Scenario, result: Result, options = USUAL_CSV): string {
  if (result.periods.length === 0)
    throw new InputError(`${METHOD_NAMES[result.method]} found no dispatch, so there is none to write as CSV.`);
  return toCsv(plainRows((options.layout === 'wide' ? wideTable : longTable)(scenario, result, DECIMALS)), options);
}
