import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { loadCase, scenarioOf, withoutPso } from '../support/cases.js';
import { networkOf } from '../support/networks.js';
import { pdfText, recordsIn, workbookIn } from '../support/read-back.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';
import { onMesh, openLines } from './tour-lines.js';

const it = itAtSize([1100, 620]);

const headline = (desk) => desk.page.getByRole('tabpanel').getByRole('heading', { level: 2 }).innerText();
const details = (desk) => desk.page.getByRole('status', { name: 'Details' }).innerText();
const diagram = (desk) => desk.page.getByRole('application', { name: /^Network diagram/ });
const picture = (desk) => diagram(desk).evaluate((frame) => frame.firstElementChild.toDataURL());
const selectedRow = (desk) => desk.page.locator('tr[aria-current] > th').allInnerTexts();
const selectedTabs = (desk) => desk.page.getByRole('tab', { selected: true }).allInnerTexts();
const loadings = (desk) => desk.rows('Most loaded lines');

async function solveAndOpen(desk, scenario) {
  await desk.openScenario(withoutPso(scenario));
  await desk.solve(1);
  await openLines(desk);
}

/** A cheap unit at bus 1 and a dear one at bus 2, where the load is. The one line between them carries 60 MW. */
const twoBuses = (demand, line = {}) =>
  scenarioOf(
    demand,
    [10, 30].map((linear, k) => ({ cost: { linear }, terminal: { bus: k + 1 } })),
    { version: 2, lineLimits: 'normal', network: networkOf([0, 1], [[1, 2, { limit: 60, ...line }]]) },
  );

