import type { Run } from '../../core/bridge/records';
import { costUnit } from '../../core/model/scenario';
import { objectiveHeading } from '../../core/report/shortfall';
import { palette } from '../components/charts/palette';
import { iterationAt, iterationAxis, series, type Plot } from '../components/charts/plot';

export type Convergence = [iteration: number, best: number][];

/** A gap below this is drawn on it, since a logarithmic axis has no zero. */
const MIN_GAP = 0.001;

export const convergenceOf = ({ trace }: Run): Convergence => trace.map(({ iteration, best }) => [iteration, best]);

export function convergencePlot(run: Run, convergence: Convergence, showsGap = false): Plot {
  const { pso, lagrange } = palette.value;
  const { scenario, results, settings } = run;
  const reference = results.lagrange?.objective ?? null;
  const referenceName = results.lagrange?.status === 'optimal' ? 'Lagrange optimum' : 'Lagrange best';
  const label = settings.variant === 'repair' ? 'PSO best' : 'PSO best, with its penalty';
  const last = Math.max(1, convergence.at(-1)?.[0] ?? 1);
  const x = iterationAxis(last);
  const swarm = (valueOf: (best: number) => number) =>
    series(
      label,
      convergence.map(([iteration, best]) => ({ x: iterationAt(iteration), y: valueOf(best) })),
      pso,
      { stepped: true, clip: false },
    );

  if (showsGap && reference !== null) {
    const y = { title: `Above the ${referenceName} (${costUnit(scenario)})`, min: MIN_GAP, isLogarithmic: true };
    return { x, y, series: [swarm((best) => Math.max(MIN_GAP, best - reference))], hasLegend: true };
  }
  // An axis of at least a cent keeps rounding from looking like progress.
  const y = {
    title: objectiveHeading(scenario),
    ...(reference !== null && { suggestedMin: reference - 0.005, suggestedMax: reference + 0.05 }),
  };
  const optimum =
    reference === null
      ? []
      : [
          series(
            referenceName,
            [0, last].map((end) => ({ x: iterationAt(end), y: reference })),
            lagrange,
            { borderDash: [5, 4] },
          ),
        ];
  return { x, y, series: [...optimum, swarm((best) => best)], hasLegend: true };
}
