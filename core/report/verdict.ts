// The outcome in words, for the top of the window and of the command line's report.
import { rounded } from '../math';
import { isSolved, METHOD_NAMES, METHODS, type Method, type Result } from '../model/result';
import { costUnit, type Scenario } from '../model/scenario';
import { fixed, percent } from '../text';

export type Results = Partial<Record<Method, Result>>;

const STATUS_NAMES = {
  optimal: 'Proven optimal',
  feasible: 'Feasible',
  infeasible: 'Infeasible',
  failed: 'Failed the check',
};

export function statusName({ status, cost }: Pick<Result, 'status' | 'cost'>): string {
  return status === 'failed' && cost === null ? 'Nothing found' : STATUS_NAMES[status];
}

export interface Verdict {
  tone: 'good' | 'notice' | 'bad';
  headline: string;
  reasons: string[];
  violations: string[];
}

function comparison(lagrange: Result, pso: Result, unit: string): string {
  if (!isSolved(pso)) return 'PSO found no dispatch that passes the check.';
  const excess = rounded(pso.objective ?? 0, 2) - rounded(lagrange.objective ?? 0, 2);
  if (Math.abs(excess) < 0.005) return 'PSO reaches the same cost.';
  const share = Math.abs(excess / (lagrange.objective || Infinity));
  const relative = share >= 1e-5 ? ` (${percent(share)})` : '';
  return `PSO is ${fixed(Math.abs(excess), 2)} ${unit}${relative} ${excess > 0 ? 'above' : 'below'} it.`;
}

function detailsOf(results: Result[]): Pick<Verdict, 'reasons' | 'violations'> {
  const sentences = (pick: (result: Result) => { text: string }[]) =>
    results.flatMap((result) =>
      pick(result).map(({ text }) => (results.length > 1 ? `${METHOD_NAMES[result.method]}: ${text}` : text)),
    );
  return {
    reasons: sentences(({ messages }) => messages.filter(({ kind }) => kind === 'reason')),
    violations: sentences(({ violations }) => violations ?? []),
  };
}

export function verdictOf(scenario: Scenario, results: Results): Verdict {
  const { lagrange, pso } = results;
  const all = METHODS.flatMap((method) => results[method] ?? []);
  const impossible = all.find(({ status }) => status === 'infeasible');
  if (impossible)
    return {
      tone: 'bad',
      headline: 'Infeasible: no dispatch can meet this scenario.',
      ...detailsOf([impossible]),
    };

  const details = detailsOf(all);
  // Without a proof, the cheaper dispatch leads, whichever method found it.
  const solved = all.filter(isSolved);
  const lead =
    lagrange?.status === 'optimal' ? lagrange : solved.sort((a, b) => (a.objective ?? 0) - (b.objective ?? 0)).at(0);
  if (!lead) return { tone: 'bad', headline: 'No dispatch that passes the check was found.', ...details };

  const unit = costUnit(scenario);
  const isOptimal = lead.status === 'optimal';
  const opening = isOptimal ? 'Proven optimal' : `Feasible by ${METHOD_NAMES[lead.method]}, not proven optimal`;
  const versus = lead === lagrange && pso ? ` ${comparison(lagrange, pso, unit)}` : '';
  return {
    tone: isOptimal ? 'good' : 'notice',
    headline: `${opening}: ${fixed(lead.objective, 2)} ${unit}.${versus}`,
    ...details,
  };
}

/** What the solvers remarked about the input, once each. */
export function noticesOf(results: Results): string[] {
  const notices = Object.values(results).flatMap(({ messages }) => messages.filter(({ kind }) => kind === 'notice'));
  return [...new Set(notices.map(({ text }) => text))];
}
