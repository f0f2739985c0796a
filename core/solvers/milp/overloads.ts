// The overloads of the schedule that passes its line limits least, in words and figures.
import { sum } from '../../math';
import { periodName } from '../../model/clock';
import { branchNames } from '../../model/lines/branches';
import { overloadOf } from '../../model/lines/flows';
import type { Overload } from '../../model/result-schema';
import type { Schedule } from '../../model/solution';
import { capitalised, count, mw } from '../../text';
import type { Infeasibility } from '../infeasibility';
import type { Plan } from './plan';

const NOISE_MW = 1e-7;

/** Each branch once in a period, under the limit that it passes most. The largest comes first. */
function overloadsIn({ lines }: Plan, schedule: Schedule): Overload[] {
  const overloads = (lines?.flowsOver(schedule, NOISE_MW) ?? []).flatMap((own, period) =>
    [...new Map(own.map((flow) => [flow.branch, flow])).values()].map((flow) => ({ period: period + 1, ...flow })),
  );
  return overloads.sort((a, b) => overloadOf(b) - overloadOf(a));
}

/** `isRelaxed` is for a schedule of units that were free of their own rules, whose overloads a real one may exceed. */
export function explainedOverloads(
  plan: Plan,
  schedule: Schedule,
  isRelaxed = false,
): Infeasibility & { overloads?: Overload[] } {
  const { scenario, periods } = plan;
  const overloads = overloadsIn(plan, schedule);
  if (overloads.length === 0) return { reasons: [] };
  const names = branchNames(scenario.network?.branches ?? []);
  const when = (period: number) => (periods.length > 1 ? ` in ${periodName(scenario, period, 'period')}` : '');
  const byPeriod = periods.map((period) => overloads.filter((each) => each.period === period + 1).map(overloadOf));
  const totals = byPeriod.map(sum);
  const worst = totals.indexOf(Math.max(...totals));
  const { length: branches } = byPeriod[worst];
  const affected = totals.filter(Boolean).length;
  const opening = [
    `No ${periods.length > 1 ? 'schedule' : 'dispatch'} keeps the flows within their limits.`,
    ` ${isRelaxed ? 'Even with every unit free to give any output up to its maximum, the' : 'The'} least total overload is ${mw(totals[worst])}`,
    branches > 1 ? `, on ${count(branches, 'branch', 'branches')}` : '',
    when(worst),
    affected > 1 ? `, the worst of ${count(affected, 'period')} with one.` : '.',
  ];
  const sentences = overloads.map((overload) => {
    const { branch, outage, limit, period } = overload;
    const which = outage === undefined ? 'limit' : 'emergency limit';
    const after = outage === undefined ? '' : ` after the loss of ${names[outage].phrase}`;
    return `${capitalised(names[branch].phrase)} is ${mw(overloadOf(overload))} above its ${which} of ${mw(limit)}${after}${when(period - 1)}.`;
  });
  const [{ branch, outage }] = overloads;
  const cause = ['network', 'branches', branch, outage === undefined ? 'limit' : 'emergencyLimit'];
  return { reasons: [opening.join(''), ...sentences], cause, overloads };
}
