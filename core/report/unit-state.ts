// Whether a unit is on or off in a period, and why.
import { priceAtUnit } from '../model/marginal';
import { canRun, upperLimit } from '../model/range';
import { UnitRates } from '../model/rates';
import { COMMITMENT_REASONS, POSITIONS, type CommitmentReason, type Result } from '../model/result-schema';
import { currencyOf, type Scenario } from '../model/scenario';
import { isRunning, startsIn, stopsIn } from '../model/solution';
import { brief, money, mw, mwh } from '../text';
import type { Explanation } from './explanation';
import { lineMoves } from './lines';

/** Undefined in a result without reasons. */
export function reasonName(scenario: Scenario, { periods }: Result, period: number, unit: number): string | undefined {
  const reason = canRun(scenario.units[unit], period) ? periods[period].units?.[unit].commitment : 'outage';
  const isKeptOn = reason === 'min-down' && isRunning(scenario, periods, period, unit);
  return isKeptOn ? 'Could not restart in time' : reason && COMMITMENT_REASONS[reason];
}

/** "On: needed for reserve". A result without reasons gives the state alone. */
export function stateName(scenario: Scenario, result: Result, period: number, unit: number): string {
  const isOn = canRun(scenario.units[unit], period) && isRunning(scenario, result.periods, period, unit);
  const reason = reasonName(scenario, result, period, unit);
  return `${isOn ? 'On' : 'Off'}${reason ? `: ${reason.toLowerCase()}` : ''}`;
}

export const whyQuestion = (isOn: boolean, name = 'this unit'): string =>
  `Why is ${name} ${isOn ? '' : 'not '}running?`;

function reasonMeaning(reason: CommitmentReason, isOn: boolean, { minUp = 0, minDown = 0 }): string {
  const meanings: Record<CommitmentReason, string> = {
    economic: `No rule of this one period was found to hold it ${isOn ? 'on' : 'off'}.`,
    demand: 'The other units that are on could not meet the demand.',
    reserve: 'The other units that are on could not hold the reserve.',
    'min-up': `Once started, it has to run for ${brief(minUp)} h.`,
    'min-down': `Once stopped, it has to stay off for ${brief(minDown)} h${isOn ? ', and it is needed again before that' : ''}.`,
    'stop-limit': 'It has to come down to its stop limit before it can stop.',
    ramp: 'It has to ramp up in time for a later period.',
    'start-limit': 'Its start limit is below its minimum, so it cannot start.',
    budget: isOn ? 'It has to give its min energy.' : 'Too little of its energy budget is left for it to run.',
    'emission-cap': 'It would earn its cost at this price, but the emission cap leaves no room for it.',
    lines: `Without line limits it would be ${isOn ? 'off' : 'on'}.`,
    'must-run': 'The scenario says that it must run.',
    outage: 'It is not available.',
  };
  return meanings[reason];
}

/** How a running unit's cost per MWh stands against the price at its terminals. */
function earnings(scenario: Scenario, { periods }: Result, period: number, unit: number): string | undefined {
  const { outputs, price, units } = periods[period];
  if (price === null || !(outputs[unit] > 0)) return undefined;
  const cost = new UnitRates(scenario, scenario.units[unit]).cost(period, outputs[unit]) / outputs[unit];
  const amount = `It costs ${money(cost, currencyOf(scenario), 2)}/MWh at this output`;
  const isCovered = cost <= priceAtUnit(price, units?.[unit]);
  return isCovered ? `${amount}, which the price covers.` : `${amount}, so it runs at a loss in this period.`;
}

/** All that a result says of one unit in one period. */
export function unitExplanations(scenario: Scenario, result: Result, period: number, unit: number): Explanation[] {
  const { periods } = result;
  const { outputs, units, price, stored } = periods[period];
  const { commitment: reason, position, incrementalCost, budgetValue, storedValue, congestion } = units?.[unit] ?? {};
  const isOn = isRunning(scenario, periods, period, unit);
  const perMwh = (value: number) => `${money(value, currencyOf(scenario), 2)}/MWh`;
  const own = scenario.units[unit];
  const top = upperLimit(own, period);
  const moved = lineMoves(scenario, periods[period]).get(unit);
  const content = stored?.[unit];
  const lines = {
    State: [
      `${stateName(scenario, result, period, unit)}.`,
      startsIn(scenario, periods, period, unit) && 'It starts in this period.',
      stopsIn(scenario, periods, period, unit) && 'It stops in this period.',
      reason && reasonMeaning(reason, isOn, own.commitment ?? {}),
    ],
    Output: [
      isOn && `${mw(outputs[unit])}${position ? `: ${POSITIONS[position].toLowerCase()}` : ''}.`,
      isOn && typeof incrementalCost === 'number' && `Its incremental cost is ${perMwh(incrementalCost)}.`,
    ],
    Cost: [
      isOn && own.commitment && earnings(scenario, result, period, unit),
      !isOn &&
        top > 0 &&
        canRun(own, period) &&
        `At full load it would cost ${perMwh(new UnitRates(scenario, own).cost(period, top) / top)}, besides its start.`,
    ],
    Lines: [moved && `It is ${moved}, from where it would be without line limits.`],
    Price: [
      price !== null &&
        (congestion
          ? `${perMwh(price + congestion)} at its bus: ${perMwh(price)} for energy and ${perMwh(congestion)} for congestion.`
          : `${perMwh(price)}.`),
    ],
    Budget: [typeof budgetValue === 'number' && `One more MWh of it is worth ${perMwh(budgetValue)}.`],
    Stored: [
      typeof content === 'number' && `${mwh(content)} at the end of the period.`,
      typeof storedValue === 'number' && `One more MWh is worth ${perMwh(storedValue)}.`,
    ],
  };
  return Object.entries(lines)
    .map(([topic, sentences]) => ({ topic, text: sentences.filter(Boolean).join(' ') }))
    .filter(({ text }) => text !== '');
}
