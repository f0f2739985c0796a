// Chart.js, with the parts that the app uses and the look that every chart shares.

import {
  Chart,
  Filler,
  Interaction,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
  type InteractionModeFunction,
  type LegendItem,
  type PointStyle,
  type Scale,
} from 'chart.js';
import annotationPlugin, { type AnnotationOptions } from 'chartjs-plugin-annotation';
import { clamp, sum } from '../../../core/math';
import { periodLabels, periodStart } from '../../../core/model/clock';
import type { Draft } from '../../../core/model/scenario';
import { brief, precise } from '../../../core/text';
import { palette } from './palette';

Chart.register(
  LineController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  Tooltip,
  Legend,
  Filler,
  annotationPlugin,
);
Chart.defaults.font = { ...Chart.defaults.font, family: "'Inter Variable', sans-serif", size: 11 };

declare module 'chart.js' {
  interface InteractionModeMap {
    period: InteractionModeFunction;
  }
}

/** Period t is drawn from t to t + 1, so the pointer is on it all that way. */
Interaction.modes.period = (chart, { x }) => {
  const index = clamp(Math.floor(chart.scales.x.getValueForPixel(x ?? 0) ?? 0), 0, chart.scales.x.max - 1);
  return chart.data.datasets.map((_, datasetIndex) => ({
    element: chart.getDatasetMeta(datasetIndex).data[index],
    datasetIndex,
    index,
  }));
};

export interface Point {
  x: number;
  y: number;
  /** What a tooltip gives in place of y, as for a band of a stack. */
  own?: number;
}

export type Series = ChartDataset<'line', Point[]>;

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

export function series(label: string, data: Point[], colour: string, more: Partial<Series> = {}): Series {
  return { label, data, borderColor: colour, backgroundColor: colour, borderWidth: 1.75, pointRadius: 0, ...more };
}

/** A swarm does most in its first iterations, so their axis is logarithmic. One is added to give 0 a place. */
export const iterationAt = (iteration: number): number => Math.log10(1 + iteration);
const iterationOf = (place: number) => Math.round(10 ** place - 1);

export function iterationAxis(last: number): Axis {
  return { title: 'Iteration (log scale)', min: 0, max: iterationAt(Math.max(1, last)), isIterations: true };
}

function iterationTicks(scale: Scale) {
  const decades = Array.from({ length: 12 }, (_, power) => iterationAt(10 ** power));
  scale.ticks = [0, ...decades.filter((place) => place < 0.88 * scale.max), scale.max].map((value) => ({ value }));
}

const isPowerOfTen = (value: number) => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;

/** Ticks this many periods apart fall on round hours, whatever the length of a period. */
const PERIOD_STEPS = [1, 2, 3, 4, 6, 12, 24, 48, 96, 288, 672];

function periodTicks(scale: Scale, labels: string[], offset: number) {
  const room = 10 + (6 * sum(labels.map((label) => label.length))) / labels.length;
  const step = PERIOD_STEPS.find((each) => (each * scale.chart.width) / labels.length > 1.2 * room) ?? labels.length;
  scale.ticks = [...labels.keys()]
    .filter((period) => period % step === 0)
    .map((period) => ({ value: period + offset }));
}

function scaleOf({
  title,
  isLogarithmic,
  isIterations,
  steps,
  periods = steps,
  isCentred = Boolean(steps),
  ...range
}: Axis) {
  const { muted, line } = palette.value;
  const shared = {
    ...range,
    title: { display: true, text: title, color: muted, padding: 2 },
    grid: { color: line },
    border: { color: line },
  };
  const ticks = { color: muted, maxRotation: 0 };
  if (periods) {
    const callback = (period: string | number) => periods[Math.floor(Number(period))];
    const afterBuildTicks = (scale: Scale) => periodTicks(scale, periods, isCentred ? 0.5 : 0);
    return {
      ...shared,
      type: 'linear',
      min: 0,
      max: periods.length,
      afterBuildTicks,
      ticks: { ...ticks, callback },
    } as const;
  }
  if (isIterations) {
    const callback = (place: string | number) => brief(iterationOf(Number(place)));
    return { ...shared, type: 'linear', afterBuildTicks: iterationTicks, ticks: { ...ticks, callback } } as const;
  }
  if (!isLogarithmic) return { ...shared, type: 'linear', ticks: { ...ticks, maxTicksLimit: 7 } } as const;
  const callback = (value: string | number) =>
    isPowerOfTen(Number(value)) ? (Number(value) < 1e-4 ? Number(value).toExponential(0) : brief(Number(value))) : null;
  return { ...shared, type: 'logarithmic', ticks: { ...ticks, callback } } as const;
}

/** Legend entries drawn with their series' own dashes. */
function generateLabels({ data }: Chart): LegendItem[] {
  const listed = (data.datasets as Series[]).filter(({ label }) => !label?.startsWith(' '));
  return listed.map(({ label = '', borderColor, borderDash, showLine = true, pointStyle = 'circle' }) => ({
    text: label,
    fontColor: palette.value.ink,
    pointStyle: showLine ? 'line' : (pointStyle as PointStyle),
    fillStyle: borderColor as string,
    strokeStyle: borderColor as string,
    lineDash: borderDash as number[],
    lineWidth: 2,
  }));
}

function tooltipOf({ x, y }: Plot): NonNullable<ChartOptions<'line'>['plugins']>['tooltip'] {
  const spelled = ({ isFine }: Axis, value: number) =>
    isFine ? (value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(2) : precise(value)) : brief(value);
  const { periods } = x;
  return {
    displayColors: false,
    itemSort: (a, b) => (b.parsed.y ?? 0) - (a.parsed.y ?? 0),
    callbacks: {
      title: ([item]) => (periods ? `${periods[item.dataIndex]} · ${y.title}` : item.dataset.label?.trim()),
      label: ({ raw, dataset }) => {
        const point = raw as Point;
        if (periods)
          return `${dataset.label?.trim()}: ${Number.isNaN(point.own ?? point.y) ? 'none' : spelled(y, point.own ?? point.y)}`;
        return [
          `${x.title}: ${x.steps?.[Math.floor(point.x)] ?? spelled(x, x.isIterations ? iterationOf(point.x) : point.x)}`,
          `${y.title}: ${spelled(y, point.y)}`,
        ];
      },
    },
  };
}

export function optionsOf(plot: Plot): ChartOptions<'line'> {
  const { x, y, annotations = [], hasLegend = false, onPick } = plot;
  return {
    locale: 'en-US',
    animation: false,
    maintainAspectRatio: false,
    parsing: false,
    interaction: { mode: x.periods ? 'period' : 'nearest', intersect: false },
    onClick: (_, [picked]) => picked && onPick?.(picked.index),
    scales: { x: scaleOf(x), y: scaleOf(y) },
    plugins: {
      annotation: { annotations },
      legend: {
        display: hasLegend,
        align: 'end',
        onClick: () => undefined,
        labels: {
          usePointStyle: true,
          pointStyleWidth: plot.series.some(({ showLine }) => showLine === false) ? undefined : 22,
          boxHeight: 8,
          generateLabels,
        },
      },
      tooltip: tooltipOf(plot),
    },
  };
}

/** A label for a series that has a tooltip but no place in the legend. */
export const unlisted = (label: string): string => ` ${label}`;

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
