import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { readDraft } from '../../core/formats/scenario-file';
import { recheck } from '../../core/model/result';
import { solve } from '../../core/solvers/solve';
import { statisticsOf } from '../../core/studies/statistics';
import { copyDatabase, inspect } from '../../db/file';
import { migrate, MIGRATIONS } from '../../db/migrations';
import { loadCase, pathOf, scenarioOf } from '../support/cases.js';
import { runOf, scratchFolder, storageIn } from '../support/storage.js';

const scenario = loadCase('saadat-3');

/** Gives a new store to `fill`, and opens its file again. */
function after(fill) {
  const folder = scratchFolder();
  const { store } = storageIn(folder);
  store.scenarios.create({ draft: scenario, settings: {} });
  fill(store);
  store.db.close();
  return storageIn(folder).store;
}

it('keeps a half-finished scenario', () => {
  const unfinished = {
    id: 1,
    draft: scenarioOf('1,2,', [{ pMax: '' }]),
    settings: { seed: 'x' },
    setPoints: [['G1', ['5O']]],
  };
  const { scenarios } = after((store) => store.scenarios.save(unfinished));
  expect(scenarios.get(1)).toEqual(unfinished);
  expect(scenarios.list()).toEqual([{ id: 1, name: 'Test', units: 1, demand: null }]);
});

it("keeps a run's snapshot when its scenario is edited and deleted, and restores the scenario", () => {
  const run = runOf(1, 1, { state: 'finished', results: { lagrange: solve(scenario, 'lagrange') } });
  const { scenarios, runs } = after((store) => {
    store.runs.save(runOf(1, 1));
    store.runs.save(run);
    store.scenarios.save({ id: 1, draft: { ...scenario, demand: 1 }, settings: {} });
    store.scenarios.delete(1);
  });
  expect(scenarios.list()).toEqual([]);
  expect(runs.get(1)).toEqual(run);
  expect(runs.list({ limit: 9 })).toMatchObject([
    { demand: 150, seed: 4, appVersion: '1.2.3', results: { lagrange: { status: 'optimal' } } },
  ]);
  expect(scenarios.undelete().draft.demand).toBe(1);
});

it('lists runs newest first, and those left running as interrupted', () => {
  const { runs } = after((store) => {
    store.scenarios.create({ draft: scenario, settings: {} });
    [1, 1, 2, 1].forEach((scenarioId, k) => store.runs.save(runOf(k + 1, scenarioId)));
  });
  expect(runs.list({ scenarioId: 1, limit: 2 })).toMatchObject([{ id: 4, state: 'interrupted' }, { id: 2 }]);
});

describe('a migration', () => {
  const good = 'CREATE TABLE notes (text TEXT)';

  it('is all or nothing', () => {
    const { db } = after(() => {});
    expect(() => migrate(db, () => {}, [...MIGRATIONS, good, 'NOT SQL'])).toThrow('syntax error');
    expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
    migrate(db, () => {}, [...MIGRATIONS, good]);
    expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length + 1);
  });

  it('backs up first, and does not begin without the backup', () => {
    const { db } = after(() => {});
    const migrateWith = (backup) => migrate(db, () => copyDatabase(db.name, backup), [...MIGRATIONS, good]);
    expect(() => migrateWith(join(db.name, 'not a folder', 'b.sqlite'))).toThrow('ENOTDIR');
    expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
    migrateWith(`${db.name}.backup`);
    expect(inspect(`${db.name}.backup`)).toBe(MIGRATIONS.length);
  });
});

it('leaves a database of a newer version untouched', () => {
  const folder = scratchFolder();
  const file = join(folder, 'dispatch-desk.sqlite');
  new Database(file).exec('PRAGMA user_version = 999').close();
  const before = readFileSync(file);
  expect(() => storageIn(folder)).toThrow('newer Dispatch Desk');
  expect(readFileSync(file).equals(before)).toBe(true);
});

// Every later version must pass these as they stand. Never change the files.
describe('format version 1', () => {
  const file = readFileSync(pathOf('test/fixtures/version-1/scenario.dispatch'));

  it('opens as a scenario file, with every field', () => {
    expect(readDraft(file)).toEqual(JSON.parse(file));
    expect(solve(readDraft(file), 'lagrange')).toMatchObject({
      status: 'optimal',
      objective: expect.closeTo(2003.2, 1),
    });
  });

  it('opens as a database, with its scenarios, runs, studies and preferences', () => {
    const folder = scratchFolder();
    copyFileSync(pathOf('test/fixtures/version-1/database.sqlite'), join(folder, 'dispatch-desk.sqlite'));
    const { scenarios, runs, studies, preferences } = storageIn(folder).store;
    expect(scenarios.list().map(({ name }) => name)).toEqual(['Half finished', 'Every field']);
    expect(scenarios.get(1).draft).toEqual(JSON.parse(file));
    expect(scenarios.get(2)).toMatchObject({
      draft: { demand: '1,2,' },
      settings: { seed: 'x' },
      setPoints: [['G1', [50]]],
    });
    expect(scenarios.undelete().draft.name).toBe('3 units with losses');
    expect(runs.list({ limit: 9 }).map(({ state }) => state)).toEqual(['interrupted', 'finished']);
    const run = runs.get(1);
    expect(Object.values(run.results).map((result) => recheck(run.scenario, result).status)).toEqual([
      'optimal',
      'feasible',
    ]);
    expect(run.trace.length).toBeGreaterThan(0);
    expect(statisticsOf(studies.get(1))).toMatchObject([{ window: 10, runs: 2, mean: expect.closeTo(1599.98, 1) }]);
    expect(preferences.get('theme')).toBe('dark');
  });
});
