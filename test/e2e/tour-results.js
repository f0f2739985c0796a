// The schedule of a large day, what changes between schedules, and Help.
import { loadCase, withoutPso } from '../support/cases.js';
import { plantDay } from '../support/plant-day.js';
import { trip } from './operating.js';

/** The runs may be of any scenarios. */
export async function compareRuns(desk, ...runs) {
  await desk.tab('History');
  await desk.page.getByLabel('Runs of every scenario').check();
  for (const run of runs) await desk.page.getByLabel(`Compare run ${run}`).check();
  await desk.button('Compare').click();
  await desk.page.getByRole('heading', { name: 'What changes' }).waitFor();
}

export async function resultScreens(desk, visit) {
  const { page } = desk;
  const day = withoutPso(loadCase('utility-day'));
  await desk.openScenario(day);
  await desk.solve(1);
  await visit('schedule');
  await desk.tab('Check a dispatch');
  await desk.button('Use the result').click();
  await desk.cell('Set points', 0, 3).click();
  await page.keyboard.type('200\n');
  await page.getByRole('heading', { name: 'What changes' }).evaluate((each) => each.scrollIntoView());
  await visit('check-changes');

  await desk.tab('Dispatch');
  await trip(desk, 'Coal 1', '14:20', 2);
  await visit('redispatch-changes');
  await page.getByRole('grid', { name: 'Schedule' }).evaluate((grid) => grid.scrollIntoView({ block: 'center' }));
  await visit('schedule-shortfall');
  await compareRuns(desk, 1, 2);
  await visit('compare-changes');
  await page.getByText(/^The horizons differ/).evaluate((note) => note.scrollIntoView());
  await visit('compare-horizons');

  await desk.openScenario(plantDay(150, 96));
  await desk.solve(3);
  await visit('schedule-150');
  await desk.button('Fold the groups').click();
  await page.getByRole('grid', { name: 'Schedule' }).press('ControlOrMeta+End');
  await visit('schedule-150-folded');
  await page.getByLabel('Filter the schedule').fill('riverside 2 ');
  await visit('schedule-150-filtered');

  await trip(desk, 'Riverside 1 unit 1', '14:20', 4);
  await visit('redispatch-changes-150');

  await page.keyboard.press('F1');
  await page.getByRole('heading', { name: "Operator's guide" }).waitFor();
  await visit('help');
  await page
    .getByRole('navigation', { name: 'Pages of the guide' })
    .getByRole('link', { name: /^Import/ })
    .first()
    .click();
  await visit('help-picture');
}
