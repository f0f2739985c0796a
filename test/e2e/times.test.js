import { describe, expect } from 'vitest';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('data at its times, in the window', () => {
  const GRID = 'Demand by period';
  const rowLabels = (desk) => desk.page.getByRole('grid').getByRole('rowheader').allInnerTexts();
  const column = (desk, k) => Promise.all([0, 1, 2, 3].map((row) => desk.cell(GRID, row, k).innerText()));

  async function pasteAt(desk, k, text) {
    await desk.cell(GRID, 0, k).click();
    await desk.paste(text);
  }

  /** Four hours from 06:00, pasted without dates. */
  async function enterMorning(desk) {
    await desk.create(() => desk.button('New').click());
    await desk.tab('Demand');
    await pasteAt(desk, 0, '06:00\t60\n07:00\t70\n08:00\t80\n09:00\t90');
    await desk.page.getByLabel('First day').fill('2026-06-01');
    await desk.page.getByText('The times have no date').waitFor({ state: 'hidden' });
    await desk.page.getByText('4 periods with a peak of 90 MW').waitFor();
    await desk.button('Import').click();
    await expect.poll(() => rowLabels(desk)).toEqual(['06:00', '07:00', '08:00', '09:00', '+']);
  }

  it('changes the selected column at the pasted times, and names a time that is not in the day', async ({ desk }) => {
    await enterMorning(desk);
    await pasteAt(desk, 1, 'Time\tMW\n08:00\t8\n09:00\t9');
    await desk.page.getByText('New values for Reserve in 2 periods (08:00 and 09:00).').waitFor();
    expect(await column(desk, 0)).toEqual(['60', '70', '80', '90']);
    expect(await column(desk, 1)).toEqual(['0', '0', '8', '9']);

    await pasteAt(desk, 0, '08:00\t1\n09:00\t2\n10:00\t3\n11:00\t4');
    await desk.page.getByText('Row 3: 10:00 is not in the scenario').waitFor();
    expect(await desk.button('Import').isDisabled()).toBe(true);
    await desk.page.getByLabel('The periods too').check();
    await desk.button('Import').click();
    await expect.poll(() => rowLabels(desk)).toEqual(['08:00', '09:00', '10:00', '11:00', '+']);
    expect(await column(desk, 1)).toEqual(['8', '9', '9', '9']);
  });

  it('offers to keep the values at their times when the start or the period length changes', async ({ desk }) => {
    await enterMorning(desk);
    await desk.setting('Start').fill('2026-06-01T07:00');
    await desk.setting('Start').press('Enter');
    await desk.button('Keep them at their times').click();
    await expect.poll(() => column(desk, 0)).toEqual(['70', '80', '90', '90']);

    await desk.setting('Period length').selectOption('30');
    await desk.button('Split each in 2').click();
    await expect.poll(() => column(desk, 0)).toEqual(['70', '70', '80', '80']);
  });
});
