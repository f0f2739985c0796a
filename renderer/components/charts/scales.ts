// An axis as a scale of Chart.js, with ticks that suit its kind.
import type { Scale } from 'chart.js';
import { sum } from '../../../core/math';
import { shortNames } from '../../../core/short-names';
import { brief } from '../../../core/text';
import { palette } from './palette';
import { iterationAt, iterationOf, type Axis } from './plot';

function iterationTicks(scale: Scale) {
  const decades = Array.from({ length: 12 }, (_, power) => iterationAt(10 ** power));
  scale.ticks = [0, ...decades.filter((place) => place < 0.88 * scale.max), scale.max].map((value) => ({ value }));
}

const MAX_TICKS = 7;
const MAX_LABEL = 24;

/** Powers of ten, evenly apart. */
function decadeTicks(scale: Scale) {
  const [least, most] = [Math.ceil(Math.log10(scale.min) - 1e-9), Math.floor(Math.log10(scale.max) + 1e-9)];
  if (!(most >= least)) return;
  const step = Math.ceil((most - least + 1) / MAX_TICKS);
  scale.ticks = Array.from({ length: Math.floor((most - least) / step) + 1 }, (_, k) => ({
    value: 10 ** (least + k * step),
  }));
}

/** Ticks this many periods apart fall on round hours, whatever the length of a period. */
const PERIOD_STEPS = [1, 2, 3, 4, 6, 12, 24, 48, 96, 288, 672];

function periodTicks(scale: Scale, labels: string[], offset: number) {
  const room = 10 + (6 * sum(labels.map((label) => label.length))) / labels.length;
  const step = PERIOD_STEPS.find((each) => (each * scale.chart.width) / labels.length > 1.2 * room) ?? labels.length;
  scale.ticks = [...labels.keys()]
    .filter((period) => period % step === 0)
    .map((period) => ({ value: period + offset }));
}

export function scaleOf({
  title,
  isLogarithmic,
  isIterations,
  rows,
  isOnTop,
  isTight,
  steps,
  periods = steps,
  isCentred = Boolean(steps),
  ...range
}: Axis) {
  const { ink, muted, line } = palette.value;
  const shared = {
    ...range,
    ...(isOnTop && ({ position: 'top' } as const)),
    title: { display: true, text: title, color: muted, padding: 2 },
    grid: { color: line },
    border: { color: line },
  };
  const ticks = { color: muted, maxRotation: 0, ...(isTight && { includeBounds: false }) };
  if (rows) {
    const labels = shortNames(rows, MAX_LABEL);
    const callback = (row: string | number) => labels[Math.floor(Number(row))];
    const afterBuildTicks = (scale: Scale) => void (scale.ticks = rows.map((_, row) => ({ value: row + 0.5 })));
    return {
      ...shared,
      type: 'linear',
      title: { display: false },
      min: 0,
      max: rows.length,
      reverse: true,
      afterBuildTicks,
      ticks: { color: ink, autoSkip: false, callback },
    } as const;
  }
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
  if (!isLogarithmic) return { ...shared, type: 'linear', ticks: { ...ticks, maxTicksLimit: MAX_TICKS } } as const;
  const callback = (value: string | number) =>
    Number(value) < 1e-3 ? Number(value).toExponential(0) : brief(Number(value));
  return { ...shared, type: 'logarithmic', afterBuildTicks: decadeTicks, ticks: { ...ticks, callback } } as const;
}
