// Charts drawn off screen, so that neither the window's size nor the screen's scale bears on them.
import { Chart } from 'chart.js';
import { FIGURE_WIDTH, pngOf, SCALES, titledPng, type Pen, type Png } from './picture';
import { type Plot } from './plot';
import { optionsOf } from './setup';

/** In CSS pixels. The greatest keeps a picture within what a canvas can hold. */
const FIGURE_HEIGHT = { usual: 360, most: 20_500 };

function drawPlot(pen: Pen, plot: Plot, width: number, height: number, scale: number): void {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const options = { ...optionsOf(plot), responsive: false, devicePixelRatio: scale };
  const chart = new Chart(canvas, { type: 'line', data: { datasets: plot.series }, options });
  pen.drawImage(canvas, 0, 0, width, height);
  chart.destroy();
}

/** For a file. Only a plot of rows keeps the height that it has on screen. */
export function figurePng(plot: Plot, title: string, heightOnScreen: number): Promise<Png> {
  const height = plot.y.rows ? Math.min(heightOnScreen, FIGURE_HEIGHT.most) : FIGURE_HEIGHT.usual;
  return titledPng(title, FIGURE_WIDTH, height, (pen, scale) => drawPlot(pen, plot, FIGURE_WIDTH, height, scale));
}

/** At a size in CSS pixels, for print. The drawing is done by the time this returns. */
export const plotPng = (plot: Plot, width: number, height: number): Promise<Png> =>
  pngOf(width, height, SCALES.print, (pen) => drawPlot(pen, plot, width, height, SCALES.print));
