import { describe, expect } from 'vitest';
import { loadCase, scenarioOf } from '../support/cases.js';
import { runtime } from './desk.js';
import { itAtSize } from './fixtures.js';
import { bar, issue, largeDay, openDialog, solvedDay, storedRun, trip } from './operating.js';

const it = itAtSize([1100, 620]);
const unitOf = ({ scenario }, name) => scenario.units.find((unit) => unit.name === name);

describe.skipIf(!runtime)('re-dispatch from now', () => {
  it('splits the rest, takes a derating and present outputs, and goes on from its own result', async ({ desk }) => {
    await solvedDay(desk);
    const dialog = await openDialog(desk, 'Re-dispatch…');
    expect(await dialog.innerText()).toMatch(
      /hours on and off, stored energy[^]*\$100,000 per MWh.*\$10,000 per MW and/,
    );
    await dialog.getByLabel('Time').fill('14:20');
    const isOff = (await desk.rows('Units')).map(([, output]) => output === 'off');
    expect(isOff).toEqual([...isOff].sort());
    await dialog.getByRole('radio', { name: '15 min from 14:15' }).check();
    await dialog.getByLabel('Coal 1 derated').fill('300');
    await dialog.getByLabel('Present outputs').focus();
    await desk.paste('Unit\tMW\ncoal 2\t170,5\n');
    await dialog.getByText('Derated: Coal 1 to 300 MW. 1 present output.').waitFor();
    await desk.button('Solve the rest').click();
    await desk.verdictOf(2);

    const first = storedRun(desk, 2);
    expect(first.scenario).toMatchObject({ start: '2027-03-10T14:15:00-03:00', periodMinutes: 15 });
    expect(first.results.lagrange.periods).toHaveLength(39);
    expect(unitOf(first, 'Coal 1').derating).toBe(300);
    expect(unitOf(first, 'Coal 2').ramp.initial).toBe(170.5);

    expect(await trip(desk, 'CCGT 1', '16:30', 3)).toMatch(/^Shortfall/);
    const second = storedRun(desk, 3);
    expect(second.scenario.name).toBe("A utility's day, from 16:30");
    expect(second.day).toEqual({
      systemId: first.day.systemId,
      after: { runId: 2, method: 'lagrange', date: '2027-03-10' },
    });
    expect(unitOf(second, 'Coal 1').derating).toBe(300);
    expect((await desk.rows('Shortfall')).map(([time]) => time)).toContain('18:00');
  });

  it('says what is wrong with a time, a derating or a pasted name, and solves nothing', async ({ desk }) => {
    await solvedDay(desk, { ...loadCase('utility-day'), start: '2020-03-10T00:00:00-03:00' });
    const dialog = await openDialog(desk, 'Re-dispatch…');
    const refusal = async (label, text) => {
      await dialog.getByLabel(label).fill(text);
      await desk.button('Solve the rest').click();
      const said = await dialog.getByRole('alert').innerText();
      await dialog.getByLabel(label).fill(label === 'Time' ? '1420' : '');
      return said;
    };
    expect(await refusal('Time', '')).toBe('Give the time, such as 14:20.');
    expect(await refusal('Time', '25:00')).toContain('is not a time');
    expect(await refusal('Coal 1 derated', '100')).toContain('cannot run below 140 MW');
    expect(await refusal('Present outputs', 'Coal 1 300\nCoal 9 200')).toContain('"Coal 9 200" names no unit');
    expect(await refusal('Present outputs', 'Coal 1\t300000')).toContain('cannot be at 300,000 MW');
    expect(await desk.scenarioNames()).toHaveLength(2);
  });

  it('offers the present time within the day, and solves by the exact method alone', async ({ desk }) => {
    const start = new Date(Date.now() - 26.5 * 3_600_000).toISOString().replace(/:\d\d\.\d+Z/, ':00Z');
    await desk.openScenario(scenarioOf(Array(48).fill(80), [{}, { cost: { linear: 20 } }], { start }));
    await desk.solve(1);
    await desk.menu('redispatch');
    const dialog = desk.page.getByRole('dialog');
    expect(await dialog.getByLabel('Time').inputValue()).toMatch(/^\d\d:\d\d$/);
    expect(await dialog.getByLabel('In period').inputValue()).toBe('26');
    await desk.page.keyboard.type('g1\n');
    await desk.page.keyboard.press('ControlOrMeta+Enter');
    await desk.verdictOf(2);
    const { results } = storedRun(desk, 2);
    expect(Object.keys(results)).toEqual(['lagrange']);
    expect(results.lagrange.cost).toBeCloseTo(22 * 80 * 20, 3);
  });

  it('finds one of 150 units by keyboard, in periods that are only numbered', async ({ desk }) => {
    await solvedDay(desk, largeDay());
    const dialog = await openDialog(desk, 'Re-dispatch…');
    await dialog.getByLabel('From period').selectOption({ label: '20' });
    await desk.page.keyboard.press('Tab');
    await desk.page.keyboard.type('pecem 12\nlacerda 149\n');
    await dialog.getByText('Out for the rest: Porto do Pecém 12 and Jorge Lacerda 149.').waitFor();
    await desk.page.keyboard.press('ControlOrMeta+Enter');
    await desk.verdictOf(2);
    const { periods } = storedRun(desk, 2).results.lagrange;
    expect(periods.map(({ outputs }) => outputs[11] + outputs[148])).toEqual([0, 0, 0, 0, 0]);
  });

  it('shows that it holds planned outputs, which can be removed', async ({ desk }) => {
    await solvedDay(desk);
    await trip(desk, 'Diesel', '20:00', 2);
    await desk.tab('Initial state');
    await desk.button('Remove the planned outputs').click();
    await desk.page.getByRole('region', { name: 'Planned outputs' }).waitFor({ state: 'detached' });
    await desk.solve(3);
    expect(storedRun(desk, 3).scenario.units.some((unit) => 'planned' in unit)).toBe(false);
  });
});

