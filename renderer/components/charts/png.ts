import { Chart } from 'chart.js';
import { pngOf, SCALES, titledPng, type Png } from './picture';
import { type Plot, type Point } from './plot';
import { optionsOf } from './setup';

/** The chart at twice its size, with its title, on the theme's background. */
export function chartPng(chart: Chart<'line', Point[]>, title: string): Promise<Png> {
  const redraw = (ratio: number | undefined) => {
    chart.options.devicePixelRatio = ratio;
    chart.resize();
  };
  return titledPng(title, chart.width, chart.height, (pen) => {
    redraw(SCALES.file);
    pen.drawImage(chart.canvas, 0, 0, chart.width, chart.height);
    redraw(undefined);
  });
}

/** A plot drawn off screen at a size in CSS pixels, for print. The drawing is done by the time this returns. */
export function plotPng(plot: Plot, width: number, height: number): Promise<Png> {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const options = { ...optionsOf(plot), responsive: false, devicePixelRatio: SCALES.print };
  const chart = new Chart(canvas, { type: 'line', data: { datasets: plot.series }, options });
  return pngOf(width, height, SCALES.print, (pen) => {
    pen.drawImage(canvas, 0, 0, width, height);
    chart.destroy();
  });
}
