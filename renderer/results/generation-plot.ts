// A schedule as a stack: generation above the axis, and charging and sales below it.
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { sum } from '../../core/math';
import type { Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import { shortfallIn, SHORTFALLS } from '../../core/report/shortfall';
import { count } from '../../core/text';
import { faded, palette } from '../components/charts/palette';
import { periodAxis, steps, type Plot, type Series } from '../components/charts/plot';
import { sourcesOf } from './sources';

/** Past `most` units, only the `largest` have bands of their own, and the others share one for each fuel. */
const BANDS = { most: 16, largest: 8 };
/** A band is named where it is at least this share of the chart's height. */
const NAMED_FROM = 0.05;
const SHADES = [0.75, 0.45, 0.6];

interface Band {
  name: string;
  values: number[];
  fill: string;
  /** For the first band of a fuel. */
  key?: Series['key'];
}

/** Within a fuel, the highest maximum first. Each has what its units give (side 1), or what they take (side −1). */
function bandsOf(scenario: Scenario, { periods }: Result, side: 1 | -1): Band[] {
  const { units } = scenario;
  const sizes = units.map((_, i) => sum(periods.map(({ outputs }) => Math.abs(outputs[i]))));
  const bySize = (a: number, b: number) => sizes[b] - sizes[a];
  const byMaximum = (a: number, b: number) => units[b].pMax - units[a].pMax;
  const largest = units.some(({ fuel }) => fuel) ? 0 : BANDS.largest;
  const named = new Set([...units.keys()].sort(bySize).slice(0, units.length > BANDS.most ? largest : undefined));
  const sources = sourcesOf(scenario);
  return sources.flatMap(({ name, colour, units: all }) => {
    const [own, rest] = [true, false].map((isNamed) => all.filter((i) => named.has(i) === isNamed).sort(byMaximum));
    const restName = own.length > 0 ? count(rest.length, `other ${name.toLowerCase()} unit`) : name;
    const groups = [...own.map((i) => [i]), ...(rest.length > 0 ? [rest] : [])];
    const hasKey = side === 1 && sources.length > 1;
    return groups.map((group, k) => ({
      name: group.length > 1 ? restName : units[group[0]].name,
      values: periods.map(({ outputs }) => sum(group.map((i) => Math.max(0, side * outputs[i])))),
      fill: faded(colour, SHADES[k % SHADES.length]),
      ...(hasKey && k === 0 && { key: { text: name, colour: faded(colour, SHADES[0]) } }),
    }));
  });
}

/** The period boundary, away from the ends, at which a band is thickest on both sides. */
function thickestAt(values: number[]): number {
  const inner = [...values.keys()].filter((t) => t > 0 && Math.min(t, values.length - t) >= values.length / 12);
  const thickness = (t: number) => Math.min(values[t - 1], values[t]);
  return inner.reduce((best, t) => (thickness(t) > thickness(best) + 1e-6 ? t : best), values.length >> 1);
}

/** Bands of sizes that are not negative, piled up from the axis (side 1) or down from it (side −1). No name is put across the `line`. */
function stackOf(
  bands: Band[],
  side: 1 | -1,
  height: number,
  line: number[] = [],
): Pick<Required<Plot>, 'series' | 'annotations'> {
  const { ink, surface } = palette.value;
  const annotations: AnnotationOptions[] = [];
  let tops = bands.at(0)?.values.map(() => 0) ?? [];
  const series = bands.map(({ name, values, fill, key }, k): Series => {
    const floors = tops;
    tops = floors.map((floor, t) => floor + values[t]);
    const at = thickestAt(values);
    const [low, high] = [Math.max(floors[at - 1], floors[at]), Math.min(tops[at - 1], tops[at])];
    const isCrossed = [line[at - 1], line[at]].some(
      (level) => Math.abs(level - (low + high) / 2) < (NAMED_FROM * height) / 2,
    );
    if (high - low > NAMED_FROM * height && !isCrossed)
      annotations.push({
        type: 'label',
        xValue: at,
        yValue: (side * (low + high)) / 2,
        content: name,
        color: ink,
        font: { size: 11 },
      });
    const look = { fill: k === 0 ? 'origin' : '-1', backgroundColor: fill, borderWidth: 0.75, order: 1 };
    const band = steps(
      name,
      tops.map((top) => side * top),
      surface,
      { ...look, key, isUnlisted: true },
    );
    return { ...band, data: band.data.map((point, t) => ({ ...point, own: side * values[t] })) };
  });
  return { series, annotations };
}

export function generationPlot(scenario: Scenario, result: Result): Plot {
  const { ink, error } = palette.value;
  const { periods } = result;
  const { label } = SHORTFALLS.shortfall;
  const unserved = periods.map((period) => shortfallIn(period, 'shortfall'));
  const shortfall = {
    name: label,
    values: unserved,
    fill: faded(error, SHADES[0]),
    key: { text: label, colour: faded(error, SHADES[0]) },
  };
  const above = [...bandsOf(scenario, result, 1), ...(unserved.some(Boolean) ? [shortfall] : [])];
  const below = bandsOf(scenario, result, -1).filter(({ values }) => values.some(Boolean));
  const height = Math.max(...periods.map(({ outputs }) => sum(outputs.map(Math.abs))));
  const depth = Math.max(...periods.map((_, t) => sum(below.map(({ values }) => values[t]))));
  const demands = periods.map((period) => period.demand);
  const stacks = [stackOf(above, 1, height, demands), stackOf(below, -1, height)];
  const demand = steps('Demand', demands, ink, { borderWidth: 2 });
  return {
    x: periodAxis(scenario),
    y: { title: 'Generation (MW)', ...(depth > 0 ? { min: -1.2 * depth, isTight: true } : { suggestedMin: 0 }) },
    series: [...stacks.flatMap(({ series }) => series), demand],
    annotations: stacks.flatMap(({ annotations }) => annotations),
    hasLegend: true,
  };
}