describe.skipIf(!runtime)('Results › Lines', { timeout: 300_000 }, () => {
  it('shows the line that binds in the 5-bus example, secures it against N-1, and exports the bus prices', async ({
    desk,
  }) => {
    async function expectBusPrices(name, file) {
      const book = workbookIn(readFileSync(await desk.export('Excel', file)));
      const prices = recordsIn(book.Sheets['Bus prices']).flatMap((row) =>
        row.Bus ? [[row.Bus, row['Price ($/MWh)']]] : [],
      );
      const expected = loadCase('expected')[name].busPrices;
      expect(prices).toEqual(expected.map((price, k) => [k + 1, expect.closeTo(price, 3)]));
    }

    await desk.openExample(loadCase('pjm-5').name);
    expect(await desk.solve(1)).toContain('Proven optimal: 17,479.90 $/h');
    await desk.button('Open Lines').click();
    await desk.page.getByText('The branch from bus 4 to 5 is at its limit').waitFor();
    expect((await loadings(desk))[0]).toEqual(['4–5', '-240.0', '240.0', '100.0', 'At limit']);
    await expectBusPrices('pjm-5', 'normal.xlsx');

    await desk.tab('Network');
    await desk.page.getByRole('radio', { name: 'N-1' }).check();
    expect(await desk.solve(2)).toContain('Proven optimal: 22,869.60 $/h');
    await openLines(desk);
    expect(await desk.screenText()).toMatch(/Congestion costs 2,669.90 \$\/h, and N-1 security 5,389.70 \$\/h/);
    await expectBusPrices('pjm-5-n-1', 'secure.xlsx');
  });

  it('shows N-1 with every branch in or after the worst outages, and the AC flow beside the DC one', async ({
    desk,
  }) => {
    await solveAndOpen(desk, loadCase('pjm-5-n-1'));
    expect((await loadings(desk))[0]).toEqual(['4–5', '64.0', '1–4', '-240.0', '240.0', '100.0', 'At limit']);
    const secured = await picture(desk);
    await desk.page.getByLabel('Loading to show').selectOption('All in service');
    expect((await loadings(desk))[0]).toEqual(['4–5', '-153.6', '240.0', '64.0', '']);
    expect(await picture(desk)).not.toBe(secured);

    await desk.button('Binding').click();
    expect((await desk.rows('Binding lines'))[0]).toEqual(expect.arrayContaining(['4–5', '1–4', 'Brighton 360.0 MW']));
    await desk.button('AC power flow').click();
    await desk.page.getByText(/^The AC power flow loses/).waitFor();
    expect((await desk.rows('AC loadings'))[0].slice(0, 2)).toEqual(['4–5', '-153.6']);
    await desk.page.getByRole('radio', { name: 'Voltages' }).check();
    expect((await desk.rows('Voltages'))[0].slice(0, 2)).toEqual(['2', '0.990']);
  });

  it('follows the slider, and says where the AC flow has no solution', async ({ desk }) => {
    // With 2 pu of reactance, no more than 50 MW can cross at 1 pu.
    await solveAndOpen(desk, twoBuses([20, 90, 30], { x: 2 }));
    const slider = desk.page.getByRole('slider', { name: 'Period' });
    expect(await slider.getAttribute('aria-valuetext')).toBe('Period 2');
    await desk.button('Bus prices').click();
    expect((await desk.rows('Bus prices'))[0]).toEqual(['1', '10.00', '30.00', '-20.00', '0.0', '60.0']);
    await desk.button(/^AC power flow/).click();
    await desk.page.getByText(/does not converge/).waitFor();

    await slider.press('ArrowRight');
    await desk.page.getByRole('table', { name: 'AC loadings' }).waitFor();
    expect((await desk.rows('AC loadings'))[0].slice(0, 3)).toEqual(['1–2', '30.0', '30.0']);
    await desk.button('Loadings').click();
    expect(await loadings(desk)).toEqual([['1–2', '30.0', '60.0', '50.0', '']]);
    await desk.page.getByRole('checkbox', { name: /^All periods/ }).check();
    await desk.page.getByRole('row', { name: /^1–2/ }).click();
    expect(await slider.getAttribute('aria-valuetext')).toBe('Period 2');
    expect(await details(desk)).toContain('Shadow price 20.00 $/MWh');
  });

  it('selects in the diagram and the tables alike, and pans and zooms, by pointer and by keyboard', async ({
    desk,
  }) => {
    const { keyboard, mouse } = desk.page;
    await solveAndOpen(desk, onMesh(loadCase('gaing-15'), 300));
    expect(await headline(desk)).toContain('with overloaded lines');
    const whole = await picture(desk);
    const [first, second] = (await loadings(desk)).map(([label]) => label);

    await diagram(desk).press('PageDown');
    expect(await details(desk)).toContain(`Branch ${first}: overloaded`);
    await expect.poll(() => selectedRow(desk)).toEqual([first]);
    await desk.page.locator('tr[aria-current]').press('ArrowDown');
    expect(await details(desk)).toContain(`Branch ${second}`);
    await keyboard.press('End');
    await desk.page.locator('tr[aria-current]:focus:last-child').waitFor();
    expect(await desk.button('Later rows').getAttribute('aria-disabled')).toBe('true');
    const [last] = await selectedRow(desk);

    // What a table selects is brought to the middle, and stays there in a wider frame.
    await diagram(desk).press('Escape');
    expect([await details(desk), await selectedRow(desk)]).toEqual(['', []]);
    await desk.button('Hide the tables').click();
    await desk.page.waitForFunction(() => document.querySelector('[role=application] canvas').offsetWidth > 800);
    const { x, y, width, height } = await diagram(desk).boundingBox();
    const middle = [x + width / 2, y + height / 2];
    await mouse.move(...middle);
    await expect.poll(() => details(desk)).toContain(`Branch ${last}`);
    await mouse.down();
    await mouse.move(middle[0] + 40, middle[1], { steps: 3 });
    await mouse.up();
    expect(await selectedRow(desk)).toEqual([]);
    await diagram(desk).click({ position: { x: width / 2 + 40, y: height / 2 } });
    await desk.button('Show the tables').click();
    expect(await selectedRow(desk)).toEqual([last]);

    await diagram(desk).press('Escape');
    await desk.button('Fit the whole network').click();
    await expect.poll(async () => (await picture(desk)) === whole).toBe(true);
    await diagram(desk).press('+');
    expect(await picture(desk)).not.toBe(whole);
  });

  it('gives way to the tables at thousands of buses, and copies all their rows', async ({ desk }) => {
    const scenario = onMesh(loadCase('saadat-3'), 2000);
    await solveAndOpen(desk, scenario);
    expect(await desk.screenText()).toContain('this network has 2,000');
    expect([await diagram(desk).count(), (await loadings(desk)).length]).toEqual([0, 50]);
    await desk.button('Copy the most loaded lines table').click();
    await desk.page.getByText('Copied the most loaded lines table').waitFor();
    expect((await desk.clipboard()).trim().split('\n')).toHaveLength(scenario.network.branches.length + 1);
  });

  it('exports flows, bus prices and the diagram, and offers none of it without a network', async ({ desk }) => {
    await solveAndOpen(desk, twoBuses(90));
    const csv = async (name, choices) => readFileSync(await desk.export('CSV', name, choices), 'utf8');
    expect(await csv('flows.csv', { Layout: 'flows' })).toContain('1–2,1,2,60,60,100,At limit');
    expect(await csv('buses.csv', { Layout: 'buses' })).toContain('1,10,30,-20,0,60');
    const report = await pdfText(readFileSync(await desk.export('PDF', 'report.pdf')));
    expect(report).toContain('Line loadings, by Lagrange');
    expect(readFileSync(await desk.save('Save as PNG: Network', 'network.png')).toString('latin1', 1, 4)).toBe('PNG');

    await desk.openScenario(withoutPso(loadCase('saadat-3')));
    await desk.solve(2);
    const pages = desk.page.getByRole('tablist', { name: 'Pages of' }).getByRole('tab');
    expect(await pages.allInnerTexts()).toEqual(['Dispatch', 'History']);
    expect(await desk.button('Open Lines').count()).toBe(0);
    await desk.menu('lines');
    await desk.page.getByText('This scenario has no network').waitFor();
    // The layout that was last chosen is not this run's to have.
    expect(await csv('outputs.csv')).toContain(loadCase('saadat-3').units[0].name);
  });

  it('leads from PSO’s flows to the prices, and says when no branch has a limit', async ({ desk }) => {
    await desk.openScenario(twoBuses(90));
    await desk.solve(1);
    await openLines(desk);
    await desk.page.getByRole('radio', { name: 'PSO' }).check();
    expect(await desk.screenText()).toContain('Choose Lagrange above for the bus prices');

    await desk.openScenario({ ...twoBuses(90, { limit: undefined }), lineLimits: 'none' });
    await desk.solve(2);
    await openLines(desk);
    expect(await desk.screenText()).toContain('No branch has a limit');
  });

  it('solves again in place, and says why a run has no flows', async ({ desk }) => {
    await solveAndOpen(desk, twoBuses(90));
    await desk.page.getByLabel('Demand in MW').fill('170');
    await desk.button('Solve again').click();
    await expect.poll(() => headline(desk)).toContain('Infeasible');
    expect(await selectedTabs(desk)).toEqual(['Results', 'Lines']);

    await desk.openScenario({ ...twoBuses(90, { x: 0 }), lineLimits: 'none' });
    await desk.tab('Lines');
    await desk.button('Solve now').click();
    await desk.page.getByText('This run has no flows. The reactance is zero').waitFor();

    await desk.page.getByRole('navigation').getByText(loadCase('gaing-15-zones').name).click();
    await expect.poll(() => selectedTabs(desk)).toEqual(['Results', 'Dispatch']);
  });
});
