// Results › Lines: the 5-bus example under N-1, a day with overloads, and a network too large to draw.
import { loadCase, withoutPso } from '../support/cases.js';
import { onRandomNetwork } from '../support/networks.js';

/** Waits for the layout too. */
export async function openLines(desk) {
  await desk.tab('Lines');
  await desk.page.getByRole('group', { name: 'Table to show' }).waitFor();
  await desk.page.locator('[role=application][aria-busy=true]').waitFor({ state: 'detached' });
}

/** A scenario on a random network whose branches all have one limit. */
export function onRatedNetwork(scenario, buses, limit) {
  const spread = onRandomNetwork(withoutPso(scenario), buses);
  for (const branch of spread.network.branches) branch.limit = limit;
  return spread;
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

  await desk.openScenario(onRatedNetwork(loadCase('gaing-6-day'), 60, 200));
  await desk.tab('Dispatch');
  await desk.solve(2);
  await openLines(desk);
  await desk.button('Loadings').click();
  await visit('lines-day');

  await desk.openScenario(onRatedNetwork(loadCase('saadat-3'), 2000, 200));
  await desk.tab('Dispatch');
  await desk.solve(3);
  await openLines(desk);
  await visit('lines-large');
}
