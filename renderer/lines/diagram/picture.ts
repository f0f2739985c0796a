// The whole network with its legend, for a file or the printed report.
import type { Pen } from '../../components/charts/picture';
import { drawNetwork } from './draw';
import { fitted, geometryOf, type Size } from './geometry';
import type { Graph, Spot } from './graph';
import { legendOf } from './legend';
import type { Scene } from './scene';

export function drawWhole(pen: Pen, size: Size, graph: Graph, spots: Spot[], scene: Scene, currency: string): void {
  const legend = legendOf(scene, currency, size.width);
  const map = { width: size.width, height: size.height - legend.height };
  drawNetwork(pen, map, scene, geometryOf(graph, fitted(graph, spots, map)));
  pen.translate(0, map.height);
  legend.draw(pen);
}
