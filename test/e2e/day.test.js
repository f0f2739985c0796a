import { readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { pdfText, recordsIn, workbookIn } from '../support/read-back.js';
import { runtime } from './desk.js';
import { it } from './fixtures.js';

describe.skipIf(!runtime)('a day in the window', () => {
  const textOf = (desk, grid, row, column) => desk.cell(grid, row, column).innerText();
  const rowLabels = (desk) => desk.page.getByRole('grid').getByRole('rowheader').allInnerTexts();

  /** Pastes two units and three periods, sets clock times, and takes a unit offline in the last period. */
  async function enterDay(desk) {
    await desk.create(() => desk.button('New').click());
    await desk.cell('Units', 0, 0).click();
    await desk.paste('=SUM(A1)\t0\t100\t0\t10\n<b>x</b>\t0\t100\t0\t30\t0\t\t20');
    await desk.tab('Demand');
    await desk.cell('Demand by period', 0, 0).click();
    await desk.paste('Time\tReserve (MW)\tDemand\n00:00\t5\t100\n01:00\t5\t160\n02:00\t5\t90,5');
    await desk.page.getByText('3 periods with a peak of 160 MW').waitFor();
    await desk.button('Import').click();
    await desk.setting('Time zone').selectOption('Europe/Lisbon');
    await desk.setting('Start').fill('2026-03-29T00:00');
    await desk.setting('Start').press('Enter');
    await expect.poll(() => rowLabels(desk)).toEqual(['00:00', '02:00', '03:00', '+']);
    expect(await desk.screenText()).toContain('this day has 23 hours');

    await desk.tab('Outages');
    expect(await desk.screenText()).toContain('Every unit runs unless you take it offline');
    await desk.cell('Availability', 0, 2).click();
    await desk.button('Take offline').click();
  }

  it('is built from pasted columns, shows its binding ramps and periods, and is exported', async ({ desk }) => {
    await enterDay(desk);
    expect(await desk.solve(1)).toContain('Proven optimal: $7,735.00.');

    // A period opens from the table or from a chart.
    expect([await textOf(desk, 'Schedule', 2, 1), await textOf(desk, 'Schedule', 1, 2)]).toEqual(['▲ 70.5', 'off']);
    await desk.cell('Schedule', 1, 0).click();
    await desk.page.getByRole('dialog', { name: 'Period 1 (00:00): demand 100 MW' }).waitFor();
    expect((await desk.rows('Dispatch'))[1]).toEqual(
      expect.arrayContaining(['<b>x</b>', '50.5000', 'Ramp-limited (next period)']),
    );
    await desk.page.keyboard.press('Escape');
    await desk.page.getByRole('img', { name: /^Generation by/ }).click();
    await desk.page.getByRole('dialog', { name: /^Period 2/ }).waitFor();
    await desk.page.keyboard.press('Escape');

    // Each file reads back as the schedule.
    const { Sheets } = workbookIn(readFileSync(await desk.export('Excel', 'day.xlsx')));
    expect(recordsIn(Sheets.Schedule).map((row) => row['<b>x</b> (MW)'].toFixed(4))).toEqual([
      '50.5000',
      '70.5000',
      '90.5000',
    ]);

    const csv = await desk.export('CSV', 'day.csv', {
      Layout: 'wide',
      Separator: 'semicolon',
      'Decimal mark': 'comma',
    });
    expect(readFileSync(csv, 'utf8')).toContain('\r\n2;2026-03-29T02:00:00+01:00;160;89,5;70,5;');

    const pdf = await pdfText(readFileSync(await desk.export('PDF', 'day.pdf')));
    for (const text of [
      'Proven optimal: $7,735.00.',
      'Run 1 ·',
      '=SUM(A1)',
      '<b>x</b>',
      'Generation by Lagrange',
      '02:00 160.0 89.5 ▲ 70.5',
    ])
      expect(pdf).toContain(text);
  });

  it('checks a pasted schedule', async ({ desk }) => {
    await enterDay(desk);
    await desk.tab('Check a dispatch');
    await desk.cell('Set points', 0, 0).click();
    await desk.paste('100\t0\n100\t60\n0\t90.5');
    await desk.page.getByText('<b>x</b> rises 40 MW more than its ramp allows in period 2.').waitFor();
  });

  it('continues from the last outputs, and says where and why the next day is infeasible', async ({ desk }) => {
    await enterDay(desk);
    await desk.solve(1);
    await desk.create(() => desk.button('Continue from this run').click());
    await expect.poll(() => rowLabels(desk)).toEqual(['04:00', '05:00', '06:00', '+']);
    await desk.tab('Units');
    expect([await textOf(desk, 'Units', 0, 6), await textOf(desk, 'Units', 1, 6)]).toEqual(['', '90.5']);

    await desk.tab('Demand');
    await desk.cell('Demand by period', 1, 0).click();
    await desk.page.keyboard.type('30\n');
    expect(await desk.solve(2)).toContain('Infeasible');
    expect(await desk.screenText()).toMatch(
      /Period 3 \(06:00\) is the first[^]*40\.5 MW more than the units can reach under the ramp/,
    );
  });

  it('says in the status bar that a derating leaves a unit no output', async ({ desk }) => {
    await desk.create(() => desk.button('New').click());
    await desk.cell('Units', 0, 0).click();
    await desk.paste('North\t40\t500\t0.01\t10');
    await desk.tab('Demand');
    await desk.cell('Demand by period', 0, 0).click();
    await desk.page.keyboard.type('100\n');
    const status = () => desk.page.locator('footer').innerText();
    await expect.poll(status).toContain('No problems in the input');

    await desk.tab('Outages');
    await desk.cell('Availability', 0, 0).click();
    await desk.page.keyboard.type('30\n');
    await expect.poll(status).toMatch(/Infeasible\s+North has no allowed output/);
  });

  it('traces the trade-off, and solves at a picked point', async ({ desk }) => {
    await desk.openExample('6 units with emissions');
    await desk.tab('Emissions');
    await desk.button('Trace the trade-off').click();
    const point = desk.page
      .getByRole('complementary', { name: 'Trade-off' })
      .getByRole('heading', { name: /\$\/h and/ });
    expect(await point.innerText()).toMatch(/^605\.998 \$\/h/);
    await desk.page.getByRole('slider').fill('0');
    expect(await point.innerText()).toMatch(/0\.194179 t\/h$/);
    await desk.page.getByRole('img', { name: /^Cost against emission/ }).click();
    await expect.poll(() => point.innerText()).not.toMatch(/0\.194179/);
    const cost = parseFloat(await point.innerText());
    const outputs = (await desk.rows('Dispatch at this point')).map((row) => Number(row[1]));

    await desk.button('Solve with this cap').click();
    expect(parseFloat((await desk.verdictOf(1)).replace('Proven optimal: ', ''))).toBeCloseTo(cost, 1);
    expect((await desk.rows('Dispatch')).map((row) => Number(row[1]))).toEqual(
      outputs.map((output) => expect.closeTo(output, 2)),
    );
  });
});
