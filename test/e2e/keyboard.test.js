import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { scenarioOf } from '../support/cases.js';
import { Desk, runtime } from './desk.js';

describe.skipIf(!runtime)('by keyboard alone', () => {
  let desk;
  beforeAll(async () => (desk = await new Desk([1280, 720]).start()));
  afterEach(() => expect(desk.errors).toEqual([]));
  afterAll(() => desk?.dispose());

  async function press(...keys) {
    for (const key of keys.flat()) await desk.page.keyboard.press(key.replace('Ctrl', 'ControlOrMeta'));
  }
  const times = (count, key) => Array(count).fill(key);
  const focused = () =>
    desk.page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.innerText.trim());
  const activeCell = () => desk.page.locator('.cell.active');

  async function pressUntil(key, name) {
    for (let presses = 0; presses < 12 && (await focused()) !== name; presses++) await press(key);
    expect(await focused()).toBe(name);
  }

  it('takes a block of periods offline', async () => {
    await desk.openExample('6 units over 24 hours');
    await press('Ctrl+5', times(9, 'ArrowRight'), times(3, 'Shift+ArrowRight'));
    await pressUntil('Shift+Tab', 'Take offline');
    await press('Enter');
    expect(await Promise.all([8, 9, 12, 13].map((period) => desk.cell('Availability', 0, period).innerText()))).toEqual(
      ['', 'off', 'off', ''],
    );
    await press('Ctrl+Z');
  });

  it('goes to the cell that stops a solve', async () => {
    await press('Ctrl+4', times(22, 'ArrowDown'), 'x', 'Enter', 'Ctrl+1', 'Ctrl+Enter');
    await expect.poll(() => activeCell().innerText()).toBe('x');
    expect(await focused()).toBe('Demand by period');
    await press('Ctrl+Z');
  });

  it("keeps a schedule's cell in sight, and leaves it after Escape", async () => {
    await desk.solve(1);
    await desk.page.getByRole('grid', { name: 'Schedule' }).focus();
    await press(times(23, 'ArrowDown'));
    await expect.poll(async () => (await activeCell().boundingBox()).y).toBeLessThan(690);
    await press('Escape', 'Tab');
    expect(await focused()).not.toBe('Schedule');
  });

  it('moves a zone of the last of many units, and pages through their results', async () => {
    const units = Array.from({ length: 230 }, (_, k) => ({
      name: `A power station with a long name, unit ${k + 1}`,
      zones: [[40, 50]],
      cost: { linear: k },
    }));
    await desk.openScenario(scenarioOf(10_000, units));
    await press('Ctrl+2', 'End');
    await expect.poll(focused).toMatch(/^A power.*….*unit 230$/);
    await press('Tab', 'ArrowRight');
    expect(await focused()).toBe('Zone from 41 to 51 MW');

    await desk.solve(2);
    expect((await desk.rows('Dispatch')).at(-1)[0]).toMatch(/unit 230$/);
    await desk.button('Earlier rows').focus();
    await press(times(6, 'Enter'));
    expect([await focused(), (await desk.rows('Dispatch')).length, (await desk.rows('Dispatch'))[0][0]]).toEqual([
      'Earlier rows',
      50,
      expect.stringMatching(/unit 1$/),
    ]);
  });

  it('undoes what was done last, and not an edit out of sight', async () => {
    const demand = desk.page.getByLabel('Demand in MW');
    await demand.fill('9000');
    await desk.tab('Studies');
    await desk.setting('Values of g').press('ControlOrMeta+Z');
    expect(await demand.inputValue()).toBe('9000');
    await desk.create(() => press('Ctrl+N'));
    await desk.menu('delete');
    await desk.page.getByText('Deleted "New scenario"').waitFor();
    await desk.create(() => press('Ctrl+Z'));
    await desk.page.getByRole('navigation').getByText('Test', { exact: true }).click();
    await expect.poll(() => demand.inputValue()).toBe('9000');
  });
});
