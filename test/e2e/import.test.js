import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { pathOf } from '../support/cases.js';
import { fixture, workbook } from '../support/importing.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('importing in the window', () => {
  const dialog = (desk) => desk.page.getByRole('dialog');
  const unitName = (desk) => desk.cell('Units', 0, 0).innerText();

  it('previews a dropped file, changes nothing until asked, and is one undo step', async ({ desk }) => {
    const dataTransfer = await desk.page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'unidades-15.csv'));
        return transfer;
      },
      [...fixture('unidades-15.csv')],
    );
    await desk.page.dispatchEvent('main', 'drop', { dataTransfer });
    await dialog(desk)
      .getByRole('img', { name: /^Cost curves/ })
      .waitFor();
    expect([await dialog(desk).getByLabel('Column 4 holds').inputValue(), await unitName(desk)]).toEqual([
      'cost.quadratic',
      'G1',
    ]);
    await desk.button('Import').click();
    await expect.poll(() => unitName(desk)).toBe('Térmica 1');
    await desk.button('Undo edit').click();
    expect(await desk.solve(1)).toContain('32,553.30');
  });

  it('asks what is open, marks errors, and takes a changed mapping', async ({ desk }) => {
    await desk.menu('import');
    await dialog(desk).getByLabel('Table as text').and(desk.page.locator(':focus')).waitFor();
    await desk.paste('Unit;Rating today;Note\nG1;1,250;x');
    await dialog(desk).getByLabel('Read as').selectOption('units');
    await dialog(desk).getByText('Nothing can be imported').waitFor();
    await dialog(desk).getByLabel('Table as text').fill('Unit;Pmin;Today\nG1;150;1,250');
    await dialog(desk).getByLabel('Column 3 holds').selectOption('pMax');
    expect(await desk.button('Import').isDisabled()).toBe(true);
    await dialog(desk)
      .getByRole('radio', { name: /^A decimal point/ })
      .check();
    await dialog(desk).getByText('1 unit was updated by name.').waitFor();
    await desk.button('Import').click();
    await expect.poll(() => desk.cell('Units', 0, 2).innerText()).toBe('1250');
  });

  it("asks which of the scenario's units a name stands for, and shows what changes", async ({ desk }) => {
    await desk.menu('import');
    await dialog(desk).getByLabel('Table as text').fill('Unit,Available\nG1,yes\nSecond,no');
    await dialog(desk).getByLabel('Second is').selectOption('G2');
    await dialog(desk).getByRole('region', { name: 'What changes' }).getByText('Unit G2, Online').waitFor();
    expect(await desk.button('Import').isDisabled()).toBe(false);
  });

  it('takes the chosen sheet of a workbook', async ({ desk }) => {
    const path = join(desk.folder, 'load.xlsx');
    writeFileSync(path, workbook({ Monday: [['Load'], [2000], [2100]], Tuesday: [['Load'], [2200], [2300], [2400]] }));
    await desk.answerDialog(path);
    await desk.button('Open file…').click();
    await dialog(desk).getByLabel('Sheet with the demand').selectOption('Tuesday');
    await dialog(desk).getByText('3 periods with a peak of 2,400 MW').waitFor();
    await desk.button('Cancel').click();
  });

  it('saves a template', async ({ desk }) => {
    await desk.menu('import');
    expect(readFileSync(await desk.save('Units template', 'units.csv'), 'utf8')).toContain('Name,Kind,Minimum (MW)');
    await desk.button('Cancel').click();
  });

  it('says how to import a case whose power flow has no solution', async ({ desk }) => {
    const path = join(desk.folder, 'weak.m');
    const text = readFileSync(pathOf('test/fixtures/saadat5.m'), 'utf8');
    writeFileSync(path, text.replace(/baseMVA = 100/, 'baseMVA = 1'));
    await desk.answerDialog(path);
    await desk.button('Open file…').click();
    await dialog(desk).getByText('Only the losses need the power flow').waitFor();
    await dialog(desk).getByLabel('Derive the losses').uncheck();
    await desk.create(() => desk.button('Import').click());
  });

  it('makes a scenario of a case, and refines its losses', async ({ desk }) => {
    await desk.answerDialog(pathOf('test/fixtures/saadat5.m'));
    await desk.button('Open file…').click();
    await dialog(desk).getByText('its power flow loses 3.05 MW').waitFor();
    await desk.create(() => desk.button('Import').click());
    await desk.tab('Losses');
    await desk.button('Refine at this dispatch').click();
    await desk.page.getByText('the formula loses 2.156 MW and the power flow 2.156 MW').waitFor();
    expect(await desk.solve(1)).toContain('Proven optimal: 1,597.00 $/h.');
  });
});
