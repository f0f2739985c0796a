import { describe, expect } from 'vitest';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';
import { issue, openDialog, trip } from './operating.js';
import { cellWith, FLEET_DAY, openDay, yearFiles } from './planning.js';

const it = itAtSize([1100, 620]);

const ask = async (desk, channel, request) =>
  (await desk.page.evaluate(([name, given]) => globalThis.desk.invoke(name, given), [channel, request])).value;
const draftOf = async (desk, id) => (await ask(desk, 'scenario/get', { id })).draft;
const dialogOf = (desk) => desk.page.getByRole('dialog', { name: 'Plan a day' });
const sidebar = (desk) => desk.page.getByRole('navigation');

async function planNext(desk) {
  await desk.button('Plan a day…').click();
  await desk.create(() => desk.button('Create').click());
}

describe.skipIf(!runtime)('planning a day', () => {
  it("takes the day from a year's files and the state from the issued schedule, and remembers the columns", async ({
    desk,
  }) => {
    const dialog = dialogOf(desk);
    await desk.openScenario(FLEET_DAY);
    await desk.solve(1);
    await issue(desk);
    const files = desk.write(yearFiles());

    await desk.page.keyboard.press('ControlOrMeta+T');
    await dialog.getByText('From revision 1 of Tue 14 Jul 2020, the schedule in force.').waitFor();
    await dialog.getByLabel('Period length').selectOption('30');
    await desk.drop(...files);
    await dialog.getByLabel('All', { exact: true }).check();
    await dialog.getByLabel(/^Gas/).fill('5,5');
    await dialog.getByLabel('Add an outage or a derating').selectOption('Peaker');
    await dialog.getByText('Add the outage that you have begun').waitFor();
    await dialog.getByRole('textbox', { name: 'Until' }).fill('1:15');
    await desk.button('Add').click();
    await dialog.getByText('Out 00:00–01:30').waitFor();
    await dialog.getByText('Sun has no forecast, and gives nothing until there is one.').waitFor();
    await dialog.getByText('Nothing is an unconfirmed copy.').waitFor();
    await desk.button('Create and solve').click();
    expect(await desk.verdictOf(2)).toContain('optimal');

    const { scenario, results } = await ask(desk, 'run/get', { id: 2 });
    expect(scenario).toMatchObject({ name: 'Island, 2020-07-15', start: '2020-07-15T00:00:00+01:00' });
    expect([scenario.demand.length, ...scenario.demand.slice(29, 33)]).toEqual([48, 580, 600, 600, 580]);
    expect(scenario.fuels[0].price).toBe(5.5);
    expect(scenario.units).toMatchObject([
      { ramp: { initial: 283 }, commitment: { initialHours: 29 } },
      { commitment: { initialHours: -26 } },
      { capacity: 20 },
      { capacity: 0 },
    ]);
    expect(results.lagrange.periods.every(({ outputs }) => outputs[3] === 0)).toBe(true);
    await desk.page.getByRole('status').getByText('Sun has no forecast').waitFor();

    // The next morning: open, drop, confirm twice, solve.
    await desk.button('Plan the next day…').click();
    await dialog.getByText(/No schedule was issued for Wed 15 Jul 2020\. .* in run 2 ends/).waitFor();
    await desk.drop(...files);
    await dialog.getByText('Demand, as last time').waitFor();
    await dialog.getByLabel('Confirm outages').check();
    await dialog.getByLabel('Confirm fuel prices').check();
    await dialog.getByText('Sun has no forecast').waitFor();
    await desk.button('Create and solve').click();
    await desk.verdictOf(3);
    expect(await desk.page.getByText('Still a copy').count()).toBe(0);
  });

  it('says what is still a copy until it is replaced or confirmed, through a restart', async ({ desk }) => {
    const notice = () => desk.page.getByRole('status').getByText('Still a copy');
    await desk.openScenario(FLEET_DAY);
    await desk.button('Plan a day…').click();
    await dialogOf(desk).getByText('The units start as they do in "Island".').waitFor();
    await dialogOf(desk).getByLabel('Date').fill('2020-10-25');
    await dialogOf(desk).getByText('25 periods: the clocks change').waitFor();
    await desk.create(() => desk.button('Create').click());
    await desk.saved();
    await desk.restart();
    expect(await notice().innerText()).toBe(
      'Still a copy of Tue 14 Jul: demand, forecasts (Wind), initial state, outages, fuel prices.',
    );

    await notice().getByRole('link', { name: 'demand' }).click();
    await desk.cell('Demand by period', 0, 0).click();
    await desk.page.keyboard.type('310\n');
    await expect.poll(() => notice().innerText()).not.toContain('demand');
    await desk.button('Confirm them').click();
    await notice().waitFor({ state: 'detached' });
    await desk.page.getByText('Sun has no forecast').waitFor();
    await desk.menu('undo');
    await notice().waitFor();
  });

  it("starts from a re-dispatch's end, with the fleet of its day, and lists it under that day", async ({ desk }) => {
    await desk.openScenario(FLEET_DAY);
    await desk.solve(1);
    await issue(desk);
    await trip(desk, 'Base', '14:00', 2);
    await issue(desk);

    await desk.button('Plan a day…').click();
    await dialogOf(desk).getByText('From revision 2 of Tue 14 Jul 2020').waitFor();
    await dialogOf(desk).getByText('Base Out all day · as the day before ends').waitFor();
    await desk.button('Make Base available all day').click();
    await desk.create(() => desk.button('Create').click());
    const next = await draftOf(desk, 4);
    expect([next.demand, next.shortfallPrice]).toEqual([FLEET_DAY.demand, undefined]);
    expect(next.units[0]).toEqual({ ...FLEET_DAY.units[0], ramp: { initial: 0 }, commitment: { initialHours: -10 } });
    expect(next.units[1].commitment.initialHours).toBe(10);

    const lines = await sidebar(desk).getByRole('list', { name: 'Days of Island' }).getByRole('button').allInnerTexts();
    expect(lines.join(' | ').replace(/\s+/g, ' ')).toMatch(
      /^Wed 15 Jul 2020 .* \| Tue 14 Jul 2020 .* superseded \| From 14:00 .* Revision 2 in force$/,
    );
  });

  it('says when the day before gets another revision, and takes the state from it', async ({ desk }) => {
    const warning = 'The initial state is not from revision 2 of Tue 14 Jul 2020, which is now in force.';
    const notice = desk.page.getByRole('status').filter({ hasText: 'The initial state is not from' });
    await desk.openScenario(FLEET_DAY);
    await desk.solve(1);
    await issue(desk);
    await planNext(desk);
    await desk.solve(2);
    expect(await notice.count()).toBe(0);
    await openDay(desk, /14 Jul/);
    await desk.tab('Dispatch');
    await trip(desk, 'Base', '14:00', 3);
    await issue(desk);

    await openDay(desk, /15 Jul/);
    await desk.tab('Dispatch');
    await (await openDialog(desk, 'Issue…')).getByText(warning).waitFor();
    await desk.page.keyboard.press('Escape');
    const planned = await draftOf(desk, 3);
    await desk.button('Keep the state').click();
    await notice.waitFor({ state: 'detached' });
    expect(await draftOf(desk, 3)).toEqual(planned);
    await desk.menu('undo');
    await desk.button('Start from revision 2').click();
    await desk.page.getByText('Still out or derated: Base.').waitFor();
    expect(await notice.count()).toBe(0);
    await expect
      .poll(async () => (await draftOf(desk, 3)).units[0])
      .toMatchObject({ online: false, ramp: { initial: 0 }, commitment: { initialHours: -10 } });
  });

  it('applies a correction to the later days in one step, and to no run', async ({ desk }) => {
    await desk.openScenario(FLEET_DAY);
    await planNext(desk);
    await planNext(desk);
    await desk.solve(1);
    await issue(desk);
    await openDay(desk, /16 Jul/);
    await openDay(desk, /15 Jul/);
    await desk.tab('Units');
    await cellWith(desk, '500').click();
    await desk.page.keyboard.type('480\n');
    await desk.page.getByText('Changed in this scenario only: the maximum of Base.').waitFor();
    await desk.button('Apply to 1 later day').click();
    await desk.page.getByText('Applied to 1 later day.').waitFor();

    const maximums = await Promise.all([2, 3, 4].map(async (id) => (await draftOf(desk, id)).units[0].pMax));
    expect(maximums).toEqual([500, 480, 480]);
    expect((await ask(desk, 'run/get', { id: 1 })).scenario.units[0].pMax).toBe(500);
    await openDay(desk, /16 Jul/);
    await cellWith(desk, '480').waitFor();
    await desk.menu('undo');
    await cellWith(desk, '500').waitFor();
  });

  it('makes a day of one period without a start, and refuses a file with periods of its own', async ({ desk }) => {
    await desk.menu('plan-day');
    await dialogOf(desk).getByLabel('Date').fill('2027-06-01');
    await desk.drop(...desk.write({ 'other.json': JSON.stringify(FLEET_DAY) }));
    await dialogOf(desk).getByText('A file brings a whole scenario').waitFor();
    await desk.button('Remove other.json').click();
    await desk.create(() => desk.button('Create').click());
    expect((await draftOf(desk, 2)).demand).toEqual(Array(24).fill(2630));
    await sidebar(desk).getByText('No date').waitFor();
  });
});

describe.skipIf(!runtime)('the first start', () => {
  it('compares the methods in one click, or opens the import', async ({ desk }) => {
    await desk.button(/^Import my data/).click();
    await desk.page.getByRole('dialog', { name: 'Import' }).waitFor();
    await desk.page.keyboard.press('Escape');
    await desk.button(/^Compare PSO with Lagrange/).click();
    await desk.verdictOf(1);
    expect(await desk.screenText()).toMatch(/Lagrange[^]*PSO/);
    expect(await desk.button(/^Import my data/).count()).toBe(0);
  });

  it("plans the example utility's next day", async ({ desk }) => {
    await desk.button(/^Plan a day For/).click();
    await dialogOf(desk).getByText('Thu 11 Mar 2027').waitFor();
    await desk.button('Create and solve').click();
    await desk.verdictOf(1);
    await desk.page.getByText('Still a copy of Wed 10 Mar').waitFor();
    const issuing = await openDialog(desk, 'Issue…');
    await issuing.getByText(/^Still copies: demand, reserve, forecasts/).waitFor();
  });
});
