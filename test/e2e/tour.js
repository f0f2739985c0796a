// A walk through every screen, which calls `visit` with the name of each. Each part starts on a new desk.
import { readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { hardToProve, pathOf } from '../support/cases.js';
import { fileScreens } from './tour-import.js';
import { instructionScreens } from './tour-instructions.js';
import { lineScreens } from './tour-lines.js';
import { networkScreens } from './tour-network.js';
import { largeOperatingScreens, operatingScreens } from './tour-operating.js';
import { planDayScreens } from './tour-plan-day.js';
import { plannedScreens } from './tour-planned.js';
import { resultScreens } from './tour-results.js';

async function hourScreens(desk, visit) {
  const { page } = desk;
  await desk.button('Examples…').click();
  await visit('examples');
  await page.keyboard.press('Escape');
  await desk.openExample('3 units with losses');
  await desk.tab('Losses');
  await desk.button('Import…').click();
  await page
    .getByLabel('Table as text')
    .fill(readFileSync(pathOf('test/fixtures/b3-per-unit.csv'), 'utf8').replace('0.0093', '0.0039'));
  await page.getByText(/^This gives/).waitFor();
  await visit('losses-import');
  await page.keyboard.press('Escape');

  await desk.openExample('15 units with zones and ramps');
  await desk.solve(1);
  await visit('results');
  await page.getByRole('img', { name: /^PSO convergence/ }).scrollIntoViewIfNeeded();
  await visit('charts');
  for (const tab of ['Units', 'Zones', 'Losses', 'Details', 'Demand', 'Initial state']) {
    await desk.tab(tab);
    if (tab === 'Units') await desk.cell('Units', 4, 0).click();
    await visit(tab.toLowerCase().replace(' ', '-'));
  }
  await desk.openSettings();
  await visit('settings');
  await page.keyboard.press('Escape');

  await page.getByLabel('Demand in MW').fill('2500');
  await desk.startEndlessRun();
  await visit('solving');
  await desk.button('Cancel').click();
  await desk.verdictOf(2);
  await visit('cancelled');
  await page.getByLabel('Demand in MW').fill('3100');
  await desk.solve(3);
  await visit('infeasible');

  await desk.tab('History');
  for (const run of [1, 2]) await page.getByLabel(`Compare run ${run}`).check();
  await visit('history');
  await desk.button('Compare').click();
  await visit('comparison');

  await desk.openExample('10-unit multi-fuel');
  await desk.cell('Units', 1, 0).click();
  await visit('fuels');
  await page.getByLabel('Cost form').selectOption('points');
  await visit('points');
  await desk.button('Undo edit').click();
  await desk.solve(4);
  await visit('fuel-results');
  await desk.openExample('13-unit valve point, 1800 MW');
  await desk.cell('Units', 1, 0).click();
  await visit('valves');
  await desk.tab('Check a dispatch');
  await desk.cell('Set points', 0, 0).click();
  await desk.paste('538.56\t224.4\t149.6\t109.87\t109.87\t109.87\t109.87\t109.87\t109.87\t77.4\t40\t52\t55');
  await desk.button('Find the optimum and the saving').click();
  await page.getByText(/The moves/).waitFor();
  await visit('check');
  await desk.tab('Dispatch');
  await desk.verdictOf(5);
  await visit('valve-results');

  await desk.openScenario(hardToProve());
  await desk.button('Solve').click();
  await page.getByRole('img', { name: /^Lagrange gap/ }).scrollIntoViewIfNeeded();
  await page.waitForTimeout(2000);
  await visit('gap');
  await desk.button('Cancel').click();

  await desk.create(() => desk.button('New').click());
  await desk.cell('Units', 0, 1).click();
  await page.keyboard.type('1O\n');
  await desk.button('Solve').click();
  await visit('errors');
}

async function dayScreens(desk, visit) {
  const { page } = desk;
  await desk.openExample('A day with ramps, wind, an outage and reserve');
  await desk.tab('Demand');
  await desk.setting('Time zone').selectOption('Europe/Lisbon');
  await desk.setting('Start').fill('2026-10-25T00:00');
  await desk.setting('Start').press('Enter');
  await visit('day-demand');
  await desk.tab('Outages');
  await visit('day-outages');
  await desk.button('Solve').click();
  await desk.button('Continue from this run').waitFor();
  await visit('day-results');
  await page.getByRole('img', { name: /^Price/ }).evaluate((chart) => chart.scrollIntoView({ block: 'end' }));
  await visit('day-charts');
  await page.getByRole('heading', { name: /^Schedule by/ }).evaluate((heading) => heading.scrollIntoView());
  await visit('day-schedule');
  await desk.cell('Schedule', 2, 6).click();
  await visit('day-period');
  await page.keyboard.press('Escape');
  await desk.button('Export…').click();
  await page.getByRole('radio', { name: /^CSV/ }).check();
  await visit('export');
  await page.keyboard.press('Escape');
  await desk.tab('Check a dispatch');
  await visit('day-check');

  await desk.openExample('6 units with emissions');
  await desk.tab('Emissions');
  await visit('emissions');
  await desk.button('Trace the trade-off').click();
  await page.getByRole('slider').fill('9');
  await visit('trade-off');
  await desk.tab('Demand');
  await visit('hour-demand');
}

async function planInputScreens(desk, visit) {
  const { page } = desk;
  await desk.openFile(pathOf('examples/utility-day.json'));
  await page.getByRole('columnheader', { name: /^Full load/ }).click();
  await visit('plan-units');
  await desk.button('Clear search, filter and sorting').click();
  await desk.button('Commitment…').click();
  await visit('plan-commitment-switch');
  await page.keyboard.press('Escape');
  await desk.setting('Columns').selectOption('commitment');
  await desk.cell('Units', 0, 0).click();
  await desk.setting('Start cost 2 amount').fill('100');
  await visit('plan-commitment');
  await desk.button('Undo edit').click();
  await desk.setting('Columns').selectOption('storage');
  await visit('plan-storage');
  await page.getByRole('combobox', { name: 'Kind' }).selectOption('thermal');
  await visit('plan-removal');
  await page.keyboard.press('Escape');
  await desk.tab('Outages');
  await desk.cell('Availability', 0, 6).click();
  await desk.paste('run\t=200\toff\n>100\t100-150\trun 120');
  await visit('plan-outages');
  for (const tab of ['Fuels', 'Demand', 'Initial state']) {
    await desk.tab(tab);
    await visit(`plan-${tab.toLowerCase().replace(' ', '-')}`);
  }
  await desk.openSettings();
  await desk.setting('Run PSO').uncheck();
  await visit('plan-settings');
}

async function importScreens(desk, visit) {
  const { page } = desk;
  await desk.menu('import');
  await visit('import-empty');
  for (const [name, file] of Object.entries({
    units: 'unidades-15.csv',
    demand: 'demand-clock-change.csv',
    case: 'saadat5.m',
  })) {
    await desk.answerDialog(pathOf(`test/fixtures/${file}`));
    await desk.button('Choose a file…').click();
    await page
      .getByRole('dialog', { name: `Import ${file}` })
      .getByText(/^This gives/)
      .waitFor();
    await visit(`import-${name}`);
  }
  await desk.create(() => desk.button('Import').click());
  await desk.tab('Losses');
  await desk.button('Refine at this dispatch').click();
  await page.getByText(/^They agree/).waitFor();
  await visit('refined');
  await desk.menu('import');
  await page.getByLabel('Table as text').fill('Unit;Pmin;Pmax;a;b;c\nA;10;1,250;2;7;3\nB;1O;80;1;6;4');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await visit('import-errors');
  await page.keyboard.press('Escape');
  await fileScreens(desk, visit);
}

async function studyScreens(desk, visit) {
  const { page } = desk;
  await desk.openExample('15 units with zones and ramps');
  await desk.tab('PSO studies');
  await visit('study-empty');
  for (const [preset, runs] of [
    ['3-units', '20'],
    ['schaffer-f6', '2'],
  ]) {
    await desk.setting('Experiment').selectOption(preset);
    await desk.setting('Runs of each').fill(runs);
    await desk.button('Start the study').click();
    await desk.button('Cancel the study').waitFor();
    await desk.button('Excel').waitFor({ timeout: 300_000 });
    await visit(`study-${preset}`);
    await page.getByRole('img', { name: /^Error of/ }).evaluate((chart) => chart.closest('figure').scrollIntoView());
    if (preset === 'schaffer-f6') await page.getByRole('slider').fill('25');
    await visit(`study-${preset}-charts`);
  }
  await desk.tab('What-if');
  for (const [name, action, shows] of [
    ['Demand sweep', 'Sweep the demand', /^Demands from/],
    ['Unit outages (N-1)', 'Solve each outage', /^A unit that is out/],
    ['Cost of constraints', 'Relax each constraint', /^Constraints act/],
  ]) {
    await desk.button(name).click();
    await desk.button(action).click();
    await page.getByText(shows).waitFor();
    await visit(`what-if-${name.split(' ')[0].toLowerCase()}`);
  }
  await desk.tab('History');
  await desk.button('Studies').click();
  await visit('history-studies');
}

async function storageScreens(desk, visit) {
  const other = new Database(desk.database).exec('BEGIN IMMEDIATE');
  await desk.page.getByLabel('Demand in MW').fill('2500');
  await desk.page.getByRole('alert').waitFor();
  await visit('not-saved');
  other.close();
  await desk.saved();
  await desk.button('Delete scenario').click();
  await desk.button('Choose an example').waitFor();
  await visit('no-scenarios');
  await desk.quit();
  writeFileSync(desk.database, 'Not a database. '.repeat(99));
  await desk.start();
  await desk.button('Restore the backup').waitFor();
  await visit('damaged');
}

export const TOUR = {
  hour: hourScreens,
  day: dayScreens,
  'plan input': planInputScreens,
  planned: plannedScreens,
  operating: operatingScreens,
  'large operating': largeOperatingScreens,
  instructions: instructionScreens,
  'plan-day': planDayScreens,
  results: resultScreens,
  network: networkScreens,
  lines: lineScreens,
  import: importScreens,
  study: studyScreens,
  storage: storageScreens,
};
