import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { fleet } from '../support/fleet.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('data that stays with its unit', () => {
  let files = 0;
  const asFile = async (desk) =>
    JSON.parse(readFileSync(await desk.save('Save as scenario file', `${++files}.json`), 'utf8'));
  const order = (desk) => Promise.all([0, 1, 2].map((row) => desk.cell('Units', row, 0).innerText()));

  it('moves with a cut and paste, the buttons and the keys', async ({ desk }) => {
    const { keyboard } = desk.page;
    await desk.openScenario(fleet());
    await desk.cell('Units', 0, 0).click();
    for (const key of ['Shift+End', 'ControlOrMeta+X']) await keyboard.press(key);
    await desk.page.getByText('Paste on another row to move G1 there').waitFor();
    await desk.cell('Units', 3, 0).click();
    await keyboard.press('ControlOrMeta+V');
    await expect.poll(() => order(desk)).toEqual(['G2', 'G3', 'G1']);
    const { units, losses } = await asFile(desk);
    expect([units.length, units[2], losses.B[2]]).toEqual([3, fleet().units[0], [12e-6, 13e-6, 11e-6]]);

    await desk.cell('Units', 2, 2).click();
    await desk.button('Move up').click();
    await keyboard.type('111');
    await keyboard.press('Alt+ArrowUp');
    await expect.poll(() => order(desk)).toEqual(['G1', 'G2', 'G3']);
    const expected = fleet();
    expected.units[0].pMax = 111;
    expect(await asFile(desk)).toMatchObject(expected);
  });

  it('goes to another name only when that is agreed', async ({ desk }) => {
    await desk.openScenario(fleet());
    await desk.cell('Units', 0, 0).click();
    await desk.paste('North\t5\t90');
    await desk.page.getByText('North would take the zones and loss coefficients of G1').waitFor();
    expect(await order(desk)).toEqual(['G1', 'G2', 'G3']);
    await desk.button('Rename and paste').click();
    await expect.poll(() => order(desk)).toEqual(['North', 'G2', 'G3']);
  });

  it('outlasts an import of the same units, whose preview lists what replacing them removes', async ({ desk }) => {
    const dialog = desk.page.getByRole('dialog');
    await desk.openScenario(fleet());
    await desk.button('Import…').click();
    await dialog.getByLabel('Table as text').fill('Name,Pmin,Pmax,Linear\nG2,10,200,2\nG1,10,100,1\nG3,10,300,3');
    await dialog.getByText('3 units were updated by name.').waitFor();
    await dialog.getByLabel('Into').selectOption('replace');
    await dialog.getByRole('status').getByText('the zones of G1').waitFor();
    await dialog.getByLabel('Into').selectOption('update');
    await desk.button('Import').click();
    expect(await asFile(desk)).toMatchObject(fleet());
  });

  it('keeps the base over a change of scale, and mirrors a pasted triangle', async ({ desk }) => {
    await desk.openScenario({ ...fleet(), losses: { ...fleet().losses, baseMva: 250 } });
    for (const scale of ['per-mw', 'per-unit']) {
      await desk.saved();
      await desk.restart();
      await desk.tab('Losses');
      await desk.page.getByLabel('Scale of the coefficients').selectOption(scale);
    }
    await desk.cell('Loss coefficients', 0, 0).click();
    await desk.paste('0.01\t0.02\t0.03\n\t0.04\t0.05\n\t\t0.06');
    await desk.page.getByText('One triangle of B was given').waitFor();
    const { baseMva, B } = (await asFile(desk)).losses;
    expect([baseMva, B[2]]).toEqual([250, [0.03, 0.05, 0.06]]);
  });
});
