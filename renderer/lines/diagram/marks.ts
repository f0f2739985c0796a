// How one bus and one branch are drawn, in the diagram and in its legend. A loading shows in the stroke's width and the
// arrow's shape as well as in its colour.
import { faded, palette, type Colour } from '../../components/charts/palette';
import type { Pen } from '../../components/charts/picture';
import { middleOf } from './geometry';
import { distance, type Spot } from './graph';
import { isCritical, type BranchMark, type BusMark, type Level } from './scene';

export const STROKES: Record<Level, { colour: Colour; width: number; dash?: number[] }> = {
  out: { colour: 'zone', width: 1.25, dash: [5, 4] },
  unlimited: { colour: 'zone', width: 1.5, dash: [1.5, 2.5] },
  light: { colour: 'line-strong', width: 1.5 },
  medium: { colour: 'loading-medium', width: 2.25 },
  heavy: { colour: 'loading-heavy', width: 3.25 },
  full: { colour: 'loading-limit', width: 4.5 },
  over: { colour: 'error', width: 4.5 },
};

export const BUS_RADIUS = 6;
/** A shorter branch has no room for an arrow, in pixels at a scale of 1. */
const ARROW_ROOM = 34;

export function stroke(pen: Pen, path: Spot[], colour: string, width: number, dash: number[] = []): void {
  pen.beginPath();
  for (const [x, y] of path) pen.lineTo(x, y);
  [pen.strokeStyle, pen.lineWidth] = [colour, width];
  pen.setLineDash(dash);
  pen.stroke();
  pen.setLineDash([]);
}

/** Around the origin, and along x. At a limit it meets a bar, and past one it is doubled. */
function drawArrow(pen: Pen, level: Level, size: number, colour: string): void {
  pen.beginPath();
  for (const tip of level === 'over' ? [0, 1.5 * size] : [0.8 * size]) {
    pen.moveTo(tip, 0);
    pen.lineTo(tip - 1.7 * size, -size);
    pen.lineTo(tip - 1.7 * size, size);
  }
  if (level === 'full') pen.rect(0.8 * size, -size, 0.45 * size, 2 * size);
  pen.fillStyle = colour;
  pen.fill();
}

function drawCross(pen: Pen, size: number, colour: string): void {
  for (const tilt of [-size, size])
    stroke(
      pen,
      [
        [-size, -tilt],
        [size, tilt],
      ],
      colour,
      1.5,
    );
}

export function drawBranch(pen: Pen, path: Spot[], mark: Pick<BranchMark, 'level' | 'direction'>, scale: number): void {
  const { level, direction } = mark;
  const { colour, width, dash } = STROKES[level];
  const isProminent = isCritical(mark) || level === 'out';
  // These must be found at a glance, however small the rest is drawn.
  const own = isProminent ? Math.max(scale, 0.75) : scale;
  const ink = palette.value[colour];
  stroke(pen, path, ink, Math.max(1, width * own), dash);
  const [from, to] = [path[0], path[3]];
  if (level !== 'out' && (direction === 0 || (!isProminent && distance(from, to) < ARROW_ROOM * scale))) return;
  pen.save();
  pen.translate(...middleOf(path));
  pen.rotate(Math.atan2(to[1] - from[1], to[0] - from[0]) + (direction < 0 ? Math.PI : 0));
  if (level === 'out') drawCross(pen, 4 * own, palette.value.muted);
  else drawArrow(pen, level, (2.6 + 0.9 * width) * own, ink);
  pen.restore();
}

/** To be laid over the background. */
export const priceColour = (tint: number): string =>
  faded(palette.value[tint < 0 ? 'price-low' : 'price-high'], Math.abs(tint));

/** A bus with units is a square. */
export function drawBus(pen: Pen, [x, y]: Spot, mark: Pick<BusMark, 'hasUnits' | 'tint'>, scale: number): void {
  const radius = BUS_RADIUS * scale;
  pen.beginPath();
  if (mark.hasUnits) pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  else pen.arc(x, y, 0.9 * radius, 0, 2 * Math.PI);
  for (pen.fillStyle of [palette.value.surface, priceColour(mark.tint)]) pen.fill();
  pen.strokeStyle = palette.value[mark.hasUnits ? 'ink' : 'muted'];
  pen.lineWidth = (mark.hasUnits ? 1.5 : 1) * Math.min(1, scale);
  pen.stroke();
}
