// The whole diagram, on the screen's canvas or on a picture's.
import { faded, palette } from '../../components/charts/palette';
import type { Pen } from '../../components/charts/picture';
import type { Geometry, Size } from './geometry';
import type { Item } from './graph';
import { drawLabels } from './labels';
import { BUS_RADIUS, drawBranch, drawBus, stroke } from './marks';
import { LEVELS, type Scene } from './scene';

/** A marked branch also marks the outage after which it is shown. */
function drawHalo(pen: Pen, scene: Scene, { buses, paths, scale }: Geometry, { kind, place }: Item): void {
  const colour = faded(palette.value.ink, palette.value.isDark ? 0.32 : 0.22);
  if (kind === 'bus') {
    pen.beginPath();
    pen.arc(...buses[place], 1.4 * BUS_RADIUS * scale + 5, 0, 2 * Math.PI);
    pen.fillStyle = colour;
    pen.fill();
    return;
  }
  const width = 8 + 7 * scale;
  stroke(pen, paths.get(place) ?? [], colour, width);
  stroke(pen, paths.get(scene.branches[place].outage ?? -1) ?? [], colour, width, [3, 3]);
}

export function drawNetwork(pen: Pen, size: Size, scene: Scene, geometry: Geometry, marked: Item[] = []): void {
  const { buses, paths, scale } = geometry;
  pen.lineJoin = 'round';
  for (const item of marked) drawHalo(pen, scene, geometry, item);
  for (const level of LEVELS)
    for (const [branch, path] of paths)
      if (scene.branches[branch].level === level) drawBranch(pen, path, scene.branches[branch], scale);
  for (const [bus, spot] of buses.entries()) drawBus(pen, spot, scene.buses[bus], scale);
  drawLabels(pen, size, scene, geometry, marked);
}
