import { sum } from '../../core/math';
import type { FilledDay } from '../../core/model/daily-inputs';
import { periodCount, valueIn, type Entry, type Series } from '../../core/model/scenario';
import { capitalised } from '../../core/text';
import { palette } from '../components/charts/palette';
import { periodAxis, steps, type Plot } from '../components/charts/plot';

/** What is still a copy is dashed. */
export function forecastPlot({ draft, copies }: FilledDay): Plot {
  function line(label: string, parts: Series<Entry>[], colour: string, isCopy: boolean) {
    const totals = Array.from({ length: periodCount(draft) }, (_, t) =>
      sum(parts.map((part) => +valueIn(part, t) || 0)),
    );
    return steps(isCopy ? `${label} (copy)` : label, totals, colour, isCopy ? { borderDash: [5, 3] } : {});
  }
  const copied = new Set(copies.flatMap(({ topic, name, isMissing }) => (isMissing ? [] : `${topic} ${name}`)));
  const forecasts = (['wind', 'solar'] as const).flatMap((kind) => {
    const units = draft.units.filter((unit) => unit.kind === kind);
    const parts = units.map(({ capacity = 0 }) => capacity);
    const isCopy = units.some(({ name }) => copied.has(`forecasts ${name}`));
    return units.length > 0 ? [line(capitalised(kind), parts, palette.value[kind], isCopy)] : [];
  });
  return {
    x: periodAxis(draft),
    y: { title: 'Power (MW)', suggestedMin: 0 },
    hasLegend: true,
    series: [line('Demand', [draft.demand], palette.value.ink, copied.has('demand ')), ...forecasts],
  };
}
