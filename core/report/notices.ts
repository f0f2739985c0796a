import { describe, describeAll, labelled, likeProblems, type FieldNamer, type Path } from '../model/problem';
import { validate } from '../model/validation';
import type { RunRecord } from './identity';
import { noticesOf } from './verdict';

type Outcome = Pick<RunRecord, 'scenario' | 'results'>;

/** Each notice with the problem that it tells of. One that this version would not give has none. */
function tracedNotices({ scenario, results }: Outcome) {
  const notices = noticesOf(results);
  if (notices.length === 0) return [];
  const problems = new Map(validate(scenario).problems.map((problem) => [describe(scenario, problem), problem]));
  return notices.map((text) => ({ text, problem: problems.get(text) }));
}

/** For reading: the solver's own notices, then those of the input, with like ones in one line. */
export function groupedNotices(run: Outcome, nameField?: FieldNamer): { text: string; path?: Path }[] {
  const notices = tracedNotices(run);
  const groups = likeProblems(notices.flatMap(({ problem }) => problem ?? []));
  return [
    ...notices.flatMap(({ text, problem }) => (problem ? [] : { text })),
    ...groups.map((group) => ({ text: describeAll(run.scenario, group, nameField), path: group[0].path })),
  ];
}

/** For the record: every notice. A result names a field as the scenario file does, and this by its label in the window. */
export const labelledNotices = (run: Outcome): string[] =>
  tracedNotices(run).map(({ text, problem }) => (problem ? describe(run.scenario, problem, labelled) : text));
