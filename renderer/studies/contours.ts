// The swarm over Schaffer's F6, drawn on a square canvas.
import { schaffer, type Frame } from '../../core/studies/schaffer';
import { faded, palette } from '../components/charts/palette';

const LEVELS = 10;

/** The function depends on the distance from the origin alone, so its contours are circles: stronger where it is lower. */
function drawContours(pen: CanvasRenderingContext2D, size: number, reach: number): void {
  const { surface, zone } = palette.value;
  pen.fillStyle = surface;
  pen.fillRect(0, 0, size, size);
  pen.lineWidth = 1;
  for (let radius = 0.5; radius < size * Math.SQRT1_2; radius++) {
    const level = Math.floor(LEVELS * schaffer((2 * reach * radius) / size, 0)) / LEVELS;
    pen.strokeStyle = faded(zone, 0.7 * (1 - level) ** 2);
    pen.beginPath();
    pen.arc(size / 2, size / 2, radius, 0, 2 * Math.PI);
    pen.stroke();
  }
}

/** `reach` is the distance from the origin to each edge. */
export function drawFrame(canvas: HTMLCanvasElement, { positions, bests, leader }: Frame, reach: number): void {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const size = canvas.width;
  const { pso, ink, surface } = palette.value;
  drawContours(pen, size, reach);

  function mark(points: number[][], radius: number, fill: string, stroke: string) {
    if (!pen) return;
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: size / 300 });
    for (const [x, y] of points) {
      pen.beginPath();
      pen.arc((size * (1 + x / reach)) / 2, (size * (1 - y / reach)) / 2, (radius * size) / 400, 0, 2 * Math.PI);
      pen.fill();
      pen.stroke();
    }
  }
  mark(bests, 3, 'transparent', ink);
  mark(positions, 4, pso, surface);
  mark([leader], 8, 'transparent', ink);
}
