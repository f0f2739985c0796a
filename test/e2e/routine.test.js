// The operator's routine from end to end, through the window alone.
import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { loadCase, withoutPso } from '../support/cases.js';
import { cellsIn, pdfPages, recordsIn, workbookIn } from '../support/read-back.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';
import { bar, issue, openDialog, storedRun } from './operating.js';

/** Counts each click, and each field that is typed in. */
async function actionsOf({ page }, steps) {
  await page.evaluate(() => {
    const actions = (globalThis.actions = new Set());
    addEventListener('pointerdown', (event) => actions.add(event), true);
    addEventListener('keydown', ({ target }) => actions.add(target), true);
  });
  await steps();
  return page.evaluate(() => globalThis.actions.size);
}

async function exportForPlants(desk, format, name) {
  const dialog = await openDialog(desk, 'Export for the plants…');
  await dialog.getByRole('radio', { name: format }).check();
  return readFileSync(await desk.save('Save…', name));
}

/** The reader gives a date-time cell as a Date with the same clock time. */
const clockOf = (date) => date.toTimeString().slice(0, 5);
const tenthsOf = (mw) => (typeof mw === 'number' ? Math.round(10 * mw) + 0 : 'off');
const setPointIn = ({ on, outputs }, unit) => tenthsOf(on[unit] && outputs[unit]);

describe.skipIf(!runtime)("the operator's routine", { timeout: 300_000 }, () => {
  it('plans and issues a day, trips Coal 1 at 14:20, and tells each plant what changes', async ({ desk }) => {
    const { page } = desk;
    const dialog = page.getByRole('dialog');
    await desk.openScenario(withoutPso(loadCase('utility-day')));
    await desk.button('Plan a day…').click();
    await dialog.getByLabel('Date').fill('2027-03-11');
    await desk.button('Create and solve').click();
    await desk.verdictOf(1);
    await openDialog(desk, 'Issue…');
    await dialog.getByText(/^Still copies: demand/).waitFor();
    await page.keyboard.press('Escape');
    await desk.button('Confirm them').click();
    await issue(desk, 'Day-ahead plan');

    const actions = await actionsOf(desk, async () => {
      await openDialog(desk, 'Re-dispatch…');
      await dialog.getByLabel('Time').pressSequentially('14:20');
      await dialog.getByLabel('Coal 1 tripped').check();
      await desk.button('Solve the rest').click();
    });
    expect(actions).toBe(4);
    expect(await desk.verdictOf(2)).toMatch(/^Shortfall: .* reserve/);
    expect((await desk.rows('Shortfall')).map(([time]) => time)).toContain('18:00');
    await issue(desk, 'Coal 1 tripped at 14:20');
    expect(await bar(desk).innerText()).toMatch(/^Revision 2 · in force\s+Thu 11 Mar 2027 · Coal 1 tripped at 14:20/);

    const { Sheets } = workbookIn(await exportForPlants(desk, /^Excel/, 'day.xlsx'));
    const pages = await pdfPages(await exportForPlants(desk, /^PDF/, 'day.pdf'));
    expect(pages.filter((text) => !text.includes('Operating date 2027-03-11'))).toEqual([]);
    expect(pages[0]).toMatch(/Revision 2.*Coal 1 tripped at 14:20/);

    const rows = recordsIn(Sheets.Instructions).map((row) => ({ ...row, time: clockOf(row['Local time']) }));
    expect(rows[0]).toMatchObject({ Plant: 'Coal 1', time: '14:00', Instruction: 'Outage', Change: 'Changed' });
    expect(rows.filter(({ Instruction, Change }) => Instruction === 'Start' && Change).length).toBeGreaterThan(0);

    const [plan, rest] = [1, 2].map((id) => storedRun(desk, id));
    for (const [unit, { name }] of rest.scenario.units.entries()) {
      const own = rows.filter(({ Plant }) => Plant === name);
      const [was, now] = [plan.results.lagrange.periods.slice(14), rest.results.lagrange.periods].map((periods) =>
        periods.map((period) => setPointIn(period, unit)),
      );
      // Following its instructions, a plant gives the new schedule. Its first mark is where that leaves the old one.
      const followed = now.map((_, t) => own.findLast(({ time }) => time <= `${14 + t}:00`)['Set point (MW)']);
      expect(followed.map(tenthsOf), name).toEqual(now);
      const changes = own.filter(({ Change }) => Change);
      const first = now.findIndex((mw, t) => mw !== was[t]);
      expect(changes.at(0)?.time, name).toBe(first < 0 ? undefined : `${14 + first}:00`);

      const sheet = cellsIn(Sheets[`To ${name}`]);
      expect(sheet[1]).toEqual(['Operating date 2027-03-11 · Revision 2']);
      expect(sheet.filter((cells) => cells.some((cell) => /^(New|Changed|Withdrawn)$/.test(cell)))).toHaveLength(
        changes.length,
      );
      const printed = pages.find((text) => text.includes(`Instructions for ${name} `));
      expect(printed).toMatch(new RegExp(`${changes.length || 'No'} changes? from revision 1`));
      for (const { time, Instruction, 'Set point (MW)': mw, Change } of changes)
        expect(printed).toContain([time, Instruction, mw?.toFixed(1), Change].filter(Boolean).join(' '));
    }
  });
});
