// The charts of a PSO study. Each row of the study is a step on their axis, so that any settings can be rows.
import { rounded } from '../../core/math';
import { objectiveHeading } from '../../core/report/shortfall';
import { isByWindow, rowLabels } from '../../core/studies/plan';
import { PRESETS } from '../../core/studies/presets';
import { SCHAFFER } from '../../core/studies/schaffer';
import { errorOf, errorPercent, statisticsOf } from '../../core/studies/statistics';
import { finishedIn, type Study } from '../../core/studies/study';
import { faded, onPaper, palette } from '../components/charts/palette';
import { series, type Axis, type Plot } from '../components/charts/plot';
import { plotPng } from '../components/charts/png';

/** A logarithmic axis has no zero, so a value of F6 below this is drawn on it. */
const MIN_VALUE = 1e-16;

function axesOf({ plan }: Study, title: string): { x: Axis; y: Axis; drawn: (value: number | null) => number } {
  const isLogarithmic = plan.subject === SCHAFFER;
  return {
    x: {
      title: isByWindow(plan) ? 'Window g (iterations)' : 'Setting',
      // A variant's own window would only crowd its name.
      steps: isByWindow(plan) ? plan.rows.map(({ window }) => String(window)) : rowLabels(plan, false),
    },
    y: { title, isLogarithmic, isFine: true },
    drawn: (value) => (value === null ? NaN : isLogarithmic ? Math.max(MIN_VALUE, value) : value),
  };
}

/** The published means are set against our optimum too, so that the two lines are comparable. */
export function errorPlot(study: Study): Plot {
  const { x, y, drawn } = axesOf(study, study.reference?.value === 0 ? 'Mean value' : 'Mean error (%)');
  const { pso, zone } = palette.value;
  const isOrdered = isByWindow(study.plan);
  const pointsOf = (values: (number | null)[]) =>
    values.map((value, row) => ({ x: row + 0.5, y: drawn(value && !y.isLogarithmic ? rounded(value, 3) : value) }));
  const published = study.plan.preset
    ? PRESETS[study.plan.preset].published.map(({ mean }) => errorPercent(mean, study) ?? mean)
    : [];
  const lines = [
    series('Ours', pointsOf(statisticsOf(study).map((row) => errorOf(row, study))), pso, {
      showLine: isOrdered,
      pointRadius: 3.5,
      clip: false,
    }),
    ...(published.length > 0 && study.reference
      ? [
          series('From the published means', pointsOf(published), zone, {
            ...(isOrdered
              ? { borderDash: [5, 4], pointRadius: 3 }
              : { showLine: false, pointRadius: 6, backgroundColor: 'transparent' }),
            clip: false,
          }),
        ]
      : []),
  ];
  return {
    x,
    y: { ...y, ...(!y.isLogarithmic && { suggestedMin: 0, suggestedMax: 0.001 }) },
    series: lines,
    hasLegend: true,
  };
}

export function spreadPlot(study: Study): Plot {
  const { plan, trials, reference } = study;
  const { x, y, drawn } = axesOf(study, plan.subject === SCHAFFER ? 'Value' : objectiveHeading(plan.subject));
  const { pso, lagrange, error } = palette.value;
  const runs = (isFailed: boolean) =>
    trials.flatMap((row, k) =>
      finishedIn(row).flatMap((trial, run) =>
        trial.isFailed === isFailed ? [{ x: k + 0.25 + (0.5 * (run + 0.5)) / plan.runs, y: drawn(trial.value) }] : [],
      ),
    );
  const dots = { showLine: false, pointRadius: 3, clip: false } as const;
  const optimum =
    reference && plan.subject !== SCHAFFER ? [0, trials.length].map((end) => ({ x: end, y: reference.value })) : [];
  const lines = [
    series('A run', runs(false), faded(pso, 0.6), dots),
    series('Failed the check', runs(true), error, { ...dots, pointStyle: 'crossRot', pointRadius: 4 }),
    series(reference?.isProven ? 'Lagrange optimum' : 'Lagrange best', optimum, lagrange, { borderDash: [5, 4] }),
  ];
  const room = optimum.length > 0 && { suggestedMin: optimum[0].y - 0.005, suggestedMax: optimum[0].y + 0.05 };
  return { x, y: { ...y, ...room }, series: lines.filter(({ data }) => data.length > 0), hasLegend: true };
}

/** In CSS pixels, as two fit side by side on a landscape A4 page. */
const PRINTED = { width: 495, height: 240 };

export function printedPlots(study: Study) {
  const drawn = onPaper(() =>
    Object.entries({ 'Error of the mean': errorPlot(study), 'Spread of the runs': spreadPlot(study) }).map(
      async ([title, plot]) => ({ title, png: await plotPng(plot, PRINTED.width, PRINTED.height) }),
    ),
  );
  return Promise.all(drawn);
}
