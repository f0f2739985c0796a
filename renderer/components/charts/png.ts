import { Chart } from 'chart.js';
import { palette, type Point } from './setup';

const SCALE = 2;
const MARGIN = 16;
const TITLE_HEIGHT = 24;

/** The chart at twice its size, with its title, on the theme's background. */
export async function chartPng(chart: Chart<'line', Point[]>, title: string): Promise<Uint8Array<ArrayBuffer>> {
  const picture = new OffscreenCanvas(
    SCALE * (chart.width + 2 * MARGIN),
    SCALE * (chart.height + TITLE_HEIGHT + 2 * MARGIN),
  );
  const pen = picture.getContext('2d');
  if (!pen) throw new Error('The chart could not be drawn.');
  pen.fillStyle = palette.value.surface;
  pen.fillRect(0, 0, picture.width, picture.height);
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
  return new Uint8Array(await (await picture.convertToBlob()).arrayBuffer());
}
