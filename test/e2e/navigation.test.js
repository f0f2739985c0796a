import { copyFileSync, mkdirSync } from 'node:fs';
import Database from 'better-sqlite3';
import { describe, expect } from 'vitest';
import { pathOf, scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);

const openTabs = async (desk) => (await desk.page.getByRole('tab', { selected: true }).allInnerTexts()).join(' › ');

/** The input that has the keyboard, by its field; or the grid, with the row and column of its active cell. */
const focused = (desk) =>
  desk.page.evaluate(() => {
    const element = document.activeElement;
    const cell = document.getElementById(element.getAttribute('aria-activedescendant'));
    if (!cell) return element.closest('[data-path]')?.dataset.path ?? element.innerText;
    return `${element.ariaLabel} ${cell.closest('[role=row]').ariaRowIndex - 2},${cell.ariaColIndex - 2}`;
  });

const expectAt = (desk, tabs, focus) =>
  expect.poll(async () => [await openTabs(desk), await focused(desk)]).toEqual([tabs, focus]);

describe.skipIf(!runtime)('the four places', () => {
  it('open by the released keys, and each comes back to its last page', async ({ desk }) => {
    await desk.openExample('6 units over 24 hours');
    const pages = {
      2: 'System › Zones',
      3: 'System › Losses',
      4: 'Day › Demand',
      5: 'Day › Outages',
      1: 'System › Units',
      6: 'System › Emissions',
      8: 'Results › Dispatch',
      'Shift+H': 'Results › History',
      9: 'Analysis › Check a dispatch',
      0: 'Analysis › PSO studies',
    };
    for (const [key, tabs] of Object.entries(pages)) {
      await desk.page.keyboard.press(`ControlOrMeta+${key}`);
      await expect.poll(() => openTabs(desk)).toBe(tabs);
    }
    await desk.page.getByRole('tab', { name: 'System' }).click();
    await desk.page.keyboard.press('ArrowRight');
    await expectAt(desk, 'Day › Outages', 'Day');
  });

  it('have the solver settings beside Solve, where the keys still work', async ({ desk }) => {
    const settings = desk.page.getByRole('dialog', { name: 'Solver settings' });
    await desk.page.keyboard.press('ControlOrMeta+7');
    await desk.setting('Seed').fill('x');
    await desk.page.keyboard.press('Escape');
    await settings.waitFor({ state: 'detached' });
    await desk.page.keyboard.press('ControlOrMeta+Enter');
    await expect.poll(() => focused(desk)).toBe('settings/seed');
    await desk.page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(() => desk.setting('Seed').inputValue()).toBe('');
    await desk.page.keyboard.press('ControlOrMeta+Enter');
    expect(await desk.verdictOf(1)).toBe('Proven optimal: 32,553.30 $/h. PSO reaches the same cost.');
    expect(await settings.count()).toBe(0);
  });

  it('close the solver settings on Escape from anywhere, and when the keyboard leaves them', async ({ desk }) => {
    const settings = desk.page.getByRole('dialog', { name: 'Solver settings' });
    await desk.openSettings();
    await desk.page.getByLabel('Demand in MW').press('Escape');
    await settings.waitFor({ state: 'detached' });
    await desk.openSettings();
    await desk.setting('Max iterations').press('Tab');
    await expectAt(desk, 'System › Units', 'System');
    expect(await settings.count()).toBe(0);
  });

  it('open a database of version 1, past a scenario that is damaged', async ({ unstartedDesk: desk }) => {
    mkdirSync(desk.data);
    copyFileSync(pathOf('test/fixtures/version-1/database.sqlite'), desk.database);
    new Database(desk.database)
      .exec(
        `UPDATE scenarios SET draft = '{' WHERE id = 2; INSERT OR REPLACE INTO preferences VALUES ('lastOpened', '2')`,
      )
      .close();
    await desk.start();
    expect(await desk.page.getByRole('alert').innerText()).toContain('Scenario 2 is damaged');
    await desk.page.getByRole('navigation').getByText('Every field').click();
    await desk.tab('History');
    await desk.page.getByLabel('Runs of every scenario').check();
    await desk.button('Open run 1').click();
    expect(await desk.verdictOf(1)).toMatch(/^Proven optimal/);
  });
});

