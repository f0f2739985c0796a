import { describe, labelled } from '../model/problem';
import { validate } from '../model/validation';
import type { RunRecord } from './identity';
import { noticesOf } from './verdict';

/** A result names a field as the scenario file does. An operator knows it by its label in the window. */
export function labelledNotices({ scenario, results }: Pick<RunRecord, 'scenario' | 'results'>): string[] {
  const notices = noticesOf(results);
  if (notices.length === 0) return [];
  const reworded = new Map(
    validate(scenario).problems.map((problem) => [describe(scenario, problem), describe(scenario, problem, labelled)]),
  );
  return notices.map((text) => reworded.get(text) ?? text);
}
