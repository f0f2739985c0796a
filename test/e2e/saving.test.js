import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { pathOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

const VERSION_2 = pathOf('test/fixtures/version-2/scenario.dispatch');

describe.skipIf(!runtime)('saving', () => {
  it('opens the cell that was being typed in again after a crash', async ({ desk }) => {
    await desk.openFile(VERSION_2);
    await desk.tab('Outages');
    await desk.cell('Availability', 0, 1).click();
    await desk.page.keyboard.type('85');
    await desk.saved();
    await desk.kill();

    await desk.start();
    await expect.poll(() => desk.page.locator('[data-cell-editor]:focus').inputValue()).toBe('85');
    await desk.page.keyboard.type('.5\n');
    await expect.poll(() => desk.cell('Availability', 0, 1).innerText()).toBe('85.5');
    await desk.saved();
    await desk.restart();
    await desk.cell('Units', 0, 0).waitFor();
    expect(await desk.page.locator('[data-cell-editor]').count()).toBe(0);
  });

  it('solves with the derating and settings of a file, and writes them back', async ({ desk }) => {
    await desk.openFile(VERSION_2);
    await desk.openSettings();
    expect(await desk.setting('Particles').inputValue()).toBe('12');
    await desk.solve(1);
    expect(await desk.screenText()).toContain('7,000');
    const saved = await desk.save('Save as scenario file', 'again.dispatch');
    expect(JSON.parse(readFileSync(saved))).toEqual(JSON.parse(readFileSync(VERSION_2)));
  });
});

describe.skipIf(!runtime)('a double click', () => {
  it('makes one copy and deletes one scenario or unit, but undoes twice', async ({ desk }) => {
    const scenarios = async () => (await desk.scenarioNames()).length;
    const units = async () => (await desk.page.getByRole('grid').getAttribute('aria-rowcount')) - 1;
    const doubleClick = async (name) => {
      await desk.button(name).dblclick({ delay: 60 });
      await desk.saved();
    };
    const [before, fleet] = [await scenarios(), await units()];

    await desk.create(() => doubleClick('Duplicate scenario'));
    await doubleClick('Delete unit');
    expect([await scenarios(), await units()]).toEqual([before + 1, fleet - 1]);
    await doubleClick('Duplicate');
    await desk.button('Duplicate').click();
    expect(await units()).toBe(fleet + 1);
    await doubleClick('Undo edit');
    expect(await units()).toBe(fleet - 1);
    await doubleClick('Delete scenario');
    await desk.page.getByText(/^Deleted "/).waitFor();
    expect(await scenarios()).toBe(before);
  });
});
