// The results of a day with commitment, fuels and storage.
import { loadCase, withoutPso } from '../support/cases.js';

export async function plannedScreens(desk, visit) {
  const { page } = desk;
  const scrollTo = (name) => page.getByRole('heading', { name, exact: true }).evaluate((each) => each.scrollIntoView());
  const day = withoutPso(loadCase('utility-day'));
  await desk.openScenario(day);
  await desk.solve(1);
  await visit('plan-results');
  await scrollTo('Units on and off');
  await page.getByRole('application').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key);
  await visit('plan-on-off');
  await page.keyboard.press('Enter');
  await desk.button(/wherever it can be$/).click();
  await page.getByRole('heading', { name: /^Forcing/ }).waitFor({ timeout: 60_000 });
  await visit('plan-why');
  await page.keyboard.press('Escape');
  await desk.cell('Schedule', 2, 6).click();
  await visit('plan-period');
  await page.keyboard.press('Escape');
  await scrollTo('Summary');
  await visit('plan-prices');
  await scrollTo('Cost by kind');
  await visit('plan-costs');

  await desk.openScenario({
    ...day,
    name: 'A higher peak',
    demand: day.demand.map((mw) => (mw > 1400 ? mw + 450 : mw)),
  });
  await desk.solve(2);
  await visit('plan-infeasible');
  await desk.button('Solve with the shortfall priced').click();
  await desk.verdictOf(3);
  await visit('plan-shortfall');
}
