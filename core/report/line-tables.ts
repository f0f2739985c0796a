// The tables of a network that a page or a terminal has room for. Files have every branch and bus in every period.
import type { Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { count } from '../text';
import { flowTable, hasFlows, peakFlows } from './flows';
import { busPriceRangeTable, busPricesIn, busPriceTable, hasBusPrices } from './bus-prices';
import { bindingTable } from './lines';
import type { Table } from './tables';

interface Titled {
  title: string;
  table: Table;
}

function firstRows({ title, table }: Titled, most: number): Titled {
  const { length } = table.rows;
  if (length <= most) return { title, table };
  return {
    title: `${title} (${most} of ${count(length, 'row')})`,
    table: { ...table, rows: table.rows.slice(0, most) },
  };
}

/** Of more buses than there is room for, the dearest and the cheapest are kept; over a day, by their mean. */
function priceTable(scenario: Scenario, result: Result, most: number): Titled {
  const isDay = result.periods.length > 1;
  const table = isDay
    ? busPriceRangeTable(scenario, result)
    : busPriceTable(scenario, busPricesIn(scenario, result.periods[0]));
  if (table.rows.length <= most) return { title: 'Bus prices', table };
  const priceOf = (row: Table['rows'][number], cell = row[isDay ? 2 : 1]) =>
    (typeof cell === 'object' && cell.value) || 0;
  const rows = [...table.rows].sort((a, b) => priceOf(b) - priceOf(a));
  const half = Math.floor(most / 2);
  return {
    title: `Bus prices (the ${half} highest and lowest of ${count(rows.length, 'bus', 'buses')})`,
    table: { ...table, rows: [...rows.slice(0, half), ...rows.slice(-half)] },
  };
}

/** Those that have rows, each with at most `most`. */
export function lineTables(scenario: Scenario, result: Result, most: number): Titled[] {
  if (!hasFlows(result)) return [];
  const loaded = flowTable(scenario, peakFlows(scenario, result), result.periods.length > 1);
  return [
    firstRows({ title: 'Binding lines', table: bindingTable(scenario, result) }, most),
    firstRows({ title: 'Most loaded lines', table: loaded }, most),
    ...(hasBusPrices(result) ? [priceTable(scenario, result, most)] : []),
  ].filter(({ table }) => table.rows.length > 0);
}
