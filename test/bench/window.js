/* global document, requestAnimationFrame, MutationObserver */
// How soon the real window answers, and its memory.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { duration, fixed } from '../../core/text';
import { Desk, runtime } from '../e2e/desk.js';
import { copyRuns } from '../support/history.js';
import { median, printHeader, printRow } from './measure.js';

export async function onDesk(work, size = [1440, 900]) {
  if (!runtime) return console.log('Skipped: there is no display or Xvfb.');
  const desk = await new Desk(size).start();
  await work(desk).finally(() => desk.dispose());
}

/** In the page: the ms from a click to the frame after the one that has `text` in `selector`. */
function timeClick([button, selector, text]) {
  return new Promise((resolve) => {
    const started = performance.now();
    const observer = new MutationObserver(() => {
      if (![...document.querySelectorAll(selector)].some(({ textContent }) => textContent.includes(text))) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
    });
    observer.observe(document.body, { childList: true, subtree: true, characterData: true });
    document.querySelector(button).click();
  });
}

async function timesOf(count, measure) {
  const times = [];
  for (let k = 1; k <= count; k++) times.push(await measure(k));
  return [median(times), Math.max(...times)].map(duration);
}

/** In the page: the clock time of its last large paint, which is that of the scenario. */
const paintedAt = () =>
  new Promise((resolve) =>
    new PerformanceObserver((list) => resolve(performance.timeOrigin + list.getEntries().at(-1).startTime)).observe({
      type: 'largest-contentful-paint',
      buffered: true,
    }),
  );

/** Playwright would slow the start, so it joins afterwards. */
async function launch(desk) {
  await desk.quit();
  const started = Date.now();
  const child = spawn(runtime.binary, desk.argsWith('--remote-debugging-port=0'), { stdio: 'ignore' });
  await pause(4000);
  const port = parseInt(readFileSync(join(desk.data, 'DevToolsActivePort'), 'utf8'));
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`, { noDefaults: true });
  const [page] = browser.contexts()[0].pages();
  await page.getByRole('grid').waitFor();
  const ms = (await page.evaluate(paintedAt)) - started;
  child.kill();
  await once(child, 'exit');
  return ms;
}

async function solveFromUnits(desk, run) {
  await desk.tab('Units');
  await pause(300);
  const ms = await desk.page.evaluate(timeClick, [
    'button.solve',
    '#screen:has([aria-label="Dispatch"])',
    `Run ${run} ·`,
  ]);
  if (!(await desk.verdictOf(run)).startsWith('Proven')) throw new Error(`Run ${run} was not proven.`);
  return ms;
}

async function openHistory(desk) {
  await desk.tab('Dispatch');
  await pause(500);
  return desk.page.evaluate(timeClick, ['#page-history', '[aria-label="Runs"]', '10000']);
}

/** No code has been compiled by an earlier try. */
const afterLaunch = (desk, measure) => async () => {
  await desk.restart();
  await pause(1000);
  return measure();
};

export const windowTimes = () =>
  onDesk(async (desk) => {
    printHeader('From', 'To', 'Median', 'Slowest');
    printRow('Launch', 'A usable window', ...(await timesOf(7, () => launch(desk))));
    let runs = 0;
    const solve = () => solveFromUnits(desk, ++runs);
    printRow('The first Solve, 15 units', 'The Lagrange result', ...(await timesOf(11, afterLaunch(desk, solve))));
    printRow('A later Solve', 'The Lagrange result', ...(await timesOf(21, solve)));
    await desk.quit();
    copyRuns(desk.database, 10_000);
    printRow('Launch, with 10,000 runs', 'A usable window', ...(await timesOf(5, () => launch(desk))));
    const history = () => openHistory(desk);
    printRow('History at first, with 10,000 runs', 'Its list', ...(await timesOf(7, afterLaunch(desk, history))));
    printRow('History again', 'Its list', ...(await timesOf(11, history)));
  });

export const windowMemory = () =>
  onDesk(async (desk) => {
    const session = await desk.page.context().newCDPSession(desk.page);
    printHeader('Solves', 'Main', 'Window', 'Solvers', "The window's heap", 'Its DOM nodes');
    for (let run = 1; run <= 500; run++) {
      await desk.page.evaluate(timeClick, ['button.solve', '#screen:has([aria-label="Use this run"])', `Run ${run} ·`]);
      if (run % 100 !== 0) continue;
      await session.send('HeapProfiler.collectGarbage');
      const processes = await desk.inMain(({ app }) => app.getAppMetrics());
      const mb = (isOf) =>
        `${fixed(processes.filter(isOf).reduce((total, { memory }) => total + memory.workingSetSize, 0) / 1024, 0)} MB`;
      printRow(
        run,
        mb(({ type }) => type === 'Browser'),
        mb(({ type }) => type === 'Tab'),
        mb(({ name }) => name?.endsWith(' solver')),
        `${fixed((await session.send('Runtime.getHeapUsage')).usedSize / 1024 ** 2, 1)} MB`,
        fixed((await session.send('Memory.getDOMCounters')).nodes, 0),
      );
    }
  });
