// The charts of the printed report.
import type { Request } from '../../core/bridge/channels';
import type { Run } from '../../core/bridge/records';
import { FIRST_PAGE_UNITS } from '../../core/exports/print-style';
import { METHOD_NAMES, type Method, type Result } from '../../core/model/result';
import { periodCount, type Scenario } from '../../core/model/scenario';
import { hasFlows } from '../../core/report/flows';
import { chosenOf } from '../../core/report/verdict';
import { shortNames } from '../../core/short-names';
import { onPaper, palette } from '../components/charts/palette';
import { steps, type Plot } from '../components/charts/plot';
import { plotPng } from '../components/charts/png';
import { isDrawable } from '../lines/diagram/graph';
import { convergenceOf, convergencePlot } from '../results/convergence';
import { dayPlots, withShortfalls, type TitledPlot } from '../results/day-plots';
import { MAX_ROWS, onOffHeight, onOffPlot, onOffUnits } from '../results/on-off-plot';

/** In CSS pixels, as they fit a landscape A4 page. */
const SIZES = {
  wide: { width: 1020, height: 280 },
  low: { width: 1020, height: 200 },
  half: { width: 495, height: 200 },
};

/** In letters, series, lines, and CSS pixels a line. */
const LEGEND = { letters: 28, fitting: 4, lines: 2, line: 22 };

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

interface Printed extends TitledPlot {
  width: number;
  height: number;
  isOfSolver?: boolean;
}

/** In parts that fit a page. Of a large fleet, only the units that start or stop. */
function onOffParts(scenario: Scenario, result: Result): Printed[] {
  const { all, switching } = onOffUnits(scenario, result);
  const [units, title] = all.length > MAX_ROWS ? [switching, 'Units that start or stop'] : [all, 'Units on and off'];
  return Array.from({ length: Math.ceil(units.length / MAX_ROWS) }, (_, part) => {
    const rows = units.slice(part * MAX_ROWS, (part + 1) * MAX_ROWS);
    const plot = withShortfalls(onOffPlot(scenario, result, rows), result);
    return { title, plot, ...SIZES.half, height: onOffHeight(rows.length) };
  });
}

/** A long legend gets short names, and room of its own. */
function halfWide({ plot, ...rest }: TitledPlot): Printed {
  const labels = shortNames(
    plot.series.map(({ label = '' }) => label),
    LEGEND.letters,
  );
  const series = plot.series.map((each, k) => ({ ...each, label: labels[k] }));
  const lines = Math.max(0, Math.ceil((series.length - LEGEND.fitting) / 2));
  return {
    ...rest,
    plot: { ...plot, series },
    ...SIZES.half,
    height: SIZES.half.height + Math.min(LEGEND.lines, lines) * LEGEND.line,
  };
}

function plotsOf(run: Run, method: Method): Printed[] {
  const result = chosenOf(run.results, method);
  if (!result) return [];
  const half = (plots: TitledPlot[]) => plots.map(halfWide);
  const swarm =
    run.results.pso && run.trace.length > 0
      ? [{ title: 'PSO convergence', plot: convergencePlot(run, convergenceOf(run)), isOfSolver: true }]
      : [];
  if (periodCount(run.scenario) === 1) return half([{ title: 'Outputs', plot: outputsPlot(run) }, ...swarm]);
  const [stack, ...others] = dayPlots(run.scenario, run.results, result);
  return [
    { ...stack, ...(run.scenario.units.length > FIRST_PAGE_UNITS ? SIZES.low : SIZES.wide) },
    ...onOffParts(run.scenario, result),
    ...half([...others, ...swarm]),
  ];
}

type ReportPicture = Request<'file/exportPdf'>['charts'][number];

/** None, or the diagram. */
async function networkPictures({ scenario, results }: Run, method: Method): Promise<ReportPicture[]> {
  const [{ network }, result] = [scenario, chosenOf(results, method)];
  if (!network || !isDrawable(network) || !result || !hasFlows(result)) return [];
  const { printedDiagram } = await import('../lines/pictures');
  return [await printedDiagram(scenario, network, result)];
}

export async function reportCharts(run: Run, method: Method): Promise<ReportPicture[]> {
  const drawn = onPaper(() =>
    plotsOf(run, method).map(async ({ title, plot, width, height, isOfSolver }) => ({
      title,
      isOfSolver,
      png: await plotPng(plot, width, height),
    })),
  );
  return [...(await Promise.all(drawn)), ...(await networkPictures(run, method))];
}
