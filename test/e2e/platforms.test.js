// What differs between systems, keyboards and versions of Electron.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { pathOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('on any system', () => {
  it("the menu's Undo, which is Cmd+Z on macOS, goes to a search box and not to the scenario", async ({ desk }) => {
    const demand = desk.page.getByLabel('Demand in MW');
    const before = await demand.inputValue();
    await demand.fill('2000');
    const search = desk.page.getByRole('searchbox');
    await search.pressSequentially('u');
    await desk.menu('undo');
    await expect.poll(() => search.inputValue()).toBe('');
    await desk.menu('redo');
    await expect.poll(() => search.inputValue()).toBe('u');
    expect(await demand.inputValue()).toBe('2000');

    await demand.focus();
    await desk.menu('undo');
    await expect.poll(() => demand.inputValue()).toBe(before);
    const roles = await desk.inMain(({ Menu }) =>
      Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items.map(({ role }) => role?.toLowerCase())),
    );
    expect(roles).toContain('selectall');
  });

  it('the row of digits opens the pages on AZERTY', async ({ desk }) => {
    const modifier = process.platform === 'darwin' ? 'metaKey' : 'ctrlKey';
    await desk.page.dispatchEvent('body', 'keydown', { key: 'é', code: 'Digit2', [modifier]: true });
    await desk.page.getByRole('tab', { name: 'Zones', selected: true }).waitFor();
  });

  it('a file dialog opens in the last folder, after a restart too, unless that is gone', async ({ desk }) => {
    async function offeredBy(command) {
      await desk.inMain(({ dialog }) => {
        globalThis.offered = new Promise((resolve) => {
          dialog.showOpenDialog = dialog.showSaveDialog = async (_window, { defaultPath }) => {
            resolve(defaultPath);
            return { canceled: true, filePaths: [] };
          };
        });
      });
      await desk.menu(command);
      return desk.inMain(() => globalThis.offered);
    }

    const folder = join(desk.folder, 'plans');
    mkdirSync(folder);
    await desk.page.getByLabel('Scenario name').fill('Monday');
    await desk.answerDialog(join(folder, 'first.dispatch'));
    await desk.menu('save-as');
    await desk.page.getByText('Saved first.dispatch').waitFor();
    await desk.restart();
    await desk.page.getByLabel('Scenario name').waitFor();
    expect(await offeredBy('open')).toBe(folder);
    expect(await offeredBy('save-as')).toBe(join(folder, 'Monday.dispatch'));
    rmSync(folder, { recursive: true });
    expect(await offeredBy('save-as')).toBe('Monday.dispatch');
  });

  it.for([
    ['cli', ['commander', 'zod']],
    ['main', ['electron-log', 'zod']],
    ['renderer', ['chart.js', '@vue/runtime-core', 'SIL OPEN FONT LICENSE']],
  ])('the %s bundle has its notices', ([bundle, names]) => {
    const notices = readFileSync(pathOf(`out/${bundle}/THIRD-PARTY-NOTICES.md`), 'utf8');
    expect(names.filter((name) => !notices.includes(name))).toEqual([]);
  });
});