describe.skipIf(!runtime)('issuing a schedule', () => {
  it('numbers the revisions of a day, and shows which is in force after a restart', async ({ desk }) => {
    await solvedDay(desk);
    await issue(desk, 'Day-ahead plan');
    expect(await desk.page.locator(':focus').innerText()).toBe('Export for the plants…');
    await desk.menu('issue');
    await desk.page.getByText('Run 1 is revision 1 already, and cannot change.').waitFor();
    await trip(desk, 'Coal 1', '14:20', 2);
    expect(await bar(desk).innerText()).toMatch(/^Not issued\s+Revision 1 is in force for Wed 10 Mar 2027/);
    await issue(desk, 'Coal 1 tripped');

    await desk.restart();
    await desk.tab('History');
    await desk.button('Open revision 1').waitFor();
    expect((await desk.rows('Revisions')).map(([state, , run, note]) => [state, run, note])).toEqual([
      ['Revision 2 · in force', '2', 'Coal 1 tripped'],
      ['Revision 1 · superseded', '1', 'Day-ahead plan'],
    ]);
    await desk.button('Open revision 1').click();
    await bar(desk).getByText('Revision 1 · superseded').waitFor();

    const dialog = await openDialog(desk, 'Re-dispatch…');
    await dialog.getByText('This starts from revision 1, which revision 2 supersedes.').waitFor();
    await desk.page.keyboard.press('Escape');
    await trip(desk, 'Coal 1', '16:00', 3);
    await desk.page.getByLabel('Scenario name').fill('Another name');
    await desk.tab('Initial state');
    await desk.button('Remove the planned outputs').click();
    await desk.menu('issue');
    await desk.button('Issue revision 3 anyway').waitFor();
    expect((await dialog.getByRole('alert').allInnerTexts()).join(' ')).toMatch(
      /reserve is not held.*has changed since this run.*follows revision 1, which revision 2 supersedes/,
    );
  });

  it('gives a start to a scenario that has none, and does not wait for PSO', async ({ desk }) => {
    await desk.openScenario({
      ...loadCase('gaing-6-day'),
      start: undefined,
      settings: { stop: 'iterations', maxIterations: 1_000_000 },
    });
    await desk.button('Solve').click();
    const dialog = await openDialog(desk, 'Issue…');
    await dialog.getByLabel('Start').fill('2027-05-01T00:00');
    await dialog.getByLabel('Time zone').selectOption('Europe/Lisbon');
    await desk.button('Set the start and solve').click();
    await desk.button('Issue revision 1').click();
    await bar(desk).getByText('Revision 1 · in force').waitFor();
    expect(storedRun(desk, 2).scenario.start).toBe('2027-05-01T00:00:00+01:00');
  });
});
