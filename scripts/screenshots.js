// Takes a picture of every screen, light and dark: node scripts/screenshots.js FOLDER [WIDTHxHEIGHT] [hour|day|import|study]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hardToProve } from '../test/support/cases.js';
import { appBundle, ensureBuilt } from './setup/bundles.js';
import { ensureDesktop, requireDisplay } from './setup/desktop.js';
import { root } from './setup/shell.js';

const [folder = 'out/screenshots', size = '1280x720', part] = process.argv.slice(2);
requireDisplay();
process.env.DISPATCH_DESK_TEST_ELECTRON = JSON.stringify(ensureDesktop());
ensureBuilt(appBundle);
mkdirSync(folder, { recursive: true });

const { Desk } = await import('../test/e2e/desk.js');
const desk = await new Desk().start();
const { page } = desk;

async function shoot(name) {
  await page.mouse.move(0, 0);
  for (const theme of ['dark', 'light']) {
    await desk.menu(`theme-${theme}`);
    await page.waitForTimeout(300);
    await page.screenshot({ path: join(folder, `${name}-${theme}.png`) });
  }
}

async function hourScreens() {
  await desk.button('Examples…').click();
  await shoot('examples');
  await page.keyboard.press('Escape');
  await desk.openExample('3 units with losses');
  await desk.tab('Losses');
  await desk.button('Import…').click();
  await page
    .getByLabel('Table as text')
    .fill(readFileSync(join(root, 'test/fixtures/b3-per-unit.csv'), 'utf8').replace('0.0093', '0.0039'));
  await page.getByText(/^This gives/).waitFor();
  await shoot('losses-import');
  await page.keyboard.press('Escape');

  await desk.openExample('15 units with zones and ramps');
  await desk.solve(1);
  await shoot('results');
  await page.getByRole('img', { name: /^PSO convergence/ }).scrollIntoViewIfNeeded();
  await shoot('charts');
  for (const tab of ['Units', 'Zones', 'Losses', 'Demand', 'Solvers']) {
    await desk.tab(tab);
    if (tab === 'Units') await desk.cell('Units', 4, 0).click();
    await shoot(tab.toLowerCase());
  }

  await desk.setting('Variant').selectOption('original');
  await desk.setting('Stopping rule').selectOption('spread');
  await page.getByLabel('Demand in MW').fill('2500');
  await desk.button('Solve').click();
  await page.getByText(/iterations · best/).waitFor();
  await shoot('solving');
  await desk.button('Cancel').click();
  await desk.verdictOf(2);
  await shoot('cancelled');
  await page.getByLabel('Demand in MW').fill('3100');
  await desk.solve(3);
  await shoot('infeasible');

  await desk.tab('History');
  for (const run of [1, 2]) await page.getByLabel(`Compare run ${run}`).check();
  await shoot('history');
  await desk.button('Compare').click();
  await shoot('comparison');

  await desk.openExample('10-unit multi-fuel');
  await desk.cell('Units', 1, 0).click();
  await shoot('fuels');
  await page.getByLabel('Cost form').selectOption('points');
  await shoot('points');
  await desk.button('Undo edit').click();
  await desk.solve(4);
  await shoot('fuel-results');
  await desk.openExample('13-unit valve point, 1800 MW');
  await desk.cell('Units', 1, 0).click();
  await shoot('valves');
  await desk.tab('Check');
  await desk.cell('Set points', 0, 0).click();
  await desk.paste('538.56\t224.4\t149.6\t109.87\t109.87\t109.87\t109.87\t109.87\t109.87\t77.4\t40\t52\t55');
  await desk.button('Find the optimum and the saving').click();
  await page.getByText(/The moves/).waitFor();
  await shoot('check');
  await desk.tab('Results');
  await desk.verdictOf(5);
  await shoot('valve-results');

  const hard = join(desk.folder, 'hard.json');
  writeFileSync(hard, JSON.stringify(hardToProve()));
  await desk.openFile(hard);
  await desk.button('Solve').click();
  await page.getByRole('img', { name: /^Lagrange gap/ }).waitFor();
  await page.waitForTimeout(2000);
  await shoot('gap');
  await desk.button('Cancel').click();

  await desk.create(() => desk.button('New').click());
  await desk.cell('Units', 0, 1).click();
  await page.keyboard.type('1O\n');
  await desk.button('Solve').click();
  await shoot('errors');
}

