// What a dispatch takes as given, and so the limits of what "optimal" and "feasible" say.
import type { LineLimits } from '../model/fields/network';
import { lowerLimit } from '../model/range';
import { UnitRates } from '../model/rates';
import { hasCommitment, periodCount, type Scenario, type Unit } from '../model/scenario';
import { count, listed } from '../text';

const LINE_LIMITS: Record<LineLimits, string> = {
  none: 'line limits were not enforced',
  normal: 'DC flows are held within line limits',
  'n-1': 'DC flows are held within line limits, also after any one outage that leaves the network whole',
};
const MAX_NAMED = 4;

/** Whether a unit runs without a choice, where being off would differ from giving nothing. */
function isKeptOnline(scenario: Scenario, unit: Unit): boolean {
  if (unit.commitment) return false;
  const periods = Array.from({ length: periodCount(scenario) }, (_, period) => period);
  return periods.some((period) => lowerLimit(unit, period) > 0) || new UnitRates(scenario, unit).cost(0, 0) > 0;
}

function keptOnline(scenario: Scenario): string[] {
  if (!hasCommitment(scenario)) return ['with these units online'];
  const names = scenario.units.filter((unit) => isKeptOnline(scenario, unit)).map(({ name }) => name);
  const which = names.length > MAX_NAMED ? `${count(names.length, 'unit')} without commitment` : listed(names);
  return names.length > 0 ? [`with ${which} kept online`] : [];
}

const ofLines = ({ network, lineLimits = 'none' }: Scenario): string[] => (network ? [LINE_LIMITS[lineLimits]] : []);

/** As phrases, for a cell or a field of a file. */
export const assumptionsOf = (scenario: Scenario): string[] => [...keptOnline(scenario), ...ofLines(scenario)];

/** As a sentence, to follow a verdict. */
export function assumptionLine(scenario: Scenario): string {
  const opening = [hasCommitment(scenario) ? 'Starts and stops are chosen' : 'Solved', ...keptOnline(scenario)];
  return `${[opening.join(hasCommitment(scenario) ? ', ' : ' '), ...ofLines(scenario)].join('; ')}.`;
}
