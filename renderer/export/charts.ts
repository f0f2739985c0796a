// The charts of the printed report.
import type { Run } from '../../core/bridge/records';
import { METHOD_NAMES, type Method } from '../../core/model/result';
import { periodCount } from '../../core/model/scenario';
import { chosenOf } from '../../core/report/verdict';
import { onPaper, palette } from '../components/charts/palette';
import { steps, type Plot } from '../components/charts/plot';
import { plotPng } from '../components/charts/png';
import { convergenceOf, convergencePlot } from '../results/convergence';
import { dayPlots, type TitledPlot } from '../results/day-plots';

/** In CSS pixels, as they fit a landscape A4 page. */
const SIZES = { wide: [1020, 330], half: [495, 200] } as const;

/** One period's outputs, with a step for each unit. */
function outputsPlot({ scenario, results }: Run): Plot {
  const lines = Object.values(results).flatMap(({ method, periods }) =>
    periods.map(({ outputs }) =>
      steps(
        METHOD_NAMES[method],
        outputs,
        palette.value[method],
        method === 'pso' ? { borderDash: [5, 3], order: -1 } : {},
      ),
    ),
  );
  const maxima = steps(
    'Maximum',
    scenario.units.map(({ pMax }) => pMax),
    palette.value['line-strong'],
    { borderWidth: 1, order: 1 },
  );
  const x = { title: 'Unit', periods: scenario.units.map(({ name }) => name), isCentred: true };
  return { x, y: { title: 'Output (MW)', suggestedMin: 0 }, series: [...lines, maxima], hasLegend: true };
}

function plotsOf(run: Run, method: Method): TitledPlot[] {
  const result = chosenOf(run.results, method);
  if (!result) return [];
  const swarm =
    run.trace.length > 0 ? [{ title: 'PSO convergence', plot: convergencePlot(run, convergenceOf(run)) }] : [];
  const outputs =
    periodCount(run.scenario) > 1
      ? dayPlots(run.scenario, run.results, result)
      : [{ title: 'Outputs', plot: outputsPlot(run) }];
  return [...outputs, ...swarm];
}

export function reportCharts(run: Run, method: Method): Promise<{ title: string; png: Uint8Array<ArrayBuffer> }[]> {
  const sizeOf = (k: number) => (k === 0 && periodCount(run.scenario) > 1 ? SIZES.wide : SIZES.half);
  const drawn = onPaper(() =>
    plotsOf(run, method).map(async ({ title, plot }, k) => ({
      title,
      png: await plotPng(plot, sizeOf(k)[0], sizeOf(k)[1]),
    })),
  );
  return Promise.all(drawn);
}
