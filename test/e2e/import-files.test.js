import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect } from 'vitest';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

const UNITS = 'Name,Kind,Pmin,Pmax,Linear\nCoal,thermal,10,300,20\nBreeze,wind,0,80,0';
const LOAD = 'Time,North,South\n2026-05-01 00:00,100,50\n2026-05-01 01:00,120,60\n2026-05-02 00:00,90,40';
const WIND = 'Time,Breeze\n2026-05-01 00:00,30\n2026-05-01 01:00,40';
const PYPSA = {
  'grid/buses.csv': 'name\nA',
  'grid/generators.csv': 'name,bus,p_nom,marginal_cost\nCoal,A,300,20\nGas,A,100,50',
  'grid/loads.csv': 'name,bus,p_set\nTown,A,350',
};

const dialog = (desk) => desk.page.getByRole('dialog');
const says = (desk, text) => dialog(desk).getByText(text).waitFor();
const listed = async (desk) =>
  (await dialog(desk).getByRole('listitem').allInnerTexts()).map((text) => text.trim().replace(/\s+/g, ' '));

async function paste(desk, text) {
  await desk.menu('import');
  await dialog(desk).getByLabel('Table as text').fill(text);
}

describe.skipIf(!runtime)('several files in one import', () => {
  it('are put in order, show which needs an answer, and are one undo step', async ({ desk }) => {
    await desk.create(() => desk.button('New').click());
    const [wind, ...others] = desk.write({ 'wind.csv': WIND, 'load.csv': LOAD, 'units.csv': UNITS });
    await desk.drop(...others);
    await expect.poll(() => listed(desk)).toEqual(['units.csv Units', 'load.csv Needs an answer']);
    await dialog(desk).getByLabel('All', { exact: true }).check();
    await dialog(desk).getByLabel('First day').fill('2026-05-01');
    await says(desk, '2 periods with a peak of 180 MW');
    await says(desk, '1 wind or solar unit has no forecast');

    await desk.answerDialog(wind);
    await desk.button('Add files…').click();
    await expect
      .poll(() => listed(desk))
      .toEqual(['units.csv Units', 'load.csv Demand', 'wind.csv Forecasts or prices']);
    expect(await dialog(desk).innerText()).not.toContain('no forecast');
    await desk.button('Remove wind.csv').click();
    await says(desk, 'no forecast');
    await desk.drop(wind);
    await desk.button('Remove wind.csv').waitFor();
    await desk.button('Import').click();
    await expect.poll(() => desk.cell('Units', 1, 0).innerText()).toBe('Breeze');

    await desk.button('Undo edit').click();
    await expect.poll(() => desk.cell('Units', 0, 0).innerText()).toBe('G1');
    expect(await desk.button('Undo edit').isDisabled()).toBe(true);
  });

  it('make a new scenario of an unrelated fleet', async ({ desk }) => {
    await desk.answerDialog(...desk.write({ 'units.csv': UNITS }));
    await desk.button('Open file…').click();
    await expect.poll(() => dialog(desk).getByLabel('Into').inputValue()).toBe('new');
    await dialog(desk).getByLabel('Keep start costs').waitFor();
    expect(await dialog(desk).getByLabel('Derive the losses').count()).toBe(0);
    await desk.create(() => desk.button('Import').click());
    expect(await desk.scenarioNames()).toContain('units');
  });

  it('are one network where they are a PyPSA folder', async ({ desk }) => {
    const paths = desk.write(PYPSA);
    await desk.answerDialog(...paths);
    for (const open of [() => desk.drop(dirname(paths[0])), () => desk.button('Open file…').click()]) {
      await open();
      await desk.page.getByRole('dialog', { name: 'Import grid' }).getByText('demand 350 MW').waitFor();
      await desk.button('Cancel').click();
    }
  });

  it('name JSON that is not a scenario', async ({ desk }) => {
    await desk.drop(...desk.write({ 'net.json': '{"bus": {}, "gen": {}, "per_unit": true}' }));
    await says(desk, 'This is a PowerModels network');
  });

  it('take some of the numbered hours', async ({ desk }) => {
    await paste(desk, 'Hour,Load\n1,2000\n2,2100\n3,2200\n4,2300');
    await dialog(desk).getByLabel('First period').fill('2');
    await dialog(desk).getByLabel('Last period').fill('3');
    await desk.page.keyboard.press('Tab');
    await says(desk, '2 periods with a peak of 2,200 MW');
  });
});

