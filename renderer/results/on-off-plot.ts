// Which units run when: a row for each, with its starts, stops and outages.
import { canRun } from '../../core/model/range';
import type { Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import { isRunning, startsIn, stopsIn } from '../../core/model/solution';
import { palette } from '../components/charts/palette';
import { periodAxis, series, type Plot, type Point, type Series } from '../components/charts/plot';
import { sourcesOf } from './sources';

/** With more units than this, those that neither start nor stop are left out at first. */
export const MAX_ROWS = 20;
const PIXELS = { row: 20, bar: 12, frame: 78 };

export const onOffHeight = (rows: number): number => PIXELS.frame + PIXELS.row * rows;

/** The units with commitment, by fuel and then in the scenario's order; and those of them that go on or off. */
export function onOffUnits(scenario: Scenario, { periods }: Result): { all: number[]; switching: number[] } {
  const periodsOn = scenario.units.map((_, i) => periods.filter((_, t) => isRunning(scenario, periods, t, i)).length);
  const all = sourcesOf(scenario).flatMap(({ units }) => units.filter((i) => scenario.units[i].commitment));
  const switches = (i: number) =>
    periodsOn[i] % periods.length > 0 || startsIn(scenario, periods, 0, i) || stopsIn(scenario, periods, 0, i);
  return { all, switching: all.filter(switches) };
}

/** A line along a row, through the periods that are true. */
function spansOf(row: number, holds: boolean[]): Point[] {
  const y = row + 0.5;
  return holds.flatMap((isTrue, x) => [
    ...(isTrue && !holds[x - 1] ? [{ x, y }] : []),
    ...(isTrue && !holds[x + 1]
      ? [
          { x: x + 1, y },
          { x: x + 1, y: NaN },
        ]
      : []),
  ]);
}

export function onOffPlot(scenario: Scenario, { periods }: Result, units: number[]): Plot {
  const { ink, surface, error } = palette.value;
  const bars = sourcesOf(scenario).flatMap(({ name, colour, units: own }) =>
    units
      .filter((i) => own.includes(i))
      .map((i, k) => {
        const spans = spansOf(
          units.indexOf(i),
          periods.map((_, t) => isRunning(scenario, periods, t, i)),
        );
        const key = k === 0 ? { text: name, colour } : undefined;
        return series(scenario.units[i].name, spans, colour, { borderWidth: PIXELS.bar, isUnlisted: true, key });
      }),
  );
  const outages = units
    .map((i, row) =>
      spansOf(
        row,
        periods.map((_, t) => !canRun(scenario.units[i], t)),
      ),
    )
    .filter((spans) => spans.length > 0)
    .map((spans, k) => series('Outage', spans, error, { borderDash: [3, 3], borderWidth: 2, isUnlisted: k > 0 }));
  function marks(label: string, happensIn: typeof startsIn, look: Partial<Series>): Series {
    const points = periods.flatMap((_, x) =>
      units.flatMap((i, row) => (happensIn(scenario, periods, x, i) ? [{ x, y: row + 0.5 }] : [])),
    );
    const point = { showLine: false, pointRadius: 6, pointHoverRadius: 6, pointBorderColor: surface, borderWidth: 1 };
    return series(label, points, ink, { ...point, clip: false, order: -1, ...look });
  }
  return {
    x: { ...periodAxis(scenario), isOnTop: units.length > MAX_ROWS },
    y: { title: 'Unit', rows: units.map((i) => scenario.units[i].name) },
    series: [
      ...bars,
      ...outages,
      marks('Start', startsIn, { pointStyle: 'triangle' }),
      marks('Stop', stopsIn, { pointStyle: 'rectRot' }),
    ],
    hasLegend: true,
  };
}
