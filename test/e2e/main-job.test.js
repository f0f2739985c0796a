// An operator's main job, from typing in a system to finding it again after a restart. Each step builds on the last.
import { readFileSync } from 'node:fs';
import { flipFuses, FuseV1Options, FuseVersion } from '@electron/fuses';
import Papa from 'papaparse';
import { describe, expect } from 'vitest';
import { pathOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';
import { buildUnpacked } from './unpacked.js';

/** Playwright drives main through the inspector, so that one fuse is put back. */
async function unpacked(folder) {
  const binary = buildUnpacked(folder);
  await flipFuses(binary, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });
  return { binary, args: [] };
}

const BUILDS = [
  ['the checkout', () => runtime],
  ...(process.platform === 'linux' ? [['the unpacked app', unpacked]] : []),
];

async function typeInAndSolve(desk) {
  const { page } = desk;
  await desk.create(() => desk.button('New').click());
  await page.getByLabel('Scenario name').fill('Typed in');
  await page.getByLabel('Demand in MW').fill('150');
  await desk.cell('Units', 0, 1).click();
  const lines = ['10 85 0.008 7 200', '10 80 0,009 6,3 180', '10 70 0.007 6.8 140'];
  for (const [row, line] of lines.entries()) {
    if (row > 0) await desk.button('Add unit').click();
    for (const text of line.split(' ')) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
  }

  await desk.tab('Losses');
  await desk.button('Import…').click();
  await desk.answerDialog(pathOf('test/fixtures/b3-per-unit.csv'));
  await desk.button('Choose a file…').click();
  await expect.poll(() => page.getByRole('dialog').innerText()).toMatch(/loss of 2\.\d\d MW, 1\.\d\d% of demand/);
  await desk.button('Import').click();

  expect(await desk.solve(1)).toContain('Proven optimal: 1,599.98 $/h.');
  expect((await desk.rows('Dispatch')).map((row) => row[1])).toEqual(['33.4701', '64.0974', '55.1012']);
}

async function solveExampleByBothMethods(desk) {
  await desk.openExample('15 units with prohibited zones');
  await desk.page.keyboard.press('ControlOrMeta+Enter');
  expect(await desk.verdictOf(2)).toBe('Proven optimal: 32,553.30 $/h. PSO reaches the same cost.');
  const summary = await desk.rows('Summary');
  expect(summary).toContainEqual(['Cost ($/h)', '32,553.30', '32,553.30']);
  expect(summary).toContainEqual(['Price λ ($/MWh)', '10.8995', '–']);
  expect((await desk.rows('Dispatch'))[4]).toEqual(expect.arrayContaining(['G5', '234.4705', 'Marginal']));
}

async function drawZoneAcrossOutput(desk) {
  const share = (output) => (output - 150) / (470 - 150);
  await desk.tab('Zones');
  await desk.drag('G5', share(220), share(260));
  expect(await desk.page.getByLabel('Zone 4 from').inputValue()).toBe('220');
  expect(await desk.page.getByLabel('Zone 4 to').inputValue()).toBe('260');

  await desk.tab('Dispatch');
  await desk.page.getByText('Stale: the scenario has changed since this run.').waitFor();
  expect(await desk.solve(3)).toBe('Proven optimal: 32,554.03 $/h. PSO reaches the same cost.');
  expect((await desk.rows('Dispatch'))[4]).toEqual(expect.arrayContaining(['G5', '220.0000', 'Zone edge']));
  expect(await desk.page.getByText('Stale:').count()).toBe(0);
}

async function exportAndReadBack(desk) {
  const text = readFileSync(await desk.export('CSV', 'dispatch.csv'), 'utf8');
  const { data } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  const shown = await desk.rows('Dispatch');
  expect(data.map((row) => [row.Unit, row['Output (MW)'].toFixed(4)])).toEqual(shown.map((row) => row.slice(0, 2)));
  expect(data.reduce((total, row) => total + row['Output (MW)'], -data[0]['Losses (MW)'])).toBeCloseTo(2630, 4);
  expect(new Set(data.map((row) => row.Status))).toEqual(new Set(['optimal']));
}

async function findAllAfterRestart(desk) {
  const dispatch = await desk.rows('Dispatch');
  await desk.restart();
  expect(await desk.scenarioNames()).toEqual([
    '15 units with prohibited zones 2',
    'Typed in',
    '15 units with prohibited zones',
  ]);
  await desk.tab('Dispatch');
  await desk.verdictOf(3);
  expect(await desk.rows('Dispatch')).toEqual(dispatch);
  expect(await desk.page.getByText('Stale:').count()).toBe(0);

  await desk.tab('History');
  await desk.page.getByLabel('Runs of every scenario').check();
  await expect.poll(async () => (await desk.rows('Runs')).map((row) => row[0])).toEqual(['3', '2', '1']);
  await desk.button('Open run 1').click();
  expect(await desk.verdictOf(1)).toContain('1,599.98 $/h');
  expect(await desk.page.getByLabel('Scenario name').inputValue()).toBe('Typed in');
}

describe.skipIf(!runtime)('the main job', { timeout: 600_000 }, () => {
  it.for(BUILDS)('is done in %s', async ([, build], { unstartedDesk: desk }) => {
    desk.runtime = await build(desk.folder);
    await desk.start();
    expect(await desk.scenarioNames()).toEqual(['15 units with prohibited zones']);
    await typeInAndSolve(desk);
    await solveExampleByBothMethods(desk);
    await drawZoneAcrossOutput(desk);
    await exportAndReadBack(desk);
    await findAllAfterRestart(desk);
  });
});
