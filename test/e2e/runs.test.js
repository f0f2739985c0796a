import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect } from 'vitest';
import { casePath } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('runs', () => {
  const solverProcesses = (desk) =>
    desk.inMain(({ app }) => app.getAppMetrics().filter(({ name }) => name?.endsWith(' solver')));

  /** The second click must not cancel it. */
  const startEndlessRun = (desk) => desk.startEndlessRun({ clickCount: 2 });

  /** Waits until the best that PSO has sent out is in the database. */
  async function bestIsStored(desk) {
    const db = new Database(desk.database, { readonly: true });
    const stoppedBy = db.prepare(`SELECT results ->> '$.pso.pso.stoppedBy' FROM run_details`).pluck();
    await expect.poll(() => stoppedBy.get()).toBe('interrupted');
    db.close();
  }

  async function solveWithDefaults(desk, run) {
    await desk.openSettings();
    await desk.button('Reset to defaults').click();
    return desk.solve(run);
  }

  it('shows Lagrange while PSO is still at work in its own process, and keeps its best on Cancel', async ({ desk }) => {
    await startEndlessRun(desk);
    await desk.page.getByText('Proven optimal: 32,553.30 $/h.').waitFor();
    expect((await solverProcesses(desk)).map(({ name, type }) => `${type}: ${name}`).sort()).toEqual([
      'Utility: Lagrange solver',
      'Utility: PSO solver',
    ]);
    expect(await desk.page.getByRole('img', { name: /^PSO convergence/ }).count()).toBe(1);
    await desk.button('Cancel').click();
    await desk.verdictOf(1);
    expect(await desk.screenText()).toMatch(/The swarm was cancelled after|Cancelled before there was a result/);
  });

  it('says so when a solver dies, keeps its best, and solves the next run', async ({ desk }) => {
    await startEndlessRun(desk);
    await bestIsStored(desk);
    process.kill((await solverProcesses(desk)).find(({ name }) => name === 'PSO solver').pid, 'SIGKILL');
    expect(await desk.verdictOf(1)).toMatch(/^Proven optimal: 32,553.30 \$\/h\. PSO/);
    expect(await desk.screenText()).toMatch(
      /PSO: Its process stopped unexpectedly.* The best that it had found is kept\./,
    );
    expect((await desk.rows('Summary'))[1]).toEqual([
      'Cost ($/h)',
      '32,553.30',
      expect.stringMatching(/^3\d,\d{3}\.\d\d$/),
    ]);
    expect(await solveWithDefaults(desk, 2)).toContain('PSO reaches the same cost.');
  });

  it('repeats a run exactly, compares two, and exports the repeat as JSON, a table and a chart', async ({ desk }) => {
    await desk.solve(1);
    await desk.openSettings();
    await desk.setting('Variant').selectOption('original');
    await desk.setting('Seed').fill('7');
    await desk.setting('Window g').fill('50');
    await desk.solve(2);
    const dispatch = await desk.rows('Dispatch');
    await desk.page.getByLabel('Demand in MW').fill('2600');
    await solveWithDefaults(desk, 3);

    await desk.tab('History');
    await desk.button('Repeat run 2').click();
    await desk.verdictOf(4);
    expect(await desk.rows('Dispatch')).toEqual(dispatch);

    await desk.tab('History');
    for (const run of [1, 3]) await desk.page.getByLabel(`Compare run ${run}`).check();
    await desk.button('Compare').click();
    await expect.poll(() => desk.rows('Changed inputs')).toEqual([['Demand', '2630', '2600']]);
    expect((await desk.rows('Outcomes'))[1]).toEqual([
      'Lagrange cost ($/h)',
      '32,553.30',
      expect.any(String),
      expect.stringMatching(/^-32\d\.\d\d$/),
    ]);

    // The repeated run is stale, so it is not exported from a page that does not say so.
    await desk.tab('Units');
    await desk.menu('export');
    await desk.page.getByText('Nothing was exported: these results are stale.').waitFor();
    await desk.page.getByRole('alert').getByLabel('Dismiss').click();
    expect(await desk.screenText()).toContain('Stale:');

    // The results export it, with the inputs that it had.
    await desk.tab('Dispatch');
    const run = JSON.parse(readFileSync(await desk.export('JSON', 'run.json'), 'utf8'));
    expect(run).toMatchObject({
      run: 4,
      settings: { seed: 7 },
      scenario: { demand: 2630 },
      lagrange: { status: 'optimal' },
      pso: { pso: { variant: 'original' } },
    });

    await desk.button('Copy the dispatch table').click();
    await expect.poll(() => desk.clipboard()).toMatch(/^Unit\tLagrange \(MW\)\t.*\nG1\t455\t/);

    const png = readFileSync(await desk.save('Save as PNG: PSO convergence', 'chart.png'));
    expect(png.subarray(1, 4).toString()).toBe('PNG');
    expect(png.readUInt32BE(16)).toBeGreaterThan(600);
  });

  it('reports a write that fails', async ({ desk }) => {
    await desk.solve(1);
    await desk.answerDialog(join(desk.folder, 'missing', 'dispatch.csv'));
    await desk.button('Export…').click();
    await desk.button('Save…').click();
    expect(await desk.page.getByText('Cannot write').innerText()).toMatch(
      /Cannot write .*: there is no such file or folder/,
    );
    await desk.page.keyboard.press('Escape');
  });

  it('explains an infeasible demand', async ({ desk }) => {
    await desk.openFile(casePath('zone-gap-infeasible'));
    expect(await desk.solve(1)).toMatch(/^Infeasible/);
    expect(await desk.screenText()).toContain('The nearest demands that can be met are 70 MW and 130 MW.');
  });

  it.skipIf(process.platform === 'win32')(
    'cancels a solver that does not answer, keeps its best, and solves the next run',
    async ({ desk }) => {
      await desk.openExample('15 units, limits and losses');
      await startEndlessRun(desk);
      await bestIsStored(desk);
      process.kill((await solverProcesses(desk)).find(({ name }) => name === 'PSO solver').pid, 'SIGSTOP');
      await desk.button('Cancel').click();
      await desk.verdictOf(1);
      expect(await desk.screenText()).toContain('PSO: The swarm was cancelled after');
      await expect
        .poll(async () => (await solverProcesses(desk)).some(({ name }) => name === 'PSO solver'))
        .toBe(false);
      await desk.openExample('3 units with losses');
      expect(await desk.solve(2)).toContain('PSO reaches the same cost.');
    },
  );

  it('shows a run that the app was killed in as interrupted, with the best that it had', async ({ desk }) => {
    await desk.openExample('15 units, limits and losses');
    await startEndlessRun(desk);
    await bestIsStored(desk);
    await desk.kill();
    await desk.start();
    await desk.tab('Dispatch');
    await desk.verdictOf(1);
    expect(await desk.screenText()).toMatch(/The swarm was interrupted after[^]*closed before this run had finished/);
    expect((await desk.rows('Dispatch'))[0].slice(0, 3)).toEqual([
      'G1',
      '455.0000',
      expect.stringMatching(/^\d+\.\d{4}$/),
    ]);
  });

  it('runs either method alone, and says which was left out', async ({ desk }) => {
    await desk.openSettings();
    await desk.setting('Run PSO').uncheck();
    expect(await desk.setting('Run Lagrange').isDisabled()).toBe(true);
    expect(await desk.solve(1)).toBe('Proven optimal: 32,553.30 $/h.');
    expect(await desk.screenText()).not.toContain('PSO');

    await desk.openSettings();
    await desk.setting('Run PSO').check();
    await desk.setting('Run Lagrange').uncheck();
    expect(await desk.solve(2)).toBe('Feasible by PSO, not proven optimal: 32,553.30 $/h.');
    const run = JSON.parse(readFileSync(await desk.export('JSON', 'run.json'), 'utf8'));
    expect(run).toMatchObject({ settings: { methods: 'pso' }, lagrange: null, pso: { status: 'feasible' } });

    await desk.tab('History');
    await expect
      .poll(async () => (await desk.rows('Runs')).map((row) => [row[4], row[6], row[7]]))
      .toEqual([
        ['Not run', 'Feasible', 'repair, 1'],
        ['Proven optimal', 'Not run', '–'],
      ]);
    for (const run of [1, 2]) await desk.page.getByLabel(`Compare run ${run}`).check();
    await desk.button('Compare').click();
    await expect.poll(() => desk.rows('Changed inputs')).toEqual([['Methods', 'Lagrange', 'PSO']]);
    expect((await desk.rows('Outcomes'))[1].slice(1)).toEqual(['32,553.30', '32,553.30', '0.00']);
  });
});
