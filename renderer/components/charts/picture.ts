// PNG pictures of whatever is drawn on a canvas. The drawing is done by the time each function returns.
import { withResolution } from '../../../core/formats/png';
import { palette } from './palette';

export type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
export type Png = Uint8Array<ArrayBuffer>;

export const FONT_FAMILY = "'Inter Variable', sans-serif";
export const fontOf = (weight: number, pixels: number): string => `${weight} ${pixels}px ${FONT_FAMILY}`;

/** A picture's pixels for each CSS pixel. */
export const SCALES = { print: 3 };
const MARGIN = 16;
const TITLE_HEIGHT = 24;

/** A saved picture is as wide as a journal's two columns, 190 mm. */
const FIGURE_INCHES = 7.5;
/** Between its margins, in CSS pixels. At this width a chart's labels print at 8 points. */
export const FIGURE_WIDTH = 96 * FIGURE_INCHES - 2 * MARGIN;
/** One that is longer than a page, as a chart with a row for each of many units, would be too large at the finer. */
const DPI = { page: 600, longer: 300 };
const PAGE_INCHES = 10;

/** On the theme's background. Sizes are in CSS pixels. */
export async function pngOf(width: number, height: number, scale: number, draw: (pen: Pen) => void): Promise<Png> {
  const picture = new OffscreenCanvas(Math.round(scale * width), Math.round(scale * height));
  const pen = picture.getContext('2d');
  if (!pen) throw new Error('The chart could not be drawn.');
  pen.fillStyle = palette.value.surface;
  pen.fillRect(0, 0, picture.width, picture.height);
  pen.scale(scale, scale);
  draw(pen);
  return new Uint8Array(await (await picture.convertToBlob()).arrayBuffer());
}

/** For a file: with a margin and a title, at a figure's size and resolution. `draw` is told the scale. */
export async function titledPng(
  title: string,
  width: number,
  height: number,
  draw: (pen: Pen, scale: number) => void,
): Promise<Png> {
  const [across, down] = [width + 2 * MARGIN, height + TITLE_HEIGHT + 2 * MARGIN];
  const dpi = (FIGURE_INCHES * down) / across > PAGE_INCHES ? DPI.longer : DPI.page;
  const scale = (dpi * FIGURE_INCHES) / across;
  const png = await pngOf(across, down, scale, (pen) => {
    pen.fillStyle = palette.value.ink;
    pen.font = fontOf(600, 13);
    pen.fillText(title, MARGIN, MARGIN + 12, width);
    pen.translate(MARGIN, MARGIN + TITLE_HEIGHT);
    draw(pen, scale);
  });
  return withResolution(png, dpi);
}
