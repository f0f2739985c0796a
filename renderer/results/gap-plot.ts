// The proof at work: the best cost comes down and the lower bound comes up until they meet.
import type { LiveProgress } from '../../core/bridge/channels';
import type { Run } from '../../core/bridge/records';
import { needsPlanning } from '../../core/model/features';
import { objectiveHeading } from '../../core/report/shortfall';
import { palette } from '../components/charts/palette';
import { series, type Plot } from '../components/charts/plot';

/** A planned day is drawn over time, since HiGHS does most of its work at the first node. */
export function gapPlot({ scenario, results: { lagrange: result } }: Run, bounds: LiveProgress[]): Plot {
  const ending = result?.lagrange ? [{ ...result, steps: result.lagrange.nodes, best: result.objective }] : [];
  const isTimed = needsPlanning(scenario);
  const reports = [...bounds, ...ending].map(({ steps, elapsedMs, best, lowerBound }) => ({
    x: isTimed ? elapsedMs / 1000 : steps,
    best,
    lowerBound,
  }));
  const pointsOf = (figure: 'best' | 'lowerBound') =>
    reports.flatMap(({ x, [figure]: y }) => (y === null ? [] : [{ x, y }]));
  const { lagrange } = palette.value;
  return {
    x: { title: isTimed ? 'Time (s)' : 'Nodes searched', min: 0, max: reports[reports.length - 1].x, isTight: isTimed },
    y: { title: objectiveHeading(scenario) },
    series: [
      series('Best dispatch', pointsOf('best'), lagrange, { stepped: true }),
      series('Lower bound', pointsOf('lowerBound'), lagrange, { borderDash: [5, 4], stepped: isTimed }),
    ],
    hasLegend: true,
  };
}
