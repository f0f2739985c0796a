/* global window */
// How long the real window is held up by one step of work, at full size.
import { duration } from '../../core/text';
import { convexDay } from './days.js';
import { printHeader, printRow } from './measure.js';
import { convexFleet } from './scaling.js';
import { onDesk } from './window.js';

/** Chromium reports tasks of 50 ms and more. */
async function longestTask(page, work) {
  await page.evaluate(() => {
    window.longest = 0;
    window.tasks ??= new PerformanceObserver(
      (list) => (window.longest = Math.max(window.longest, ...list.getEntries().map((task) => task.duration))),
    );
    window.tasks.observe({ type: 'longtask' });
  });
  await work();
  await page.waitForTimeout(1000);
  const longest = await page.evaluate(() => window.longest);
  return longest > 0 ? duration(longest) : 'under 50 ms';
}

async function scroll({ page }) {
  await page.mouse.move(700, 480);
  for (const [x, y] of [
    [0, 400],
    [400, 0],
    [0, -400],
    [-400, 0],
  ])
    for (let step = 0; step < 12; step++) await page.mouse.wheel(x, y);
}

async function edit(desk, grid, column) {
  await desk.cell(grid, 1, column).click();
  const value = parseFloat((await desk.cell(grid, 1, column).innerText()).replaceAll(',', '')) || 100;
  for (let step = 0; step < 6; step++) await desk.page.keyboard.type(`${value - 1}\n`, { delay: 20 });
  for (let step = 0; step < 6; step++) await desk.page.keyboard.press('ControlOrMeta+Z', { delay: 20 });
}

const editHeader = (desk) => desk.page.locator('#scenario-name').pressSequentially('abcdef', { delay: 20 });

export const windowTasks = () =>
  onDesk(async (desk) => {
    const sizes = [
      ['1,400 units', convexFleet(1400, 'none'), { Units: ['Units', 2], Zones: [], Results: [] }],
      [
        '140 units by 96 periods',
        convexDay(96),
        { Units: ['Units', 2], Demand: ['Demand', 0], Outages: ['Availability', 2], Results: [] },
      ],
    ];
    printHeader('Scenario', 'Page', 'Opening', 'Editing', 'Scrolling');
    for (const [run, [name, scenario, tabs]] of sizes.entries()) {
      await desk.openScenario(scenario);
      await desk.openSettings();
      await desk.setting('Time limit').fill('3');
      await desk.solve(run + 1);
      for (const [tab, grid] of Object.entries(tabs)) {
        // By its menu item, which goes straight to the page.
        const opening = await longestTask(desk.page, () => desk.menu(tab.toLowerCase()));
        const editing = await longestTask(desk.page, () => (grid.length > 0 ? edit(desk, ...grid) : editHeader(desk)));
        printRow(name, tab, opening, editing, await longestTask(desk.page, () => scroll(desk)));
      }
    }
  });

async function pressEach({ page }, keys) {
  for (const key of keys) await page.keyboard.press(key, { delay: 300 });
}

/** On the largest window, which has the most cells to fill. */
export const windowBlocks = () =>
  onDesk(
    async (desk) => {
      const fleet = convexFleet(1400, 'none');
      const day = convexDay(96);
      const unitRow = ({ name, pMin, pMax, cost }) => [name, pMin + 1, pMax - 1, cost.quadratic, cost.linear + 1, 90];
      const deratings = ({ pMax }) => day.demand.map((_, period) => Math.floor(pMax) - 1 - (period % 7));
      printHeader('Scenario', 'Page', 'Pasting all', 'Jumping', 'Clearing all', 'Undoing');
      for (const [name, scenario, tab, grid, rows] of [
        ['1,400 units', fleet, 'Units', 'Units', fleet.units.map(unitRow)],
        ['140 units by 96 periods', day, 'Outages', 'Availability', day.units.map(deratings)],
      ]) {
        await desk.openScenario(scenario);
        await desk.tab(tab);
        await desk.cell(grid, 0, 0).click();
        const times = [await longestTask(desk.page, () => desk.paste(rows.map((row) => row.join('\t')).join('\n')))];
        for (const keys of [
          ['End', 'Home', 'PageDown', 'ControlOrMeta+End', 'ControlOrMeta+Home'],
          ['ControlOrMeta+A', 'Delete'],
          ['ControlOrMeta+Z', 'ControlOrMeta+Z'],
        ])
          times.push(await longestTask(desk.page, () => pressEach(desk, keys)));
        printRow(name, tab, ...times);
      }
    },
    [1920, 1080],
  );
