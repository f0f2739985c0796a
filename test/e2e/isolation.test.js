import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { REQUESTS } from '../../core/bridge/channels';
import { scenarioOf } from '../support/cases.js';
import { Desk, runtime } from './desk.js';

describe.skipIf(!runtime)("the window's isolation", () => {
  let desk;
  beforeAll(async () => (desk = await new Desk().start()));
  afterAll(() => desk?.dispose());

  const invoke = (channel, request) => desk.page.evaluate((args) => window.desk.invoke(...args), [channel, request]);

  it('is sandboxed, with the bridge and nothing of Node', async () => {
    const preferences = await desk.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    expect(await desk.page.evaluate(() => [typeof require, typeof process, Object.keys(window.desk)])).toEqual([
      'undefined',
      'undefined',
      ['invoke', 'on'],
    ]);
  });

  it('runs no inline script', async () => {
    const ran = await desk.page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return window.ran ?? false;
    });
    expect(ran).toBe(false);
  });

  it.each(Object.keys(REQUESTS))('refuses a malformed %s', async (channel) => {
    expect(await invoke(channel, { unexpected: true })).toEqual({ error: expect.stringContaining('is malformed') });
  });

  it('refuses to run a scenario that is not valid', async () => {
    const reply = await invoke('run/start', { scenarioId: 1, scenario: scenarioOf(50, [{ pMin: 200 }]), settings: {} });
    expect(reply.error).toContain('Unit G1, pMin');
    expect(await invoke('run/list', { limit: 1 })).toEqual({ value: [] });
  });
});
