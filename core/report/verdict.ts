// The outcome in words, for the top of the window and of the command line's report.
import { rounded } from '../math';
import { shortfallCharge } from '../model/check';
import type { Path } from '../model/problem';
import {
  isSolved,
  METHOD_NAMES,
  METHODS,
  reasonsOf,
  relativeGap,
  type Method,
  type Result,
  type Results,
} from '../model/result';
import { costText, type Scenario } from '../model/scenario';
import { brief, count, gapText, mw, percent } from '../text';
import { assumptionLine } from './assumptions';
import { overloadWarning } from './flows';
import { chargeLine, hasShortfall, shortfallLines } from './shortfall';

export interface Verdict {
  tone: 'good' | 'notice' | 'bad';
  headline: string;
  /** What qualifies the headline: what a dispatch assumes, and why the status is not a better one. */
  reasons: string[];
  violations: string[];
  /** For an infeasible scenario: the input to look at first. */
  cause?: Path;
}

/** The thesis's swarms only penalise an imbalance, so they are judged by their cost and by how much of one is left. */
function residualOf({ pso, violations = [], periods }: Result): string | undefined {
  const sizes = violations.flatMap(({ kind, size }) => (kind === 'balance' ? size : []));
  const worst = Math.max(...sizes);
  if (!pso || pso.variant === 'repair' || !Number.isFinite(worst)) return undefined;
  const amount = worst < 1 ? `${brief(Number((1000 * worst).toPrecision(2)))} kW` : mw(worst);
  const others = violations.length - sizes.length;
  const more = others > 0 ? `, with ${count(others, 'other violation')}` : '';
  return `balance off by ${periods.length > 1 ? 'up to ' : ''}${amount}${more}, so it fails the check.`;
}

function comparison(lagrange: Result, pso: Result, scenario: Scenario): string {
  const excess = rounded(pso.objective ?? 0, 2) - rounded(lagrange.objective ?? 0, 2);
  const share = Math.abs(excess / (lagrange.objective || Infinity));
  const side = excess > 0 ? 'above' : 'below';
  const residual = residualOf(pso);
  if (residual) {
    const gap = share >= 1e-5 ? percent(share) : costText(scenario, Math.abs(excess));
    return `PSO ${Math.abs(excess) < 0.005 ? 'reaches the same cost' : `is ${gap} ${side}`}; ${residual}`;
  }
  if (!isSolved(pso)) return 'PSO found no dispatch that passes the check.';
  if (Math.abs(excess) < 0.005) return 'PSO reaches the same cost.';
  if (hasShortfall(pso) && !hasShortfall(lagrange)) return 'PSO leaves a shortfall.';
  const relative = share >= 1e-5 ? ` (${percent(share)})` : '';
  return `PSO is ${costText(scenario, Math.abs(excess))}${relative} ${side} it${hasShortfall(lagrange) ? ', counting the shortfall charge' : ''}.`;
}

const MAX_LISTED = 6;

function firstOf(lines: string[], noun: string): string[] {
  if (lines.length <= MAX_LISTED) return lines;
  return [...lines.slice(0, MAX_LISTED - 1), `… and ${count(lines.length - MAX_LISTED + 1, noun)}.`];
}

/** A failed day may break thousands of rules. The result lists them all. */
function largest({ violations = [] }: Result): string[] {
  const ranked = violations.length > MAX_LISTED ? [...violations].sort((a, b) => b.size - a.size) : violations;
  return firstOf(
    ranked.map(({ text }) => text),
    'smaller violation',
  );
}

/** One mistaken paste can give every unit a reason. The result lists them all. */
export const firstReasons = (reasons: string[]): string[] => firstOf(reasons, 'more reason');

function detailsOf(results: Result[]): Pick<Verdict, 'reasons' | 'violations'> {
  const sentences = (pick: (result: Result) => string[]) =>
    results.flatMap((result) =>
      pick(result).map((text) => (results.length > 1 ? `${METHOD_NAMES[result.method]}: ${text}` : text)),
    );
  return {
    reasons: firstReasons(sentences(reasonsOf)),
    violations: sentences(largest),
  };
}

/** Whether a search ended with the proof that was asked of it. */
const isSettled = (result?: Result): boolean =>
  result?.status === 'optimal' ||
  (result?.status === 'feasible' && result.lagrange?.stoppedBy === 'gap' && result.lowerBound !== null);

/** Lagrange's lower bound holds for PSO's dispatch too. */
function proofOf({ status, method, objective }: Result, lagrange?: Result): string {
  if (status === 'optimal') return 'Proven optimal';
  const lowerBound = lagrange?.lowerBound ?? null;
  const gap = (lowerBound ?? 0) <= (objective ?? 0) ? relativeGap({ objective, lowerBound }) : null;
  if (gap === null) return `Feasible by ${METHOD_NAMES[method]}, not proven optimal`;
  return `Proven within ${gapText(gap)}${method === 'pso' ? ", for PSO's dispatch" : ''}`;
}

