import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { pathOf, scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);
const UTILITY_DAY = pathOf('examples/utility-day.json');

let files = 0;
const asFile = async (desk) =>
  JSON.parse(readFileSync(await desk.save('Save as scenario file', `${++files}.json`), 'utf8'));
const form = (desk) => desk.page.getByRole('complementary', { name: 'Selected unit' });
const column = (desk, grid, place, rows) =>
  Promise.all(Array.from({ length: rows }, (_, row) => desk.cell(grid, row, place).innerText()));

async function type(desk, grid, row, place, text) {
  await desk.cell(grid, row, place).click();
  await desk.page.keyboard.type(`${text}\n`);
}

describe.skipIf(!runtime)('the units of a planned day', () => {
  it('get commitment in one action, and lose its data only when that is agreed', async ({ desk }) => {
    const dialog = desk.page.getByRole('dialog');
    await desk.openScenario(scenarioOf([50, 150], [{ pMin: 40 }, { pMin: 40 }, { kind: 'wind' }]));
    await desk.page.getByText('Infeasible', { exact: true }).waitFor();
    expect(await desk.setting('Columns').count()).toBe(0);
    await desk.button('Commitment…').click();
    await desk.button('Turn on').click();
    await desk.page.getByText('No problems in the input').waitFor();
    await type(desk, 'Units', 0, 2, '3');
    await form(desk).getByRole('button', { name: 'Add a start cost' }).click();
    await desk.setting('Start cost 1 amount').fill('70');
    expect((await asFile(desk)).units.map(({ commitment }) => commitment)).toEqual([
      { minUp: 3 },
      { startCosts: [[0, 70]] },
      undefined,
    ]);

    const box = form(desk).getByRole('checkbox', { name: 'Commitment' });
    await box.click();
    await dialog.getByText('This removes the start costs of G2.').waitFor();
    await desk.button('Keep as it is').click();
    expect(await box.isChecked()).toBe(true);
    await desk.button('Commitment…').click();
    await dialog.getByText('removes the min up time and start costs of G1 and G2').waitFor();
    await desk.button('Turn off').click();
    expect((await asFile(desk)).version).toBe(1);
  });

  it('become storage, a tie, or a unit with a budget or a heat curve in the form', async ({ desk }) => {
    const kind = form(desk).getByRole('combobox', { name: 'Kind' });
    const fill = async (values) => {
      for (const [label, text] of Object.entries(values)) await form(desk).getByLabel(label).first().fill(text);
    };
    await desk.openScenario(scenarioOf([50, 60], [{}, {}, {}, {}], { fuels: [{ name: 'Gas', price: 4 }] }));
    await kind.selectOption('storage');
    await fill({ Minimum: '-20', Size: '80', 'Initial content': '40' });
    await kind.selectOption('thermal');
    await desk.page.getByText('This removes the storage size and initial content of G1.').waitFor();
    await desk.page.keyboard.press('Escape');
    expect(await kind.inputValue()).toBe('storage');

    await desk.cell('Units', 1, 0).click();
    await kind.selectOption('tie');
    await fill({ Price: '25' });
    await desk.cell('Units', 2, 0).click();
    await desk.button('More').click();
    await fill({ 'Max energy': '90', Plant: 'River' });
    await desk.cell('Units', 3, 0).click();
    await fill({ Fuel: 'Gas' });
    await form(desk).getByRole('checkbox', { name: 'Heat curve' }).click();
    await desk.button('Convert').click();
    await desk.setting('Heat form').selectOption('points');
    await desk.setting('Point 3 heat').fill('300');
    await form(desk).getByText('12.00 $/MWh').waitFor();
    await desk.setting('Heat form').selectOption('segments');
    await desk.setting('Heat form').selectOption('terms');
    await desk.page.getByText('so this removes the others of G4').waitFor();
    await desk.button('Keep as it is').click();
    expect((await asFile(desk)).units).toMatchObject([
      { kind: 'storage', pMin: -20, storage: { energyMax: 80, initial: 40 } },
      { kind: 'tie', price: 25 },
      { plant: 'River', energy: { max: 90 } },
      { fuel: 'Gas', cost: {}, heat: { segments: [{ linear: 2.5 }, { linear: 3.5 }] } },
    ]);
  });

  it('keep their data when 150 of them are sorted and filtered', async ({ desk }) => {
    const { keyboard } = desk.page;
    const units = Array.from({ length: 150 }, (_, i) => ({ fuel: i % 50 ? 'Coal' : 'Oil', cost: { linear: 200 - i } }));
    await desk.openScenario(scenarioOf(100, units));
    await desk.page.getByRole('columnheader', { name: /^Full load/ }).click();
    await expect.poll(() => column(desk, 'Units', 0, 2)).toEqual(['G150', 'G149']);
    await desk.setting('Filter units').selectOption('Fuel: Oil');
    await expect.poll(() => column(desk, 'Units', 0, 3)).toEqual(['G101', 'G51', 'G1']);

    await desk.cell('Units', 0, 4).click();
    await desk.paste('111\n222\n333');
    await type(desk, 'Units', 0, 3, '7');
    await desk.cell('Units', 0, 0).click();
    for (const key of ['Shift+End', 'ControlOrMeta+X']) await keyboard.press(key);
    await desk.page.getByText('The rows were copied, not cut.').waitFor();
    await desk.cell('Units', 1, 0).click();
    await keyboard.press('Shift+ArrowDown');
    await desk.button('Duplicate').click();
    await desk.setting('Search units').fill('copy');
    await expect.poll(() => column(desk, 'Units', 4, 2)).toEqual(['222', '333']);
    await desk.cell('Units', 0, 0).click();
    await keyboard.press('Shift+ArrowDown');
    await desk.button('Delete 2 units').click();
    await desk.page.getByText('No unit matches').waitFor();

    Object.assign(units[100], { pMin: 7, pMax: 111 });
    [units[50].pMax, units[0].pMax] = [222, 333];
    expect((await asFile(desk)).units).toEqual(scenarioOf(100, units).units);

    await desk.tab('Outages');
    await desk.setting('Search units').fill('g149');
    await desk.button('Take offline').click();
    expect((await asFile(desk)).units.filter(({ online }) => online === false)).toMatchObject([{ name: 'G149' }]);
  });

  it('get back the cell that was being typed in a filtered grid after a crash', async ({ desk }) => {
    await desk.openFile(UTILITY_DAY);
    await desk.setting('Columns').selectOption('commitment');
    await desk.setting('Search units').fill('diesel');
    await desk.cell('Units', 0, 3).click();
    await desk.page.keyboard.type('7');
    await desk.saved();
    await desk.kill();
    await desk.start();
    await expect.poll(() => desk.page.locator('[data-cell-editor]:focus').inputValue()).toBe('7');
    await desk.page.keyboard.press('Enter');
    expect((await asFile(desk)).units.map(({ commitment }) => commitment?.minDown).slice(0, 8)).toEqual([
      8, 8, 4, 4, 5, 1, 1, 7,
    ]);
  });

  it('show a bad value at its field, where the link to it leads', async ({ desk }) => {
    const day = JSON.parse(readFileSync(UTILITY_DAY, 'utf8'));
    day.units[1].commitment.startCosts[1][1] = 10;
    day.units[5].fuel = 'Peat';
    Object.assign(day.units[9].storage, { chargeEfficiency: 94, initial: 500 });
    await desk.openScenario(day);
    await desk.button(/^4 errors/).click();
    const focused = () =>
      desk.page.evaluate(() => {
        const element = document.activeElement;
        const field = document.getElementById(element.getAttribute('aria-activedescendant')) ?? element;
        return `${field.value ?? field.innerText} ${field.getAttribute('aria-invalid')}`;
      });

    for (const [place, value, text] of [
      ['Battery, Charge efficiency', 94, 'For 94%, give 0.94.'],
      ['Coal 2, start cost 2', 10, 'A colder start cannot cost less'],
      ['Battery, Initial content', 500, '500 MWh is above the size'],
      ['GT 1, Fuel', 'Peat', 'There is no fuel named "Peat"'],
    ]) {
      await desk.tab('Units');
      await desk.setting('Search units').fill('wind');
      if (value === 500 || value === 10) {
        await desk.setting('Columns').selectOption('storage');
        await desk.tab('Demand');
      }
      await desk.page.getByRole('region', { name: 'Problems' }).getByText(`Unit ${place}:`).click();
      await expect.poll(focused).toBe(`${value} true`);
      expect(await desk.screenText()).toContain(text);
    }
    await desk.button('Add Peat to the fuels').click();
    await expect.poll(focused).toBe(' true');
  });
});

