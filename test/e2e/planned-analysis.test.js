import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { PLANNED } from '../support/planned.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1100, 620]);

const DAY = { ...PLANNED, demand: [40, 130, 160], settings: { methods: 'lagrange' } };

describe.skipIf(!runtime)('on a day with commitment', () => {
  it('Check shows a unit that is off, and a shortfall once another is stopped', async ({ desk }) => {
    await desk.openScenario(DAY);
    await desk.solve(1);
    await desk.tab('Check a dispatch');
    await desk.button('Use the result').click();
    await desk.page.getByText('This dispatch costs $4,400.00 and meets every rule.').waitFor();
    expect(await desk.cell('Set points', 1, 0).innerText()).toBe('off');

    await desk.cell('Set points', 1, 2).click();
    await desk.page.keyboard.type('off\n');
    await desk.page.getByText('This dispatch costs $3,400.00 and has a shortfall.').waitFor();
    expect(await desk.screenText()).toContain('50 MW of demand is not served in period 3.');
  });

  it('What-if prices the starts, names a shortfall, and says how it sweeps', async ({ desk }) => {
    await desk.openScenario(DAY);
    await desk.tab('What-if');
    await desk.button('Sweep the demand').click();
    await desk.page.getByText(/Units start and stop from the initial state/).waitFor();

    await desk.button('Unit outages (N-1)').click();
    await desk.button('Solve each outage').click();
    await desk.page.getByText(/^Shortfall: 10 MW of demand is not served in period 3/).waitFor();

    await desk.button('Cost of constraints').click();
    await desk.button('Relax each constraint').click();
    await desk.page.getByText('Without start and stop costs').waitFor();
    expect((await desk.rows('Cost of constraints'))[1].slice(1, 3)).toEqual(['4,100.00', '300.00']);
  });

  it('Continue carries hours on and stored energy', async ({ desk }) => {
    const [base, peaker, battery] = DAY.units;
    const storage = { energyMax: 10, initial: 4, final: 0 };
    await desk.openScenario({ ...DAY, units: [base, peaker, { ...battery, storage }] });
    await desk.solve(1);
    await desk.create(() => desk.button('Continue from this run').click());
    await desk.page.getByText(/last outputs, hours on or off and stored energy by Lagrange/).waitFor();
    await desk.solve(2);
    const { scenario } = JSON.parse(readFileSync(await desk.export('JSON', 'run.json'), 'utf8'));
    expect(scenario.units.slice(1)).toMatchObject([
      { commitment: { initialHours: 2 }, ramp: { initial: 50 } },
      { storage: { initial: 0, final: 0 } },
    ]);
  });
});
