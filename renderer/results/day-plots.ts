// The charts of a schedule, for the window and the printed report.
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { sum } from '../../core/math';
import { hasEmission } from '../../core/model/emission';
import { METHOD_NAMES, type Result, type Results } from '../../core/model/result';
import { currencyOf, massOf, requiresReserve, UNIT_KINDS, type Scenario } from '../../core/model/scenario';
import { figuresByResult } from '../../core/report/comparison';
import { hasRenewables, type PeriodFigures } from '../../core/report/periods';
import { count } from '../../core/text';
import { faded, palette } from '../components/charts/palette';
import { periodAxis, steps, type Axis, type Plot, type Series } from '../components/charts/plot';

export interface TitledPlot {
  title: string;
  plot: Plot;
}

/** Past this many units, the smaller ones of each kind share a band. */
const MAX_BANDS = 12;
/** A band is named where it is at least this share of the chart's height. */
const NAMED_FROM = 0.04;

/** Thermal units at the bottom, and within a kind the largest first. */
function bandsOf({ units }: Scenario, { periods }: Result) {
  const all = units.map(({ name, kind = 'thermal' }, i) => ({
    name,
    kind,
    values: periods.map(({ outputs }) => outputs[i]),
  }));
  all.sort((a, b) => sum(b.values) - sum(a.values));
  const named = new Set(all.length > MAX_BANDS ? all.slice(0, MAX_BANDS - UNIT_KINDS.length) : all);
  return UNIT_KINDS.flatMap((kind) => {
    const [own, rest] = [true, false].map((isNamed) =>
      all.filter((band) => band.kind === kind && named.has(band) === isNamed),
    );
    const values = periods.map((_, t) => sum(rest.map((band) => band.values[t])));
    return [
      ...own,
      ...(rest.length > 1
        ? [{ name: count(rest.length, `${own.length > 0 ? 'other ' : ''}${kind} unit`), kind, values }]
        : rest),
    ];
  });
}

/** The period boundary, away from the ends, at which a band is thickest on both sides. */
function thickestAt(values: number[]): number {
  const inner = [...values.keys()].filter((t) => t > 0 && Math.min(t, values.length - t) >= values.length / 12);
  const thickness = (t: number) => Math.min(values[t - 1], values[t]);
  return inner.reduce((best, t) => (thickness(t) > thickness(best) + 1e-6 ? t : best), values.length >> 1);
}

function generationPlot(scenario: Scenario, result: Result): Plot {
  const colours = palette.value;
  const peak = Math.max(...result.periods.map(({ outputs }) => sum(outputs)));
  const annotations: AnnotationOptions[] = [];
  let tops = result.periods.map(() => 0);
  const bands = bandsOf(scenario, result).map(({ name, kind, values }, k): Series => {
    const floors = tops;
    tops = floors.map((floor, t) => floor + values[t]);
    const at = thickestAt(values);
    const [low, high] = [Math.max(floors[at - 1], floors[at]), Math.min(tops[at - 1], tops[at])];
    if (high - low > NAMED_FROM * peak)
      annotations.push({
        type: 'label',
        xValue: at,
        yValue: (low + high) / 2,
        content: name,
        color: colours.ink,
        font: { size: 11 },
      });
    const fill = { fill: k === 0 ? 'origin' : '-1', backgroundColor: faded(colours[kind], [0.75, 0.35, 0.55][k % 3]) };
    const band = steps(name, tops, colours.surface, { ...fill, isUnlisted: true, borderWidth: 0.75, order: 1 });
    return { ...band, data: band.data.map((point, t) => ({ ...point, own: values[t] })) };
  });
  const demand = steps(
    'Demand',
    result.periods.map((period) => period.demand),
    colours.ink,
    { borderWidth: 2 },
  );
  return {
    x: periodAxis(scenario),
    y: { title: 'Generation (MW)', suggestedMin: 0 },
    series: [...bands, demand],
    annotations,
    hasLegend: true,
  };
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
  const plots = [
    {
      title: `Generation by ${METHOD_NAMES[result.method]}${result.status === 'failed' ? ', which failed the check' : ''}`,
      plot: generationPlot(scenario, result),
    },
    lagrange?.periods.some(({ price }) => price !== null) &&
      chart('Price', { title: `Price (${currencyOf(scenario)}/MWh)` }, [
        line('Energy λ', lagrange, 'price', colours.lagrange),
        ...(requiresReserve(scenario)
          ? [line('Reserve', lagrange, 'reservePrice', colours.lagrange, { borderDash: [2, 3] })]
          : []),
      ]),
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
  const [stack, ...others] = plots.filter((plot) => typeof plot === 'object');
  // The cost is drawn only to fill a row of two.
  return [stack, ...others.slice(0, others.length - (others.length > 1 ? others.length % 2 : 0))];
}
