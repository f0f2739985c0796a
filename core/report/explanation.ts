// Why an operator can trust a result, in words.
import { periodName } from '../model/clock';
import { PRICING_FAILED } from '../model/marginal';
import { isSolved, METHOD_NAMES, METHODS, type PeriodResult, type Result, type Results } from '../model/result';
import { boundText, currencyOf, periodCount, requiresReserve, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { count, fixed, listed, money } from '../text';

export interface Explanation {
  topic: string;
  text: string;
}

const hasPricingFailed = ({ messages }: Result) => messages.some(({ text }) => text === PRICING_FAILED);

/** What a price holds each unit to one side of. With any of these, a missing price does not show that there is no room. */
function discontinuities({ units }: Scenario): string | undefined {
  const kinds = [
    units.some(({ zones }) => zones?.length) && 'a prohibited zone',
    units.some(({ cost }) => cost.segments) && 'a jump in cost',
  ];
  return kinds.filter(Boolean).join(' or ') || undefined;
}

function noPriceMeaning(scenario: Scenario): string {
  const crossed = discontinuities(scenario);
  return crossed
    ? `No small change in the outputs meets more demand, so a further MW has no price. Moving a unit across ${crossed} may still meet it.`
    : 'No unit can deliver more from where it sits, so a further MW has no price.';
}

function unpricedPeriods(scenario: Scenario, periods: number): string {
  const subject = count(periods, 'period has', 'periods have');
  const crossed = discontinuities(scenario);
  return crossed
    ? `${subject} no price, as no small change in the outputs meets more demand there. Moving a unit across ${crossed} may still meet it.`
    : `${subject} no room for more demand, and so no price.`;
}

function priceMeaning(scenario: Scenario, { price, units = [] }: PeriodResult): string {
  if (price === null) return noPriceMeaning(scenario);
  const cost = `One more MWh of demand costs ${money(price, currencyOf(scenario), 4)}`;
  const marginal = units.filter(({ position }) => position === 'marginal').map(({ name }) => name);
  const charge =
    scenario.emissionPrice || scenario.emissionCap !== undefined ? ', with what its emission is worth' : '';
  if (marginal.length > 0)
    return `${cost}: the incremental cost × penalty factor of ${listed(marginal, 'and', 5)}${charge}.`;
  if (units.some(({ position }) => position === 'reserve')) return `${cost}, with the reserve that it uses up.`;
  if (periodCount(scenario) > 1 && units.some(({ position }) => position.startsWith('ramp')))
    return `${cost}. No unit is free, so that counts the moves which ramps force in other periods.`;
  return `${cost}. Every unit sits at a limit or a kink, so one MWh less would save another amount.`;
}

/** What λ means, and does not, for units whose curves are not smooth. */
function kinkMeaning({ units: all }: Scenario, { units = [], price }: PeriodResult): string | undefined {
  if (price === null) return undefined;
  const kinked = units.filter(({ slopes }) => slopes);
  const [{ name = '', slopes = [] } = {}] = kinked;
  const names = listed(
    kinked.map((unit) => unit.name),
    'and',
    4,
  );
  const jump = `${kinked.length > 1 ? `that of ${name}` : 'here'} from ${slopes.map((slope) => fixed(slope, 2)).join(' to ')}`;
  const sentences = [
    kinked.length > 0 &&
      `${names} ${kinked.length > 1 ? 'sit' : 'sits'} on a kink, where the slope jumps (${jump}): any price between the two slopes holds a unit there.`,
    all.some(({ cost }) => cost.valve ?? cost.segments) &&
      'The price holds for a small change only; after a larger one, units may move to other valve points or fuels.',
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}

function priceRange(scenario: Scenario, result: Result): string {
  if (hasPricingFailed(result)) return PRICING_FAILED;
  const { periods, status } = result;
  const priced = periods.flatMap(({ price }, period) => (price === null ? [] : [{ price, period }]));
  const [lowest, highest] = [1, -1].map((sign) => [...priced].sort((a, b) => sign * (a.price - b.price)).at(0));
  const at = ({ price, period }: (typeof priced)[number]) =>
    `${money(price, currencyOf(scenario), 2)} in ${periodName(scenario, period, 'period')}`;
  const unpriced = periods.length - priced.length;
  const sentences = [
    lowest &&
      highest &&
      `One more MWh costs from ${at(lowest)} to ${at(highest)}, counting the moves that ramps force in other periods.`,
    unpriced > 0 && unpricedPeriods(scenario, unpriced),
    status !== 'optimal' && 'These are the prices of this schedule, for a small change only.',
  ];
  return sentences.filter(Boolean).join(' ');
}

export function periodExplanations(scenario: Scenario, { lagrange }: Results, period: number): Explanation[] {
  const own = lagrange?.periods.at(period);
  if (!lagrange || !own?.units) return [];
  if (hasPricingFailed(lagrange)) return [{ topic: 'Price', text: PRICING_FAILED }];
  const kinks = kinkMeaning(scenario, own);
  return [{ topic: 'Price', text: priceMeaning(scenario, own) }, ...(kinks ? [{ topic: 'Kinks', text: kinks }] : [])];
}

export function explanationsOf(scenario: Scenario, results: Results): Explanation[] {
  const { lagrange } = results;
  const isDay = periodCount(scenario) > 1;
  const explanations: Explanation[] = [];
  if (lagrange && lagrange.lowerBound !== null && isSolved(lagrange)) {
    const closeness = lagrange.status === 'optimal' ? ', and this one is within a millionth of that' : '';
    explanations.push({
      topic: 'Proof',
      text: `No ${isDay ? 'schedule' : 'dispatch'} can cost less than ${boundText(scenario, lagrange.lowerBound)}${closeness}.`,
    });
  }
  if (!isDay) explanations.push(...periodExplanations(scenario, results, 0));
  else if (lagrange?.periods.at(0)?.units) explanations.push({ topic: 'Price', text: priceRange(scenario, lagrange) });
  else if (isSolved(lagrange))
    explanations.push({ topic: 'Price', text: 'The search was stopped before it priced this schedule.' });

  if (!lagrange && isSolved(results.pso))
    explanations.push({
      topic: 'Proof',
      text: 'There is none without Lagrange, which also gives the prices and why each unit is where it is.',
    });

  const passed = METHODS.filter((method) => isSolved(results[method])).map((method) => METHOD_NAMES[method]);
  if (passed.length > 0) {
    const rules = listed(['balance', 'limits', 'zones', 'ramps', ...(requiresReserve(scenario) ? ['reserve'] : [])]);
    const cap = scenario.emissionCap === undefined ? '' : ', and the emission cap to a millionth';
    explanations.push({
      topic: 'Check',
      text: `Recomputed from the outputs alone, ${listed(passed)} ${passed.length > 1 ? 'meet' : 'meets'} the ${rules} to ${TOLERANCE.checkMw} MW${cap}.`,
    });
  }
  return explanations;
}
