import { describe, expect } from 'vitest';
import { scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);
const form = (desk) => desk.page.getByRole('complementary', { name: 'Selected unit' });

describe.skipIf(!runtime)('a day that is planned in the window', () => {
  it('starts with the fields of planning folded away, and is not stale once solved', async ({ desk }) => {
    await desk.openScenario(scenarioOf(50, [{ commitment: {} }]));
    await desk.tab('Demand');
    await desk.setting(/^Shortfall price/).waitFor();
    await desk.openScenario(scenarioOf(50, [{}, {}]));
    await desk.tab('Demand');
    expect(await desk.setting(/^Shortfall price/).isVisible()).toBe(false);
    await desk.page.getByText('Shortfall and reserve').press('Enter');
    await desk.setting(/^Shortfall price/).waitFor();

    await desk.tab('Units');
    expect(await form(desk).getByLabel('Heat curve').count()).toBe(0);
    await desk.button('More').click();
    await form(desk).getByLabel('Heat curve').waitFor();
    await form(desk).getByRole('checkbox', { name: 'Commitment' }).click();
    await desk.solve(1);
    expect(await desk.page.locator('main').innerText()).not.toMatch(/stale/i);

    await desk.tab('Units');
    await form(desk).getByLabel('Valve ripple').waitFor();
    await form(desk).getByRole('combobox', { name: 'Kind' }).selectOption('storage');
    const efficiency = form(desk).getByLabel(/^Charge efficiency/);
    await efficiency.pressSequentially('94%\n');
    expect([await efficiency.inputValue(), await form(desk).getByLabel('Valve ripple').count()]).toEqual(['0.94', 0]);
  });

  it('keeps its schedule through an outage, and its periods through an undo', async ({ desk }) => {
    const fixed = { minimum: [28.6, 30, 0], derating: [28.6, 30, null] };
    await desk.openScenario(scenarioOf([50, 60, 70], [fixed, { energy: { max: 500 } }]));
    const row = () => Promise.all([0, 1].map((period) => desk.cell('Availability', 0, period).innerText()));
    await desk.tab('Outages');
    await desk.button('Take offline').click();
    await desk.cell('Availability', 0, 1).click({ modifiers: ['Shift'] });
    await desk.button('Restore').click();
    await expect.poll(row).toEqual(['=28.6', '=30']);
    await desk.button('Restore').click();
    await expect.poll(row).toEqual(['', '']);

    await desk.tab('Demand');
    const periods = desk.page.getByLabel('Periods', { exact: true });
    async function shorten() {
      await periods.fill('2');
      await periods.press('Enter');
      await desk.page.getByText(/^Period 3 was removed, with its demand\. .* the energy budget of G2/).waitFor();
    }
    await shorten();
    await desk.button('Undo').click();
    await expect.poll(() => desk.cell('Demand by period', 2, 0).innerText()).toBe('70');
    await shorten();
    await desk.setting(/^Shortfall price/).fill('900');
    await desk.button('Undo').waitFor({ state: 'detached' });
  });
});
