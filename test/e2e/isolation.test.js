import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { REQUESTS } from '../../core/bridge/channels';
import { pathOf, scenarioOf } from '../support/cases.js';
import { Desk, runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('the page', () => {
  it('runs no inline script', async ({ desk }) => {
    const ran = await desk.page.evaluate(() => {
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return window.ran ?? false;
    });
    expect(ran).toBe(false);
    await expect.poll(() => desk.errors).toEqual([expect.stringContaining('Content Security Policy')]);
    desk.errors.length = 0;
  });

  it('opens no window, goes nowhere, and is granted nothing', async ({ desk }) => {
    const url = desk.page.url();
    const answers = await desk.page.evaluate(async () => {
      location.href = 'desk://window/elsewhere.html';
      return [
        window.open('about:blank'),
        await Notification.requestPermission(),
        (await navigator.permissions.query({ name: 'geolocation' })).state,
      ];
    });
    expect(answers).toEqual([null, 'denied', 'denied']);
    expect(
      await desk.inMain(({ webContents }) => webContents.getAllWebContents().map((page) => page.getURL())),
    ).toEqual([url]);
  });
});

describe.skipIf(!runtime)("the window's isolation", () => {
  // These tests change nothing, so one app serves them all.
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

  it('reaches neither the network nor the disk, even from a page with no policy of its own', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const urls = [`http://127.0.0.1:${server.address().port}/`, pathToFileURL(pathOf('package.json')).href];
    const outcomes = await desk.inMain(async ({ BrowserWindow }, all) => {
      const attempt = (url, window = new BrowserWindow({ show: false })) =>
        window
          .loadURL(url)
          .catch(({ code }) => code)
          .finally(() => window.destroy());
      return Promise.all(all.map((url) => attempt(url)));
    }, urls);
    server.close();
    expect([outcomes, connections]).toEqual([urls.map(() => 'ERR_BLOCKED_BY_CLIENT'), 0]);
  });

  it('answers no other window', async () => {
    const reply = await desk.inMain(async ({ BrowserWindow }, preload) => {
      const url = BrowserWindow.getAllWindows()[0].webContents.getURL();
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL(url);
      return other.webContents.executeJavaScript('desk.invoke("scenario/list")').finally(() => other.destroy());
    }, pathOf('out/preload/index.cjs'));
    expect(reply).toEqual({ error: 'The request did not come from the window.' });
  });

  it.each(Object.keys(REQUESTS))('refuses a malformed %s', async (channel) => {
    expect(await invoke(channel, { unexpected: true })).toEqual({ error: expect.stringContaining('is malformed') });
  });

  it.each(['{"id":1,', '{"id":1,"draft":null,"settings":{}}'])('refuses to save the text %s', async (text) => {
    expect(await invoke('scenario/save', text)).toEqual({ error: expect.stringContaining('is malformed') });
  });

  it('refuses to run a scenario that is not valid', async () => {
    const reply = await invoke('run/start', { scenarioId: 1, scenario: scenarioOf(50, [{ pMin: 200 }]), settings: {} });
    expect(reply.error).toContain('Unit G1, pMin');
    expect(await invoke('run/list', { limit: 1 })).toEqual({ value: [] });
  });
});
