// What it costs to force a unit on or off, and what changes.
import { periodName } from '../model/clock';
import { isSolved, reasonsOf, spentOn, type Result } from '../model/result';
import { costText, currencyOf, periodCount, type Scenario } from '../model/scenario';
import type { Forced } from '../solvers/solver';
import { brief, count } from '../text';
import { totalOf, unitAccounts } from './accounts';
import { hasShortfall, SHORTFALL_KINDS, shortfallLines, totalShortfall } from './shortfall';
import { column, fromTo, tableWith, type Figure, type Table } from './tables';
import { firstReasons } from './verdict';

/** A schedule and the lower bound of its run, with the result of the solve with the unit forced. */
export interface ForcedAnswer {
  scenario: Scenario;
  base: Result;
  baseBound: number | null;
  forced: Forced;
  result: Result;
}

/** Differences of money below this are rounding. */
const CENT = 0.005;

function subjectOf({ scenario, forced: { unit, periods, on } }: ForcedAnswer): string {
  const some = periods.length > 1 ? count(periods.length, 'period') : periodName(scenario, periods[0], 'period');
  const when = periods.length === periodCount(scenario) ? ' throughout' : ` in ${some}`;
  return `Forcing ${scenario.units[unit].name} ${on ? 'on' : 'off'}${periodCount(scenario) > 1 ? when : ''}`;
}

/** Each optimum lies between its bound and its schedule, and forcing a unit never lowers the optimum. */
function rangeLine({ scenario, base, baseBound, result }: ForcedAnswer): string {
  const least = Math.max(0, (result.lowerBound ?? -Infinity) - (base.objective ?? 0));
  const most = Math.max(least, (result.objective ?? 0) - (baseBound ?? -Infinity));
  if (base.status === 'optimal' && result.status === 'optimal') return 'Both schedules are proven optimal.';
  const [from, to] = [Math.floor(least), Math.ceil(most)].map((amount) => costText(scenario, amount, 0));
  const range = most < Infinity ? `between ${from} and ${to}` : `at least ${from}`;
  const what = hasShortfall(base) || hasShortfall(result) ? 'difference, shortfall charges included,' : 'extra cost';
  return `The two schedules are not both proven optimal, so the true ${what} is ${range}.`;
}

export function forcedVerdict(answer: ForcedAnswer): { headline: string; lines: string[] } {
  const { scenario, base, result } = answer;
  const subject = subjectOf(answer);
  if (!isSolved(result)) {
    const outcome = result.status === 'infeasible' ? 'is infeasible' : 'gave no schedule before the search ended';
    return { headline: `${subject} ${outcome}.`, lines: firstReasons(reasonsOf(result)) };
  }
  const extra = spentOn(scenario, result) - spentOn(scenario, base);
  const amount =
    Math.abs(extra) < CENT ? 'the same' : `${costText(scenario, Math.abs(extra))} ${extra > 0 ? 'more' : 'less'}`;
  const charge = scenario.emissionPrice ? ' with the emission charge' : '';
  const growth = SHORTFALL_KINDS.map(
    (kind) => totalShortfall(scenario, result, kind) - totalShortfall(scenario, base, kind),
  );
  const shortfall = growth.some((mwh) => mwh > 1e-3)
    ? `leaves a ${hasShortfall(base) ? 'larger ' : ''}shortfall, and `
    : '';
  const isBetter = (result.objective ?? 0) < (base.objective ?? 0) - CENT;
  return {
    headline: `${subject} ${shortfall}costs ${amount}${charge}.`,
    lines: [
      ...shortfallLines(scenario, result),
      ...(isBetter ? ['The first search ended before it found this better schedule.'] : []),
      rangeLine(answer),
    ],
  };
}

/** A row for each unit that does otherwise: the forced one, and then by the change in energy. */
export function forcedChanges({ scenario, base, forced, result }: ForcedAnswer): Table {
  const [before, after] = [base, result].map((each) => unitAccounts(scenario, each));
  const changes = scenario.units
    .map(({ name }, unit) => ({
      name,
      isForced: unit === forced.unit,
      hours: fromTo(brief(before[unit].hoursOn), brief(after[unit].hoursOn)),
      starts: fromTo(before[unit].starts, after[unit].starts),
      energy: after[unit].energy - before[unit].energy,
      cost: totalOf(after[unit].costs) - totalOf(before[unit].costs),
    }))
    .filter(
      ({ isForced, hours, energy, cost }) => isForced || hours || Math.abs(energy) >= 0.05 || Math.abs(cost) >= 0.5,
    )
    .sort((a, b) => Number(b.isForced) - Number(a.isForced) || Math.abs(b.energy) - Math.abs(a.energy));
  const change = (value: number, decimals: number): Figure => ({ value, decimals, isSigned: true });
  return tableWith(changes, [
    ['Unit', ({ name }) => name],
    ['Hours on', ({ hours }) => hours],
    ['Starts', ({ starts }) => starts],
    [column('Energy', 'MWh'), ({ energy }) => change(energy, 1)],
    [column('Cost', currencyOf(scenario)), ({ cost }) => change(cost, 0)],
  ]);
}
