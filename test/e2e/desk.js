// Drives the real app: real Electron, SQLite and utility processes. Only the native file dialogs are answered for it.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { _electron } from 'playwright-core';
import { namespaceRestriction } from '../../scripts/setup/sandbox.js';

/** `npm test` sets this when there is a display. */
export const runtime = JSON.parse(process.env.DISPATCH_DESK_TEST_ELECTRON ?? 'null');
if (!runtime && process.env.CI === 'true' && process.env.VITEST)
  throw new Error('The window tests may not be skipped in CI. Run them with npm test.');

/** The tests start Electron from temporary folders, for which nobody can have allowed the sandbox. */
export const sandboxArgs = process.getuid?.() === 0 || namespaceRestriction() ? ['--no-sandbox'] : [];

/** Electron's module, in main. The official binary has no `mainModule`, and Electron 25 no `getBuiltinModule`. */
export const ELECTRON_MODULE = `(process.getBuiltinModule
  ? process.getBuiltinModule('module').createRequire(process.execPath)('electron')
  : process.mainModule.require('electron'))`;

const PLACES = {
  System: ['Units', 'Fuels', 'Zones', 'Losses', 'Network', 'Emissions', 'Details'],
  Day: ['Demand', 'Outages', 'Initial state'],
  Results: ['Dispatch', 'Instructions', 'Lines', 'History'],
  Analysis: ['Check a dispatch', 'What-if', 'PSO studies'],
};

export class Desk {
  folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  /** What the page logged as an error. A breach of the content security policy shows here. */
  errors = [];

  runtime = runtime;
  data = join(this.folder, 'data');
  database = join(this.data, 'dispatch-desk.sqlite');

  constructor(size) {
    this.size = size;
  }

  argsWith(...args) {
    return [...this.runtime.args, `--user-data-dir=${this.data}`, ...sandboxArgs, ...args];
  }

  async start(...args) {
    this.app = await _electron.launch({
      executablePath: this.runtime.binary,
      args: this.argsWith(...args),
      colorScheme: null,
    });
    this.child = this.app.process();
    this.page = await this.app.firstWindow();
    this.page.on('pageerror', (error) => this.errors.push(error.message));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    await this.page.locator('main > *').first().waitFor();
    if (this.size) await this.resize(...this.size);
    return this;
  }

  /** Playwright's own `close` needs the module that Electron 25 does not pass. */
  async quit() {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    const exited = once(child, 'exit');
    await this.inMain(({ app }) => void setImmediate(() => app.quit()));
    await exited;
  }

  /** As a crash would, with no chance to tidy up. */
  async kill() {
    const exited = once(this.child, 'exit');
    this.child.kill('SIGKILL');
    await exited;
  }

  async restart(...args) {
    await this.quit();
    await this.start(...args);
  }

  async dispose() {
    await this.quit();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Runs a function in main, with Electron's module. Electron 25 does not pass that to `evaluate`. */
  inMain(action, argument) {
    return this.app.evaluate(`(electron => (${action})(electron, ${JSON.stringify(argument)}))(${ELECTRON_MODULE})`);
  }

  /** The next open or save dialog answers with this path, or these. */
  answerDialog(...paths) {
    return this.inMain(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
    }, paths);
  }

  /** Writes files, given as { name: text }, and returns their paths. */
  write(files) {
    return Object.entries(files).map(([name, text]) => {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return path;
    });
  }

