// An AC power flow beside the DC flows of its dispatch, in words and tables.
import { branchNames, busLabel, loadingOf } from '../model/lines/branches';
import type { PeriodResult } from '../model/result';
import type { Scenario } from '../model/scenario';
import type { AcFlow } from '../network/ac-flow';
import { count, fixed } from '../text';
import { loadingFigure, loadingText } from './flows';
import { column, figure, tableWith, type Table } from './tables';

/** Per unit. A scenario has no voltage limits of its own. */
const USUAL_VOLTAGES = { low: 0.95, high: 1.05 };
/** A loading that still reads as 100.0% is not over. */
const OVER = 1.0005;

const voltageState = (voltage: number) =>
  voltage < USUAL_VOLTAGES.low - 5e-4 ? 'Low' : voltage > USUAL_VOLTAGES.high + 5e-4 ? 'High' : '';

/** The branches that carry power, the most loaded in the AC flow first. */
export function acBranches({ network }: Scenario, { flows = [] }: PeriodResult, ac: AcFlow) {
  const branches = network?.branches ?? [];
  const names = branchNames(branches);
  return ac.branches
    .flatMap((own, k) => {
      if (!own) return [];
      const [dcLoading, loading] = [flows[k], own.mva].map((flow) => loadingOf(branches[k], flow));
      return { branch: k, ...names[k], ...own, dcFlow: flows[k], dcLoading, loading };
    })
    .sort((a, b) => (b.loading ?? -1) - (a.loading ?? -1) || b.mva - a.mva);
}

/** The live buses, the furthest from 1 pu first. */
export function acBuses({ network }: Scenario, ac: AcFlow) {
  return (network?.buses ?? [])
    .flatMap((bus, k) => (ac.buses[k] ? { bus: k, label: busLabel(bus), ...ac.buses[k] } : []))
    .sort((a, b) => Math.abs(b.voltage - 1) - Math.abs(a.voltage - 1));
}

export const acBranchTable = (branches: ReturnType<typeof acBranches>): Table =>
  tableWith(branches, [
    ['Branch', ({ label }) => label],
    [column('DC flow', 'MW'), ({ dcFlow }) => figure(dcFlow, 1)],
    [column('AC flow', 'MW'), (own) => figure(own.mw, 1)],
    [column('Reactive', 'Mvar'), ({ mvar }) => figure(mvar, 1)],
    [column('Apparent', 'MVA'), ({ mva }) => figure(mva, 1)],
    [column('DC loading', '%'), ({ dcLoading }) => loadingFigure(dcLoading)],
    [column('AC loading', '%'), ({ loading }) => loadingFigure(loading)],
    ['State', ({ loading }) => ((loading ?? 0) > OVER ? 'Overloaded' : '')],
  ]);

export const acBusTable = (buses: ReturnType<typeof acBuses>): Table =>
  tableWith(buses, [
    ['Bus', ({ label }) => label],
    [column('Voltage', 'pu'), ({ voltage }) => figure(voltage, 3)],
    [column('Angle', '°'), ({ angle }) => figure(angle, 2)],
    ['State', ({ voltage }) => voltageState(voltage)],
  ]);

function lossLine({ units }: Scenario, { losses, added, slackUnit }: AcFlow): string {
  const givers = slackUnit === undefined ? 'The running units together give' : `${units[slackUnit].name} gives`;
  const balance = `${givers} ${fixed(Math.abs(added), 1)} MW ${added > 0 ? 'more' : 'less'} than dispatched to balance it.`;
  return `The AC power flow loses ${fixed(losses, 1)} MW.${Math.abs(added) >= 0.05 ? ` ${balance}` : ''}`;
}

function loadingLine(branches: ReturnType<typeof acBranches>): string | undefined {
  const [most] = branches;
  if (typeof most?.loading !== 'number') return undefined;
  const over = branches.filter(({ loading }) => (loading ?? 0) > OVER).length;
  const standing =
    over > 0
      ? `${count(over, 'branch is above its limit', 'branches are above their limits')}`
      : 'no branch is above its limit';
  return `Counted in MVA, ${standing}. The most loaded is ${most.phrase}, at ${loadingText(most.loading)} against ${loadingText(most.dcLoading ?? 0)} in the DC model.`;
}

function voltageLine(buses: ReturnType<typeof acBuses>): string {
  const sorted = [...buses].sort((a, b) => a.voltage - b.voltage);
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]].map(
    ({ voltage, label }) => `${fixed(voltage, 3)} pu at bus ${label}`,
  );
  const outside = buses.filter(({ voltage }) => voltageState(voltage)).length;
  const band = `${USUAL_VOLTAGES.low} to ${USUAL_VOLTAGES.high} pu`;
  return `Voltages run from ${lowest} to ${highest}${outside > 0 ? `, with ${count(outside, 'bus', 'buses')} outside ${band}` : ''}. Reactive limits are not enforced.`;
}

export const acSummary = (scenario: Scenario, period: PeriodResult, ac: AcFlow): string[] =>
  [lossLine(scenario, ac), loadingLine(acBranches(scenario, period, ac)), voltageLine(acBuses(scenario, ac))].filter(
    (line) => line !== undefined,
  );
