import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { loadCase, withoutPso } from '../support/cases.js';
import { PLANNED, slowToProve, unpriced } from '../support/planned.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);

describe.skipIf(!runtime)('a planned day', { timeout: 180_000 }, () => {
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
