import { describe, expect } from 'vitest';
import { hardToProve } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('non-convex systems in the window', () => {
  it('names the fuel in use', async ({ desk }) => {
    await desk.openExample('10-unit multi-fuel');
    await desk.button('196–250').click();
    await desk.page.getByLabel('Fuel', { exact: true }).fill('gas');
    expect(await desk.solve(1)).toContain('Proven optimal: 623.81 $/h.');
    expect((await desk.rows('Dispatch')).slice(0, 2).map((row) => row[4])).toEqual(['gas', 'segment 3']);
  });

  it('checks a pasted dispatch against the optimum, keeps both, and says what the price means at a kink', async ({
    desk,
  }) => {
    await desk.openExample('3-unit valve point');
    await desk.tab('Check a dispatch');
    await desk.inMain(({ clipboard }) => clipboard.writeText('Unit\tMW\nP3\t200\nP1\t400\nP2\t250\nTotal\t850'));
    await desk.button('Paste a dispatch').click();
    await desk.page.getByText(/This dispatch costs [\d,.]+ \$\/h and meets every rule/).waitFor();
    await desk.button('Find the optimum and the saving').click();
    await desk.page.getByText(/Moving to the optimum saves [\d.]+ \$\/h/).waitFor();
    expect(await desk.cell('Set points', 1, 3).innerText()).toBe('+150.0000');

    await desk.cell('Set points', 2, 0).click();
    await desk.page.keyboard.type('204\n');
    await desk.restart();
    await desk.tab('Check a dispatch');
    await desk.page.getByText('G3 is 4 MW above its maximum.').waitFor();
    expect(await desk.screenText()).toContain('Generation is 4 MW above demand plus losses.');

    await desk.tab('Dispatch');
    expect(await desk.verdictOf(1)).toContain('Proven optimal: 8,234.07 $/h.');
    expect(await desk.screenText()).toContain('G3 sits on a kink');
  });

  it('draws the gap during a long search, and reports it when the search is cut short', async ({ desk }) => {
    await desk.openScenario(hardToProve());
    await desk.button('Solve').click();
    await desk.page.getByRole('img', { name: /^Lagrange gap/ }).waitFor();
    expect(await desk.screenText()).toMatch(/nodes · best [\d,.]+ \$\/h · gap [\d.]+%/);

    await desk.openSettings();
    await desk.setting('Time limit').fill('0,3');
    await desk.button('Cancel').click();
    expect(await desk.solve(2)).toMatch(/^Proven within [\d.]+%/);
    expect(await desk.screenText()).toMatch(/The time limit was reached before the proof was complete/);
    expect(await desk.rows('Summary')).toContainEqual(['Gap (%)', expect.stringMatching(/^\d\.\d{4}$/), '–']);
  });
});