async function dayScreens() {
  await desk.openExample('A day with ramps, wind, an outage and reserve');
  await desk.tab('Demand');
  await desk.setting('Time zone').selectOption('Europe/Lisbon');
  await desk.setting('Start').fill('2026-10-25T00:00');
  await desk.setting('Start').press('Enter');
  await shoot('day-demand');
  await desk.tab('Outages');
  await shoot('day-outages');
  await desk.button('Solve').click();
  await desk.button('Continue from this run').waitFor();
  await shoot('day-results');
  await page.getByRole('img', { name: /^Price/ }).evaluate((chart) => chart.scrollIntoView({ block: 'end' }));
  await shoot('day-charts');
  await page.getByRole('heading', { name: /^Schedule by/ }).evaluate((heading) => heading.scrollIntoView());
  await shoot('day-schedule');
  await desk.cell('Schedule', 6, 1).click();
  await shoot('day-period');
  await page.keyboard.press('Escape');
  await desk.button('Export…').click();
  await page.getByRole('radio', { name: /^CSV/ }).check();
  await shoot('export');
  await page.keyboard.press('Escape');
  await desk.tab('Check');
  await shoot('day-check');

  await desk.openExample('6 units with emissions');
  await desk.tab('Emissions');
  await shoot('emissions');
  await desk.button('Trace the trade-off').click();
  await page.getByRole('slider').fill('9');
  await shoot('trade-off');
  await desk.tab('Demand');
  await shoot('hour-demand');
}

async function importScreens() {
  await desk.menu('import');
  await shoot('import-empty');
  for (const [name, file] of Object.entries({
    units: 'unidades-15.csv',
    demand: 'demand-clock-change.csv',
    case: 'saadat5.m',
  })) {
    await desk.answerDialog(join(root, 'test/fixtures', file));
    await desk.button('Choose a file…').click();
    await page
      .getByRole('dialog', { name: `Import ${file}` })
      .getByText(/^This gives/)
      .waitFor();
    await shoot(`import-${name}`);
  }
  await desk.create(() => desk.button('Import').click());
  await desk.tab('Losses');
  await desk.button('Refine at this dispatch').click();
  await page.getByText(/^They agree/).waitFor();
  await shoot('refined');
  await desk.menu('import');
  await page.getByLabel('Table as text').fill('Unit;Pmin;Pmax;a;b;c\nA;10;1,250;2;7;3\nB;1O;80;1;6;4');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await shoot('import-faults');
  await page.keyboard.press('Escape');
}

async function studyScreens() {
  await desk.openExample('15 units with zones and ramps');
  await desk.tab('Studies');
  await shoot('study-empty');
  for (const [preset, runs] of [
    ['3-units', '20'],
    ['schaffer-f6', '2'],
  ]) {
    await desk.setting('Experiment').selectOption(preset);
    await desk.setting('Runs of each').fill(runs);
    await desk.button('Start the study').click();
    await desk.button('Cancel the study').waitFor();
    await desk.button('Excel').waitFor();
    await shoot(`study-${preset}`);
    await page.getByRole('img', { name: /^Error of/ }).evaluate((chart) => chart.closest('figure').scrollIntoView());
    if (preset === 'schaffer-f6') await page.getByRole('slider').fill('25');
    await shoot(`study-${preset}-charts`);
  }
  for (const [name, action, shows] of [
    ['Demand sweep', 'Sweep the demand', /^Demands from/],
    ['Loss of a unit', 'Lose each unit', /^A lost unit/],
    ['Cost of constraints', 'Leave each out', /^Constraints act/],
  ]) {
    await desk.button(name).click();
    await desk.button(action).click();
    await page.getByText(shows).waitFor();
    await shoot(`what-if-${name.split(' ')[0].toLowerCase()}`);
  }
  await desk.tab('History');
  await desk.button('Studies').click();
  await shoot('history-studies');
}

const PARTS = { hour: hourScreens, day: dayScreens, import: importScreens, study: studyScreens };

try {
  await desk.resize(...size.split('x').map(Number));
  for (const screens of part ? [PARTS[part]] : Object.values(PARTS)) await screens();
} finally {
  await desk.dispose();
  if (desk.errors.length > 0) console.error(desk.errors);
}
