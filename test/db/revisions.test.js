import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { operatingDayOf } from '../../core/bridge/records';
import { copyDatabase } from '../../db/file';
import { issue, withRevisions } from '../../main/issuing';
import { pathOf, scenarioOf } from '../support/cases.js';
import { solveInSteps } from '../support/solving.js';
import { runOf, scratchFolder, storageIn } from '../support/storage.js';

const dayFrom = (start, demand = [60, 80]) => scenarioOf(demand, [{}], start && { start: `${start}:00-03:00` });

function solvedIn(storage, scenario, day, rest) {
  const scenarioId = storage.store.scenarios.create({ draft: scenario, settings: {}, day }).id;
  const results = { lagrange: solveInSteps(scenario, 'lagrange', 40) };
  const run = runOf(storage.nextId('runs'), scenarioId, { state: 'finished', scenario, results, ...rest });
  storage.save('runs', run);
  return run;
}

const issued = (storage, run, note = '') => issue(storage, run, { method: 'lagrange', note });

function withRevision() {
  const storage = storageIn(scratchFolder());
  const run = solvedIn(storage, dayFrom('2027-03-10T22:00'));
  return { storage, run, revision: issued(storage, run, ' Day-ahead ') };
}

describe('a revision', () => {
  it('is numbered within the local operating day of its system', () => {
    const { storage, run, revision } = withRevision();
    const systemId = run.scenarioId;
    expect(revision).toMatchObject({ runId: run.id, systemId, date: '2027-03-10', number: 1, note: 'Day-ahead' });
    const after = { runId: run.id, method: 'lagrange', date: revision.date };
    const numbered = (start, day) => {
      const { date, number } = issued(storage, solvedIn(storage, dayFrom(start), day));
      return `${date} ${number}`;
    };
    expect(numbered('2027-03-11T00:00', { systemId })).toBe('2027-03-11 1');
    expect(numbered('2027-03-10T00:00')).toBe('2027-03-10 1');
    expect(numbered('2027-03-10T23:00', { systemId })).toBe('2027-03-10 2');
    // A re-dispatch after midnight stays with the day that it follows.
    expect(numbered('2027-03-11T00:00', { systemId, after })).toBe('2027-03-10 3');
    expect(storage.store.revisions.list({ systemId }).map(({ number }) => number)).toEqual([1, 2, 3, 1]);
  });

  it('comes with those before it, and a run that is not issued with all of them', () => {
    const { storage, run } = withRevision();
    const [second, third] = [0, 1].map(() => solvedIn(storage, run.scenario, { systemId: run.scenarioId }));
    issued(storage, second);
    const earlier = (each) => withRevisions(storage, each).earlier.map(({ revision }) => revision.number);
    expect([run, second, third].map(earlier)).toEqual([[], [1], [1, 2]]);
  });

  it.each([
    ['still going', dayFrom('2027-03-10T00:00'), { state: 'running' }],
    ['no Lagrange schedule that passes the check', dayFrom('2027-03-10T00:00', [60, 500])],
    ['no operating day', dayFrom()],
  ])('is refused for a run: %s', (message, scenario, rest) => {
    const storage = storageIn(scratchFolder());
    expect(() => issued(storage, solvedIn(storage, scenario, undefined, rest))).toThrow(message);
    expect(storage.store.revisions.list()).toEqual([]);
  });

  it('is refused while runs are not being saved', () => {
    const { storage, run } = withRevision();
    storage.store.db.pragma('query_only = ON');
    const unsaved = { ...run, id: storage.nextId('runs') };
    storage.save('runs', unsaved);
    expect(() => issued(storage, unsaved)).toThrow('Nothing can be issued while runs are not being saved');
  });

  it('cannot change, nor can its run, and it outlasts its scenario', () => {
    const { storage, run, revision } = withRevision();
    const { db, runs, scenarios, revisions } = storage.store;
    expect(() => issued(storage, run)).toThrow('revision 1 already');
    expect(() => db.exec(`UPDATE revisions SET note = ''`)).toThrow('cannot change');
    expect(() => db.exec('DELETE FROM revisions')).toThrow('cannot change');
    expect(() => runs.save({ ...run, results: {} })).toThrow('cannot change');
    scenarios.delete(run.scenarioId);
    expect(revisions.ofRun(run.id)).toEqual(revision);
    expect(runs.get(run.id).results.lagrange.cost).toBeCloseTo(1400, 6);
  });

  it('is in a backup, and is as final once restored', () => {
    const { storage, run, revision } = withRevision();
    const backup = join(scratchFolder(), 'backup.sqlite');
    copyDatabase(storage.file, backup);
    issued(storage, solvedIn(storage, run.scenario, { systemId: run.scenarioId }));
    storage.restore(backup);
    expect(storage.store.revisions.list()).toEqual([revision]);
    expect(() => storage.store.db.exec('DELETE FROM revisions')).toThrow('cannot change');
  });
});

// Every later version must pass this as it stands. Never change the file.
it('opens a database of version 3', () => {
  const folder = scratchFolder();
  copyFileSync(pathOf('test/fixtures/version-3/database.sqlite'), join(folder, 'dispatch-desk.sqlite'));
  const storage = storageIn(folder);
  const day = { systemId: 1, date: '2027-03-10' };
  expect(storage.store.revisions.list(day)).toMatchObject([
    { runId: 1, method: 'lagrange', number: 1, note: 'Day-ahead plan' },
    { runId: 2, method: 'lagrange', number: 2, note: 'G1 tripped' },
  ]);
  const rest = storage.get('scenarios', 2);
  expect(rest.day).toEqual({ systemId: 1, after: { runId: 1, method: 'lagrange', date: day.date } });
  expect(operatingDayOf(rest)).toEqual(day);
  expect(rest.draft.units[0]).toMatchObject({ online: false, planned: [80, 70] });
  expect(storage.get('runs', 2).results.lagrange.cost).toBeCloseTo(3000, 6);
});
