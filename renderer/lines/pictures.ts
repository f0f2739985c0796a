// The whole network with its legend, as a PNG file or a picture in the printed report.
import { periodName } from '../../core/model/clock';
import { METHOD_NAMES, type Result } from '../../core/model/result';
import { currencyOf, type BusNetwork, type Scenario } from '../../core/model/scenario';
import { branchFlows, type FlowView } from '../../core/report/flows';
import { busiestPeriod } from '../../core/report/line-details';
import { onPaper } from '../components/charts/palette';
import { pngOf, SCALES, titledPng, type Pen, type Png } from '../components/charts/picture';
import { drawNetwork } from './diagram/draw';
import { fitted, geometryOf, type Size } from './diagram/geometry';
import { graphOf } from './diagram/graph';
import { layoutOf } from './diagram/layout';
import { legendOf } from './diagram/legend';
import { sceneOf, type Scene } from './diagram/scene';

/** In CSS pixels. The last two fit a landscape A4 page. */
const SIZES = {
  file: { width: 1200, height: 800 },
  half: { width: 495, height: 290 },
  page: { width: 1020, height: 640 },
};
/** A network this small shares its row with a chart. */
const MAX_BUSES_ON_HALF = 14;

/** A picture that leaves the window says how the page's controls stood. */
export function diagramTitle(scenario: Scenario, { method, periods }: Result, period: number, view: FlowView): string {
  const when = periods.length > 1 ? ` in ${periodName(scenario, period, 'period')}` : '';
  const outages = scenario.lineLimits === 'n-1' && view === 'outages' ? ' after the worst outages' : '';
  return `Line loadings${outages}${when}, by ${METHOD_NAMES[method]}`;
}

async function drawingOf(scenario: Scenario, network: BusNetwork, scene: Scene, { width, height }: Size) {
  const graph = graphOf(network);
  const spots = await layoutOf(graph);
  return (pen: Pen) => {
    const legend = legendOf(scene, currencyOf(scenario), width);
    const map = { width, height: height - legend.height };
    drawNetwork(pen, map, scene, geometryOf(graph, fitted(graph, spots, map)));
    pen.translate(0, map.height);
    legend.draw(pen);
  };
}

export async function savedDiagram(title: string, scenario: Scenario, network: BusNetwork, scene: Scene): Promise<Png> {
  const size = SIZES.file;
  const draw = await drawingOf(scenario, network, scene, size);
  return onPaper(() => titledPng(title, size.width, size.height, draw));
}

/** Of a day, the busiest period. */
export async function printedDiagram(scenario: Scenario, network: BusNetwork, result: Result) {
  const period = busiestPeriod(scenario, result);
  const own = result.periods[period];
  const isWide = network.buses.length > MAX_BUSES_ON_HALF;
  const size = isWide ? SIZES.page : SIZES.half;
  const draw = await drawingOf(scenario, network, sceneOf(scenario, own, branchFlows(scenario, own, period)), size);
  const png = await onPaper(() => pngOf(size.width, size.height, SCALES.print, draw));
  return { title: diagramTitle(scenario, result, period, 'outages'), png, isWide };
}
