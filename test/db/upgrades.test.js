import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../core/examples';
import { loadHighs } from '../../core/solvers/milp/highs';
import { RECORD_VERSION } from '../../db/upgrades';
import { loadCase, pathOf } from '../support/cases.js';
import { solveInSteps } from '../support/solving.js';
import { runOf, scratchFolder, storageIn } from '../support/storage.js';

/** A copy of a fixture's database, changed by some SQL before the app sees it. */
function opened(version, sql = '') {
  const folder = scratchFolder();
  const file = join(folder, 'dispatch-desk.sqlite');
  copyFileSync(pathOf(`test/fixtures/version-${version}/database.sqlite`), file);
  const db = new Database(file).exec(sql);
  const stored = db.prepare('SELECT results FROM run_details WHERE run_id = 1').pluck().get();
  db.close();
  return { stored, storage: storageIn(folder) };
}

describe('a run of version 1', () => {
  it('is upgraded as it is read, with every figure that it had', () => {
    const { stored, storage } = opened(1);
    const run = storage.get('runs', 1);
    expect(run.results).toEqual(JSON.parse(stored));
    expect(run.settings.methods).toBe('both');
    expect(storage.backups.list().map(({ reason }) => reason)).toEqual(['before-migration']);
  });

  it('is listed with its currency where its costs are amounts', () => {
    const { store } = opened(1, `UPDATE runs SET summary = json_set(summary, '$.costUnit', '€') WHERE id = 1`).storage;
    expect(store.runs.list({ limit: 9 }).map(({ currency }) => currency)).toEqual([undefined, '€']);
  });

  it("keeps its status and cost where today's check would give others", () => {
    const sql = `UPDATE run_details SET results = json_set(results, '$.lagrange.cost', 1234.5, '$.lagrange.periods[0].outputs[0]', 1)`;
    expect(opened(1, sql).storage.get('runs', 1).results.lagrange).toMatchObject({ status: 'optimal', cost: 1234.5 });
  });
});

it('writes a scenario in the present version once it is saved again', () => {
  const { storage } = opened(1);
  storage.save('scenarios', storage.get('scenarios', 2));
  const versions = storage.store.db.prepare('SELECT record_version FROM scenarios ORDER BY id').pluck().all();
  expect(versions).toEqual([1, RECORD_VERSION, 1]);
});

// Every later version must pass this as it stands. Never change the file.
it('opens a database of version 2', () => {
  const { storage } = opened(2);
  expect(storage.get('scenarios', 1).settings).toEqual({ methods: 'pso' });
  expect(storage.get('runs', 1)).toMatchObject({
    state: 'interrupted',
    settings: { methods: 'pso' },
    results: { pso: { status: 'feasible', pso: { stoppedBy: 'interrupted' } } },
  });
  expect(storage.store.runs.list({ limit: 9 })).toMatchObject([{ methods: 'pso' }]);
  expect(storage.get('studies', 1).trials).toMatchObject([[{ seed: 1 }, null]]);
});

it('reads back the results of every example, whatever their status', async () => {
  const { storage } = opened(1);
  const scenarios = [
    ...EXAMPLES.map(({ scenario }) => scenario),
    loadCase('zone-gap-infeasible'),
    loadCase('emission-6-cap'),
  ];
  const statuses = new Set();
  await loadHighs();
  for (const scenario of scenarios) {
    const results = { lagrange: solveInSteps(scenario, 'lagrange', 40), pso: solveInSteps(scenario, 'pso', 1) };
    const run = runOf(storage.nextId('runs'), 1, { state: 'finished', scenario, results });
    storage.save('runs', run);
    expect(JSON.parse(JSON.stringify(storage.store.runs.get(run.id)))).toEqual(JSON.parse(JSON.stringify(run)));
    for (const { status } of Object.values(results)) statuses.add(status);
  }
  expect([...statuses].sort()).toEqual(['failed', 'feasible', 'infeasible', 'optimal']);
});

describe('a record that cannot be read', () => {
  it.each([
    [
      'runs',
      `UPDATE run_details SET results = json_set(results, '$.pso.status', 'great')`,
      /^Run 1 is damaged[^]*results\.pso\.status/,
    ],
    ['scenarios', `UPDATE scenarios SET draft = substr(draft, 2) WHERE id = 1`, /^Scenario 1 is damaged[^]*Its draft/],
    ['studies', `UPDATE studies SET findings = '{}'`, /^Study 1 is damaged/],
  ])('among the %s is refused by name', (table, sql, message) => {
    const { storage } = opened(1, sql);
    expect(() => storage.get(table, 1)).toThrow(message);
    expect(storage.get('scenarios', 2).draft.name).toBe('Half finished');
  });

  it('hides no other from a list, and a preference takes its default', () => {
    const { store } = opened(
      1,
      `UPDATE scenarios SET summary = '{' WHERE id = 1; UPDATE preferences SET value = '7'`,
    ).storage;
    expect(store.scenarios.list().map(({ name }) => name)).toEqual(['Half finished', 'Damaged']);
    expect(store.preferences.get('theme')).toBeUndefined();
  });

  it('of a later version asks for an update', () => {
    const { storage } = opened(2, `UPDATE run_details SET record_version = ${RECORD_VERSION + 1}`);
    expect(() => storage.get('runs', 1)).toThrow('newer Dispatch Desk');
  });
});
