// PNG pictures of whatever is drawn on a canvas. The drawing is done by the time each function returns.
import { palette } from './palette';

export type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
export type Png = Uint8Array<ArrayBuffer>;

export const FONT_FAMILY = "'Inter Variable', sans-serif";
export const fontOf = (weight: number, pixels: number): string => `${weight} ${pixels}px ${FONT_FAMILY}`;

/** A picture's pixels for each CSS pixel. */
export const SCALES = { file: 2, print: 3 };
const MARGIN = 16;
const TITLE_HEIGHT = 24;

/** On the theme's background. Sizes are in CSS pixels. */
export async function pngOf(width: number, height: number, scale: number, draw: (pen: Pen) => void): Promise<Png> {
  const picture = new OffscreenCanvas(scale * width, scale * height);
  const pen = picture.getContext('2d');
  if (!pen) throw new Error('The chart could not be drawn.');
  pen.fillStyle = palette.value.surface;
  pen.fillRect(0, 0, picture.width, picture.height);
  pen.scale(scale, scale);
  draw(pen);
  return new Uint8Array(await (await picture.convertToBlob()).arrayBuffer());
}

/** For a file: with a margin, and a title above it. */
export const titledPng = (title: string, width: number, height: number, draw: (pen: Pen) => void): Promise<Png> =>
  pngOf(width + 2 * MARGIN, height + TITLE_HEIGHT + 2 * MARGIN, SCALES.file, (pen) => {
    pen.fillStyle = palette.value.ink;
    pen.font = fontOf(600, 13);
    pen.fillText(title, MARGIN, MARGIN + 12, width);
    pen.translate(MARGIN, MARGIN + TITLE_HEIGHT);
    draw(pen);
  });