describe.skipIf(!runtime)('the prices and the periods of a planned day', () => {
  it('take a new gas price in one cell, and prices by period beside the demand', async ({ desk }) => {
    await desk.openFile(UTILITY_DAY);
    await desk.tab('Fuels');
    await type(desk, 'Fuels', 1, 1, '6');
    await type(desk, 'Fuels', 1, 0, 'LNG');
    await desk.cell('Fuels', 1, 0).click();
    await expect.poll(async () => (await desk.rows('Units that burn LNG'))[0]).toEqual(['CCGT 1', '320.0', '45.35']);
    await desk.button('Delete fuel').click();
    await desk.page.getByText('LNG was not deleted: it is burnt by CCGT 1').waitFor();

    await desk.tab('Demand');
    await type(desk, 'Demand by period', 1, 2, '3');
    await type(desk, 'Demand by period', 0, 5, '-4');
    await desk.setting(/^Shortfall price/).fill('5000');
    await desk.setting('Reserve shortfall price').fill('900');
    await desk.setting('Reserve within ramp').check();
    await type(desk, 'Demand by period', 2, 0, '3000');
    await desk.page.getByText('Short of capacity').waitFor();
    await desk.tab('Fuels');
    await type(desk, 'Fuels', 0, 1, '9');
    await desk.page.getByText('This replaces the prices by period of Coal.').waitFor();
    await desk.button('Keep as it is').click();

    const { fuels, units, ...rest } = await asFile(desk);
    expect([fuels[0].price.slice(0, 3), fuels[1], units[2].fuel, units[12].price[0]]).toEqual([
      [2.3, 3, 2.3],
      { name: 'LNG', unit: 'MMBtu', price: 6 },
      'LNG',
      -4,
    ]);
    expect(rest).toMatchObject({ shortfallPrice: 5000, reserveShortfallPrice: 900, reserveWithinRamp: true });
  });

  it('take must-run, fixed outputs, the initial state and a gap, which the solver keeps to', async ({ desk }) => {
    const { keyboard } = desk.page;
    const battery = { kind: 'storage', pMin: -30, pMax: 30, cost: {}, storage: { energyMax: 60, initial: 0 } };
    await desk.openScenario(scenarioOf([50, 50], [{}, { pMin: 20, cost: { linear: 30 }, commitment: {} }, battery]));
    await desk.tab('Outages');
    expect(await desk.page.getByRole('rowheader').nth(1).innerText()).toMatch(/^G2\s+100\s+30.00$/);
    await desk.cell('Availability', 1, 0).click();
    await desk.button('Must run').click();
    await desk.cell('Availability', 2, 0).click();
    await desk.setting('fixed output in MW').fill('-10');
    await desk.button('Fix at').click();
    for (const key of ['ControlOrMeta+C', 'ArrowRight', 'ControlOrMeta+V']) await keyboard.press(key);
    await expect.poll(() => desk.cell('Availability', 2, 1).innerText()).toBe('=-10');

    await desk.tab('Initial state');
    await type(desk, 'Initial state', 2, 2, '15');
    await type(desk, 'Initial state', 1, 3, '-5');
    await desk.openSettings();
    await desk.setting('Gap').fill('0');
    await desk.setting('Run PSO').uncheck();
    expect(await desk.setting('Particles').count()).toBe(0);
    // G2 gives 20 MWh at 30, and G1 the other 100 at 10.
    expect(await desk.solve(1)).toContain('1,600');
    expect(await asFile(desk)).toMatchObject({
      units: [{}, { commitment: { initialHours: -5, mustRun: [true, false] } }, { storage: { initial: 15 } }],
      settings: { gap: 0, methods: 'lagrange' },
    });

    await desk.openExample('3 units with losses');
    await desk.openSettings();
    expect(await desk.setting('Gap').count()).toBe(0);
  });
});
