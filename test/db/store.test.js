import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { solve } from '../../core/solvers/solve';
import { migrate, openStore } from '../../db';
import { MIGRATIONS } from '../../db/migrations';
import { loadCase, scenarioOf } from '../support/cases.js';

let folder, file, store;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'dispatch-desk-'));
  store = openStore((file = join(folder, 'desk.sqlite')));
});
afterEach(() => {
  store.close();
  rmSync(folder, { recursive: true });
});

function reopen() {
  store.close();
  store = openStore(file);
}

const scenario = loadCase('saadat-3');
const startRun = (scenarioId) => store.runs.start({ scenarioId, appVersion: '1.2.3', scenario, settings: { seed: 4 } });

it('keeps a half-finished scenario', () => {
  const { id } = store.scenarios.create({ draft: scenario, settings: {} });
  const unfinished = {
    id,
    draft: scenarioOf('1,2,', [{ pMax: '' }]),
    settings: { seed: 'x' },
    setPoints: [['G1', ['5O']]],
  };
  store.scenarios.save(unfinished);
  reopen();
  expect(store.scenarios.get(id)).toEqual(unfinished);
  expect(store.scenarios.list()).toEqual([{ id, name: 'Test', units: 1, demand: null }]);
});

it("keeps a run's snapshot when its scenario is edited and deleted, and restores the scenario", () => {
  const { id } = store.scenarios.create({ draft: scenario, settings: {} });
  const run = { ...startRun(id), state: 'finished', results: { lagrange: solve(scenario, 'lagrange') } };
  store.runs.update(run);
  store.scenarios.save({ id, draft: { ...scenario, demand: 1 }, settings: {} });
  store.scenarios.delete(id);
  reopen();
  expect(store.scenarios.list()).toEqual([]);
  expect(store.runs.get(run.id)).toEqual(run);
  expect(store.runs.list({ limit: 9 })).toMatchObject([
    { demand: 150, seed: 4, appVersion: '1.2.3', results: { lagrange: { status: 'optimal' } } },
  ]);
  expect(store.scenarios.undelete().draft.demand).toBe(1);
});

it('lists runs newest first, and marks those left running', () => {
  const [first, second] = [1, 2].map(() => store.scenarios.create({ draft: scenario, settings: {} }).id);
  [first, second, first, first].forEach(startRun);
  store.runs.markInterrupted();
  expect(store.runs.list({ scenarioId: first, limit: 2 })).toMatchObject([{ id: 4, state: 'interrupted' }, { id: 3 }]);
});

it('migrates all or nothing', () => {
  const db = new Database(file);
  const good = 'CREATE TABLE notes (text TEXT)';
  expect(() => migrate(db, [...MIGRATIONS, good, 'NOT SQL'])).toThrow('syntax error');
  expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
  migrate(db, [...MIGRATIONS, good]);
  expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
  db.close();
});

it('leaves a database of a newer version untouched', () => {
  store.close();
  new Database(file).exec('PRAGMA user_version = 999').close();
  const before = readFileSync(file);
  expect(() => openStore(file)).toThrow('newer Dispatch Desk');
  expect(readFileSync(file).equals(before)).toBe(true);
});
