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
  type ChartOptions,
  type InteractionModeFunction,
  type LegendItem,
  type PointStyle,
} from 'chart.js';
import annotationPlugin from 'chartjs-plugin-annotation';
import { clamp } from '../../../core/math';
import { brief, precise } from '../../../core/text';
import { palette } from './palette';
import { FONT_FAMILY } from './picture';
import { iterationOf, type Axis, type Plot, type Point, type Series } from './plot';
import { scaleOf } from './scales';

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
Chart.defaults.font = { ...Chart.defaults.font, family: FONT_FAMILY, size: 11 };

export { Chart };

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

/** Legend entries drawn with their series' own dashes. */
function generateLabels({ data }: Chart): LegendItem[] {
  const listed = (data.datasets as Series[]).filter(({ isUnlisted }) => !isUnlisted);
  const patches = (data.datasets as Series[]).flatMap(({ key }): LegendItem[] =>
    key
      ? [{ text: key.text, fontColor: palette.value.ink, pointStyle: 'rect', fillStyle: key.colour, lineWidth: 0 }]
      : [],
  );
  const lines = listed.map(
    ({ label = '', borderColor, borderDash, showLine = true, pointStyle = 'circle' }): LegendItem => ({
      text: label,
      fontColor: palette.value.ink,
      pointStyle: showLine ? 'line' : (pointStyle as PointStyle),
      fillStyle: borderColor as string,
      strokeStyle: borderColor as string,
      lineDash: borderDash as number[],
      lineWidth: 2,
    }),
  );
  return [...patches, ...lines];
}

function tooltipOf({ x, y }: Plot): NonNullable<ChartOptions<'line'>['plugins']>['tooltip'] {
  const spelled = ({ isFine }: Axis, value: number) =>
    isFine ? (value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(2) : precise(value)) : brief(value);
  const { periods } = x;
  return {
    displayColors: false,
    // A stack has many bands, most of them empty at any one time.
    filter: ({ raw }) => (raw as Point).own !== 0,
    itemSort: (a, b) => (b.parsed.y ?? 0) - (a.parsed.y ?? 0),
    callbacks: {
      title: ([item]) => (periods ? `${periods[item.dataIndex]} · ${y.title}` : item.dataset.label),
      label: ({ raw, dataset }) => {
        const point = raw as Point;
        if (periods)
          return `${dataset.label}: ${Number.isNaN(point.own ?? point.y) ? 'none' : spelled(y, point.own ?? point.y)}`;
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
    // The page lays its own cursor over a plot of rows.
    ...(y.rows && { events: [] }),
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
