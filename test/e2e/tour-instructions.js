// Results › Instructions: a day before it is issued, and its second revision after an outage.
import { loadCase, withoutPso } from '../support/cases.js';

export async function invoke(desk, channel, request) {
  const reply = await desk.page.evaluate((args) => window.desk.invoke(...args), [channel, request]);
  if ('error' in reply) throw new Error(reply.error);
  return reply.value;
}

/** Solves a scenario as the next revision of a run's day, issues it, and shows it. */
export async function issueAfter(desk, run, draft, note, settings = { methods: 'lagrange' }) {
  const [{ systemId, date }] = (await invoke(desk, 'run/revisions', {})).filter(({ runId }) => runId === run);
  const day = { systemId, after: { runId: run, method: 'lagrange', date } };
  const { id } = await invoke(desk, 'scenario/create', { draft, settings, day });
  await invoke(desk, 'scenario/open', { id });
  await desk.page.reload();
  await desk.solve(run + 1);
  await invoke(desk, 'run/issue', { id: run + 1, method: 'lagrange', note });
  await desk.page.reload();
  await desk.tab('Instructions');
  await desk.page.getByRole('table', { name: 'Instructions' }).waitFor();
}

export async function instructionScreens(desk, visit) {
  const day = loadCase('utility-day');
  await desk.openScenario(withoutPso(day));
  await desk.solve(1);
  await desk.tab('Instructions');
  await desk.page.getByRole('table', { name: 'Instructions' }).waitFor();
  await visit('instructions');

  await invoke(desk, 'run/issue', { id: 1, method: 'lagrange', note: '' });
  const { scenario } = await invoke(desk, 'run/get', { id: 1 });
  scenario.units[0].online = day.demand.map((_, period) => period < 14);
  await issueAfter(
    desk,
    1,
    { ...scenario, reserveShortfallPrice: 1000, shortfallPrice: 5000 },
    'Coal 1 is out from 14:00',
  );
  await desk.page.getByRole('combobox', { name: 'Plant' }).selectOption('Steam 1');
  await visit('instructions-revised');
}
