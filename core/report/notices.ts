import { describe, labelled, type Path } from '../model/problem';
import { validate } from '../model/validation';
import type { RunRecord } from './identity';
import { noticesOf } from './verdict';

type Outcome = Pick<RunRecord, 'scenario' | 'results'>;

/**
 * A result names a field as the scenario file does. An operator knows it by its label in the window. A notice that
 * this version would not give stays as it was stored, with no path.
 */
export function placedNotices({ scenario, results }: Outcome): { text: string; path?: Path }[] {
  const notices = noticesOf(results);
  if (notices.length === 0) return [];
  const problems = new Map(validate(scenario).problems.map((problem) => [describe(scenario, problem), problem]));
  return notices.map((text) => {
    const problem = problems.get(text);
    return problem ? { text: describe(scenario, problem, labelled), path: problem.path } : { text };
  });
}

export const labelledNotices = (run: Outcome): string[] => placedNotices(run).map(({ text }) => text);
