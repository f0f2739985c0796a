// Prices for unserved load and short reserve, so high that a shortfall is only ever the last resort.
import { upperLimit } from './range';
import { ratesOf } from './rates';
import { periodCount, type Scenario } from './scenario';

/** The price of demand is at least this many times the dearest MWh, so that no load is shed to save money. */
const ABOVE_DEAREST = 20;
/** It is also this many times the dearest start, so that a few MW of reserve are not given up to save one. */
const ABOVE_START = 2;
const RESERVE_SHARE = 0.1;

/** Per MWh at full load, of any unit in any period. */
function dearestEnergy(scenario: Scenario): number {
  let dearest = 1;
  for (const [i, rates] of ratesOf(scenario).entries()) {
    for (let period = 0; period < periodCount(scenario); period++) {
      const top = upperLimit(scenario.units[i], period);
      const charge = (scenario.emissionPrice ?? 0) * rates.emission(top);
      if (top === scenario.units[i].pMax && top > 0)
        dearest = Math.max(dearest, (rates.cost(period, top) + charge) / top);
    }
  }
  return dearest;
}

/** The scenario's own, or else powers of ten. */
export function shortfallPrices(scenario: Scenario): Record<'shortfallPrice' | 'reserveShortfallPrice', number> {
  const starts = scenario.units.map(({ commitment }) => commitment?.startCosts?.at(-1)?.[1] ?? 0);
  const least = Math.max(ABOVE_DEAREST * dearestEnergy(scenario), ABOVE_START * Math.max(0, ...starts));
  const shortfallPrice = scenario.shortfallPrice ?? 10 ** Math.ceil(Math.log10(least));
  return { shortfallPrice, reserveShortfallPrice: scenario.reserveShortfallPrice ?? RESERVE_SHARE * shortfallPrice };
}