  /** Drags files or folders from the disk onto the window. */
  async drop(...files) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 500, y: 300, data });
    await session.detach();
  }

  menu(id) {
    return this.inMain(({ Menu }, item) => void Menu.getApplicationMenu().getMenuItemById(item).click(), id);
  }

  resize(width, height) {
    return this.inMain(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
      [width, height],
    );
  }

  async inEachTheme(look) {
    await this.page.mouse.move(0, 0);
    for (const theme of ['dark', 'light']) {
      await this.menu(`theme-${theme}`);
      await this.page.waitForFunction((name) => matchMedia(`(prefers-color-scheme: ${name})`).matches, theme);
      await this.page.waitForTimeout(200);
      await look(theme);
    }
  }

  clipboard() {
    return this.inMain(({ clipboard }) => clipboard.readText());
  }

  async paste(text) {
    await this.inMain(({ clipboard }, copied) => clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  saved() {
    return this.page.locator('main > footer').getByText('Saved', { exact: true }).waitFor();
  }

  /** Goes to a page by its place's tab, and then its own. */
  async tab(name) {
    const place = Object.keys(PLACES).find((each) => PLACES[each].includes(name));
    await this.page.getByRole('tablist', { name: 'Places' }).getByRole('tab', { name: place }).click();
    await this.page.getByRole('tablist', { name: 'Pages of' }).getByRole('tab', { name }).click();
  }

  async openSettings() {
    await this.button(/^Solver settings/).click();
    await this.page.getByRole('dialog', { name: 'Solver settings' }).waitFor();
  }

  /** A cell of a grid, counted from 0. */
  cell(grid, row, column) {
    return this.page
      .locator(`[role=grid][aria-label*="${grid}" i]`)
      .locator(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`);
  }

  /** The text of a table's body, by row and cell. */
  rows(name) {
    const rows = this.page.getByRole('table', { name, exact: true }).locator('tbody tr');
    return rows.evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.innerText.trim())));
  }

  screenText() {
    return this.page.getByRole('tabpanel').innerText();
  }

  scenarioNames() {
    return this.page.getByRole('navigation').locator('.name').allInnerTexts();
  }

  async create(action) {
    const before = (await this.scenarioNames()).length;
    await action();
    await this.page.getByRole('navigation').locator('.name').nth(before).waitFor();
  }

  async openExample(name) {
    await this.button('Examples…').click();
    await this.create(() => this.page.getByRole('dialog').getByText(name, { exact: true }).click());
  }

  async openFile(path) {
    await this.answerDialog(path);
    await this.create(() => this.button('Open file…').click());
  }

  openScenario(scenario) {
    const path = join(this.folder, 'scenario.json');
    writeFileSync(path, JSON.stringify(scenario));
    return this.openFile(path);
  }

  /** The thesis's swarm never gathers on 15 units. */
  async startEndlessRun(click = {}) {
    await this.openSettings();
    await this.setting('Variant').selectOption('original');
    await this.setting('Stopping rule').selectOption('spread');
    await this.button('Solve').click(click);
    await this.page
      .getByRole('timer')
      .getByText(/iterations · best/)
      .waitFor();
  }

  /** Waits for the run of this number to end, and returns its verdict. */
  async verdictOf(run) {
    await this.page.getByText(`Run ${run} ·`).waitFor();
    await this.page.getByRole('group', { name: 'Use this run' }).waitFor();
    return this.page.getByRole('tabpanel').getByRole('heading', { level: 2 }).innerText();
  }

  async solve(run) {
    await this.button('Solve').click();
    return this.verdictOf(run);
  }

  /** Clicks a button that saves a file, and returns the file's path. */
  async save(button, name) {
    const path = join(this.folder, name);
    await this.answerDialog(path);
    await this.button(button).click();
    await this.page.getByText(`Saved ${name}`).waitFor();
    return path;
  }

  /** Exports the run on screen in a format, and returns the file's path. */
  async export(format, name, choices = {}) {
    await this.button('Export…').click();
    const dialog = this.page.getByRole('dialog');
    await dialog.getByRole('radio', { name: new RegExp(`^${format}`) }).check();
    for (const [label, value] of Object.entries(choices))
      await dialog.getByRole('combobox', { name: label }).selectOption(value);
    return this.save('Save…', name);
  }

  /** Drags along a unit's range on the Zones page, between two shares of its length. */
  async drag(unit, from, to) {
    const box = await this.page
      .getByRole('group', { name: `Range of ${unit}`, exact: true })
      .locator('.track')
      .boundingBox();
    const { mouse } = this.page;
    await mouse.move(box.x + from * box.width, box.y + box.height / 2);
    await mouse.down();
    await mouse.move(box.x + to * box.width, box.y + box.height / 2, { steps: 4 });
    await mouse.up();
  }

  setting(label) {
    return this.page.locator('#screen, #solver-settings').getByLabel(label);
  }
}
