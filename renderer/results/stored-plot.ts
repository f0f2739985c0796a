// The energy in each store, from before the first period to the end of the last.
import { sum } from '../../core/math';
import type { Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import { faded, palette } from '../components/charts/palette';
import { DASHES, periodAxis, series, steps, type Plot } from '../components/charts/plot';

export function storedPlot(scenario: Scenario, { periods }: Result): Plot {
  const { storage: colour, zone } = palette.value;
  const stores = scenario.units.flatMap(({ name, storage }, i) =>
    storage
      ? [{ name, size: storage.energyMax, levels: [storage.initial, ...periods.map(({ stored }) => stored?.[i] ?? 0)] }]
      : [],
  );
  const total = {
    name: `All ${stores.length} stores`,
    size: sum(stores.map(({ size }) => size)),
    levels: stores[0].levels.map((_, t) => sum(stores.map(({ levels }) => levels[t]))),
  };
  const drawn = stores.length > DASHES.length ? [total] : stores;
  const lines = drawn.map(({ name, levels }, k) =>
    series(
      name,
      levels.map((y, x) => ({ x, y })),
      colour,
      {
        borderDash: DASHES[k],
        pointHoverRadius: 0,
        ...(drawn.length === 1 && { fill: 'origin', backgroundColor: faded(colour, 0.18) }),
      },
    ),
  );
  const size = steps(
    'Size',
    periods.map(() => drawn[0].size),
    zone,
    { borderWidth: 1, borderDash: [2, 3] },
  );
  return {
    x: periodAxis(scenario),
    y: { title: 'Stored (MWh)', suggestedMin: 0 },
    series: drawn.length === 1 ? [...lines, size] : lines,
    hasLegend: true,
  };
}
