import { beforeEach, describe, expect } from 'vitest';
import { scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1280, 720]);

describe.skipIf(!runtime)('by keyboard alone', () => {
  // This also waits for the screens that load after the first one, which a key press does not.
  beforeEach(({ desk }) => desk.openExample('6 units over 24 hours'));

  async function press(desk, ...keys) {
    for (const key of keys.flat()) await desk.page.keyboard.press(key.replace('Ctrl', 'ControlOrMeta'));
  }
  const times = (count, key) => Array(count).fill(key);
  const focused = (desk) =>
    desk.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.innerText.trim());
  const activeCell = (desk) => desk.page.locator('.cell.active');

  async function pressUntil(desk, key, name) {
    for (let presses = 0; presses < 12 && (await focused(desk)) !== name; presses++) await press(desk, key);
    expect(await focused(desk)).toBe(name);
  }

  it('takes a block of periods offline', async ({ desk }) => {
    await press(desk, 'Ctrl+5', times(9, 'ArrowRight'), times(3, 'Shift+ArrowRight'));
    await pressUntil(desk, 'Shift+Tab', 'Take offline');
    await press(desk, 'Enter');
    expect(await Promise.all([8, 9, 12, 13].map((period) => desk.cell('Availability', 0, period).innerText()))).toEqual(
      ['', 'off', 'off', ''],
    );
    await press(desk, 'Ctrl+Z');
    await expect.poll(() => desk.cell('Availability', 0, 9).innerText()).toBe('');
  });

  it('goes to the cell that stops a solve', async ({ desk }) => {
    await press(desk, 'Ctrl+4', times(22, 'ArrowDown'), 'x', 'Enter', 'Ctrl+1', 'Ctrl+Enter');
    await expect.poll(() => activeCell(desk).innerText()).toBe('x');
    expect(await focused(desk)).toBe('Demand by period');
    await press(desk, 'Ctrl+Z');
    await expect.poll(() => activeCell(desk).innerText()).toMatch(/^\d+$/);
  });

  it("keeps a schedule's cell in sight, and leaves it after Escape", async ({ desk }) => {
    await desk.solve(1);
    await desk.page.getByRole('grid', { name: 'Schedule' }).focus();
    await press(desk, times(23, 'ArrowDown'));
    await expect.poll(async () => (await activeCell(desk).boundingBox()).y).toBeLessThan(690);
    await press(desk, 'Escape', 'Tab');
    expect(await focused(desk)).not.toBe('Schedule');
  });

  it('moves a zone of the last of many units, and pages through their results', async ({ desk }) => {
    const units = Array.from({ length: 230 }, (_, k) => ({
      name: `A power station with a long name, unit ${k + 1}`,
      zones: [[40, 50]],
      cost: { linear: k },
    }));
    await desk.openScenario(scenarioOf(10_000, units));
    await press(desk, 'Ctrl+2', 'End');
    await expect.poll(() => focused(desk)).toMatch(/^A power.*….*unit 230$/);
    await press(desk, 'Tab', 'ArrowRight');
    expect(await focused(desk)).toBe('Zone from 41 to 51 MW');

    await desk.solve(1);
    expect((await desk.rows('Dispatch')).at(-1)[0]).toMatch(/unit 230$/);
    await desk.button('Earlier rows').focus();
    await press(desk, times(6, 'Enter'));
    expect([await focused(desk), (await desk.rows('Dispatch')).length, (await desk.rows('Dispatch'))[0][0]]).toEqual([
      'Earlier rows',
      50,
      expect.stringMatching(/unit 1$/),
    ]);
  });

  it('undoes what was done last, and not an edit out of sight', async ({ desk }) => {
    await desk.openScenario(scenarioOf(50, [{}]));
    const demand = desk.page.getByLabel('Demand in MW');
    await demand.fill('9000');
    await desk.tab('PSO studies');
    await desk.setting('Values of g').press('ControlOrMeta+Z');
    expect(await demand.inputValue()).toBe('9000');
    await desk.create(() => press(desk, 'Ctrl+N'));
    await desk.menu('delete');
    await desk.page.getByText('Deleted "New scenario"').waitFor();
    await desk.create(() => press(desk, 'Ctrl+Z'));
    await desk.page.getByRole('navigation').getByText('Test', { exact: true }).click();
    await expect.poll(() => demand.inputValue()).toBe('9000');
  });
});
