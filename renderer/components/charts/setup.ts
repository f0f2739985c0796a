// Chart.js, with the parts that the app uses and the look that every chart shares.
import { usePreferredDark } from '@vueuse/core';
import {
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
  type LegendItem,
  type Scale,
} from 'chart.js';
import annotationPlugin, { type AnnotationOptions } from 'chartjs-plugin-annotation';
import { computed } from 'vue';
import { brief } from '../../../core/text';

Chart.register(
  LineController,
  LineElement,
  PointElement,
  LinearScale,
  LogarithmicScale,
  Tooltip,
  Legend,
  annotationPlugin,
);
Chart.defaults.font = { ...Chart.defaults.font, family: "'Inter Variable', sans-serif", size: 11 };

const COLOURS = ['surface', 'ink', 'muted', 'line', 'line-strong', 'zone', 'lagrange', 'pso'] as const;
const isDark = usePreferredDark();

/** The theme's colours, read again when it changes: a canvas cannot use CSS variables. */
export const palette = computed(() => {
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  return { ...(colours as Record<(typeof COLOURS)[number], string>), isDark: isDark.value };
});

export interface Point {
  x: number;
  y: number;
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
}

export interface Plot {
  x: Axis;
  y: Axis;
  series: Series[];
  annotations?: AnnotationOptions[];
  hasLegend?: boolean;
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

function scaleOf({ title, isLogarithmic, isIterations, ...range }: Axis) {
  const { muted, line } = palette.value;
  const shared = {
    ...range,
    title: { display: true, text: title, color: muted, padding: 2 },
    grid: { color: line },
    border: { color: line },
  };
  const ticks = { color: muted, maxRotation: 0 };
  if (isIterations) {
    const callback = (place: string | number) => brief(iterationOf(Number(place)));
    return { ...shared, type: 'linear', afterBuildTicks: iterationTicks, ticks: { ...ticks, callback } } as const;
  }
  if (!isLogarithmic) return { ...shared, type: 'linear', ticks: { ...ticks, maxTicksLimit: 7 } } as const;
  const callback = (value: string | number) => (isPowerOfTen(Number(value)) ? brief(Number(value)) : null);
  return { ...shared, type: 'logarithmic', ticks: { ...ticks, callback } } as const;
}

/** Legend entries drawn with their series' own dashes. */
function generateLabels({ data }: Chart): LegendItem[] {
  const listed = (data.datasets as Series[]).filter(({ label }) => !label?.startsWith(' '));
  return listed.map(({ label = '', borderColor, borderDash }) => ({
    text: label,
    fontColor: palette.value.ink,
    pointStyle: 'line',
    strokeStyle: borderColor as string,
    lineDash: borderDash as number[],
    lineWidth: 2,
  }));
}

export function optionsOf({ x, y, annotations = [], hasLegend = false }: Plot): ChartOptions<'line'> {
  return {
    locale: 'en-US',
    animation: false,
    maintainAspectRatio: false,
    parsing: false,
    interaction: { mode: 'nearest', intersect: false },
    scales: { x: scaleOf(x), y: scaleOf(y) },
    plugins: {
      annotation: { annotations },
      legend: {
        display: hasLegend,
        align: 'end',
        onClick: () => undefined,
        labels: { usePointStyle: true, pointStyleWidth: 22, generateLabels },
      },
      tooltip: {
        displayColors: false,
        callbacks: {
          title: (items) => items.at(0)?.dataset.label?.trim(),
          label: ({ parsed }) => [
            `${x.title}: ${brief(x.isIterations ? iterationOf(parsed.x ?? 0) : (parsed.x ?? 0))}`,
            `${y.title}: ${brief(parsed.y ?? 0)}`,
          ],
        },
      },
    },
  };
}

/** A label for a series that has a tooltip but no place in the legend. */
export const unlisted = (label: string): string => ` ${label}`;
