import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { describe, expect } from 'vitest';
import { scenarioOf, withoutPso } from '../support/cases.js';
import { plantDay } from '../support/plant-day.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';
import { solvedDay, trip } from './operating.js';
import { compareRuns } from './tour-results.js';

const it = itAtSize([1280, 900]);

const UNITS = [
  { name: 'Coal 1', plant: 'North', fuel: 'Coal' },
  { name: 'GT 1', plant: 'South', fuel: 'Gas', pMin: 10, cost: { linear: 30 }, commitment: { initialHours: -1 } },
  { name: 'GT 2', plant: 'North', fuel: 'Gas', cost: { linear: 20 } },
  { name: 'Diesel', fuel: 'Oil', pMin: 10, cost: { linear: 90 }, commitment: { initialHours: -1 } },
];
const dayOf = (demand, start = '2026-03-02T10:00:00Z') =>
  withoutPso(scenarioOf(demand, UNITS, { version: 2, start }), { gap: 0 });

/** Each row's label, energy and outputs, in the order on screen. */
const scheduleRows = (desk) =>
  desk.page
    .getByRole('grid', { name: 'Schedule' })
    .locator('.line')
    .evaluateAll((rows) =>
      rows.sort((a, b) => a.ariaRowIndex - b.ariaRowIndex).map((row) => row.innerText.trim().replace(/\s+/g, ' ')),
    );
const unitRows = async (desk) => (await scheduleRows(desk)).filter((row) => !/\((MW|\$.*?)\)/.test(row));

describe.skipIf(!runtime)("a day's schedule", { timeout: 120_000 }, () => {
  it('comes first, by plant or fuel, with totals, a filter and idle units folded away', async ({ desk }) => {
    const { page } = desk;
    await desk.openScenario(dayOf([80, 150, 240]));
    await desk.solve(1);
    expect(await page.getByRole('tabpanel').getByRole('heading', { level: 3 }).first().innerText()).toBe(
      'Schedule by Lagrange',
    );
    expect((await scheduleRows(desk)).slice(0, 7)).toEqual([
      'Demand (MW) 470.0 80.0 150.0 240.0',
      'North (2) 430.0 80.0 150.0 200.0',
      'Coal 1 280.0 80.0 100.0 100.0',
      'GT 2 150.0 0.0 50.0 100.0',
      'GT 1 40.0 off off 40.0',
      'Never run (1) 0.0 0.0 0.0 0.0',
      'Generation (MW) 470.0 80.0 150.0 240.0',
    ]);
    await page.getByRole('rowheader', { name: 'Never run' }).click();
    await page.getByRole('rowheader', { name: 'Diesel 0.0' }).click();
    await page.getByRole('dialog', { name: 'Why is Diesel not running?' }).waitFor();
    await page.keyboard.press('Escape');

    await page.getByLabel('Group the units').selectOption('By fuel');
    await desk.cell('Schedule', 3, 2).click();
    await page.getByRole('dialog', { name: /^Period 3 \(12:00\)/ }).waitFor();
    await page.keyboard.press('Escape');
    for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key);
    await expect
      .poll(() => unitRows(desk))
      .toEqual(['Coal 1 280.0 80.0 100.0 100.0', 'Gas (2) 190.0 0.0 50.0 140.0', 'Never run (1) 0.0 0.0 0.0 0.0']);

    await page.getByLabel('Filter the schedule').fill('gas');
    await expect.poll(() => unitRows(desk)).toEqual(['GT 1 40.0 off off 40.0', 'GT 2 150.0 0.0 50.0 100.0']);
    expect(await scheduleRows(desk)).toContain('These units (MW) 190.0 0.0 50.0 140.0');
    await page.getByLabel('Filter the schedule').fill('nuclear');
    await page.getByText('No unit matches').waitFor();
  });

  it('is copied in a form that Check reads, which then says what changes', async ({ desk }) => {
    await desk.openScenario(dayOf([80, 150, 240]));
    await desk.solve(1);
    await desk.button('Copy the schedule').click();
    await desk.page.getByText('Copied the schedule').waitFor();
    const copied = (await desk.clipboard()).replace('Coal 1\t80', 'Coal 1\t60').replace('Diesel\t0', 'Diesel\t20');
    await desk.tab('Check a dispatch');
    await desk.page.getByRole('grid').focus();
    await desk.paste(copied);
    await expect
      .poll(() => desk.rows('What changes'))
      .toEqual([
        ['Diesel', 'Stay off', '10:00–11:00', '20.0', 'off', ''],
        ['Coal 1', 'Up', '10:00–11:00', '60.0', '80.0', '+20.0'],
      ]);
  });

  it('of 1,000 units draws only what is in sight, and finds one of them', async ({ desk }) => {
    await desk.openScenario(plantDay(1000, 48));
    await desk.solve(1);
    expect(await desk.page.getByRole('grid', { name: 'Schedule' }).getByRole('row').count()).toBeLessThan(40);
    await desk.page.getByLabel('Filter the schedule').fill('200 unit 5');
    await expect
      .poll(() => unitRows(desk))
      .toEqual([expect.stringMatching(/^Never run/), expect.stringMatching(/off/)]);
  });
});

