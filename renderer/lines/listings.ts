// The page's tables, each with the bus or branch that its rows stand for.
import type { PeriodResult, Result } from '../../core/model/result';
import { branchNames } from '../../core/model/lines/branches';
import type { BusNetwork, Scenario } from '../../core/model/scenario';
import type { AcFlow } from '../../core/network/ac-flow';
import { acBranches, acBranchTable, acBuses, acBusTable } from '../../core/report/ac-flow';
import { branchFlows, byLoading, flowTable, peakFlows, type BranchFlow, type FlowView } from '../../core/report/flows';
import { busPricesIn, busPriceTable } from '../../core/report/bus-prices';
import { bindingLinesIn, bindingTable } from '../../core/report/lines';
import { tableWith, type Table } from '../../core/report/tables';
import type { Item } from './diagram/graph';

export interface Listing {
  title: string;
  table: Table;
  /** In a table of all periods, a row has its own. */
  items: (Item & { period?: number })[];
}

const branchesOf = (rows: { branch: number; period?: number }[]): Listing['items'] =>
  rows.map(({ branch, period }) => ({ kind: 'branch', place: branch, period }));

const busesOf = (rows: { bus: number }[]): Listing['items'] => rows.map(({ bus }) => ({ kind: 'bus', place: bus }));

const inView = (period: PeriodResult, view: FlowView) => (view === 'intact' ? { flows: period.flows } : period);

/** In the order of the network's branches. */
export const flowsIn = (scenario: Scenario, { periods }: Result, period: number, view: FlowView): BranchFlow[] =>
  branchFlows(scenario, inView(periods[period], view), period);

export function loadingListing(scenario: Scenario, flows: BranchFlow[], view: FlowView): Listing {
  const rows = [...flows].sort(byLoading);
  return { title: 'Most loaded lines', table: flowTable(scenario, rows, false, view), items: branchesOf(rows) };
}

export function peakListing(scenario: Scenario, { periods }: Result, view: FlowView): Listing {
  const rows = peakFlows(scenario, { periods: periods.map((period) => inView(period, view)) });
  return { title: 'Most loaded lines', table: flowTable(scenario, rows, true, view), items: branchesOf(rows) };
}

/** Of one period, or else of all. */
export const bindingListing = (scenario: Scenario, result: Result, period?: number): Listing => ({
  title: 'Binding lines',
  table: bindingTable(scenario, result, period),
  items: branchesOf(bindingLinesIn(result, period)),
});

export function priceListing(scenario: Scenario, period: PeriodResult): Listing {
  const rows = busPricesIn(scenario, period);
  return { title: 'Bus prices', table: busPriceTable(scenario, rows), items: busesOf(rows) };
}

export function skippedListing({ branches }: BusNetwork, { skippedOutages }: Result): Listing {
  const skipped = new Set(skippedOutages);
  const rows = branchNames(branches).flatMap(({ label }, branch) => (skipped.has(label) ? { branch, label } : []));
  const table = tableWith(rows, [
    ['Branch', ({ label }) => label],
    ['From bus', ({ branch }) => String(branches[branch].from)],
    ['To bus', ({ branch }) => String(branches[branch].to)],
  ]);
  return { title: 'Skipped outages', table, items: branchesOf(rows) };
}

export function acLoadingListing(scenario: Scenario, period: PeriodResult, ac: AcFlow): Listing {
  const rows = acBranches(scenario, period, ac);
  return { title: 'AC loadings', table: acBranchTable(rows), items: branchesOf(rows) };
}

export function voltageListing(scenario: Scenario, ac: AcFlow): Listing {
  const rows = acBuses(scenario, ac);
  return { title: 'Voltages', table: acBusTable(rows), items: busesOf(rows) };
}
