import type { Scenario } from '../../core/model/scenario';
import { flowProblems } from '../../core/model/validation/network';

/** For a run that has a dispatch and no flows. */
export function whyNoFlows(scenario: Scenario): string {
  if (!scenario.network) return 'This run had no network, so it has no flows. Solve again to see them.';
  const problem = flowProblems(scenario, scenario.network).at(0);
  return problem
    ? `This run has no flows. ${problem.text}`
    : 'This run is from a version that gave no flows. Solve again to see them.';
}
