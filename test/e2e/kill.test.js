import Database from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { Random } from '../../core/solvers/random';
import { Desk, runtime } from './desk.js';

const KILLS = 30;

/** In the page: edits and solves without a pause, and logs each edit that is shown as saved and each run that is shown. */
async function work(first) {
  const field = document.querySelector('[aria-label="Demand in MW"]');
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  for (let step = first; ; step++) {
    field.value = String(2000 + step / 1000);
    field.dispatchEvent(new Event('input'));
    do await tick();
    while (!document.querySelector('main > footer').textContent.endsWith('Saved'));
    console.info(JSON.stringify({ step }));
    const solve = document.querySelector('button.solve');
    if (solve.textContent.trim() !== 'Solve') continue;
    const run = Number(/Run (\d+) ·/.exec(document.body.textContent)?.[1]);
    if (document.querySelector('[aria-label="Use this run"]')) console.info(JSON.stringify({ run }));
    solve.click();
  }
}

it.skipIf(!runtime)(`holds all that it showed as saved through ${KILLS} kills`, { timeout: 600_000 }, async () => {
  const desk = new Desk();
  onTestFinished(() => desk.dispose());
  const random = new Random(7);
  const finished = new Set();
  let [saved, interrupted] = [0, []];

  for (let kill = 0; kill < KILLS; kill++) {
    await desk.start();
    // Some kills wait for a whole run, so that a slow machine has runs to lose too.
    const waitsForRun = kill % 5 === 0;
    const isUnderWay = new Promise((resolve) =>
      desk.page.on('console', (message) => {
        const { step = saved, run } = message.type() === 'info' ? JSON.parse(message.text()) : {};
        if (run) finished.add(run);
        if (waitsForRun ? run : step > saved) resolve();
        saved = step;
      }),
    );
    // Past any edit that was stored but never shown as saved.
    await desk.page.evaluate(`void (${work})(${saved + 100})`);
    await isUnderWay;
    await new Promise((resolve) => setTimeout(resolve, 900 * random.next()));
    await desk.kill();

    // Read-only, so that it is the app that recovers from the log.
    const db = new Database(desk.database, { readonly: true });
    const all = (sql) => db.prepare(sql).pluck().all();
    expect(all('PRAGMA integrity_check')).toEqual(['ok']);
    expect(all(`SELECT draft ->> 'demand' FROM scenarios`)[0]).toBeGreaterThanOrEqual(2000 + saved / 1000);
    const whole = `state = 'finished' AND results ->> '$.lagrange.cost' > 0 AND results ->> '$.pso.cost' > 0`;
    expect(all(`SELECT id FROM runs JOIN run_details ON id = run_id WHERE ${whole}`)).toEqual(
      expect.arrayContaining([...finished]),
    );
    interrupted = all(`SELECT id FROM runs WHERE state != 'finished'`);
    db.close();
  }

  expect([finished.size > 0, interrupted.length > 0]).toEqual([true, true]);
  await desk.start();
  await desk.tab('History');
  const row = async () => (await desk.rows('Runs')).find(([id]) => id === String(interrupted.at(-1)));
  await expect.poll(async () => String(await row())).toMatch(/interrupted/i);
  expect(desk.errors).toEqual([]);
});
