// Issuing the schedule on screen, and re-dispatching from it.
import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { operatingDayOf } from '../../core/bridge/records';
import { InputError } from '../../core/errors';
import { redispatched, type Redispatch } from '../../core/model/redispatch';
import { isSolved } from '../../core/model/result';
import { periodCount } from '../../core/model/scenario';
import { useEditor } from './editor';
import { useLibrary } from './library';
import { useRevisions } from './revisions';
import { useRuns } from './runs';
import { useView } from './view';

export const useOperations = defineStore('operations', () => {
  const editor = useEditor();
  const library = useLibrary();
  const revisions = useRevisions();
  const runs = useRuns();
  const view = useView();
  const dialog = ref<'issue' | 'redispatch'>();

  /** The run on screen, once it has a schedule that passes the check. Of an issued run, that is the one issued. */
  const schedule = computed(() => {
    const run = runs.shown;
    if (!run || !runs.canExport) return undefined;
    const revision = revisions.ofRun(run.id);
    const result = revision ? run.results[revision.method] : runs.dispatch;
    // Once its scenario is deleted, only a revision says which system a run is of.
    const isOwn = run.scenarioId === editor.id;
    if (!result || !isSolved(result) || !(isOwn || revision)) return undefined;
    const link = isOwn ? editor.document.day : undefined;
    const day = revision ?? operatingDayOf({ ...run, id: run.scenarioId, draft: run.scenario, day: link });
    return {
      run,
      result,
      revision,
      systemId: day?.systemId ?? link?.systemId ?? run.scenarioId,
      date: day?.date,
      copies: link?.copies,
      follows: link?.after,
      notStartedFrom: revisions.notStartedFrom(day, link),
      issued: day ? revisions.ofDay(day) : [],
    };
  });

  function required() {
    if (!schedule.value) throw new InputError('There is no schedule that passes the check. Solve the scenario first.');
    return schedule.value;
  }

  function offerIssue() {
    const { run, revision } = required();
    if (revision) throw new InputError(`Run ${run.id} is revision ${revision.number} already, and cannot change.`);
    view.open('results');
    dialog.value = 'issue';
  }

  function offerRedispatch() {
    if (periodCount(required().run.scenario) === 1)
      throw new InputError('This schedule has one period, so nothing follows it. Edit the scenario, and solve again.');
    view.open('results');
    dialog.value = 'redispatch';
  }

  /** Neither this nor a re-dispatch waits for PSO. */
  async function issue(note: string) {
    const { run, result } = required();
    await runs.finish();
    await revisions.issue({ id: run.id, method: result.method, note });
    dialog.value = undefined;
  }

  async function redispatch(request: Redispatch) {
    const { run, result, systemId, date } = required();
    const draft = redispatched(run.scenario, result.periods, request);
    await runs.finish();
    runs.requireIdle();
    const after = { runId: run.id, method: result.method, date };
    await library.create({ draft, settings: { ...run.settings, methods: 'lagrange' }, day: { systemId, after } });
    dialog.value = undefined;
    view.open('results');
    await runs.solve();
  }

  return { dialog, schedule, offerIssue, offerRedispatch, issue, redispatch };
});

export type OperatingSchedule = NonNullable<ReturnType<typeof useOperations>['schedule']>;
