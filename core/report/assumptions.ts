// What every dispatch takes as given, and so the limits of what "optimal" and "feasible" say.
import type { Scenario } from '../model/scenario';

const COMMITMENT = 'with these units online';
const LINE_LIMITS = 'line limits were not enforced';

/** As phrases, for a cell or a field of a file. */
export const assumptionsOf = ({ network }: Scenario): string[] => [COMMITMENT, ...(network ? [LINE_LIMITS] : [])];

/** As a sentence, to follow a verdict. */
export const assumptionLine = (scenario: Scenario): string => `Solved ${assumptionsOf(scenario).join('; ')}.`;
