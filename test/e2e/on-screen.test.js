import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { hardToProve, loadCase, scenarioOf } from '../support/cases.js';
import { pdfText, recordsIn, workbookIn } from '../support/read-back.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1100, 620]);

describe.skipIf(!runtime)('what a result on screen stands for', { timeout: 300_000 }, () => {
  /** The tables that are wider than the room in their cards. */
  const clipped = (desk) =>
    desk.page
      .locator('.card table')
      .evaluateAll((tables) =>
        tables.filter((table) => table.offsetWidth > table.parentElement.offsetWidth).map((table) => table.ariaLabel),
      );

  it('fits long names, large figures and fuels in their cards', async ({ desk }) => {
    const units = ['Coal 2', 'Riverside combined cycle block 3 north', 'W'.repeat(60)].map((name, i) => ({
      name,
      pMax: 9000,
      cost: { quadratic: 0.01, linear: 1000 * (i + 1) },
      ramp: { up: 900, down: 900, initial: 5000 },
    }));
    for (const [run, scenario] of [scenarioOf(15_000, units), loadCase('multifuel-10')].entries()) {
      await desk.openScenario(scenario);
      await desk.solve(run + 1);
      await expect.poll(() => clipped(desk)).toEqual([]);
      await desk.tab('Demand');
      await desk.page.getByRole('table', { name: 'Capacity' }).waitFor();
      await expect.poll(() => clipped(desk)).toEqual([]);
    }
  });

  it('tints only a derating above the maximum, and keeps toasts off the hint and to their scenario', async ({
    desk,
  }) => {
    await desk.openScenario(scenarioOf([50, 60, 70], [{ pMax: 100, derating: [null, 120, 90] }]));
    await desk.tab('Outages');
    const hint = desk.page.locator('.hint');
    await desk.cell('Availability', 0, 1).click();
    await hint.getByText('above the maximum').waitFor();
    await desk.cell('Availability', 0, 2).click();
    await hint.getByText('Use the buttons').waitFor();

    await desk.tab('Demand');
    await desk.cell('Demand by period', 0, 0).click();
    await desk.paste('51\n52');
    const toast = desk.page.locator('.toast');
    const gap = async () => {
      const [above, below] = await Promise.all([toast.boundingBox(), hint.boundingBox()]);
      return below.y - above.y - above.height;
    };
    await expect.poll(gap).toBeGreaterThan(0);
    await desk.create(() => desk.button('New').click());
    expect(await toast.count()).toBe(0);
  });

  it('exports and continues from the method that is shown', async ({ desk }) => {
    const units = [0.01, 0.02, 0.03, 0.04].map((quadratic) => ({
      cost: { quadratic, linear: 10, valve: { amplitude: 30, frequency: 0.3 } },
      ramp: { up: 90, down: 90 },
    }));
    await desk.openScenario(scenarioOf([150, 200], units));
    await desk.openSettings();
    await desk.setting('Particles').fill('2');
    await desk.setting('Max iterations').fill('1');
    await desk.solve(1);
    expect(await desk.screenText()).toContain('Solved with these units online.');
    expect(await clipped(desk)).toEqual([]);

    await desk.page.getByRole('radio', { name: 'PSO' }).check();
    expect(readFileSync(await desk.export('CSV', 'day.csv'), 'utf8')).toContain(
      ',pso,feasible,with these units online',
    );
    expect(await pdfText(readFileSync(await desk.export('PDF', 'day.pdf')))).toMatch(
      /Generation by PSO[^]*Schedule by PSO/,
    );
    const { Sheets } = workbookIn(readFileSync(await desk.export('Excel', 'day.xlsx')));
    const [shown, other] = [Sheets.Schedule, Sheets['Lagrange schedule']].map(
      (sheet) => recordsIn(sheet)[1]['G1 (MW)'],
    );
    expect(shown).not.toBeCloseTo(other, 2);

    await desk.create(() => desk.button('Continue from this run').click());
    await desk.tab('Units');
    expect(Number(await desk.cell('Units', 0, 6).innerText())).toBeCloseTo(shown, 2);
  });

  it('warns of the repeat of a run that the time limit cut short', async ({ desk }) => {
    await desk.openScenario(hardToProve());
    await desk.openSettings();
    await desk.setting('Time limit').fill('0.2');
    await desk.solve(1);
    await desk.tab('History');
    await desk.button('Repeat run 1').click();
    await desk.verdictOf(2);
    expect(await desk.screenText()).toContain('Run 1 was cut short by the time limit, so this repeat of it may give');
    expect(await clipped(desk)).toEqual([]);
    await desk.solve(3);
    expect(await desk.screenText()).not.toContain('this repeat');
  });

  it('traces a trade-off again that ran out of time', async ({ desk }) => {
    async function limitTo(seconds) {
      await desk.openSettings();
      await desk.setting('Time limit').fill(seconds);
      await desk.page.keyboard.press('Escape');
    }
    await desk.openScenario(loadCase('emission-6'));
    await desk.tab('Emissions');
    await limitTo('0.001');
    await desk.button('Trace the trade-off').click();
    await desk.page.getByText('Some solves ran out of time').waitFor();
    expect(await desk.screenText()).not.toContain('also the cleanest');

    await limitTo('600');
    await desk.button('Trace again').click();
    await desk.page.locator('input[type=range][max="20"]').waitFor();
    expect(await desk.screenText()).not.toContain('ran out of time');
  });

  it('marks a study stale while the scenario differs, and fits its runs in the window', async ({ desk }) => {
    await desk.tab('PSO studies');
    const heightOf = async (label) => (await desk.page.locator('label', { hasText: label }).boundingBox()).height;
    expect(await heightOf('Runs of each')).toBe(await heightOf('Values of g'));
    await desk.setting('Values of g').fill('10');
    await desk.setting('Runs of each').fill('2');
    await desk.button('Start the study').click();
    await desk.button('Runs CSV').waitFor();
    expect(await clipped(desk)).toEqual([]);
    expect(await desk.screenText()).not.toContain('Stale');

    const stale = desk.page.getByText('Stale: the scenario has changed since this study.');
    await desk.page.getByLabel('Demand in MW').fill('2600');
    await stale.waitFor();
    await desk.page.getByLabel('Demand in MW').fill('2630');
    await stale.waitFor({ state: 'detached' });
  });
});
