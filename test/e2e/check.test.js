import { describe, expect } from 'vitest';
import { scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1100, 620]);

const scenarioWith = (...names) =>
  scenarioOf(
    150,
    names.map((name, i) => ({ name, pMax: 100, cost: { linear: 10 + i } })),
  );

describe.skipIf(!runtime)('in the smallest window', () => {
  it('Check takes labelled lines, keeps a renamed unit’s set point, and shows the Move column', async ({ desk }) => {
    const setPoints = () => Promise.all([0, 1].map((row) => desk.cell('Set points', row, 0).innerText()));
    await desk.openScenario(scenarioWith('Coal 2', 'Coal 1'));
    await desk.tab('Check a dispatch');
    await desk.cell('Set points', 0, 0).click();
    await desk.paste('Coal 1=90\nCoal 2=60');
    await expect.poll(setPoints).toEqual(['60', '90']);

    await desk.tab('Units');
    await desk.cell('Units', 0, 0).click();
    await desk.page.keyboard.type('North coal 2\n');
    await desk.page.getByLabel('Selected unit').getByLabel('Name').pressSequentially(' south');
    await desk.tab('Check a dispatch');
    await desk.button('Find the optimum and the saving').click();
    await expect.poll(() => desk.cell('Set points', 0, 3).innerText(), { timeout: 30_000 }).toBe('+40.0000');
    expect(await setPoints()).toEqual(['60', '90']);
    const move = await desk.cell('Set points', 0, 3).boundingBox();
    const grid = await desk.page.getByRole('grid', { name: 'Set points' }).boundingBox();
    const pane = await desk.page.locator('div.main-pane').boundingBox();
    expect(move.x + move.width).toBeLessThanOrEqual(Math.min(grid.x + grid.width, pane.x + pane.width));
  });

  it('an exported workbook imports with its names', async ({ desk }) => {
    const names = ['Total', '__proto__', '_x0041_'];
    await desk.openScenario(scenarioWith(...names));
    await desk.solve(1);
    const path = await desk.export('Excel', 'run.xlsx');
    await desk.openScenario(scenarioWith('A', 'B'));
    await desk.answerDialog(path);
    await desk.button('Open file…').click();
    await desk.button('Import').click();
    await desk.tab('Units');
    await expect.poll(() => Promise.all(names.map((_, row) => desk.cell('Units', row, 0).innerText()))).toEqual(names);
  });
});
