import { readFileSync } from 'node:fs';
import { describe, expect, vi } from 'vitest';
import { redispatched } from '../../core/model/redispatch';
import { loadCase, scenarioOf, withoutPso } from '../support/cases.js';
import { cellsIn, pdfPages, recordsIn, workbookIn } from '../support/read-back.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';
import { invoke, issueAfter } from './tour-instructions.js';

describe.skipIf(!runtime)('what a day’s readers get', () => {
  it('marks a trip in the window, the workbook and the PDF', async ({ desk }) => {
    await desk.openScenario(withoutPso(loadCase('utility-day')));
    await desk.solve(1);
    await invoke(desk, 'run/issue', { id: 1, method: 'lagrange', note: '' });
    const { scenario, results } = await invoke(desk, 'run/get', { id: 1 });
    await issueAfter(desk, 1, redispatched(scenario, results.lagrange.periods, { from: 14, tripped: [0] }), 'A trip');

    await desk.page.getByRole('combobox', { name: 'Plant' }).selectOption('Coal 1');
    expect(await desk.screenText()).toMatch(/Operating date 2027-03-10 · Revision 2.*Note: A trip.*from revision 1/s);
    expect((await desk.rows('Instructions'))[0].slice(0, 4)).toEqual(['14:00', 'Outage', '', 'Changed']);

    const { SheetNames, Sheets } = workbookIn(readFileSync(await desk.export('Excel', 'day.xlsx')));
    expect(SheetNames[0]).toBe('Overview');
    expect(recordsIn(Sheets.Instructions)[0]).toMatchObject({
      Plant: 'Coal 1',
      Instruction: 'Outage',
      Change: 'Changed',
    });
    expect(cellsIn(Sheets['To Coal 1'])[1]).toEqual(['Operating date 2027-03-10 · Revision 2']);

    const pages = await pdfPages(readFileSync(await desk.export('PDF', 'day.pdf')));
    expect(pages[0]).toMatch(
      /Note: A trip.*only the rest of the day.*Whole day.*By fuel.*Coal 1 \(as of 14:00\).*By unit/,
    );
    expect(pages.filter((page) => !page.includes('Operating date 2027-03-10'))).toEqual([]);
    expect(pages.map((page) => /Instructions for (.*?) Operating/.exec(page)?.[1]).filter(Boolean)).toEqual(
      scenario.units.map(({ name }) => name),
    );
    expect(pages.find((page) => page.includes('Instructions for Coal 1'))).toContain('14:00 Outage Changed');
  });

  it('has PSO only when it is ticked', async ({ desk }) => {
    await desk.openScenario(scenarioOf([50, 120], [{}, {}]));
    await desk.solve(1);
    const sheets = (path) => workbookIn(readFileSync(path)).SheetNames;
    expect(sheets(await desk.export('Excel', 'lean.xlsx'))).not.toContain('PSO schedule');
    expect((await pdfPages(readFileSync(await desk.export('PDF', 'lean.pdf')))).join()).not.toContain('PSO');

    await desk.button('Export…').click();
    await desk.page.getByLabel('Include PSO').check();
    expect((await pdfPages(readFileSync(await desk.save('Save…', 'both.pdf')))).join()).toMatch(
      /Solver details.*PSO convergence/,
    );
  });

  it('copies with the decimal comma of a Brazilian system, and pastes that back', async ({ unstartedDesk: desk }) => {
    vi.stubEnv('LC_ALL', 'pt_BR.UTF-8');
    await desk.start().finally(() => vi.unstubAllEnvs());
    await desk.openScenario(withoutPso(scenarioOf([375.664, 400, 1, 2], [{ pMax: 900 }])));
    await desk.tab('Demand');
    await desk.cell('Demand', 0, 0).click();
    await desk.page.keyboard.press('Shift+ArrowDown');
    await desk.page.keyboard.press('ControlOrMeta+C');
    await expect.poll(() => desk.clipboard()).toBe('375,6640\n400');
    await desk.cell('Demand', 2, 0).click();
    await desk.page.keyboard.press('ControlOrMeta+V');
    await desk.solve(1);
    expect((await invoke(desk, 'run/get', { id: 1 })).scenario.demand).toEqual([375.664, 400, 375.664, 400]);

    await desk.tab('Instructions');
    await desk.button('Copy the instructions table').click();
    await expect.poll(() => desk.clipboard()).toContain('Set to\t375,7');
  });
});
