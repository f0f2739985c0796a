// The first start, planning a day, and a system's days in the sidebar.
import { issue, trip } from './operating.js';
import { cellWith, FLEET_DAY, largeDay, openDay, yearFiles } from './planning.js';

export async function planDayScreens(desk, visit) {
  const dialog = desk.page.getByRole('dialog');
  const isReady = () => dialog.getByText(/^(Still copies|Nothing is)/).waitFor();
  await visit('first-start');
  await desk.button(/^Plan a day For/).click();
  await isReady();
  await visit('plan-unissued');
  await desk.page.keyboard.press('Escape');

  await desk.openScenario(FLEET_DAY);
  await desk.solve(1);
  await issue(desk);
  await desk.button('Plan a day…').click();
  await isReady();
  await desk.drop(...desk.write({ 'load.csv': 'Time,North,South\n00:00,120,200\n12:00,150,260\n18:00,170,290' }));
  await dialog.getByText('load.csv needs an answer').waitFor();
  await visit('plan-question');
  await desk.drop(...desk.write(yearFiles()));
  await desk.button(/^wind.csv/).waitFor();
  await dialog.getByLabel('All', { exact: true }).check();
  await isReady();
  await dialog.getByLabel('Add an outage or a derating').selectOption('Peaker');
  await dialog.getByRole('textbox', { name: 'Until' }).fill('6');
  await visit('plan-files');
  await desk.button('Add').click();
  await desk.button('Create and solve').click();
  await desk.verdictOf(2);
  await issue(desk);
  await trip(desk, 'Base', '14:20', 3);
  await issue(desk);
  await openDay(desk, /15 Jul/);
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
