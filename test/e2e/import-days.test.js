import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { hasPublicFiles, publicFile, publicPath } from '../support/public-files.js';
import { FLEET, forecastsFor, regionalLoad } from '../support/year-tables.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

const MAX_ACTIONS = 12;
const SOLVING_MS = 180_000;

/** From a first start to the schedules of two days. An action is a drop, a click, or the entry of a date. */
async function scheduleTwoDays(desk, paths) {
  const dialog = desk.page.getByRole('dialog');
  const actions = [];
  const act = (name, action) => (actions.push(name), action());
  const runs = [];
  for (const day of ['2020-07-15', '2020-04-15']) {
    await act('drop', () => desk.drop(...paths));
    if (runs.length === 0) await act('all regions', () => dialog.getByLabel('All', { exact: true }).check());
    await act('day', () => dialog.getByLabel('First day').fill(day));
    await dialog.getByText(/^This gives .* 24 periods/).waitFor();
    expect(await dialog.innerText()).not.toContain('no forecast');
    await act('import', () => desk.button('Import').click());
    await act('solve', () => desk.button('Solve').click());
    await desk.page.getByText(`Run ${runs.length + 1} ·`).waitFor();
    await desk.page.getByRole('group', { name: 'Use this run' }).waitFor({ timeout: SOLVING_MS });
    runs.push(JSON.parse(readFileSync(await desk.export('JSON', `${day}.json`), 'utf8')));
  }
  expect(actions.length, actions.join(', ')).toBeLessThanOrEqual(MAX_ACTIONS);
  for (const [k, { scenario, lagrange }] of runs.entries()) {
    expect(scenario.start).toMatch(['2020-07-15T00:00', '2020-04-15T00:00'][k]);
    expect(['optimal', 'feasible']).toContain(lagrange.status);
    expect(lagrange.periods).toHaveLength(24);
    expect(lagrange.periods.some(({ on }) => on.some((isOn, i) => !isOn && scenario.units[i].commitment))).toBe(true);
  }
  return runs.map(({ scenario }) => scenario);
}

describe.skipIf(!runtime)('two committed days from three tables', () => {
  it('of a small fleet', async ({ desk }) => {
    const paths = desk.write({ 'wind.csv': forecastsFor(FLEET), 'load.csv': regionalLoad(), 'gen.csv': FLEET });
    const days = await scheduleTwoDays(desk, paths);
    const figures = ({ demand, units }) => [demand[15], ...units.slice(3).map(({ capacity }) => [capacity].flat()[0])];
    expect(days.map(figures)).toEqual([
      [600, 25, 20, 0],
      [420, 25, 40, 0],
    ]);
    expect(await desk.scenarioNames()).toHaveLength(2);
  });

  it.skipIf(!hasPublicFiles)('of RTS-GMLC', { timeout: 3 * SOLVING_MS }, async ({ desk }) => {
    const [forecasts] = desk.write({ 'DAY_AHEAD_wind.csv': forecastsFor(String(publicFile('rts-gmlc/gen.csv'))) });
    const paths = ['DAY_AHEAD_regional_Load.csv', 'gen.csv'].map((name) => publicPath(`rts-gmlc/${name}`));
    const [july, april] = await scheduleTwoDays(desk, [forecasts, ...paths]);
    expect([july.units.length, april.units.length]).toEqual([158, 158]);
    expect(Math.max(...july.demand)).toBeGreaterThan(1.3 * Math.max(...april.demand));
  });
});
