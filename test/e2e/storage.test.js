import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect } from 'vitest';
import { casePath } from '../support/cases.js';
import { damage } from '../support/storage.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)("the operator's work", () => {
  const demand = (desk) => desk.page.getByLabel('Demand in MW');

  async function saveDemand(desk, mw) {
    await demand(desk).fill(mw);
    await desk.saved();
  }

  /** Answers every question with the button of this label. */
  const answerWith = (desk, label) =>
    desk.inMain(({ dialog }, chosen) => {
      dialog.showMessageBoxSync = (_, { buttons, message }) => ((globalThis.asked = message), buttons.indexOf(chosen));
      dialog.showMessageBox = async (...args) => ({ response: dialog.showMessageBoxSync(...args) });
    }, label);

  it('goes on while the database is locked, and is stored afterwards', async ({ desk }) => {
    const other = new Database(desk.database).exec('BEGIN IMMEDIATE');
    await demand(desk).fill('2500');
    expect(await desk.page.getByRole('alert').innerText()).toContain('Another program has locked the database');
    expect(await desk.solve(1)).toContain('Proven optimal');
    expect(readFileSync(await desk.export('CSV', 'held.csv'), 'utf8')).toContain('2500');

    await desk.tab('History');
    await expect.poll(async () => (await desk.rows('Runs'))[0]).toContain('Proven optimal');

    await answerWith(desk, 'Keep Working');
    await desk.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await expect.poll(() => desk.inMain(() => globalThis.asked)).toBe('Some of your work is not saved');

    other.close();
    await desk.saved();
    await desk.restart();
    expect(await demand(desk).inputValue()).toBe('2500');
    await desk.tab('Dispatch');
    expect(await desk.verdictOf(1)).toContain('Proven optimal');
  });

  it('is backed up and restored from the menu', async ({ desk }) => {
    await saveDemand(desk, '2400');
    await desk.answerDialog(join(desk.folder, 'mine.sqlite'));
    await desk.menu('back-up');
    await desk.page.getByText('Saved mine.sqlite').waitFor();
    await saveDemand(desk, '2300');
    await answerWith(desk, 'Restore');
    await Promise.all([desk.page.waitForEvent('load'), desk.menu('restore')]);
    expect(await demand(desk).inputValue()).toBe('2400');

    await desk.answerDialog(casePath('saadat-3'));
    await desk.menu('restore');
    await desk.page.getByText('saadat-3.json was not restored. It is damaged, or is no backup').waitFor();
    await desk.answerDialog(desk.database);
    await desk.menu('back-up');
    await desk.page.getByText('That is the database itself').waitFor();
  });

  it('comes back from the automatic backup when the database is damaged', async ({ desk }) => {
    await saveDemand(desk, '2400');
    await desk.quit();
    damage(desk.database);
    await desk.start();
    await Promise.all([desk.page.waitForEvent('load'), desk.button('Restore the backup').click()]);
    expect(await demand(desk).inputValue()).toBe('2400');
    expect(await desk.page.getByRole('dialog').count()).toBe(0);
    expect(readdirSync(join(desk.data, 'backups'))).toContainEqual(expect.stringMatching(/-damaged\.sqlite$/));
  });

  it('can be rescued when the database is damaged under it', async ({ desk }) => {
    await saveDemand(desk, '2400');
    await desk.restart();
    const other = new Database(desk.database);
    other.pragma('wal_checkpoint(TRUNCATE)');
    other.close();
    damage(desk.database);
    await demand(desk).fill('2300');
    await desk.page.getByText('The database is damaged.').waitFor();
    await desk.answerDialog(join(desk.folder, 'rescued.sqlite'));
    await desk.button('Back up elsewhere…').click();
    await desk.page.getByText(/^Saved rescued.sqlite: .* your unsaved work and the backup of/).waitFor();
    await answerWith(desk, 'Restore');
    await Promise.all([desk.page.waitForEvent('load'), desk.menu('restore')]);
    expect(await demand(desk).inputValue()).toBe('2300');
    await desk.saved();
  });

  it('is still there when the page dies', async ({ desk }) => {
    await saveDemand(desk, '2400');
    const shown = () =>
      desk.inMain(({ BrowserWindow }) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        if (webContents.isCrashed() || webContents.isLoading()) return undefined;
        return webContents.executeJavaScript('[window.isOld, document.querySelector("header .demand input")?.value]');
      });
    await desk.page.evaluate(() => (window.isOld = true));
    await desk.inMain(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await new Promise((resolve) => webContents.once('render-process-gone', resolve));
    });
    await expect.poll(async () => (await shown())?.join()).toBe(',2400');
  });

  it('is joined by the files of a second launch, in the first window', async ({ desk }) => {
    await desk.inMain(({ BrowserWindow }) => {
      const [window] = BrowserWindow.getAllWindows();
      window.focus = () => (globalThis.wasFocused = true);
    });
    const second = spawn(desk.runtime.binary, desk.argsWith(casePath('saadat-3'), casePath('valve-3')), {
      stdio: 'ignore',
    });
    expect(await once(second, 'exit')).toEqual([0, null]);
    await expect.poll(async () => (await desk.scenarioNames()).length).toBe(3);
    expect(
      await desk.inMain(({ BrowserWindow }) => [BrowserWindow.getAllWindows().length, globalThis.wasFocused]),
    ).toEqual([1, true]);
  });

  it('opens in a window of the size and place that it had, or as near as the screens allow', async ({ desk }) => {
    const bounds = (next) =>
      desk.inMain(({ BrowserWindow }, wanted) => {
        const [window] = BrowserWindow.getAllWindows();
        return wanted ? window.setBounds(wanted) : window.getBounds();
      }, next);
    const place = { x: 40, y: 60, width: 1150, height: 700 };
    await bounds(place);
    await expect.poll(() => bounds()).toEqual(place);
    await desk.restart();
    await expect.poll(() => bounds()).toEqual(place);

    await desk.quit();
    new Database(desk.database)
      .exec(`UPDATE preferences SET value = json_set(value, '$.x', 90000) WHERE name = 'window'`)
      .close();
    await desk.start();
    expect((await bounds()).x).toBeLessThan(10_000);
  });

  it('is logged in a file that rotates, and Help copies the end of that', async ({ desk }) => {
    const log = join(desk.data, 'logs/dispatch-desk.log');
    await desk.quit();
    writeFileSync(log, 'Old line\n'.repeat(200_000));
    await desk.start();
    await desk.solve(1);
    await desk.menu('diagnostics');
    await desk.page.getByText('Diagnostics copied').waitFor();
    expect(await desk.clipboard()).toMatch(
      /^Dispatch Desk [^]+Database: version \d[^]+1 run\n[^]+Run 1, lagrange: optimal/,
    );
    expect([existsSync(log.replace(/log$/, 'old.log')), statSync(log).size < 10_000]).toEqual([true, true]);
  });
});
