// The steps of running a day, for the tests and the tour.
import { loadCase, withoutPso } from '../support/cases.js';

export const bar = (desk) => desk.page.getByRole('group', { name: 'Operating day' });

export async function solvedDay(desk, scenario = loadCase('utility-day')) {
  await desk.openScenario(withoutPso(scenario));
  await desk.solve(1);
}

export async function openDialog(desk, button) {
  await bar(desk).getByRole('button', { name: button }).click();
  return desk.page.getByRole('dialog');
}

export async function issue(desk, note = '') {
  const dialog = await openDialog(desk, 'Issue…');
  await dialog.getByLabel('Note').fill(note);
  await dialog.getByRole('button', { name: /^Issue revision/ }).click();
  await bar(desk).getByText('· in force').waitFor();
}

export async function trip(desk, unit, time, run) {
  const dialog = await openDialog(desk, 'Re-dispatch…');
  await dialog.getByLabel('Time').fill(time);
  await dialog.getByLabel(`${unit} tripped`, { exact: true }).check();
  await desk.button('Solve the rest').click();
  return desk.verdictOf(run);
}