describe.skipIf(!runtime)('a click on a problem goes to its cell', () => {
  it('for every part of a scenario', async ({ desk }) => {
    const units = Array.from({ length: 60 }, () => ({}));
    const segments = [{ upTo: 50, linear: 1 }, { upTo: 40, linear: 2 }, { upTo: 100 }];
    Object.assign(units, {
      1: { cost: { segments } },
      2: {
        cost: {
          points: [
            [0, 0],
            [50, 9],
            [40, 20],
          ],
        },
      },
      3: { reserveMax: -1 },
      4: { cost: { linear: 5, valve: { amplitude: 9 } } },
      5: { cost: {} },
      6: { emission: { expRate: 9 } },
      7: { terminal: { voltage: 'high' } },
      8: { capacity: [50, -2, 50] },
      9: { online: [true, false] },
      55: {
        zones: [
          [10, 20],
          [60, 50],
        ],
      },
      58: { pMin: 200 },
      59: { ramp: { initial: 500 } },
    });
    const rest = {
      reserve: [0, 0, 'x'],
      emissionCap: 'y',
      periodMinutes: 'z',
      losses: { B: units.map(() => units.map(() => 0)) },
    };
    rest.losses.B[40][41] = '?';
    await desk.openScenario(scenarioOf([100, 'w', 100], units, rest));
    await desk.button(/errors.*notices/).click();

    const expected = {
      'Unit G2, segment 2, Up to': ['System › Units', 'draft/units/1/cost/segments/1/upTo'],
      'Unit G56, zone 2': ['System › Zones', 'draft/units/55/zones/1/0'],
      'Unit G3, point 3': ['System › Units', 'draft/units/2/cost/points/2/0'],
      'Unit G4, Max reserve': ['System › Units', 'draft/units/3/reserveMax'],
      'Unit G5, Valve term': ['System › Units', 'Units 4,10'],
      'Unit G6, Cost': ['System › Units', 'Units 5,3'],
      'Unit G7, Exp. rate emission': ['System › Emissions', 'Emission terms 6,5'],
      'Unit G8, Voltage': ['System › Units', 'draft/units/7/terminal/voltage'],
      'Unit G9, Derated to, period 2': ['Day › Outages', 'Availability 8,1'],
      'Unit G10, Online': ['Day › Outages', 'Availability 9,0'],
      'Unit G60, Initial': ['Day › Initial state', 'Initial state 59,1'],
      'Unit G59, Minimum': ['System › Units', 'Units 58,1'],
      'Demand, period 2': ['Day › Demand', 'Demand by period 1,0'],
      'Reserve, period 3': ['Day › Demand', 'Demand by period 2,1'],
      'Period length': ['Day › Demand', 'draft/periodMinutes'],
      'Emission cap': ['System › Emissions', 'draft/emissionCap'],
      'Loss matrix B, row 41, column 42': ['System › Losses', 'Loss coefficients 40,41'],
    };
    const problems = desk.page.getByRole('region', { name: 'Problems' }).getByRole('button');
    expect(await problems.count()).toBe(Object.keys(expected).length);
    for (const [place, [tabs, focus]] of Object.entries(expected)) {
      await problems.filter({ hasText: `${place}:` }).click();
      await expectAt(desk, tabs, focus);
    }
  });

  it('from the status bar, the results and a checked dispatch', async ({ desk }) => {
    await desk.openScenario(scenarioOf([100, 250], [{}, { zones: [[200, 210]] }]));
    await desk.button(/^Period 2 cannot be met/).click();
    await expectAt(desk, 'Day › Demand', 'Demand by period 1,0');
    await desk.solve(1);
    await desk.button('Go to the input').click();
    await expectAt(desk, 'Day › Demand', 'Demand by period 1,0');
    await desk.page.keyboard.type('150\n');

    await desk.solve(2);
    await desk.page
      .getByRole('tabpanel')
      .getByText(/^Unit G2, zone 1:/)
      .click();
    await expectAt(desk, 'System › Zones', 'draft/units/1/zones/0/0');

    await desk.tab('Check a dispatch');
    await desk.cell('Set points', 0, 0).click();
    await desk.paste('50\t40\n50\t110');
    await desk.button(/G2 is 10 MW above its maximum in period 2/).click();
    await expectAt(desk, 'Analysis › Check a dispatch', 'Set points 1,1');
  });

  it('from an import', async ({ desk }) => {
    const rows = Array.from({ length: 90 }, (_, k) => `G${k},10,${k === 80 ? '1O0' : 100},7`);
    await desk.button('Import a table or case…').click();
    await desk.page.getByLabel('Table as text').fill(['Name,Pmin,Pmax,Linear', ...rows].join('\n'));
    await desk.button(/Row 82, column 3/).click();
    await expect.poll(() => focused(desk)).toBe('1O0');
  });
});
