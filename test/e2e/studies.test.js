import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { pdfText, recordsIn, workbookIn } from '../support/read-back.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('studies in the window', { timeout: 600_000 }, () => {
  const workers = (desk) =>
    desk.inMain(({ app }) => app.getAppMetrics().filter(({ name }) => name?.startsWith('Study worker')).length);

  async function start(desk, preset, runs) {
    await desk.tab('PSO studies');
    await desk.setting('Experiment').selectOption(preset);
    await desk.setting('Runs of each').fill(runs);
    await desk.button('Start the study').click();
  }

  it("repeats and exports the thesis's experiment, cancels another, and finds both after a restart", async ({
    desk,
  }) => {
    await start(desk, '3-units', '20');
    const { Sheets } = workbookIn(readFileSync(await desk.save('Excel', 'study.xlsx')));
    const rows = await desk.rows('Study');
    expect([rows[8][0], rows[9].slice(0, 4)]).toEqual([
      'g = 500',
      ['g = 500, published', '20', '1,599.98', '1,600.00'],
    ]);
    expect(recordsIn(Sheets.Summary)[8]['Mean ($/h)']).toBeCloseTo(Number(rows[8][3].replace(',', '')), 2);
    await desk.setting('Error to reach').fill('0,5');
    await desk.page.getByText('g = 50 is the smallest').waitFor();
    expect(await desk.rows('Runs')).toHaveLength(20);
    expect(await pdfText(readFileSync(await desk.save('PDF', 'study.pdf')))).toMatch(
      /Study 1: .*g = 500, published 20 1,599.98.*Error of the mean.*Best run.*Runs: g = 500/,
    );

    // A second study runs in a pool, keeps its finished rows on Cancel, and shows the swarm over F6.
    await start(desk, 'schaffer-f6', '10');
    await desk.page.getByText(/^\s*2\d of 30 runs, about/).waitFor({ timeout: 300_000 });
    expect(await workers(desk)).toBeGreaterThan(0);
    await desk.button('Cancel the study').click();
    await desk.page.getByText(/^\s*Iteration 0 of/).waitFor();
    expect((await desk.rows('Study')).slice(0, 3).map((row) => row[1])).toEqual(['10', '20', '10']);
    await desk.page.getByRole('slider').fill('30');
    await desk.page.getByText(/^\s*Iteration 30 of/).waitFor();
    await expect.poll(() => workers(desk)).toBe(0);

    await desk.restart();
    await desk.tab('History');
    await desk.button('Studies').click();
    await expect
      .poll(async () => (await desk.rows('Studies')).map((row) => row[5]))
      .toEqual(['Stopped early', 'Finished']);
    await desk.button('Open study 1').click();
    await expect.poll(async () => (await desk.rows('Study')).length).toBe(20);
  });

  it('answers what-if questions', async ({ desk }) => {
    await desk.tab('What-if');
    await desk.button('Demand sweep').click();
    await desk.button('Sweep the demand').click();
    await desk.page.getByRole('img', { name: /^Each unit's output/ }).waitFor();
    await desk.button('Unit outages (N-1)').click();
    await desk.button('Solve each outage').click();
    await expect.poll(async () => (await desk.rows('Unit outages (N-1)')).length).toBe(16);
    await desk.button('Cost of constraints').click();
    await desk.button('Relax each constraint').click();
    await expect
      .poll(async () => (await desk.rows('Cost of constraints'))[1]?.slice(0, 3))
      .toEqual(['Without losses', '32,256.76', '296.54']);
  });
});
