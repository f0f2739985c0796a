// Results › Lines: the 5-bus example under N-1, a day with overloads, and a network too large to draw.
import { loadCase, withoutPso } from '../support/cases.js';

/** Waits for the layout too. */
export async function openLines(desk) {
  await desk.tab('Lines');
  await desk.page.getByRole('group', { name: 'Table to show' }).waitFor();
  await desk.page.locator('[role=application][aria-busy=true]').waitFor({ state: 'detached' });
}

/** A scenario on a brick pattern of copies of the 5-bus example's load bus 2 and line 4–5, with its units spread evenly. */
export function onMesh(scenario, size) {
  const { baseMva, buses, branches } = loadCase('pjm-5').network;
  const width = 2 * Math.ceil(Math.sqrt(size / 2)) + 1;
  const ids = Array.from({ length: size }, (_, k) => k + 1);
  const ends = ids.flatMap((id) => [id % width > 0 && [id, id + 1], id % 2 === 1 && [id, id + width]]);
  const network = {
    baseMva,
    buses: ids.map((id) => ({ ...buses[1], id })),
    branches: ends
      .filter((pair) => pair && pair[1] <= size)
      .map(([from, to]) => ({ ...branches[5], from, to, limit: 200 })),
  };
  const units = scenario.units.map((unit, i, { length }) => ({
    ...unit,
    terminal: { bus: 1 + Math.floor((i * size) / length) },
  }));
  return withoutPso({ ...scenario, version: 2, units, network });
}

export async function lineScreens(desk, visit) {
  const { page } = desk;
  await desk.openScenario(withoutPso(loadCase('pjm-5-n-1')));
  await desk.solve(1);
  await visit('lines-dispatch');
  await openLines(desk);
  await visit('lines');
  await desk.button('Binding').click();
  await page.getByRole('row').nth(1).click();
  await visit('lines-binding');
  await desk.button('AC power flow').click();
  await page.getByRole('table', { name: 'AC loadings' }).waitFor();
  await visit('lines-ac');

  await desk.openScenario(onMesh(loadCase('gaing-6-day'), 60));
  await desk.tab('Dispatch');
  await desk.solve(2);
  await openLines(desk);
  await desk.button('Loadings').click();
  await visit('lines-day');

  await desk.openScenario(onMesh(loadCase('saadat-3'), 2000));
  await desk.tab('Dispatch');
  await desk.solve(3);
  await openLines(desk);
  await visit('lines-large');
}
