// A unit's cost and incremental-cost curves, with its zones.
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { arcCost, arcSlope, costCurve, valvePoints, type Arc } from '../../../core/model/cost';
import type { Unit } from '../../../core/model/scenario';
import { palette } from './palette';
import { series, type Plot, type Point } from './plot';

const SAMPLES = 160;

/** Samples each smooth stretch from end to end, so that kinks and jumps are drawn where they are. */
function sampled(unit: Unit, valueAt: (arc: Arc, output: number, side: 1 | -1) => number): Point[] {
  const { pMin, pMax } = unit;
  return costCurve(unit).flatMap((arc) => {
    const [low, high] = [Math.max(pMin, arc.from), Math.min(pMax, arc.to)];
    const ends = low < high ? [low, ...valvePoints(arc, low, high), high] : [];
    return ends.slice(1).flatMap((to, k) => {
      const steps = Math.max(2, Math.ceil((SAMPLES * (to - ends[k])) / (pMax - pMin)));
      return Array.from({ length: steps + 1 }, (_, step) => {
        const x = ends[k] + ((to - ends[k]) * step) / steps;
        return { x, y: valueAt(arc, x, step === steps ? -1 : 1) };
      });
    });
  });
}

function plotOf(unit: Unit, title: string, points: Point[]): Plot {
  const { zone, ink } = palette.value;
  const annotations = (unit.zones ?? []).map(([xMin, xMax]): AnnotationOptions => ({
    type: 'box',
    xMin,
    xMax,
    backgroundColor: `${zone}44`,
    borderWidth: 0,
    drawTime: 'beforeDatasetsDraw',
  }));
  return {
    x: { title: 'Output (MW)', min: unit.pMin, max: unit.pMax },
    y: { title },
    series: [series(unit.name, points, ink)],
    annotations,
  };
}

export const costPlot = (unit: Unit, currency: string): Plot =>
  plotOf(unit, `Cost (${currency}/h)`, sampled(unit, arcCost));

export const incrementalCostPlot = (unit: Unit, currency: string): Plot =>
  plotOf(unit, `${currency}/MWh`, sampled(unit, arcSlope));
