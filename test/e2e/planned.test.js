import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { loadCase, withoutPso } from '../support/cases.js';
import { PLANNED, slowToProve, unpriced } from '../support/planned.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);

describe.skipIf(!runtime)('a planned day', { timeout: 180_000 }, () => {
  it('follows a new gas price, is exported, and is there after a restart', async ({ desk }) => {
    const costOf = async () => (await desk.rows('Summary')).find(([name]) => name === 'Cost ($)')[1];
    const gasOf = async () =>
      Number((await desk.rows('Cost by fuel')).find(([name]) => name === 'Gas')[1].replace(',', ''));
    const scheduleOf = () => desk.page.getByRole('grid', { name: 'Schedule' }).innerText();
    await desk.openExample("A utility's day");
    await desk.openSettings();
    await desk.setting('Run PSO').uncheck();
    await desk.setting(/^Gap/).fill('0');
    await desk.setting('Time limit').fill('120');
    expect(await desk.solve(1)).toBe('Proven optimal: $603,695.');
    expect(await costOf()).toBe('603,695.16');
    const before = { gas: await gasOf(), schedule: await scheduleOf() };

    await desk.tab('Fuels');
    await desk.cell('Fuels', 1, 1).click();
    await desk.page.keyboard.type('8\n');
    await desk.solve(2);
    const cost = await costOf();
    expect(await gasOf()).toBeLessThan(before.gas);
    expect(await scheduleOf()).not.toBe(before.schedule);

    const { scenario, lagrange } = JSON.parse(readFileSync(await desk.export('JSON', 'day.json'), 'utf8'));
    expect([scenario.fuels[1].price, lagrange.cost.toFixed(2)]).toEqual([8, cost.replace(',', '')]);
    expect(readFileSync(await desk.export('Excel', 'day.xlsx'), 'latin1')).toMatch(/^PK/);
    expect(readFileSync(await desk.export('PDF', 'day.pdf'), 'latin1')).toMatch(/^%PDF/);

    await desk.restart();
    await desk.tab('History');
    await desk.button('Open run 1').waitFor();
    expect((await desk.rows('Runs')).map((row) => row.slice(3, 5))).toEqual([
      [`$${cost}`, 'Proven optimal'],
      ['$603,695.16', 'Proven optimal'],
    ]);
    await desk.button('Open run 1').click();
    await desk.verdictOf(1);
    expect(await gasOf()).toBe(before.gas);
  });

  it('is solved with its shortfall priced, and says so everywhere', async ({ desk }) => {
    await desk.openScenario(withoutPso(unpriced()));
    expect(await desk.solve(1)).toMatch(/^Infeasible/);
    await desk.page.getByLabel(/^Shortfall price/).fill('500');
    await desk.button('Solve with the shortfall priced').click();
    expect(await desk.verdictOf(2)).toBe('Shortfall: 40 MW of demand is not served in period 3.');
    expect(await desk.screenText()).toContain('Proven optimal: $4,400.00. The shortfall charge of $20,000 is not');
    expect(await desk.rows('Shortfall')).toEqual([['3', '200.00', '40.00']]);
    await desk.page.getByRole('img', { name: /^Generation by Lagrange, with a shortfall/ }).waitFor();
    await desk.tab('History');
    await desk.page.getByRole('cell', { name: 'Shortfall, proven optimal' }).waitFor();
  });

  it('offers the same for a single hour that is short of capacity', async ({ desk }) => {
    await desk.openScenario(withoutPso({ ...loadCase('gaing-6'), demand: 2000 }));
    await desk.solve(1);
    await desk.button('Solve with the shortfall priced').click();
    expect(await desk.verdictOf(2)).toMatch(/^Shortfall: [\d.]+ MW of demand is not served\.$/);
    expect(await desk.screenText()).toContain('There is no price during a shortfall');
  });

  it('says by keyboard why a unit is off, and what running it would cost', async ({ desk }) => {
    const { page } = desk;
    await desk.openScenario(withoutPso({ ...PLANNED, demand: [40, 130, 160] }));
    await desk.solve(1);
    await page.getByRole('application').focus();
    await page.keyboard.press('Enter');
    const dialog = page.getByRole('dialog', { name: 'Why is Peaker not running?' });
    expect(await dialog.innerText()).toContain('Off: economic.');
    await desk.button('Force it on in this period').click();
    await dialog.getByText('Forcing Peaker on in period 1 costs $200.00 more.').waitFor();
    expect(await desk.rows('What changes')).toEqual([
      ['Peaker', '2 → 3', '', '+20.0', '+400'],
      ['Base', '', '', '-20.0', '-200'],
    ]);
  });

  it('shows whole figures for a unit that begins off, and opens the question that a button asks', async ({ desk }) => {
    const { page } = desk;
    const units = Array.from({ length: 20 }, (_, k) => ({ name: `G${k}`, pMin: 0, pMax: 1, cost: { linear: 1 } }));
    const late = { name: 'A', pMin: 100, pMax: 900, cost: { linear: 9 }, commitment: { initialHours: -1 } };
    await desk.openScenario(
      withoutPso({ ...PLANNED, fuels: undefined, demand: [20, 800, 800], units: [late, ...units] }),
    );
    await desk.solve(1);
    const cell = desk.cell('Schedule', 1, 1);
    expect(await cell.evaluate((each) => [each.innerText, each.scrollWidth > each.clientWidth])).toEqual([
      '780.0',
      false,
    ]);

    await desk.button('Why is this unit not running?').click();
    await page.getByRole('dialog', { name: 'Why is A not running?' }).waitFor();
    await page.keyboard.press('Escape');
    await cell.click();
    await desk.button(/^Why is (A|this unit) running\?$/).click();
    await page.getByRole('dialog', { name: 'Why is A running?' }).waitFor();
  });

  it('shows the best schedule during the search, and keeps it on Cancel', async ({ desk }) => {
    const { page } = desk;
    await desk.openScenario(slowToProve());
    await desk.button('Solve').click();
    await page.getByRole('heading', { name: /^Best so far: \$/ }).waitFor({ timeout: 120_000 });
    await page.getByRole('img', { name: /^Units on and off/ }).waitFor();
    await desk.button('Cancel').click();
    expect(await desk.verdictOf(1)).toMatch(/^(Proven within|Feasible by Lagrange)/);
    expect(await desk.screenText()).toMatch(/was cancelled before the proof/);
    expect(await page.getByRole('alert').count()).toBe(0);
    await desk.tab('History');
    await page.getByRole('cell', { name: /, cancelled$/ }).waitFor();
  });

  it("exports Lagrange's result while PSO is still running", async ({ desk }) => {
    await desk.openExample('15 units with zones and ramps');
    await desk.startEndlessRun();
    const { lagrange, pso } = JSON.parse(readFileSync(await desk.export('JSON', 'run.json'), 'utf8'));
    expect([lagrange.status, pso]).toEqual(['optimal', null]);
    await desk.button('Cancel').click();
  });
});
