// What an import would give, at a glance.
import { costAt, costCurve } from '../../core/model/cost';
import { currencyOf, type Draft } from '../../core/model/scenario';
import { palette } from '../components/charts/palette';
import { periodAxis, series, steps, type Plot } from '../components/charts/plot';
import { drawable } from '../units/drawable';

const DRAWN = { units: 60, points: 40 };

/** A misread term shows as a curve far from the others. */
export function costCurvesPlot(draft: Draft): Plot {
  const every = Math.ceil(draft.units.length / DRAWN.units);
  const units = draft.units.filter((_, i) => i % every === 0).flatMap((unit) => drawable(unit, draft) ?? []);
  const lines = units.map((unit) => {
    const curve = costCurve(unit);
    const outputs = Array.from(
      { length: DRAWN.points + 1 },
      (_, k) => unit.pMin + ((unit.pMax - unit.pMin) * k) / DRAWN.points,
    );
    return series(
      unit.name,
      outputs.map((x) => ({ x, y: costAt(curve, x) })),
      palette.value.zone,
      { borderWidth: 1.25 },
    );
  });
  return {
    x: { title: 'Output (MW)', suggestedMin: 0 },
    y: { title: `Cost (${currencyOf(draft)}/h)`, suggestedMin: 0 },
    series: lines,
  };
}

export function profilePlot(draft: Draft): Plot {
  const demand = [draft.demand].flat().map((value) => (Number.isFinite(value) ? Number(value) : null));
  return {
    x: periodAxis(draft),
    y: { title: 'Demand (MW)', suggestedMin: 0 },
    series: [steps('Demand', demand, palette.value.ink)],
  };
}
