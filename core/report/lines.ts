// What line limits do to a schedule: the lines that bind, the units that they move, and the cost.
import { sum } from '../math';
import { periodLabels, timeHeading } from '../model/clock';
import { branchNames, enforcesLines, type BranchName } from '../model/lines/branches';
import type { BindingLine, PeriodResult, Result } from '../model/result-schema';
import { costText, currencyOf, periodCount, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { capitalised, count, fixed, listed, money, percent } from '../text';
import { hasShortfall } from './shortfall';
import { column, figure, tableWith, type Table } from './tables';

const namesOf = ({ network }: Scenario) => branchNames(network?.branches ?? []);
const moveSize = (mw: number) => `${fixed(Math.abs(mw), Math.abs(mw) < 0.1 ? 2 : 1)} MW`;

/** "Solitude 133.5 MW and Alta 4.0 MW". */
function movedUnits({ units }: Scenario, { moves = [] }: BindingLine, side: 1 | -1, most = 3): string {
  const own = moves.filter(({ mw }) => side * mw > 0);
  return listed(
    own.map(({ unit, mw }) => `${units[unit].name} ${moveSize(mw)}`),
    'and',
    most,
  );
}

/** The lines that bind in one period, or else in any. */
export const bindingLinesIn = ({ periods }: Result, only?: number): (BindingLine & { period: number })[] =>
  periods.flatMap(({ bindingLines = [] }, period) =>
    (only ?? period) === period ? bindingLines.map((line) => ({ ...line, period })) : [],
  );

/** A row for each line that binds in one period, or else in any. A file gives its `decimals`, and has every unit that moves. */
export function bindingTable(scenario: Scenario, result: Result, only?: number, decimals?: number): Table {
  const [names, labels] = [namesOf(scenario), periodLabels(scenario)];
  const lines = bindingLinesIn(result, only);
  const hasMoves = lines.some(({ moves }) => moves);
  const most = decimals === undefined ? undefined : Infinity;
  return tableWith(lines, [
    only === undefined && result.periods.length > 1 && [timeHeading(scenario), ({ period }) => labels[period]],
    ['Branch', ({ branch }) => names[branch].label],
    scenario.lineLimits === 'n-1' && [
      'After the loss of',
      ({ outage }) => (outage === undefined ? '' : names[outage].label),
    ],
    [column('Flow', 'MW'), ({ flow }) => figure(flow, decimals ?? 1)],
    [column('Shadow price', `${currencyOf(scenario)}/MWh`), ({ shadowPrice }) => figure(shadowPrice, decimals ?? 2)],
    hasMoves && ['Moved up', (line) => movedUnits(scenario, line, 1, most)],
    hasMoves && ['Moved down', (line) => movedUnits(scenario, line, -1, most)],
  ]);
}

/** By unit, for those that lines move in a period: "down 133.5 MW for 4–5". */
export function lineMoves(scenario: Scenario, { bindingLines = [] }: PeriodResult): Map<number, string> {
  const names = bindingLines.length > 0 ? namesOf(scenario) : [];
  const moved = new Map<number, { mw: number; labels: Set<string> }>();
  for (const { branch, moves = [] } of bindingLines)
    for (const { unit, mw } of moves)
      moved.set(unit, { mw, labels: (moved.get(unit)?.labels ?? new Set<string>()).add(names[branch].label) });
  return new Map(
    [...moved].map(([unit, { mw, labels }]) => [
      unit,
      `${mw > 0 ? 'up' : 'down'} ${moveSize(mw)} for ${labels.size > 1 ? 'lines' : 'line'} ${listed([...labels], 'and', 2)}`,
    ]),
  );
}

/** What congestion costs, and security on top. Undefined unless line limits are enforced on a checked schedule. */
export function lineCostText(scenario: Scenario, result: Result): string | undefined {
  if (!enforcesLines(scenario) || result.method !== 'lagrange' || result.objective === null) return undefined;
  if (!result.lineCosts) return 'The search ended before it could work out what the line limits cost.';
  const { congestion, security, within } = result.lineCosts;
  const total = congestion + (security ?? 0);
  const share = total / (result.objective - total);
  const relative =
    share >= 1e-4 && share < Infinity && !hasShortfall(result)
      ? ` That adds ${percent(share)} to the cost without line limits.`
      : '';
  const amount = (cost: number) => (cost < 0.005 ? 'nothing' : costText(scenario, cost));
  const onTop =
    security === undefined ? '' : `, and N-1 security ${amount(security)}${security < 0.005 ? '' : ' on top'}`;
  const charge = hasShortfall(result) ? ', with the charge for a shortfall, which all buses share in proportion' : '';
  const isUnseen = total >= 0.005 && result.periods.every(({ bindingLines }) => bindingLines?.length === 0);
  const unseen = isUnseen ? ' The limits do that by ruling out cheaper choices of which units run, or where.' : '';
  const costs = `Congestion costs ${amount(congestion)}${onTop}${charge}.${relative}${unseen}`;
  if (within === null) return `${costs} Not every schedule compared was proven, so this is an estimate.`;
  const isExact = within <= Math.max(0.005, TOLERANCE.provenGap * Math.abs(result.objective));
  return isExact
    ? costs
    : `${costs} The gaps of the schedules compared leave that open by up to ${costText(scenario, within)}.`;
}

const MAX_NAMED = 2;

/** For the limits that bind on one branch. More MW on its ratings ease them all, so their shadow prices add up. */
function branchText(scenario: Scenario, lines: BindingLine[], names: BranchName[]): string {
  const outages = lines.flatMap(({ outage }) => (outage === undefined ? [] : names[outage].label));
  const limits = [
    outages.length < lines.length && 'its limit',
    outages.length > 0 && `its emergency limit after the loss of branch ${listed(outages, 'or', 4)}`,
  ];
  const price = sum(lines.map(({ shadowPrice }) => shadowPrice ?? 0));
  const worth = price > 0 ? `, with a shadow price of ${money(price, currencyOf(scenario), 2)}/MWh` : '';
  return `${capitalised(names[lines[0].branch].phrase)} is at ${limits.filter(Boolean).join(', and at ')}${worth}.`;
}

/** The lines that bind in a period, or else in any. Undefined for a result that has not been priced. */
export function bindingText(scenario: Scenario, { periods }: Result, only?: number): string | undefined {
  const chosen = only === undefined ? periods : [periods[only]];
  if (!chosen.at(0)?.bindingLines) return undefined;
  const names = namesOf(scenario);
  const lines = chosen.flatMap(({ bindingLines = [] }) => bindingLines);
  const branches = [...new Set(lines.map(({ branch }) => branch))];
  if (branches.length === 0) return 'No line is at its limit, so every bus has the same price.';
  if (chosen.length > 1 || branches.length > MAX_NAMED) {
    const congested = chosen.filter(({ bindingLines }) => bindingLines?.length).length;
    const labels = listed(
      branches.map((branch) => names[branch].label),
      'and',
      5,
    );
    if (chosen.length === 1)
      return `${count(branches.length, 'branch is at its limit', 'branches are at their limits')}: ${labels}.`;
    return `A limit is reached in ${congested} of ${count(periodCount(scenario), 'period')}, on ${count(branches.length, 'branch', 'branches')} in all: ${labels}.`;
  }
  return branches
    .map((branch) =>
      branchText(
        scenario,
        lines.filter((line) => line.branch === branch),
        names,
      ),
    )
    .join(' ');
}
