// The first start, planning a day, and a system's days in the sidebar.
import { issue } from './operating.js';
import { cellWith, FLEET_DAY, largeDay, openDay, yearFiles } from './planning.js';

export async function planDayScreens(desk, visit) {
  const dialog = desk.page.getByRole('dialog');
  const isReady = () => dialog.getByText(/^(Still copies|Nothing is)/).waitFor();
  await visit('first-start');
  await desk.button('Plan a day').click();
  await isReady();
  await visit('plan-unissued');
  await desk.page.keyboard.press('Escape');

  await desk.openScenario(FLEET_DAY);
  await desk.solve(1);
  await issue(desk);
  await desk.button('Plan a day…').click();
  await isReady();
  await desk.drop(...desk.write(yearFiles()));
  await dialog.getByLabel('All', { exact: true }).waitFor();
  await visit('plan-question');
  await dialog.getByLabel('All', { exact: true }).check();
  await isReady();
  await dialog.getByLabel('Add an outage or a derating').selectOption('Peaker');
  await visit('plan-files');
  await desk.button('Add').click();
  await desk.button('Create and solve').click();
  await desk.verdictOf(2);
  await visit('plan-solved');

  await openDay(desk, /14 Jul/);
  await desk.tab('Units');
  await cellWith(desk, '500').click();
  await desk.page.keyboard.type('480\n');
  await visit('plan-correction');

  await desk.openScenario(largeDay());
  await desk.button('Plan a day…').click();
  await dialog.getByLabel('Period length').selectOption('15');
  await isReady();
  await visit('plan-large');
  await desk.create(() => desk.button('Create').click());
  await visit('plan-large-created');
}
