// Why an operator can trust a result, in words.
import { periodName } from '../model/clock';
import { featuresOf, needsPlanning, type Feature } from '../model/features';
import { enforcesLines } from '../model/lines/branches';
import { PRICING_FAILED } from '../model/marginal';
import { isSolved, METHOD_NAMES, METHODS, type PeriodResult, type Result, type Results } from '../model/result';
import { boundText, currencyOf, hasCommitment, periodCount, requiresReserve, type Scenario } from '../model/scenario';
import { TOLERANCE } from '../model/tolerances';
import { count, fixed, listed, money } from '../text';
import { busPriceText } from './bus-prices';
import { bindingText, lineCostText } from './lines';
import { hasShortfall, isShort } from './shortfall';

export interface Explanation {
  topic: string;
  text: string;
}

const hasPricingFailed = ({ messages }: Result) => messages.some(({ text }) => text === PRICING_FAILED);

/** What a price holds each unit to one side of. With any of these, a missing price does not show that there is no room. */
function discontinuities({ units }: Scenario): string | undefined {
  const kinds = [
    units.some(({ zones }) => zones?.length) && 'a prohibited zone',
    units.some(({ cost, heat }) => (heat ?? cost).segments) && 'a jump in cost',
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

const SHORTFALL_IS_NO_PRICE = 'the charge for a shortfall is a penalty, and not what a MWh costs';
const PRICE_WITH_LOSSES =
  " Those are for load. A unit's MWh is worth the energy part over its penalty factor, plus the congestion.";
const HELD_COMMITMENT = 'Prices hold the units on and off as they are, so they do not pay for starts.';

function priceMeaning(scenario: Scenario, own: PeriodResult): string {
  const { price, units = [] } = own;
  if (price === null && isShort(own)) return `There is no price during a shortfall: ${SHORTFALL_IS_NO_PRICE}.`;
  if (price === null) return noPriceMeaning(scenario);
  const cost = `One more MWh of demand costs ${money(price, currencyOf(scenario), 4)}`;
  const marginal = units.filter(({ position }) => position === 'marginal').map(({ name }) => name);
  const spread = busPriceText(scenario, own);
  if (spread)
    return `${cost}, spread over all the loads. That is the energy part of each bus's price, and the rest is congestion. ${spread}${scenario.losses ? PRICE_WITH_LOSSES : ''}`;
  const charge =
    scenario.emissionPrice || scenario.emissionCap !== undefined ? ', with what its emission is worth' : '';
  if (marginal.length > 0)
    return `${cost}: the incremental cost × penalty factor of ${listed(marginal, 'and', 5)}${charge}.`;
  const shifting = units
    .filter(({ position }) => position === 'budget' || position === 'storage')
    .map(({ name }) => name);
  if (shifting.length > 0)
    return `${cost}: what the energy of ${listed(shifting, 'and', 5)} is worth in other periods.`;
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
    all.some(({ cost, heat }) => (heat ?? cost).valve ?? (heat ?? cost).segments) &&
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
  const range = (least: (typeof priced)[number], most: typeof least) =>
    most.price - least.price < 0.005
      ? `${money(least.price, currencyOf(scenario), 2)} throughout`
      : `from ${at(least)} to ${at(most)}`;
  const short = periods.filter((period) => period.price === null && isShort(period)).length;
  const unpriced = periods.length - priced.length - short;
  const couplings = needsPlanning(scenario) ? 'what it changes' : 'the moves that ramps force';
  const sentences = [
    lowest &&
      highest &&
      `One more MWh${enforcesLines(scenario) ? ', spread over all the loads,' : ''} costs ${range(lowest, highest)}, counting ${couplings} in other periods.`,
    short > 0 && `${count(short, 'period has', 'periods have')} a shortfall and so no price: ${SHORTFALL_IS_NO_PRICE}.`,
    unpriced > 0 && unpricedPeriods(scenario, unpriced),
    hasCommitment(scenario)
      ? HELD_COMMITMENT
      : status !== 'optimal' && 'These are the prices of this schedule, for a small change only.',
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The lines that bind in one period; or else in any, with what the limits cost. */
function lineExplanations(scenario: Scenario, lagrange: Result, period?: number): Explanation[] {
  const isWhole = period === undefined || periodCount(scenario) === 1;
  const text = [bindingText(scenario, lagrange, period), isWhole && lineCostText(scenario, lagrange)]
    .filter(Boolean)
    .join(' ');
  return text ? [{ topic: 'Lines', text }] : [];
}

export function periodExplanations(scenario: Scenario, { lagrange }: Results, period: number): Explanation[] {
  const own = lagrange?.periods.at(period);
  if (!lagrange || !own?.units) return [];
  if (hasPricingFailed(lagrange)) return [{ topic: 'Price', text: PRICING_FAILED }];
  const kinks = kinkMeaning(scenario, own);
  const held = hasCommitment(scenario) && own.price !== null ? ` ${HELD_COMMITMENT}` : '';
  return [
    { topic: 'Price', text: priceMeaning(scenario, own) + held },
    ...(kinks ? [{ topic: 'Kinks', text: kinks }] : []),
    ...lineExplanations(scenario, lagrange, period),
  ];
}

const PLANNING_RULES: Partial<Record<Feature, string[]>> = {
  commitment: ['must-run', 'minimum up and down times', 'start and stop limits'],
  budgets: ['energy budgets'],
  storage: ['stored energy'],
  lines: ['line limits'],
};

function checkLine(scenario: Scenario, methods: string[]): string {
  const planning = featuresOf(scenario).flatMap((feature) => PLANNING_RULES[feature] ?? []);
  const rules = listed(
    ['balance', 'limits', 'zones', 'ramps', ...(requiresReserve(scenario) ? ['reserve'] : []), ...planning],
    'and',
    Infinity,
  );
  const cap = scenario.emissionCap === undefined ? '' : ', and the emission cap to a millionth';
  const from = hasCommitment(scenario) ? 'the outputs, starts and stops' : 'the outputs';
  return `Recomputed from ${from} alone, ${listed(methods)} ${methods.length > 1 ? 'meet' : 'meets'} the ${rules} to ${TOLERANCE.checkMw} MW${cap}.`;
}

export function explanationsOf(scenario: Scenario, results: Results): Explanation[] {
  const { lagrange } = results;
  const isDay = periodCount(scenario) > 1;
  const explanations: Explanation[] = [];
  if (lagrange && lagrange.lowerBound !== null && isSolved(lagrange)) {
    const closeness = lagrange.status === 'optimal' ? ', and this one is within a millionth of that' : '';
    const charge = hasShortfall(lagrange) ? ' with its shortfall charge' : '';
    const engine = lagrange.lagrange?.engine ? ' The bound is from the HiGHS solver, and rests on its tolerances.' : '';
    explanations.push({
      topic: 'Proof',
      text: `No ${isDay ? 'schedule' : 'dispatch'} can cost less than ${boundText(scenario, lagrange.lowerBound)}${charge}${closeness}.${engine}`,
    });
  }
  if (!isDay) explanations.push(...periodExplanations(scenario, results, 0));
  else if (lagrange?.periods.at(0)?.units) explanations.push({ topic: 'Price', text: priceRange(scenario, lagrange) });
  else if (isSolved(lagrange))
    explanations.push({ topic: 'Price', text: 'The search was stopped before it priced this schedule.' });
  if (isDay && lagrange && isSolved(lagrange)) explanations.push(...lineExplanations(scenario, lagrange));

  if (!lagrange && isSolved(results.pso))
    explanations.push({
      topic: 'Proof',
      text: 'There is none without Lagrange, which also gives the prices and why each unit is where it is.',
    });

  const passed = METHODS.filter((method) => isSolved(results[method])).map((method) => METHOD_NAMES[method]);
  if (passed.length > 0) {
    const apart = METHODS.some((method) => results[method] && hasShortfall(results[method]))
      ? ' A shortfall counts towards the balance or the reserve.'
      : '';
    explanations.push({ topic: 'Check', text: checkLine(scenario, passed) + apart });
  }
  return explanations;
}
