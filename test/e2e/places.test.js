// The operator's place on the screen and on the keyboard survives whatever the app does meanwhile.
import { describe, expect } from 'vitest';
import { copyRuns } from '../support/history.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);

describe.skipIf(!runtime)('keeping the place', () => {
  const scrollOf = (desk, selector) => desk.page.locator(selector).evaluate(({ scrollTop }) => scrollTop);
  const focused = (desk) => desk.page.locator(':focus').getAttribute('aria-label');
  const topOf = async (desk, table) => (await desk.page.getByRole('table', { name: table }).boundingBox()).y;

  async function solveDay(desk) {
    await desk.openExample('6 units over 24 hours');
    await desk.solve(1);
  }

  it('stays on a page that is chosen just after Solve', async ({ desk }) => {
    await desk.tab('History');
    await desk.tab('Units');
    await desk.page.evaluate(() =>
      ['button.solve', '#place-results'].forEach((to) => document.querySelector(to).click()),
    );
    await expect.poll(async () => (await desk.rows('Runs'))[0]).toContain('Feasible');
    expect(await desk.page.getByRole('tab', { selected: true }).allInnerTexts()).toEqual(['Results', 'History']);
  });

  it('shows progress without moving the result above it', async ({ desk }) => {
    await desk.solve(1);
    const top = await topOf(desk, 'Summary');
    await desk.startEndlessRun();
    expect(await topOf(desk, 'Summary')).toBe(top);
    await desk.button('Cancel').click();
    await desk.verdictOf(2);
  });

  it('is back at the schedule after solving again', async ({ desk }) => {
    await solveDay(desk);
    await desk.page.locator('.page').evaluate((page) => page.scrollTo(0, 700));
    await desk.solve(2);
    expect(Math.abs((await scrollOf(desk, '.page')) - 700)).toBeLessThan(60);
  });

  it('opens a clicked period without moving the page, also after a key', async ({ desk }) => {
    await solveDay(desk);
    await desk.page.locator('.page').evaluate((page) => page.scrollTo(0, 100));
    for (const period of [1, 3]) {
      await desk.cell('Schedule', 6, period).click();
      await desk.page
        .getByRole('dialog')
        .getByText(`Period ${period + 1}`)
        .first()
        .waitFor();
      await desk.page.keyboard.press('Escape');
    }
    expect(await scrollOf(desk, '.page')).toBe(100);
  });

  it('keeps the last row of a schedule in sight with its headings', async ({ desk }) => {
    await solveDay(desk);
    await desk.page.getByRole('grid').focus();
    await desk.page.keyboard.press('ControlOrMeta+End');
    const page = await desk.page.locator('.page').boundingBox();
    for (const part of ['.cell.active', '.head']) {
      const { y, height } = await desk.page.locator(part).boundingBox();
      expect([y >= page.y, y + height <= page.y + page.height]).toEqual([true, true]);
    }
  });

  it('lists a long history a page at a time, and is back among the old runs after comparing or opening them', async ({
    desk,
  }) => {
    await desk.solve(1);
    // The old runs are of another scenario than the one that is open.
    await desk.openExample('6 units over 24 hours');
    await desk.quit();
    copyRuns(desk.database, 100);
    await desk.start();
    await desk.tab('History');
    await desk.page.getByLabel('Runs of every scenario').check();
    const numbers = async () => (await desk.rows('Runs')).map(([id]) => Number(id));
    const newest = (length) => Array.from({ length }, (_, k) => 100 - k);
    await expect.poll(numbers).toEqual(newest(50));
    await desk.button('Show older runs').press('Enter');
    await expect.poll(numbers).toEqual(newest(100));
    await expect.poll(() => focused(desk)).toBe('Compare run 50');
    expect(await desk.button('Show older runs').count()).toBe(0);

    for (const run of [20, 21]) await desk.page.getByLabel(`Compare run ${run}`).check();
    const top = await scrollOf(desk, '#screen .list');
    expect(top).toBeGreaterThan(1000);
    await desk.button('Compare').press('Enter');
    await desk.page.locator('.page:focus').waitFor();
    await desk.button('All runs').press('Enter');
    await expect.poll(() => focused(desk)).toBe('Compare run 21');
    expect(await scrollOf(desk, '#screen .list')).toBe(top);
    await desk.button('Open run 20').click();
    await desk.verdictOf(20);
    await desk.page.keyboard.press('ControlOrMeta+Shift+H');
    await expect.poll(() => focused(desk)).toBe('Compare run 20');
    expect(await scrollOf(desk, '#screen .list')).toBe(top);
  });
});