describe.skipIf(!runtime)('a mapping', () => {
  const table = (pMax) => `Name;Pmin;Pmax;Linear;Swing limit (MW/h)\nA;10;${pMax};7;30\nB;10;80;9;20`;

  it('is settled in its question, remembered over a restart, and forgotten', async ({ desk }) => {
    await paste(desk, table('1,250'));
    await dialog(desk).getByRole('group').getByRole('combobox', { name: 'Swing limit' }).selectOption('ramp');
    await dialog(desk).getByLabel('A decimal point').check();
    await says(desk, /^This gives/);
    await desk.button('Import').click();
    await desk.saved();
    await desk.restart();
    await desk.page.getByRole('tabpanel').waitFor();

    await paste(desk, table('1,300'));
    await says(desk, 'as you last imported');
    expect(await dialog(desk).getByLabel('Column 5 holds').inputValue()).toBe('ramp');
    expect(await dialog(desk).getByLabel('A decimal point').isChecked()).toBe(true);
    await desk.button('Forget').click();
    await says(desk, 'Answer the question first.');
    await dialog(desk).getByLabel('Leave them out').waitFor();
  });

  it('gives way to a decimal mark that the cells show', async ({ desk }) => {
    const fleet = (linear) => `Name;Pmin;Pmax;Linear\nG1;1;1,250;${linear}`;
    await paste(desk, fleet(7));
    await dialog(desk).getByLabel('A decimal point').check();
    await desk.button('Import').click();
    await expect.poll(() => desk.cell('Units', 0, 2).innerText()).toBe('1250');
    await paste(desk, fleet('7,5'));
    await desk.button('Import').click();
    await expect.poll(() => desk.cell('Units', 0, 2).innerText()).toBe('1.25');
  });
});

describe.skipIf(!runtime)('like messages', () => {
  const rows = (cells) => Array.from({ length: 12 }, (_, k) => `U${k + 1},${cells}`).join('\n');

  it('are one line for errors, whose cells are all marked', async ({ desk }) => {
    await paste(desk, `Name,Pmin,Pmax,Linear\n${rows('10,1O0,7')}`);
    await says(desk, 'Likewise for rows 3, 4, 5 and 8 more.');
    expect(await dialog(desk).getByRole('alert').getByRole('button').count()).toBe(1);
    expect(await dialog(desk).locator('td.error').count()).toBe(12);
  });

  it('are one line for notices: in the preview, the list of problems and the result', async ({ desk }) => {
    const likewise = /Unit U1, .*Likewise for units U2, U3, U4 and 8 more/;
    await desk.drop(
      ...desk.write({
        'fleet.csv': `Name,Pmin,Pmax,Linear,Ramp,Initial output\n${rows('10,100,7,50,5')}`,
        'load.csv': 'Load\n300',
      }),
    );
    await says(desk, likewise);
    await desk.create(() => desk.button('Import').click());
    await desk.button(/12 notices/).click();
    const lines = await desk.page.getByRole('region', { name: 'Problems' }).getByRole('button').allInnerTexts();
    expect(lines).toEqual([expect.stringMatching(likewise)]);
    await desk.solve(1);
    expect(await desk.screenText()).toMatch(likewise);
    const { lagrange } = JSON.parse(readFileSync(await desk.export('JSON', 'run.json'), 'utf8'));
    expect(lagrange.messages.filter(({ kind }) => kind === 'notice')).toHaveLength(12);
  });

  it('put what is left out before what was assumed', async ({ desk }) => {
    await paste(desk, 'Name,Pmax,Linear,Swing limit (MW/h),Owner\nA,100,7,30,Ours\nB,80,9,20,Ours');
    await dialog(desk).getByLabel('Leave them out').check();
    await says(desk, /^This gives/);
    expect(await dialog(desk).innerText()).toMatch(/Left out\n[^]*Swing limit[^]*How it was read[^]*routine remark/);
  });
});

describe.skipIf(!runtime)('a typed demand', () => {
  it('gets a notice at its field where its point may mark thousands', async ({ desk }) => {
    await desk.tab('Demand');
    await desk.page.getByLabel('Demand in MW').fill('2.630');
    await desk.page.getByRole('tabpanel').getByText('If you meant 2,630 MW, type 2630.').waitFor();
  });
});