/** The check's slack cannot take a schedule this share below a valid bound. */
const REFUTING_SHARE = 1e-4;

/** Whether PSO has a checked schedule that HiGHS has ruled out, as its tolerances may on a badly scaled day. */
function isRefuted({ lagrange, pso }: Results): boolean {
  if (lagrange?.lagrange?.engine !== 'highs' || !isSolved(pso)) return false;
  const bound = lagrange.status === 'infeasible' ? Infinity : (lagrange.lowerBound ?? -Infinity);
  const objective = pso?.objective ?? Infinity;
  return bound > objective + Math.max(0.01, REFUTING_SHARE * Math.abs(objective));
}

const REFUTED = "PSO's schedule passes the check although the exact method had ruled it out, so no proof is claimed.";

/** The dispatch to act on. Without a proof that is the cheaper one, and one that failed the check comes last. */
export function leadOf(results: Results): Result | undefined {
  const all = METHODS.flatMap((method) => results[method] ?? []);
  if (isRefuted(results)) return results.pso;
  if (all.some(({ status }) => status === 'infeasible')) return undefined;
  if (isSettled(results.lagrange)) return results.lagrange;
  const solved = all.filter(isSolved).sort((a, b) => (a.objective ?? 0) - (b.objective ?? 0));
  return solved.at(0) ?? all.find(({ periods }) => periods.length > 0);
}

/** The dispatch of the method that the operator chose, or else the lead. */
export function chosenOf(results: Results, method?: Method): Result | undefined {
  const [lead, chosen] = [leadOf(results), method && results[method]];
  return lead && chosen?.periods.length ? chosen : lead;
}

/** Without any charge for a shortfall. */
function amountOf(scenario: Scenario, { objective, periods }: Result): string {
  const amount = costText(scenario, (objective ?? 0) - shortfallCharge(scenario, periods));
  return scenario.emissionPrice ? `${amount} with the emission charge` : amount;
}

/** For the best schedule of a search that is still going. */
export function interimVerdict(scenario: Scenario, best: Result): Verdict {
  return {
    tone: 'notice',
    headline: `Best so far: ${amountOf(scenario, best)}${hasShortfall(best) ? ', with a shortfall' : ''}.`,
    reasons: [...shortfallLines(scenario, best), 'The search goes on. Cancel keeps the best schedule.'],
    violations: [],
  };
}

export function verdictOf(scenario: Scenario, results: Results): Verdict {
  if (isRefuted(results)) {
    const verdict = verdictOf(scenario, { pso: results.pso });
    return { ...verdict, reasons: [REFUTED, ...verdict.reasons] };
  }
  const { lagrange, pso } = results;
  const all = METHODS.flatMap((method) => results[method] ?? []);
  const impossible = all.find(({ status }) => status === 'infeasible');
  if (impossible)
    return {
      tone: 'bad',
      headline: 'Infeasible: no dispatch can meet this scenario.',
      ...detailsOf([impossible]),
      ...(impossible.cause && { cause: impossible.cause }),
    };

  const details = detailsOf(all);
  const lead = leadOf(results);
  if (!lead || !isSolved(lead)) {
    const residual = pso && residualOf(pso);
    const headline = residual
      ? `PSO reaches ${amountOf(scenario, pso)}; ${residual}`
      : 'No dispatch that passes the check was found.';
    return { tone: 'bad', headline, ...details };
  }

  const overloads = overloadWarning(scenario, lead);
  const versus = lead === lagrange && pso ? ` ${comparison(lagrange, pso, scenario)}` : '';
  const outcome = `${proofOf(lead, lagrange)}: ${amountOf(scenario, lead)}${overloads ? ', but with overloaded lines' : ''}.${versus}`;
  const reasons = [assumptionLine(scenario), ...(overloads ? [overloads] : []), ...details.reasons];
  const { violations } = details;
  const [shortfall, ...others] = shortfallLines(scenario, lead);
  const tone = isSettled(lead) && !overloads ? 'good' : 'notice';
  if (!shortfall) return { tone, headline: outcome, reasons, violations };
  return {
    tone: 'bad',
    headline: `Shortfall: ${shortfall}`,
    reasons: [...others, `${outcome} ${chargeLine(scenario, lead)}`, ...reasons],
    violations,
  };
}

/** What the solvers remarked about the input, once each. */
export function noticesOf(results: Results): string[] {
  const notices = Object.values(results).flatMap(({ messages }) => messages.filter(({ kind }) => kind === 'notice'));
  return [...new Set(notices.map(({ text }) => text))];
}
