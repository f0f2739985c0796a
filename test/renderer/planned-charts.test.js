import { readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { gapPlot } from '../../renderer/results/gap-plot';
import { onOffUnits } from '../../renderer/results/on-off-plot';
import { scenarioOf } from '../support/cases.js';
import { planned } from '../support/planned.js';

vi.mock('../../renderer/components/charts/palette', () => ({ FUEL_COLOURS: [], palette: { value: {} } }));

it('units keep their rows, whichever runs longest', () => {
  const scenario = scenarioOf([50, 50], [{ commitment: {} }, { commitment: {} }]);
  const periods = [{ outputs: [0, 50] }, { outputs: [0, 50] }];
  expect(onOffUnits(scenario, { periods }).all).toEqual([0, 1]);
});

it('the gap of a planned day is drawn over time, and any other over nodes', () => {
  const { scenario, result } = planned({ elapsedMs: 2500 });
  const bounds = [{ steps: 0, elapsedMs: 500, best: 5e4, lowerBound: null }];
  const placesOf = (each) =>
    gapPlot({ scenario: each, results: { lagrange: result } }, bounds).series[0].data.map(({ x }) => x);
  expect([scenario, scenarioOf(50, [{}])].map(placesOf)).toEqual([
    [0.5, 2.5],
    [0, 1],
  ]);
});

it.each(['light', 'dark'])('the usual fuels and kinds have colours well apart in the %s theme', (theme) => {
  const css = readFileSync('renderer/styles/theme.css', 'utf8').split('@media')[theme === 'light' ? 0 : 1];
  const colours = [...css.matchAll(/--(hydro|wind|solar|storage|tie|fuel-[1-4]): #(\w+)/g)].map(([, name, digits]) => ({
    name,
    channels: digits.match(/../g).map((pair) => parseInt(pair, 16)),
  }));
  const distance = (a, b) => Math.hypot(...a.channels.map((channel, k) => channel - b.channels[k]));
  const close = colours.flatMap((a, k) =>
    colours.slice(0, k).flatMap((b) => (distance(a, b) < 44 ? `${a.name} and ${b.name}` : [])),
  );
  expect([colours.length, close]).toEqual([9, []]);
});
