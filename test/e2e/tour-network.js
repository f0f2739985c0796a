// System › Network: empty, being typed, small and large.
import { loadCase, pathOf, scenarioOf } from '../support/cases.js';

export const showTable = (desk, name) =>
  desk.page.getByRole('group', { name: 'Table' }).getByRole('button', { name }).click();

/** Playwright would insert a tab as text. */
export async function typeCells({ page }, text) {
  for (const key of text) await page.keyboard.press(key === '\t' ? 'Tab' : key);
}

/** Buses in a chain, with every other one also joined to the tenth after it, and 160 units. */
export function largeNetwork(size) {
  const {
    baseMva,
    buses: [bus],
    branches: [branch],
  } = loadCase('pjm-5').network;
  const buses = Array.from({ length: size }, (_, k) => ({ ...bus, id: k + 1, pd: k % 7 }));
  const branches = buses.flatMap(({ id }) =>
    (id % 2 === 0 ? [id + 1, id + 10] : [id + 1]).filter((to) => to <= size).map((to) => ({ ...branch, from: id, to })),
  );
  const units = Array.from({ length: 160 }, (_, i) => ({ terminal: { bus: 1 + Math.floor((i * size) / 160) } }));
  const network = { baseMva, buses, branches };
  return scenarioOf(5000, units, { version: 2, name: 'A large network', lineLimits: 'normal', network });
}

export async function networkScreens(desk, visit) {
  await desk.tab('Network');
  await visit('network-empty');
  await desk.button('Add a network').click();
  await showTable(desk, 'Branches');
  await desk.cell('Branches', 0, 1).click();
  await typeCells(desk, '1\t2\t0.1\t250\n2\t3\t');
  await visit('network-typed');

  await desk.openFile(pathOf('examples/pjm-5.json'));
  await desk.tab('Network');
  await desk.cell('Branches', 1, 6).getByRole('img').click();
  await desk.page.getByRole('radio', { name: 'N-1' }).check();
  await visit('network-branches');
  await showTable(desk, 'Units');
  await visit('network-units');
  await showTable(desk, 'Buses');
  await visit('network-buses');
  await desk.button('Delete bus').click();
  await visit('network-consent');
  await desk.button('Keep as it is').click();

  await desk.openScenario(largeNetwork(3000));
  await desk.tab('Network');
  await showTable(desk, 'Branches');
  await desk.page.getByLabel('Search branches').fill('1500');
  await visit('network-large');
  await showTable(desk, 'Units');
  await visit('network-large-units');
}
