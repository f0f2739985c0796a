// A study's tables, for the window, the command line and the exports.
import { sum } from '../math';
import { periodLabels } from '../model/clock';
import { costUnit, periodCount, periodHours } from '../model/scenario';
import { hasCharges, rowLabels } from '../studies/plan';
import { PRESETS } from '../studies/presets';
import { SCHAFFER } from '../studies/schaffer';
import { errorPercent, statisticsOf } from '../studies/statistics';
import { finishedIn, type Study } from '../studies/study';
import { column, difference, figure, tableOf, type Figure, type Table } from './tables';

/** What the runs' values are in, and how they are shown. Those of F6 span many powers of ten. */
function measureOf({ plan: { subject } }: Study) {
  const isCost = subject !== SCHAFFER;
  return {
    isCost,
    heading: (name: string) => column(name, isCost ? costUnit(subject) : undefined),
    value: (value: number | null | undefined): Figure => ({ value, decimals: 2, isScientific: !isCost }),
  };
}

/** With `withPublished`, each row of a preset has the thesis's under it. */
export function studyTable(study: Study, withPublished = true): Table {
  const { isCost, heading, value } = measureOf(study);
  const labels = rowLabels(study.plan);
  const published = withPublished && study.plan.preset ? PRESETS[study.plan.preset].published : [];
  const ofCost = <T>(...cells: T[]) => (isCost ? cells : []);
  const rows = statisticsOf(study).flatMap((row, k) => {
    const shared = (of: (typeof published)[number] | typeof row) => [
      ...[of.min, of.mean, of.max, of === row && row.runs < 2 ? null : of.stdDev].map(value),
      ...ofCost(figure(of.errorPercent, 4)),
      figure(of.meanIterations, 0),
    ];
    const seconds = figure(row.meanMs === null ? null : row.meanMs / 1000, 3);
    const ours = [
      labels[k],
      figure(row.runs, 0),
      ...shared(row),
      seconds,
      ...ofCost(figure(row.runs > 0 ? row.failedRuns : null, 0), figure(row.maxResidual, 4)),
    ];
    const theirs = published
      .slice(k, k + 1)
      .map((line) => [
        `${labels[k]}, published`,
        figure(20, 0),
        ...shared(line),
        figure(null, 0),
        ...ofCost(figure(null, 0), figure(null, 0)),
      ]);
    return [ours, ...theirs];
  });
  const header = [
    'Setting',
    'Runs',
    ...['Min', 'Mean', 'Max', 'σ'].map(heading),
    ...ofCost(column('Error', '%')),
    'Iterations',
    column('Time', 's a run'),
    ...ofCost(column('Failed', 'runs'), column('Residual', 'MW at most')),
  ];
  return tableOf(header, rows);
}

/** Each finished run of some rows. */
export function trialsTable(study: Study, rows = [...study.trials.keys()]): Table {
  const { isCost, heading, value } = measureOf(study);
  const labels = rowLabels(study.plan);
  const lines = rows.flatMap((row) =>
    finishedIn(study.trials[row]).map(
      ({ seed, value: reached, isFailed, residual, iterations, ms, stoppedBy, spread }) => {
        const above = [spread?.least, spread?.mean, spread?.most].map((excess = NaN) =>
          isCost ? figure((100 * excess) / Math.abs(reached ?? NaN), 4) : value(excess),
        );
        const checked = isCost
          ? [figure(errorPercent(reached, study), 4), figure(residual, 4), isFailed ? 'failed' : 'passed']
          : [];
        return [
          labels[row],
          String(seed),
          value(reached),
          ...checked,
          figure(iterations, 0),
          figure(ms / 1000, 3),
          stoppedBy ?? '',
          ...above,
        ];
      },
    ),
  );
  const spreads = ['least', 'mean', 'most'].map((which) =>
    column('pBest over gBest', `${which}${isCost ? ', %' : ''}`),
  );
  return tableOf(
    [
      'Setting',
      'Seed',
      heading(hasCharges(study.plan.subject) ? 'Cost and shortfall charge' : isCost ? 'Cost' : 'Value'),
      ...(isCost ? [column('Error', '%'), column('Residual', 'MW'), 'Check'] : []),
      'Iterations',
      column('Time', 's'),
      'Stopped by',
      ...spreads,
    ],
    lines,
  );
}

/** The best run's outputs beside the optimum's; over several periods, their energy. */
export function bestTable({ plan: { subject }, best, reference }: Study): Table | undefined {
  if (!best) return undefined;
  const isDay = subject !== SCHAFFER && periodCount(subject) > 1;
  const names = subject === SCHAFFER ? ['x', 'y'] : subject.units.map(({ name }) => name);
  const totalOf = (schedule: number[][] | undefined, unit: number) =>
    schedule && (isDay ? periodHours(subject) : 1) * sum(schedule.map((outputs) => outputs[unit]));
  const measure = subject === SCHAFFER ? undefined : isDay ? 'MWh' : 'MW';
  return tableOf(
    [
      subject === SCHAFFER ? '' : 'Unit',
      { name: 'PSO', unit: measure, method: 'pso' },
      subject === SCHAFFER ? 'Optimum' : { name: 'Lagrange', unit: measure, method: 'lagrange' },
      column('Difference', measure),
    ],
    names.map((name, unit) => {
      const [own, optimal] = [best.schedule, reference?.schedule].map((schedule) => totalOf(schedule, unit));
      return [name, figure(own, 4), figure(optimal, 4), difference(optimal, own, 4)];
    }),
  );
}

/** The best run's outputs in every period, where there are several. */
export function bestScheduleTable({ plan: { subject }, best }: Study): Table | undefined {
  if (!best || subject === SCHAFFER || periodCount(subject) === 1) return undefined;
  const labels = periodLabels(subject);
  return tableOf(
    ['Period', ...subject.units.map(({ name }) => column(name, 'MW'))],
    best.schedule.map((outputs, period) => [labels[period], ...outputs.map((output) => figure(output, 4))]),
  );
}
