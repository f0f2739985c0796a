// Issuing a day's schedule, and re-dispatching it after a trip.
import { loadCase } from '../support/cases.js';
import { issue, largeDay, openDialog, solvedDay } from './operating.js';

export async function operatingScreens(desk, visit) {
  const { page } = desk;
  await solvedDay(desk);
  await openDialog(desk, 'Issue…');
  await visit('issue');
  await page.keyboard.press('Escape');
  await issue(desk, 'Day-ahead plan');
  const dialog = await openDialog(desk, 'Re-dispatch…');
  await dialog.getByLabel('Time').fill('14:20');
  await dialog.getByLabel('Coal 1 tripped').check();
  await dialog.getByLabel('CCGT 2 derated').fill('200');
  await dialog.getByLabel('Present outputs').fill('Coal 2\t205\nDam\t60');
  await visit('redispatch');
  await desk.button('Solve the rest').click();
  await desk.verdictOf(2);
  await visit('redispatch-results');
  await openDialog(desk, 'Issue…');
  await visit('issue-shortfall');
  await page.keyboard.press('Escape');
  await issue(desk, 'Coal 1 tripped at 14:20 on a boiler tube leak, and CCGT 2 is held to 200 MW');
  await visit('issued');
  await desk.tab('History');
  await page.getByRole('table', { name: 'Runs' }).waitFor();
  await visit('history-revisions');
  await desk.tab('Initial state');
  await visit('initial-state-planned');
}

export async function largeOperatingScreens(desk, visit) {
  const { page } = desk;
  await solvedDay(desk, largeDay());
  await openDialog(desk, 'Issue…');
  await page.getByRole('dialog').getByLabel('Start').fill(loadCase('utility-day').start.slice(0, 16));
  await visit('issue-no-start');
  await desk.button('Set the start and solve').click();
  await desk.button('Issue revision 1').click();
  const dialog = await openDialog(desk, 'Re-dispatch…');
  await visit('redispatch-large');
  await dialog.getByLabel('Time').fill('14:20');
  await dialog.getByLabel('Find a unit').fill('pecem 12');
  await page.keyboard.press('Enter');
  await dialog.getByLabel('Porto do Pecém 120 derated').fill('20');
  await dialog.getByLabel('Present outputs').fill('Jorge Lacerda 2\t205\nJorge Lacerda 3\t60');
  await visit('redispatch-errors');
  await dialog.getByLabel('Porto do Pecém 120 derated').fill('60');
  await dialog.getByLabel('Present outputs').fill('');
  await desk.button('Solve the rest').click();
  await desk.verdictOf(3);
  await visit('redispatch-large-results');
}
