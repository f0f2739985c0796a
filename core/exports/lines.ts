// A network's flows and prices as files hold them: a row for each period and branch, or each period and bus.
import { branchNames } from '../model/lines/branches';
import type { Result } from '../model/result';
import type { Scenario } from '../model/scenario';
import { branchFlows, flowFields } from '../report/flows';
import { busPriceFields, busPricesIn } from '../report/bus-prices';
import { tableWith, type Figure, type Table } from '../report/tables';

/** A bus number has no thousands mark. */
const busNumber = (value: number): Figure => ({ value, decimals: NaN });

/** Gives one period's table at a time, since all of them together may be too long to hold. */
export type PeriodTables = (scenario: Scenario, result: Result, decimals: number) => (period: number) => Table;

export const flowTables: PeriodTables = (scenario, { periods }, decimals) => {
  const names = branchNames(scenario.network?.branches ?? []);
  return (period) =>
    tableWith(branchFlows(scenario, periods[period], period, names), [
      ['Branch', ({ label }) => label],
      ['From', ({ from }) => busNumber(from)],
      ['To', ({ to }) => busNumber(to)],
      ...flowFields(scenario, decimals),
    ]);
};

export const busPriceTables: PeriodTables = (scenario, { periods }, decimals) => {
  const hasNames = scenario.network?.buses.some(({ name }) => name) ?? false;
  return (period) =>
    tableWith(busPricesIn(scenario, periods[period]), [
      ['Bus', ({ id }) => busNumber(id)],
      hasNames && ['Name', ({ name }) => name],
      ...busPriceFields(scenario, decimals),
    ]);
};
