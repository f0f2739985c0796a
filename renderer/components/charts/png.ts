import { Chart } from 'chart.js';
import { palette } from './palette';
import { type Plot, type Point } from './plot';
import { optionsOf } from './setup';

const SCALE = 2;
const MARGIN = 16;
const TITLE_HEIGHT = 24;
const PRINT_SCALE = 3;

const bytesOf = async (picture: OffscreenCanvas) => new Uint8Array(await (await picture.convertToBlob()).arrayBuffer());

/** Fills the picture with the theme's background first. */
function penOn(picture: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const pen = picture.getContext('2d');
  if (!pen) throw new Error('The chart could not be drawn.');
  pen.fillStyle = palette.value.surface;
  pen.fillRect(0, 0, picture.width, picture.height);
  return pen;
}

/** The chart at twice its size, with its title, on the theme's background. */
export async function chartPng(chart: Chart<'line', Point[]>, title: string): Promise<Uint8Array<ArrayBuffer>> {
  const picture = new OffscreenCanvas(
    SCALE * (chart.width + 2 * MARGIN),
    SCALE * (chart.height + TITLE_HEIGHT + 2 * MARGIN),
  );
  const pen = penOn(picture);
  pen.scale(SCALE, SCALE);
  pen.fillStyle = palette.value.ink;
  pen.font = `600 13px ${Chart.defaults.font.family ?? ''}`;
  pen.fillText(title, MARGIN, MARGIN + 12, chart.width);

  const redraw = (ratio: number | undefined) => {
    chart.options.devicePixelRatio = ratio;
    chart.resize();
  };
  redraw(SCALE);
  pen.drawImage(chart.canvas, MARGIN, MARGIN + TITLE_HEIGHT, chart.width, chart.height);
  redraw(undefined);
  return bytesOf(picture);
}

/** A plot drawn off screen at a size in CSS pixels, for print. The drawing is done by the time this returns. */
export function plotPng(plot: Plot, width: number, height: number): Promise<Uint8Array<ArrayBuffer>> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const options = { ...optionsOf(plot), responsive: false, devicePixelRatio: PRINT_SCALE };
  const chart = new Chart(canvas, { type: 'line', data: { datasets: plot.series }, options });
  const picture = new OffscreenCanvas(canvas.width, canvas.height);
  penOn(picture).drawImage(canvas, 0, 0);
  chart.destroy();
  return bytesOf(picture);
}
