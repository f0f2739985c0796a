import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { casePath, loadCase } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('editing', () => {
  let files = 0;
  const asFile = async (desk) =>
    JSON.parse(readFileSync(await desk.save('Save as scenario file', `${++files}.json`), 'utf8'));
  const cellText = (desk, grid, row, column) => desk.cell(grid, row, column).innerText();
  const press = (desk, key) => desk.page.keyboard.press(key);

  it('takes a block from a spreadsheet as one undo step, and selects, copies and edits its cells', async ({ desk }) => {
    await desk.create(() => desk.button('New').click());
    await desk.page.getByLabel('Demand in MW').fill('99,5');
    await desk.cell('Units', 0, 0).click();
    await desk.paste('Norte\t10\t1.250\t0,008\t7,125\t200\r\nSul\t10\t80\t0,009\t6,3\t180\r\n');
    await expect.poll(() => cellText(desk, 'Units', 1, 0)).toBe('Sul');
    expect(await asFile(desk)).toMatchObject({
      demand: 99.5,
      units: [
        { name: 'Norte', pMin: 10, pMax: 1250, cost: { quadratic: 0.008, linear: 7.125, constant: 200 } },
        { name: 'Sul', pMin: 10, pMax: 80, cost: { quadratic: 0.009, linear: 6.3, constant: 180 } },
      ],
    });
    await press(desk, 'ControlOrMeta+Z');
    expect(await cellText(desk, 'Units', 1, 0)).toBe('');
    await press(desk, 'ControlOrMeta+Shift+Z');
    expect(await cellText(desk, 'Units', 1, 0)).toBe('Sul');

    // The keyboard selects a block.
    await desk.cell('Units', 0, 0).click();
    for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'ControlOrMeta+C']) await press(desk, key);
    await expect.poll(() => desk.clipboard()).toBe('Norte\t10\nSul\t10');

    // So do a drag and a Shift-click, and a double click edits a cell.
    await desk.cell('Units', 1, 2).dragTo(desk.cell('Units', 0, 1));
    await press(desk, 'ControlOrMeta+C');
    await expect.poll(() => desk.clipboard()).toBe('10\t1250\n10\t80');
    await desk.cell('Units', 1, 0).click({ modifiers: ['Shift'] });
    await press(desk, 'ControlOrMeta+C');
    await expect.poll(() => desk.clipboard()).toBe('Sul\t10\t80');
    await desk.cell('Units', 1, 2).dblclick();
    await desk.page.keyboard.press('End');
    await desk.page.keyboard.type('5\n');
    expect(await cellText(desk, 'Units', 1, 2)).toBe('805');
  });

  it('adds a unit for each row that is typed', async ({ desk }) => {
    await desk.create(() => desk.button('New').click());
    await desk.page.getByLabel('Demand in MW').fill('50');
    await desk.cell('Units', 0, 0).click();
    for (const text of ['A', '1', '60', '0,01', '7,125\nB', '2', '70', '0', '8\n']) {
      await desk.page.keyboard.type(text);
      if (!text.endsWith('\n')) await press(desk, 'Tab');
    }
    expect((await asFile(desk)).units).toEqual([
      { name: 'A', pMin: 1, pMax: 60, cost: { quadratic: 0.01, linear: 7.125 } },
      { name: 'B', pMin: 2, pMax: 70, cost: { quadratic: 0, linear: 8 } },
    ]);
  });

  it('gives rows pasted in another order to the units they name, and refuses a heading it does not know', async ({
    desk,
  }) => {
    await desk.openExample('3 units with losses');
    await desk.cell('Units', 0, 0).click();
    await desk.paste('Unit\tPmax (MW)\nG3\t73\nG1\t81');
    await expect.poll(() => cellText(desk, 'Units', 2, 2)).toBe('73');
    await desk.paste('Unit\ta\nG1\t1');
    await desk.page.getByText('the heading "a" is not one of this grid').waitFor();
    await desk.page.getByRole('alert').getByLabel('Dismiss').click();
    expect((await asFile(desk)).units).toMatchObject([
      { name: 'G1', pMax: 81 },
      { name: 'G2', pMax: 80 },
      { name: 'G3', pMax: 73 },
    ]);
  });

  it('edits valve points, fuel segments and points', async ({ desk }) => {
    const form = desk.page.getByRole('complementary', { name: 'Selected unit' });
    const cost = async () => (await asFile(desk)).units[0].cost;
    await desk.openExample('3 units with losses');
    await form.getByLabel('Valve ripple').fill('30');
    await form.getByLabel('Frequency').fill('0,1');
    const terms = { quadratic: 0.008, linear: 7, constant: 200, valve: { amplitude: 30, frequency: 0.1 } };
    expect(await cost()).toEqual(terms);

    await form.getByLabel('Cost form').selectOption('segments');
    await desk.button('Add segment').click();
    await form.getByLabel('Fuel', { exact: true }).fill('oil');
    await form.getByLabel('Linear').fill('9');
    expect(await cost()).toEqual({
      segments: [
        { upTo: 41.415927, ...terms },
        { upTo: 85, ...terms, linear: 9, fuel: 'oil' },
      ],
    });
    await desk.button('Delete segment').click();
    await form.getByLabel('Valve ripple').fill('');
    await form.getByLabel('Frequency').fill('');

    await form.getByLabel('Cost form').selectOption('points');
    await desk.button('Add a point after point 1').click();
    await desk.button('Delete point 3').click();
    await form.getByLabel('Point 2 cost').fill('400');
    expect(await cost()).toEqual({
      points: [
        [10, 270.8],
        [28.75, 400],
        [85, 852.8],
      ],
    });
    expect(await form.getByRole('img', { name: /cost of G1/i }).count()).toBe(2);
  });

  it('keeps the loss matrix in step with the units', async ({ desk }) => {
    await desk.openExample('3 units with losses');
    await desk.cell('Units', 1, 0).click();
    await desk.button('Duplicate').click();
    await desk.cell('Units', 0, 0).click();
    await desk.button('Delete unit').click();
    const { units, losses } = await asFile(desk);
    expect(units.map(({ name }) => name)).toEqual(['G2', 'G2 copy', 'G3']);
    expect(losses.B).toEqual([
      [0.0228, 0.0228, 0.0017],
      [0.0228, 0.0228, 0.0017],
      [0.0017, 0.0017, 0.0179],
    ]);
    expect(losses.B0).toEqual([0.0031, 0.0031, 0.0015]);
  });

  it('edits loss cells, mirrored or not, and flags asymmetry and a wrong scale', async ({ desk }) => {
    const { page } = desk;
    await desk.openExample('3 units with losses');
    await desk.tab('Losses');
    await desk.cell('Loss coefficients', 0, 1).click();
    await page.keyboard.type('0,005\n');
    expect(await cellText(desk, 'Loss coefficients', 1, 0)).toBe('0.0050');

    await page.getByLabel('Mirror edits').uncheck();
    await desk.cell('Loss coefficients', 0, 2).click();
    await page.keyboard.type('0.001\n');
    expect(await desk.cell('Loss coefficients', 2, 0).getAttribute('title')).toContain('Asymmetric: G1–G3 is 0.001');
    await page.getByLabel('Scale of the coefficients').selectOption('per-mw');
    expect(await desk.screenText()).toContain('implausibly high');
  });

  it('imports nothing from a paste that does not fit', async ({ desk }) => {
    await desk.openExample('3 units with losses');
    await desk.tab('Losses');
    await desk.button('Import…').click();
    await desk.paste('1e-4 0\n0 1e-4');
    expect(await desk.page.getByRole('dialog').getByRole('alert').innerText()).toContain(
      'a row of B for 3 units needs 3',
    );
    expect(await desk.button('Import').isDisabled()).toBe(true);
    await desk.button('Cancel').click();
  });

  it('adds, moves, resizes, types and deletes zones', async ({ desk }) => {
    await desk.openExample('3 units with losses');
    await desk.tab('Zones');
    const at = (output) => (output - 10) / 75;
    const zones = async () => (await asFile(desk)).units[0].zones;
    await desk.button('Add zone').click();
    expect(await zones()).toEqual([[40, 55]]);
    await desk.drag('G1', at(47), at(37));
    expect(await zones()).toEqual([[30, 45]]);
    await desk.drag('G1', at(45), at(60));
    expect(await zones()).toEqual([[30, 60]]);
    await desk.page.getByLabel('Zone 1 from').fill('32,5');
    expect(await zones()).toEqual([[32.5, 60]]);
    await desk.button('Delete zone 1').click();
    expect(await zones()).toBeUndefined();
  });

  it('keeps half-finished edits over a restart, and will not solve them', async ({ desk }) => {
    await desk.openExample('3 units with losses');
    await desk.page.getByLabel('Demand in MW').fill('1,250');
    await desk.cell('Units', 2, 2).click();
    await desk.page.keyboard.type('7O');
    await desk.restart();
    expect(await desk.page.getByLabel('Demand in MW').inputValue()).toBe('1,250');
    expect(await cellText(desk, 'Units', 2, 2)).toBe('7O');
    await desk.button('Solve').click();
    const problems = await desk.page.getByRole('region', { name: 'Problems' }).innerText();
    expect(problems).toContain('Demand: "1,250" can be read two ways. Type 1250 or 1.25.');
    expect(problems).toContain('Unit G3, Maximum: "7O" is not a number.');
  });

  it('renames, duplicates, searches, deletes and restores scenarios', async ({ desk }) => {
    const { page } = desk;
    await page.getByLabel('Scenario name').fill('São João');
    await desk.create(() => desk.button('Duplicate scenario').click());
    await page.getByLabel('Search scenarios').fill('joao');
    expect(await desk.scenarioNames()).toEqual(['São João copy', 'São João']);
    await desk.button('Delete scenario').click();
    await expect.poll(() => desk.scenarioNames()).toEqual(['São João']);
    await desk.button('Undo').click();
    await expect.poll(() => desk.scenarioNames()).toEqual(['São João copy', 'São João']);
  });

  it('opens and saves a scenario file whole', async ({ desk }) => {
    await desk.openFile(casePath('emission-6-cap'));
    expect(await asFile(desk)).toEqual(loadCase('emission-6-cap'));
  });

  it('refuses a file with an unknown field', async ({ desk }) => {
    const path = join(desk.folder, 'misspelt.json');
    writeFileSync(path, JSON.stringify(loadCase('saadat-3')).replace('quadratic', 'quadratik'));
    await desk.answerDialog(path);
    await desk.button('Open file…').click();
    expect(await desk.page.getByRole('alert').innerText()).toContain(
      'Unit G1, cost.quadratik: There is no such field. Did you mean "quadratic"?',
    );
  });

  it('opens the file that it is started with', async ({ desk }) => {
    await desk.restart(casePath('linear-ties'));
    await expect.poll(() => desk.page.getByLabel('Scenario name').inputValue()).toBe('Linear costs with a tie');
  });
});