describe.skipIf(!runtime)('two runs', { timeout: 120_000 }, () => {
  it('of which one is a re-dispatch lead with who must move', async ({ desk }) => {
    await solvedDay(desk, dayOf([80, 150, 190]));
    await trip(desk, 'Coal 1', '11:00', 2);
    await desk.page.getByText('Was: run 1, by Lagrange.').waitFor();
    expect(await desk.page.getByRole('tabpanel').getByRole('heading', { level: 3 }).first().innerText()).toBe(
      'What changes',
    );
    expect(await desk.rows('What changes')).toEqual([
      ['Coal 1', 'Stop', '11:00–13:00', '100.0', 'off', ''],
      ['GT 1', 'Start', '11:00–13:00', 'off', '50.0 to 90.0', ''],
      ['GT 2', 'Up', '11:00–12:00', '50.0', '100.0', '+50.0'],
      ['GT 2', 'Up', '12:00–13:00', '90.0', '100.0', '+10.0'],
    ]);
  });

  it('compare by clock time, with a threshold that is kept', async ({ desk }) => {
    const { page } = desk;
    await desk.openScenario(dayOf([80, 150, 190]));
    await desk.solve(1);
    await desk.openScenario({ ...dayOf([153, 240], '2026-03-02T11:00:00Z'), name: 'Later' });
    await desk.solve(2);
    await compareRuns(desk, 1, 2);
    expect(await desk.rows('What changes')).toEqual([
      ['GT 1', 'Start', '12:00–13:00', 'off', '40.0', ''],
      ['GT 2', 'Up', '11:00–12:00', '50.0', '53.0', '+3.0'],
      ['GT 2', 'Up', '12:00–13:00', '90.0', '100.0', '+10.0'],
    ]);
    expect(await desk.screenText()).toContain('The horizons differ');

    await page.getByLabel('Hide moves under').fill('-1');
    await page.getByText('Give the MW as a number').waitFor();
    await page.getByLabel('Hide moves under').fill('3,5');
    await desk.restart();
    await compareRuns(desk, 1, 2);
    expect(await desk.screenText()).toContain('1 move under 3.5 MW is hidden.');
  });
});

describe.skipIf(!runtime)('a saved chart', { timeout: 120_000 }, () => {
  it('is 7.5 inches wide at 600 dpi, whatever the window, its scale and its theme', async ({ desk }) => {
    await desk.openScenario(dayOf([80, 150, 240]));
    await desk.solve(1);
    const png = readFileSync(await desk.save(/^Save as PNG: Generation/, 'first.png'));
    const at = png.indexOf('pHYs');
    expect([png.readUInt32BE(16), Math.floor(png.readUInt32BE(at + 4) * 0.0254)]).toEqual([4500, 600]);
    expect(png.readUInt32BE(at + 13)).toBe(crc32(png.subarray(at, at + 13)));

    await desk.restart('--force-device-scale-factor=1.5');
    await desk.resize(1100, 620);
    await desk.menu('theme-dark');
    await desk.tab('Dispatch');
    const again = readFileSync(await desk.save(/^Save as PNG: Generation/, 'second.png'));
    expect(again.subarray(0, at + 17)).toEqual(png.subarray(0, at + 17));
    const corner = await desk.inMain(
      ({ nativeImage }, path) => [...nativeImage.createFromPath(path).toBitmap().subarray(0, 4)],
      `${desk.folder}/second.png`,
    );
    expect(corner).toEqual([255, 255, 255, 255]);
  });
});
