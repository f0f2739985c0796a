import { z } from 'zod';
import { InputError } from '../errors';
import { toCsv } from '../formats/table';
import { METHOD_NAMES, type Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { hasFlows } from '../report/flows';
import { hasBusPrices } from '../report/bus-prices';
import { plainRows, type Table } from '../report/tables';
import { busPriceTables, flowTables, type PeriodTables } from './lines';
import { byPeriod, longTable, wideTable, withOutcome } from './tables';

export const csvOptionsSchema = z.strictObject({
  layout: z.enum(['long', 'wide', 'flows', 'buses']),
  separator: z.enum(['comma', 'semicolon']),
  decimal: z.enum(['point', 'comma']),
});
export type CsvOptions = z.infer<typeof csvOptionsSchema>;

export const USUAL_CSV: CsvOptions = { layout: 'long', separator: 'comma', decimal: 'point' };

const DECIMALS = 6;

type Layout = CsvOptions['layout'];
type LayoutTable = (scenario: Scenario, result: Result, decimals: number) => Table;

const inEveryPeriod =
  (tables: PeriodTables): LayoutTable =>
  (scenario, result, decimals) => {
    const tableIn = tables(scenario, result, decimals);
    const table = byPeriod(scenario, result.periods.length, tableIn(0).columns, (period) => tableIn(period).rows);
    return withOutcome(table, scenario, result);
  };

const TABLES: Record<Layout, LayoutTable> = {
  long: longTable,
  wide: wideTable,
  flows: inEveryPeriod(flowTables),
  buses: inEveryPeriod(busPriceTables),
};

/** The layouts that a result has the figures for. */
export const layoutsFor = (result: Result): Layout[] => [
  'long',
  'wide',
  ...(hasFlows(result) ? (['flows'] as const) : []),
  ...(hasBusPrices(result) ? (['buses'] as const) : []),
];

export function dispatchCsv(scenario: Scenario, result: Result, options = USUAL_CSV): string {
  if (result.periods.length === 0)
    throw new InputError(`${METHOD_NAMES[result.method]} found no dispatch, so there is none to write as CSV.`);
  if (!layoutsFor(result).includes(options.layout))
    throw new InputError(
      options.layout === 'flows'
        ? 'There are no flows to write: they need a connected network.'
        : 'There are no bus prices to write: Lagrange gives them where line limits are enforced.',
    );
  return toCsv(plainRows(TABLES[options.layout](scenario, result, DECIMALS)), options);
}
