// A closer look at a network: the period to start with, and one bus or branch in a few lines.
import { sum } from '../math';
import { loadingOf } from '../model/lines/branches';
import type { PeriodResult, Result } from '../model/result-schema';
import { currencyOf, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { fixed, listed, mw, signed } from '../text';
import { BRANCH_STATES, loadingText, type BranchFlow } from './flows';
import type { BusPrice } from './bus-prices';

/** The one with the highest congestion rent. Where no line binds, the one with the highest loading. */
export function busiestPeriod({ network }: Scenario, { periods }: Pick<Result, 'periods'>): number {
  const placeOfMost = (values: number[]) => values.indexOf(Math.max(...values));
  const rents = periods.map(({ bindingLines = [] }) =>
    sum(bindingLines.map(({ shadowPrice, limit }) => (shadowPrice ?? 0) * limit)),
  );
  if (rents.some((rent) => rent > 0)) return placeOfMost(rents);
  const highestLoading = ({ flows = [], outageFlows }: PeriodResult) =>
    (network?.branches ?? []).reduce(
      (most, branch, k) =>
        Math.max(most, loadingOf(branch, flows[k]) ?? 0, loadingOf(branch, outageFlows?.[k] ?? 0, true) ?? 0),
      0,
    );
  return placeOfMost(periods.map(highestLoading));
}

export interface Details {
  title: string;
  lines: string[];
}

const MAX_UNITS_NAMED = 4;

export function branchDetails(scenario: Scenario, { bindingLines = [] }: PeriodResult, own: BranchFlow): Details {
  const { branch, label, from, to, state, afterOutage } = own;
  const title = `Branch ${label}${BRANCH_STATES[state] && `: ${BRANCH_STATES[state].toLowerCase()}`}`;
  if (state === 'out') return { title, lines: [] };
  const directionOf = (flow: number) =>
    Math.abs(flow) <= TOLERANCE.checkMw ? '' : flow > 0 ? ` from bus ${from} to ${to}` : ` from bus ${to} to ${from}`;
  function flowText({ flow, limit, loading }: Pick<BranchFlow, 'flow' | 'limit' | 'loading'>, known = ''): string {
    const share = loading === null ? 'with no limit' : `${loadingText(loading)} of ${mw(limit)}`;
    return `${fixed(Math.abs(flow), 1)} MW${directionOf(flow) === known ? '' : directionOf(flow)}, ${share}`;
  }
  // A branch can bind after several outages. One more MW of its rating eases them all.
  const prices = bindingLines.flatMap((line) => (line.branch === branch ? (line.shadowPrice ?? []) : []));
  return {
    title,
    lines: [
      flowText(own),
      ...(afterOutage
        ? [`After the loss of ${afterOutage.label}: ${flowText(afterOutage, directionOf(own.flow))}`]
        : []),
      ...(prices.length > 0 ? [`Shadow price ${fixed(sum(prices), 2)} ${currencyOf(scenario)}/MWh`] : []),
    ],
  };
}

export function busDetails(scenario: Scenario, { outputs }: PeriodResult, own: BusPrice): Details {
  const { id, label, price, energy, congestion, load } = own;
  const units = scenario.units
    .flatMap(({ name, terminal }, i) => (terminal?.bus === id ? { name, output: outputs[i] } : []))
    .sort((a, b) => Math.abs(b.output) - Math.abs(a.output))
    .map(({ name, output }) => `${name} ${fixed(output, 1)} MW`);
  return {
    title: `Bus ${label}${price === null ? '' : `: ${fixed(price, 2)} ${currencyOf(scenario)}/MWh`}`,
    lines: [
      ...(price === null ? [] : [`Energy ${fixed(energy, 2)}, congestion ${signed(congestion, 2)}`]),
      load === 0 ? 'No load' : `Load ${fixed(load, 1)} MW`,
      ...(units.length > 0 ? [listed(units, 'and', MAX_UNITS_NAMED)] : []),
    ],
  };
}
