// The flows of a schedule against their limits, whether or not those were enforced.
import { periodLabels, periodName, timeHeading } from '../model/clock';
import { branchNames, enforcesLines, isInService, limitOf, loadingOf } from '../model/lines/branches';
import { flowsOver, overloadOf, type Flows } from '../model/lines/flows';
import type { Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { count, fixed, mw } from '../text';
import { column, figure, tableWith, type Field, type Figure, type Table } from './tables';

export const hasFlows = ({ periods }: { periods: Flows[] }): boolean => periods.at(0)?.flows !== undefined;

export const loadingFigure = (loading: number | null, decimals = 1): Figure =>
  figure(loading && 100 * loading, decimals);

export const loadingText = (loading: number): string => `${fixed(100 * loading, 1)}%`;

export const BRANCH_STATES = { out: 'Out of service', over: 'Overloaded', full: 'At limit', within: '' } as const;

/** One branch in one period. A loading is a share of the limit, and null without one. */
export interface BranchFlow {
  branch: number;
  period: number;
  label: string;
  from: number;
  to: number;
  flow: number;
  limit: number;
  loading: number | null;
  /** Under N-1: after the outage that loads it most. */
  afterOutage?: { outage: number; label: string; flow: number; limit: number; loading: number | null };
  /** By the worse of the two. */
  state: keyof typeof BRANCH_STATES;
}

/** In the order of the network's branches. A caller with many periods may work the `names` out once. */
export function branchFlows(
  { network }: Scenario,
  { flows = [], outageFlows, worstOutages }: Flows,
  period: number,
  names = branchNames(network?.branches ?? []),
): BranchFlow[] {
  return (flows.length > 0 ? (network?.branches ?? []) : []).map((own, branch) => {
    const under = (flow: number, isAfterOutage: boolean) => ({
      flow,
      limit: limitOf(own, isAfterOutage),
      loading: loadingOf(own, flow, isAfterOutage),
    });
    const [intact, outage] = [under(flows[branch], false), worstOutages?.[branch] ?? undefined];
    const afterOutage =
      outage === undefined
        ? undefined
        : { outage, label: names[outage].label, ...under(outageFlows?.[branch] ?? 0, true) };
    const excess = Math.max(overloadOf(intact), overloadOf(afterOutage ?? intact));
    const byFlow = excess > TOLERANCE.checkMw ? 'over' : excess > -TOLERANCE.checkMw ? 'full' : 'within';
    const state = isInService(own) ? byFlow : 'out';
    return { branch, period, label: names[branch].label, from: own.from, to: own.to, ...intact, afterOutage, state };
  });
}

/** Loadings that differ by rounding alone count as equal, so that lines at their limits keep their order. */
const worstLoading = ({ loading, afterOutage }: BranchFlow) =>
  Math.round(1e6 * Math.max(loading ?? -1, afterOutage?.loading ?? -1));

/** Below zero if the first is the more loaded. Branches without a limit come last, by their flows. */
export const byLoading = (a: BranchFlow, b: BranchFlow): number =>
  worstLoading(b) - worstLoading(a) || (worstLoading(a) < 0 ? Math.abs(b.flow) - Math.abs(a.flow) : 0);

/** Each branch in the period that loads it most, the most loaded first. */
export function peakFlows(scenario: Scenario, { periods }: { periods: Flows[] }): BranchFlow[] {
  const names = branchNames(scenario.network?.branches ?? []);
  const peaks: BranchFlow[] = [];
  for (const [period, flows] of periods.entries())
    for (const own of branchFlows(scenario, flows, period, names))
      if (period === 0 || byLoading(own, peaks[own.branch]) < 0) peaks[own.branch] = own;
  return peaks.sort(byLoading);
}

/** For a screen that has no room for both: the flows with every branch in service, or after each one's worst outage. */
export type FlowView = 'intact' | 'outages';

/** The columns after a branch's name. */
export function flowFields({ lineLimits }: Scenario, decimals = 1, view?: FlowView): Field<BranchFlow>[] {
  const isSecured = lineLimits === 'n-1' && view !== 'intact';
  const hasRoom = !isSecured || view === undefined;
  return [
    hasRoom && [column('Flow', 'MW'), ({ flow }) => figure(flow, decimals)],
    hasRoom && [column('Limit', 'MW'), ({ limit }) => figure(limit, decimals)],
    [column('Loading', '%'), ({ loading }) => loadingFigure(loading, decimals)],
    isSecured && ['Worst outage', ({ afterOutage }) => afterOutage?.label ?? ''],
    isSecured && [column('Flow after it', 'MW'), ({ afterOutage }) => figure(afterOutage?.flow, decimals)],
    isSecured && [column('Emergency limit', 'MW'), ({ afterOutage }) => figure(afterOutage?.limit, decimals)],
    isSecured && [
      column('Loading after it', '%'),
      ({ afterOutage }) => loadingFigure(afterOutage?.loading ?? null, decimals),
    ],
    ['State', ({ state }) => BRANCH_STATES[state]],
  ];
}

/** A row for each of some flows, with its time if they are of several periods. */
export function flowTable(scenario: Scenario, flows: BranchFlow[], withTimes = false, view?: FlowView): Table {
  const labels = withTimes ? periodLabels(scenario) : [];
  return tableWith(flows, [
    ['Branch', ({ label }) => label],
    withTimes && [timeHeading(scenario), ({ period }) => labels[period]],
    ...flowFields(scenario, 1, view),
  ]);
}

/** For a schedule whose line limits were not enforced, and that passes some. */
export function overloadWarning(scenario: Scenario, { periods }: { periods: Flows[] }): string | undefined {
  if (!scenario.network || enforcesLines(scenario)) return undefined;
  const { branches } = scenario.network;
  const overloads = periods.flatMap((flows, period) =>
    flowsOver(branches, flows, TOLERANCE.checkMw).map((own) => ({
      ...own,
      period,
      loading: Math.abs(own.flow) / own.limit,
    })),
  );
  if (overloads.length === 0) return undefined;
  const worst = overloads.reduce((most, own) => (own.loading > most.loading ? own : most));
  const overloaded = new Set(overloads.map(({ branch }) => branch)).size;
  const which = `${overloaded > 1 ? `${count(overloaded, 'branch', 'branches')}, worst of all ` : ''}${branchNames(branches)[worst.branch].phrase}`;
  const when = periods.length > 1 ? ` in ${periodName(scenario, worst.period, 'period')}` : '';
  return `This ${periods.length > 1 ? 'schedule' : 'dispatch'} overloads ${which}: ${mw(Math.abs(worst.flow))}${when} is ${loadingText(worst.loading)} of its limit. Turn line limits on to hold the flows within them.`;
}
