// System › Network, on the real window.
import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { loadCase, scenarioOf } from '../support/cases.js';
import { branchOf, busOf } from '../support/networks.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';
import { largeNetwork, showTable, typeCells } from './tour-network.js';

const it = itAtSize([1280, 720]);

describe.skipIf(!runtime)('the Network page', () => {
  const status = (desk) => desk.page.locator('main > footer').innerText();
  const limits = (desk, name) => desk.page.getByRole('radiogroup', { name: 'Line limits' }).getByLabel(name);
  const text = (desk, ...cell) => expect.poll(() => desk.cell(...cell).innerText());
  const activeCell = (desk) =>
    desk.page.locator('[role=grid]:focus .cell.active').evaluate((cell) => {
      const [grid, line] = [cell.closest('[role=grid]'), cell.closest('.line')];
      return `${grid.ariaLabel} ${line.ariaRowIndex - 2},${cell.ariaColIndex - 2}`;
    });

  async function open(desk, scenario = loadCase('pjm-5')) {
    await desk.openScenario(scenario);
    await desk.tab('Network');
  }

  async function savedFile(desk, name = 'saved.json') {
    const path = `${desk.folder}/${name}`;
    await desk.answerDialog(path);
    await desk.page.keyboard.press('ControlOrMeta+S');
    await desk.page.getByText(`Saved ${name}`).waitFor();
    return JSON.parse(readFileSync(path, 'utf8'));
  }

  it('takes a network that is typed from nothing', async ({ desk }) => {
    await open(desk, scenarioOf(120, [{}, {}]));
    await desk.button('Add a network').click();
    await desk.cell('Buses', 0, 0).click();
    await typeCells(desk, '1\n2\tTown\t50\n');
    await showTable(desk, 'Branches');
    await desk.cell('Branches', 0, 1).click();
    await typeCells(desk, '1\t2\t0,1\t80\n2\t3\t0.2\n');
    await desk.button('Add bus 3').click();
    await limits(desk, 'Normal').check();
    await desk.button(/^Unit G1, Bus: The unit has no bus/).click();
    await expect.poll(() => activeCell(desk)).toBe('Units at buses 0,1');
    await typeCells(desk, '1\n3\n');
    await expect.poll(() => status(desk)).toContain('No problems in the input');

    const { network, units, lineLimits } = await savedFile(desk);
    const type = 'voltage';
    expect(network).toEqual({
      baseMva: 100,
      buses: [busOf(1, 0, { type }), busOf(2, 50, { type, name: 'Town' }), busOf(3, 0, { type })],
      branches: [branchOf(1, 2, { limit: 80 }), branchOf(2, 3, { x: 0.2 })],
    });
    expect([lineLimits, ...units.map(({ terminal }) => terminal)]).toEqual(['normal', { bus: 1 }, { bus: 3 }]);
  });

  it('changes a rating, takes a line out and turns the limits off, each as one undo step', async ({ desk }) => {
    await open(desk);
    await desk.cell('Branches', 5, 4).click();
    await typeCells(desk, '300\t\t ');
    await limits(desk, 'N-1').check();
    await limits(desk, 'Not enforced').check();
    const saved = await savedFile(desk);
    expect(saved.network.branches[5]).toMatchObject({ limit: 300, online: false });
    expect(saved).not.toHaveProperty('lineLimits');
    await desk.button('Undo edit').click();
    await expect.poll(() => limits(desk, 'N-1').isChecked()).toBe(true);
    for (let step = 0; step < 3; step++) await desk.button('Undo edit').click();
    expect(await savedFile(desk, 'undone.json')).toEqual(loadCase('pjm-5'));
  });

  it('asks before it leaves out a pasted column, and says what a rating of 0 means', async ({ desk }) => {
    await open(desk);
    await desk.cell('Branches', 0, 0).click();
    await desk.paste('rateA\trateB\ttbus\tfbus\n0\t9\t5\t4\n');
    await desk.page.getByRole('dialog').getByText('no column for "rateB"').waitFor();
    await desk.button('Paste the rest').click();
    await desk.page.getByText('a rating of 0 on 1 branch means no limit').waitFor();
    await text(desk, 'Branches', 5, 4).toBe('');
    await text(desk, 'Branches', 0, 4).toBe('400');
  });

  it('carries branches and units along with a bus, and asks before it deletes them', async ({ desk }) => {
    await open(desk);
    await showTable(desk, 'Buses');
    await desk.cell('Buses', 4, 0).click();
    await typeCells(desk, '50\t');
    await desk.page.getByText('Bus 5 is now bus 50, also for its 2 branches and 1 unit.').waitFor();
    await desk.button('Delete bus').click();
    await desk.page.getByText('also deletes branches 1–50 and 4–50, and leaves Brighton without a bus').waitFor();
    await desk.button('Delete').click();
    await expect.poll(() => status(desk)).toContain('Unit Brighton, Bus: The unit has no bus');
    await expect.poll(() => activeCell(desk)).toBe('Buses 3,1');
  });

  it('removes the network with consent, and keeps the losses that were derived from it', async ({ desk }) => {
    await open(desk);
    await desk.tab('Losses');
    await desk.button('Derive from the network').click();
    await desk.page.getByText(/^At the case's own set points/).waitFor();
    await desk.tab('Network');
    await desk.button('Remove network').click();
    await desk.page.getByRole('dialog').getByText('5 buses and 6 branches').waitFor();
    await desk.button('Remove').click();
    await desk.page.getByRole('heading', { name: 'No network' }).waitFor();
    const saved = await savedFile(desk);
    expect(JSON.stringify(saved)).not.toMatch(/"(network|lineLimits|terminal)"/);
    expect(saved.losses.B).toHaveLength(5);
  });

  it('finds a branch among thousands, edits it, and leads from each error to its cell', async ({ desk }) => {
    const { page } = desk;
    await open(desk, largeNetwork(10_000));
    await page.getByLabel('Search branches').fill('9010-9000');
    await page.getByText('1 found').waitFor();
    await desk.cell('Branches', 0, 3).click();
    await typeCells(desk, 'x\n');
    await showTable(desk, 'Buses');
    await desk.cell('Buses', 6, 2).click();
    await typeCells(desk, 'y\n');
    await desk.button('2 errors').click();
    const problems = page.getByRole('region', { name: 'Problems' });
    await problems.getByText(/^Branch 9000–9010, Reactance: "x" is not a number/).click();
    await expect.poll(() => activeCell(desk)).toBe('Branches 13499,3');
    await problems.getByText(/^Bus 7, Load: /).click();
    await expect.poll(() => activeCell(desk)).toBe('Buses 6,2');
  });

  it('lets line limits be turned off where there is no network', async ({ desk }) => {
    await desk.openScenario(scenarioOf(50, [{}], { version: 2, lineLimits: 'normal' }));
    await desk.button(/^Line limits: There is no network/).click();
    await limits(desk, 'Normal').and(desk.page.locator(':focus')).waitFor();
    await desk.page.keyboard.press('ArrowLeft');
    await expect.poll(() => status(desk)).toContain('No problems in the input');
  });
});
