// The schedule of a large day, what changes between schedules, and Help.
import { loadCase, withoutPso } from '../support/cases.js';
import { plantDay } from '../support/plant-day.js';

/** Compares the last two runs, whichever scenarios they are of. */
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

  const units = day.units.map((unit) => (unit.name === 'Coal 2' ? { ...unit, online: false } : unit));
  const prices = { shortfallPrice: 5000, reserveShortfallPrice: 500 };
  await desk.openScenario({ ...day, ...prices, name: 'Without Coal 2', units });
  await desk.solve(2);
  await visit('schedule-shortfall');
  await compareRuns(desk, 1, 2);
  await visit('compare-changes');

  await desk.openScenario(plantDay(150, 96));
  await desk.solve(3);
  await visit('schedule-150');
  await desk.button('Fold the groups').click();
  await page.getByRole('grid', { name: 'Schedule' }).press('ControlOrMeta+End');
  await visit('schedule-150-folded');
  await page.getByLabel('Filter the schedule').fill('riverside 2 ');
  await visit('schedule-150-filtered');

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
