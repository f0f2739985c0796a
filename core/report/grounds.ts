// Why an operator can trust a result, in words.
import { isSolved, METHOD_NAMES, METHODS, type PeriodResult } from '../model/result';
import { costUnit, currencyOf, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { fixed, listed } from '../text';
import type { Results } from './verdict';

export interface Ground {
  topic: string;
  text: string;
}

function priceMeaning(scenario: Scenario, { price, units = [] }: PeriodResult): string {
  if (price === null) return 'No unit can deliver more from where it sits, so a further MW has no price.';
  const cost = `One more MWh of demand costs ${fixed(price, 4)} ${currencyOf(scenario)}`;
  const marginal = units.filter(({ position }) => position === 'marginal').map(({ name }) => name);
  if (marginal.length === 0)
    return `${cost}. Every unit sits at a limit or a kink, so one MWh less would save another amount.`;
  return `${cost}: the incremental cost × penalty factor of ${listed(marginal, 'and', 5)}.`;
}

/** What λ means, and does not, for units whose curves are not smooth. */
function kinkMeaning({ units: all }: Scenario, { units = [], price }: PeriodResult): string | undefined {
  if (price === null) return undefined;
  const kinked = units
    .filter(({ position }) => position === 'valve-point' || position === 'breakpoint')
    .map(({ name }) => name);
  const sentences = [
    kinked.length > 0 &&
      `${listed(kinked, 'and', 4)} ${kinked.length > 1 ? 'sit' : 'sits'} on a kink, where the slope jumps: any price between the two slopes holds a unit there.`,
    all.some(({ cost }) => cost.valve ?? cost.segments) &&
      'The price holds for a small change only; after a larger one, units may move to other valve points or fuels.',
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

export function groundsOf(scenario: Scenario, results: Results): Ground[] {
  const { lagrange } = results;
  const grounds: Ground[] = [];
  if (lagrange && lagrange.lowerBound !== null && isSolved(lagrange)) {
    const closeness = lagrange.status === 'optimal' ? ', and this one is within a millionth of that' : '';
    grounds.push({
      topic: 'Proof',
      text: `No dispatch can cost less than ${fixed(lagrange.lowerBound, 2)} ${costUnit(scenario)}${closeness}.`,
    });
  }
  if (lagrange?.status === 'optimal')
    grounds.push({ topic: 'Price', text: priceMeaning(scenario, lagrange.periods[0]) });

  const kinks = lagrange?.status === 'optimal' && kinkMeaning(scenario, lagrange.periods[0]);
  if (kinks) grounds.push({ topic: 'Kinks', text: kinks });

  const passed = METHODS.filter((method) => isSolved(results[method])).map((method) => METHOD_NAMES[method]);
  if (passed.length > 0) {
    const verb = passed.length > 1 ? 'meet' : 'meets';
    grounds.push({
      topic: 'Check',
      text: `Recomputed from the outputs alone, ${listed(passed)} ${verb} the balance, limits, zones and ramps to ${TOLERANCE.checkMw} MW.`,
    });
  }
  return grounds;
}
