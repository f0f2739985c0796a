import { describe, expect } from 'vitest';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('changes to the horizon, in the window', () => {
  const GRID = 'Demand by period';
  const demand = (desk) => Promise.all([0, 1, 2, 3].map((row) => desk.cell(GRID, row, 0).innerText()));
  const periods = (desk) => desk.page.getByLabel('Periods', { exact: true });

  async function setStart(desk, clock) {
    await desk.setting('Start').fill(clock);
    await desk.setting('Start').press('Enter');
  }

  /** A day in Berlin whose demand is 200 MW plus the hour. */
  async function enterDay(desk) {
    await desk.create(() => desk.button('New').click());
    await desk.tab('Demand');
    await desk.setting('Time zone').selectOption('Europe/Berlin');
    await setStart(desk, '2026-03-20T00:00');
    await desk.cell(GRID, 0, 0).click();
    await desk.paste(Array.from({ length: 24 }, (_, hour) => 200 + hour).join('\n'));
    await expect.poll(() => periods(desk).inputValue()).toBe('24');
  }

  it('keeps the times from before the first of several changes', async ({ desk }) => {
    await enterDay(desk);
    await setStart(desk, '2026-03-20T06:00');
    await setStart(desk, '2026-03-20T07:00');
    await desk.button('Keep them at their times').click();
    await expect.poll(() => demand(desk)).toEqual(['207', '208', '209', '210']);

    await desk.setting('Period length').selectOption('30');
    await desk.setting('Period length').selectOption('15');
    await desk.button('Split each in 4').click();
    await expect.poll(() => periods(desk).inputValue()).toBe('96');
    expect(await demand(desk)).toEqual(['207', '207', '207', '207']);
  });

  it('keeps clock times on a short day, and carries the offer past other changes of length', async ({ desk }) => {
    await enterDay(desk);
    await setStart(desk, '2026-03-29T00:00');
    await desk.button('Whole day').click();
    await expect.poll(() => demand(desk)).toEqual(['200', '201', '203', '204']);
    expect(await periods(desk).inputValue()).toBe('23');

    await desk.setting('Period length').selectOption('30');
    await desk.button('Whole day').click();
    await desk.button('Split each in 2').click();
    await expect.poll(() => demand(desk)).toEqual(['200', '200', '201', '201']);

    await setStart(desk, '2026-03-29T06:00');
    await desk.button('Leave them in their rows').click();
    await desk.button('Keep them at their times').waitFor({ state: 'hidden' });
  });

  it('previews dotted times, and asks about those that could be values', async ({ desk }) => {
    await enterDay(desk);
    await desk.paste('01.00\t333\n02.00\t334');
    await desk.page.getByText('taken for clock times').waitFor();
    await desk.button('Import').click();
    await expect.poll(() => demand(desk)).toEqual(['200', '333', '334', '203']);

    await desk.cell(GRID, 0, 0).click();
    await desk.paste('3.00\t335');
    await desk.page.getByRole('radio', { name: /^Clock times/ }).check();
    await desk.button('Import').click();
    await expect.poll(() => demand(desk)).toEqual(['200', '333', '334', '335']);
  });

  it('keeps what is being typed in Periods or Start through a crash', async ({ desk }) => {
    await enterDay(desk);
    for (const [label, text] of [
      ['Periods', '48'],
      ['Start', '2026-03-21T06:00'],
    ]) {
      const field = () => desk.page.getByLabel(label, { exact: true });
      await field().fill(text);
      await desk.saved();
      await desk.kill();
      await desk.start();
      await expect.poll(() => field().and(desk.page.locator(':focus')).inputValue()).toBe(text);
      await desk.page.keyboard.press('Enter');
    }
    await desk.button('Keep them at their times').waitFor();
    expect(await desk.page.getByRole('grid').getAttribute('aria-rowcount')).toBe('50');
  });

  it('gives what is being typed in Periods to its own scenario before a command', async ({ desk }) => {
    await enterDay(desk);
    await periods(desk).fill('5');
    await desk.create(() => desk.menu('duplicate'));
    await desk.tab('Demand');
    expect(await periods(desk).inputValue()).toBe('5');
    await periods(desk).fill('7');
    await desk.create(() => desk.menu('new'));
    await desk.tab('Demand');
    expect(await periods(desk).inputValue()).toBe('1');
  });

  it('keeps the start when its field is left half filled', async ({ desk }) => {
    await enterDay(desk);
    await desk.setting('Start').press('Backspace');
    await desk.page.getByText('Finish the date to save it').waitFor();
    await periods(desk).click();
    await desk.page.getByText('Start was not changed').waitFor();
    expect(await desk.setting('Start').inputValue()).toBe('2026-03-20T00:00');
  });
});
