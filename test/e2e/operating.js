// The steps of running a day, for the tests and the tour.
import Database from 'better-sqlite3';
import { loadCase, scenarioOf, withoutPso } from '../support/cases.js';

export const bar = (desk) => desk.page.getByRole('group', { name: 'Operating day' });

export async function solvedDay(desk, scenario = loadCase('utility-day')) {
  await desk.openScenario(withoutPso(scenario));
  await desk.solve(1);
}

export async function openDialog(desk, button) {
  await bar(desk).getByRole('button', { name: button }).click();
  return desk.page.getByRole('dialog');
}

export async function issue(desk, note = '') {
  const dialog = await openDialog(desk, 'Issue…');
  await dialog.getByRole('textbox', { name: 'Note' }).fill(note);
  await dialog.getByRole('button', { name: /^Issue revision/ }).click();
  await bar(desk).getByText('· in force').waitFor();
}

export async function trip(desk, unit, time, run) {
  const dialog = await openDialog(desk, 'Re-dispatch…');
  await dialog.getByLabel('Time').fill(time);
  await dialog.getByLabel(`${unit} tripped`, { exact: true }).check();
  await desk.button('Solve the rest').click();
  return desk.verdictOf(run);
}

/** A run's inputs and results as they are stored, and its scenario's link to its day. */
export function storedRun(desk, id) {
  const db = new Database(desk.database, { readonly: true });
  const row = db
    .prepare(
      `SELECT scenario, results, day FROM run_details
       JOIN runs ON runs.id = run_id JOIN scenarios ON scenarios.id = scenario_id WHERE run_id = ?`,
    )
    .get(id);
  db.close();
  return Object.fromEntries(Object.entries(row).map(([name, text]) => [name, JSON.parse(text)]));
}

/** 150 units with long names, over 24 periods that are only numbered. */
export function largeDay() {
  const plants = ['Usina Termelétrica Governador Leonel Brizola', 'Jorge Lacerda', 'Porto do Pecém'];
  const units = Array.from({ length: 150 }, (_, i) => ({
    name: `${plants[i % 3]} ${i + 1}`,
    plant: plants[i % 3],
    pMin: 50,
    pMax: 200 + i,
    cost: { quadratic: 0.005, linear: 12 + i / 50 },
  }));
  const demand = loadCase('utility-day').demand.map((mw) => 20 * mw);
  return scenarioOf(demand, units, { version: 2, name: '150 units' });
}
