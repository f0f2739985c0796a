// The charts of a schedule, for the window and the printed report.
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { hasEmission } from '../../core/model/emission';
import { METHOD_NAMES, type PeriodResult, type Result, type Results } from '../../core/model/result';
import { currencyOf, massOf, requiresReserve, type Scenario } from '../../core/model/scenario';
import { hasPrices } from '../../core/report/accounts';
import { figuresByResult } from '../../core/report/comparison';
import { hasRenewables, type PeriodFigures } from '../../core/report/periods';
import { hasShortfall, isShort } from '../../core/report/shortfall';
import { faded, palette } from '../components/charts/palette';
import { DASHES, periodAxis, steps, type Axis, type Plot, type Series } from '../components/charts/plot';
import { generationPlot } from './generation-plot';
import { storedPlot } from './stored-plot';

export interface TitledPlot {
  title: string;
  plot: Plot;
}

/** Shades the periods that have a shortfall. */
export function withShortfalls(plot: Plot, { periods }: Result): Plot {
  const backgroundColor = faded(palette.value.error, 0.16);
  const shades = periods.flatMap((period, t): AnnotationOptions[] =>
    isShort(period)
      ? [{ type: 'box', xMin: t, xMax: t + 1, backgroundColor, borderWidth: 0, drawTime: 'beforeDatasetsDraw' }]
      : [],
  );
  if (shades.length === 0) return plot;
  return { ...plot, annotations: [...shades, ...(plot.annotations ?? [])] };
}

/** A line for each unit that has the figure. The legend names as many as have a dash of their own. */
function unitLines(
  scenario: Scenario,
  { periods }: Result,
  figure: (period: PeriodResult, unit: number) => number | null | undefined,
): Series[] {
  return scenario.units
    .map(({ name, kind = 'thermal' }, i) => ({
      name,
      kind,
      values: periods.map((period) => figure(period, i) ?? null),
    }))
    .filter(({ values }) => values.some((value) => value !== null))
    .map(({ name, kind, values }, k) =>
      steps(name, values, palette.value[kind], {
        borderDash: DASHES[k % DASHES.length],
        isUnlisted: k >= DASHES.length,
      }),
    );
}

/** The first is the stack of `result`, and the others that have a line for each method draw both. */
export function dayPlots(scenario: Scenario, results: Results, result: Result): TitledPlot[] {
  const colours = palette.value;
  const figures = figuresByResult(scenario, results);
  const line = (label: string, of: Result, name: keyof PeriodFigures, colour: string, more?: Partial<Series>) =>
    steps(label, figures.get(of)?.map((own) => own[name]) ?? [], colour, more);
  const byMethod = (name: keyof PeriodFigures) =>
    [...figures.keys()].map((each) =>
      line(
        METHOD_NAMES[each.method],
        each,
        name,
        colours[each.method],
        each.method === 'pso' ? { borderDash: [5, 3], order: -1 } : {},
      ),
    );
  const chart = (title: string, y: Axis, series: Series[]) => ({
    title,
    plot: { x: periodAxis(scenario), y, series, hasLegend: true },
  });
  const level = (label: string, name: keyof PeriodFigures, colour: string) =>
    line(label, result, name, colour, {
      borderWidth: 1,
      fill: 'origin',
      backgroundColor: faded(colour, 0.18),
      order: 1,
    });

  const { lagrange } = results;
  const values = lagrange
    ? unitLines(scenario, lagrange, ({ units }, i) => units?.[i].storedValue ?? units?.[i].budgetValue)
    : [];
  const flaw =
    result.status === 'failed'
      ? ', which failed the check'
      : hasShortfall(result)
        ? ', with a shortfall in the shaded periods'
        : '';
  const plots = [
    {
      title: `Generation by ${METHOD_NAMES[result.method]}${flaw}`,
      plot: generationPlot(scenario, result),
    },
    lagrange &&
      hasPrices(lagrange) &&
      chart(
        hasShortfall(lagrange) ? 'Price (none during a shortfall)' : 'Price',
        { title: `Price (${currencyOf(scenario)}/MWh)` },
        [
          line('Energy λ', lagrange, 'price', colours.lagrange),
          ...(requiresReserve(scenario)
            ? [line('Reserve', lagrange, 'reservePrice', colours.lagrange, { borderDash: [2, 3] })]
            : []),
        ],
      ),
    values.length > 0 &&
      chart(
        'Value of water and stored energy',
        { title: `Value (${currencyOf(scenario)}/MWh)`, suggestedMin: 0 },
        values,
      ),
    scenario.units.some(({ storage }) => storage) && { title: 'Stored energy', plot: storedPlot(scenario, result) },
    requiresReserve(scenario) &&
      chart('Reserve held', { title: 'Reserve (MW)', min: 0 }, [
        ...byMethod('reserveHeld'),
        level('Required', 'reserve', colours.zone),
      ]),
    hasRenewables(scenario) &&
      chart('Curtailed wind and solar', { title: 'Power (MW)', min: 0 }, [
        ...byMethod('curtailed'),
        level('Forecast', 'renewable', colours.wind),
      ]),
    hasEmission(scenario) &&
      chart(
        'Emission',
        { title: `Emission (${massOf(scenario)}/h)`, suggestedMin: 0, isFine: true },
        byMethod('emission'),
      ),
    chart('Cost', { title: `Cost (${currencyOf(scenario)}/h)` }, byMethod('cost')),
  ];
  const [stack, ...others] = plots
    .filter((each) => typeof each === 'object')
    .map(({ title, plot }) => ({ title, plot: withShortfalls(plot, result) }));
  // The cost is drawn only to fill a row of two.
  return [stack, ...others.slice(0, others.length - (others.length > 1 ? others.length % 2 : 0))];
}
