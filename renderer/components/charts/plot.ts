// What a chart shows, apart from how it is drawn.
import type { ChartDataset } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { periodLabels, periodStart } from '../../../core/model/clock';
import type { Draft } from '../../../core/model/scenario';

export interface Point {
  x: number;
  y: number;
  /** What a tooltip gives in place of y, as for a band of a stack. */
  own?: number;
}

/** One that `isUnlisted` has a tooltip but no place in the legend. A `key` puts a patch of colour there. */
export type Series = ChartDataset<'line', Point[]> & { isUnlisted?: boolean; key?: { text: string; colour: string } };

export interface Axis {
  title: string;
  min?: number;
  max?: number;
  suggestedMin?: number;
  suggestedMax?: number;
  isLogarithmic?: boolean;
  /** For an axis whose points are placed by `iterationAt`. */
  isIterations?: boolean;
  /** The labels of an axis of periods. */
  periods?: string[];
  /** The labels of an axis whose points lie anywhere within steps of one. */
  steps?: string[];
  /** The labels of a vertical axis of rows, from the top. Row k lies between k and k + 1. */
  rows?: string[];
  isOnTop?: boolean;
  /** An end that is no round number gets no label. */
  isTight?: boolean;
  /** Puts each label in the middle of its step, not where it starts. */
  isCentred?: boolean;
  /** For values that differ only in their later digits. */
  isFine?: boolean;
}

export interface Plot {
  x: Axis;
  y: Axis;
  series: Series[];
  annotations?: AnnotationOptions[];
  hasLegend?: boolean;
  /** Called with the period, or the point, that is clicked. */
  onPick?: (index: number) => void;
}

/** For lines of one colour. */
export const DASHES = [[], [6, 3], [2, 2], [8, 3, 2, 3], [12, 4], [1, 4]];

export function series(label: string, data: Point[], colour: string, more: Partial<Series> = {}): Series {
  return { label, data, borderColor: colour, backgroundColor: colour, borderWidth: 1.75, pointRadius: 0, ...more };
}

/** A swarm does most in its first iterations, so their axis is logarithmic. One is added to give 0 a place. */
export const iterationAt = (iteration: number): number => Math.log10(1 + iteration);
export const iterationOf = (place: number): number => Math.round(10 ** place - 1);

export function iterationAxis(last: number): Axis {
  return { title: 'Iteration (log scale)', min: 0, max: iterationAt(Math.max(1, last)), isIterations: true };
}

export const periodAxis = (scenario: Draft): Axis => ({
  title: periodStart(scenario, 0) ? `Time${scenario.timeZone ? ` (${scenario.timeZone})` : ''}` : 'Period',
  periods: periodLabels(scenario),
  isCentred: !periodStart(scenario, 0),
});

/** A value for each period, held until the next. A period without one is a gap. */
export function steps(label: string, values: (number | null)[], colour: string, more: Partial<Series> = {}): Series {
  const data = [...values, values[values.length - 1]].map((value, x) => ({ x, y: value ?? NaN }));
  // Chart.js would leave out the step before a gap as well, so the first period of a gap is drawn, in no colour.
  const points = data.map((point, x) =>
    Number.isNaN(point.y) && x > 0 ? { ...point, y: data[x - 1].y, own: NaN } : point,
  );
  const segment = {
    borderColor: ({ p0DataIndex }: { p0DataIndex: number }) =>
      values[p0DataIndex] === null ? 'transparent' : undefined,
  };
  return series(label, points, colour, {
    stepped: true,
    pointHoverRadius: 0,
    ...(values.includes(null) && { segment }),
    ...more,
  });
}
