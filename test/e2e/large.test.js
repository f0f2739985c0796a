// A large scenario is drawn and validated in steps. None of them may show in what comes of it.
import { beforeEach, describe, expect } from 'vitest';
import { scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';

const it = itAtSize([1920, 1080]);

const tableOf = (rows, columns, textAt) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, k) => textAt(row, k)).join('\t')).join(
    '\n',
  );

describe.skipIf(!runtime)('a large scenario', () => {
  beforeEach(({ desk }) => desk.openScenario(scenarioOf(Array(96).fill(500), Array(140).fill({ pMax: 999 }))));

  const press = (desk, key) => desk.page.keyboard.press(key);
  const status = (desk) => desk.page.locator('main > footer').innerText();
  const derating = (row, column) => String(100 + 5 * row + column);

  /** Each drawn cell as [row, column, text]. */
  const drawn = (desk) =>
    desk.page
      .locator('.line .cell')
      .evaluateAll((cells) =>
        cells.map((cell) => [cell.closest('.line').ariaRowIndex - 2, cell.ariaColIndex - 2, cell.textContent]),
      );

  it('fills every cell in sight rightly after a paste and after each jump', async ({ desk }) => {
    await desk.tab('Outages');
    await desk.cell('Availability', 0, 0).click();
    await desk.paste(tableOf(140, 96, derating));
    for (const [key, row, column] of [
      ['End', 0, 95],
      ['ControlOrMeta+End', 139, 95],
      ['ControlOrMeta+Home', 0, 0],
    ]) {
      await press(desk, key);
      await expect
        .poll(async () => {
          const cells = await drawn(desk);
          const isRight = ([r, k, text]) =>
            text === derating(r, k) && Math.abs(r - row) < 45 && Math.abs(k - column) < 60;
          return cells.length > 700 && cells.every(isRight);
        })
        .toBe(true);
    }
  });

  it('scrolls while a drag is held past the edge', async ({ desk }) => {
    await desk.tab('Outages');
    await desk.cell('Availability', 1, 1).hover();
    await desk.page.mouse.down();
    await desk.page.getByText('Use the buttons, or type').hover();
    await desk.cell('Availability', 60, 1).and(desk.page.locator('[aria-selected=true]')).waitFor();
    await desk.page.mouse.up();
  });

  it('refuses a solve that follows a bad edit at once, and goes to the cell', async ({ desk }) => {
    await desk.tab('Units');
    await desk.cell('Units', 3, 2).click();
    await desk.page.keyboard.type('x');
    await press(desk, 'ControlOrMeta+Enter');
    await desk.page.getByText('Correct this error before solving').waitFor();
    expect(await desk.page.locator('.cell.active').getAttribute('aria-invalid')).toBe('true');
    await press(desk, 'ControlOrMeta+Z');
    await expect.poll(() => status(desk)).toContain('No problems in the input');
  });

  it('makes no undo step of a paste that changes nothing', async ({ desk }) => {
    await desk.tab('Units');
    await desk.cell('Units', 0, 2).click();
    await desk.paste('998');
    await desk.paste('998');
    await press(desk, 'ControlOrMeta+Z');
    await expect.poll(() => desk.cell('Units', 0, 2).innerText()).toBe('999');
  });

  it('warns of a period that is short of reserve', async ({ desk }) => {
    await desk.tab('Demand');
    await desk.cell('Demand', 2, 1).click();
    await desk.page.keyboard.type('900000\n');
    await expect
      .poll(() => status(desk))
      .toContain('Period 3: The units can hold at most 139,360 MW of reserve, and 900,000 MW is required.');
  });
});
