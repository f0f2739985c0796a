import { sum } from '../../core/math';
import { upperLimit } from '../../core/model/range';
import { currencyOf, isAvailable, type Scenario } from '../../core/model/scenario';
import type { PeriodCapacity } from '../../core/report/capacity';
import { faded, palette } from '../components/charts/palette';
import { periodAxis, steps, type Plot } from '../components/charts/plot';

export function demandPlot(scenario: Scenario, periods: PeriodCapacity[]): Plot {
  const colours = palette.value;
  const forecasts = (['wind', 'solar'] as const).flatMap((kind) => {
    const units = scenario.units.filter((unit) => unit.kind === kind);
    const forecast = periods.map((_, t) => sum(units.map((unit) => (isAvailable(unit, t) ? upperLimit(unit, t) : 0))));
    const label = kind === 'wind' ? 'Wind' : 'Solar';
    return units.length > 0
      ? [steps(label, forecast, colours[kind], { fill: 'origin', backgroundColor: faded(colours[kind], 0.25) })]
      : [];
  });
  const withReserve = periods.map(({ demand, reserve }) => demand + reserve);
  const endOf = (end: 'least' | 'most') => periods.map(({ range }) => range?.[end].delivered ?? null);
  return {
    x: periodAxis(scenario),
    y: { title: 'Power (MW)', suggestedMin: 0 },
    hasLegend: true,
    series: [
      steps(
        'Demand',
        periods.map(({ demand }) => demand),
        colours.ink,
        { borderWidth: 2 },
      ),
      ...(periods.some(({ reserve }) => reserve > 0)
        ? [steps('With reserve', withReserve, colours.ink, { borderDash: [4, 3], borderWidth: 1 })]
        : []),
      ...forecasts,
      steps('Capacity', endOf('most'), colours.zone, { fill: '+1', backgroundColor: faded(colours.zone, 0.12) }),
      steps('Minimum', endOf('least'), colours.zone, { borderDash: [2, 3] }),
    ],
  };
}

const DASHES = [[], [5, 3], [2, 3], [9, 3, 2, 3]];

/** Of the ties whose price changes from period to period, where there are few enough to tell apart. */
export function pricePlot(scenario: Scenario): Plot | undefined {
  const ties = scenario.units.flatMap(({ name, kind, price }) =>
    kind === 'tie' && Array.isArray(price) && price.length > 1 ? { name, price } : [],
  );
  if (ties.length === 0 || ties.length > DASHES.length) return undefined;
  return {
    x: periodAxis(scenario),
    y: { title: `Price (${currencyOf(scenario)}/MWh)`, suggestedMin: 0 },
    hasLegend: true,
    series: ties.map(({ name, price }, k) => steps(name, price, palette.value.ink, { borderDash: DASHES[k] })),
  };
}
