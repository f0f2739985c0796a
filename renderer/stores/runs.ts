// The run in progress, and the run that Results shows.
import { until } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Events, LiveProgress, Request } from '../../core/bridge/channels';
import type { Run } from '../../core/bridge/records';
import { pageOf } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { sameInputs } from '../../core/model/changes';
import { continuation } from '../../core/model/continuation';
import { needsPlanning } from '../../core/model/features';
import { isError, type Problem } from '../../core/model/problem';
import type { Method, Result } from '../../core/model/result';
import type { Settings } from '../../core/model/settings';
import { continuationNotice } from '../../core/report/continuation';
import type { ShortfallPrice } from '../../core/report/remedy';
import { repeatWarning } from '../../core/report/repeat';
import { chosenOf } from '../../core/report/verdict';
import { call, onEvent } from '../bridge';
import { useEditor } from './editor';
import { useLibrary } from './library';
import { useToasts } from './toasts';
import { useView } from './view';

const MAX_BOUNDS = 400;
/** A result that comes this soon is shown without an empty page before it. */
const FIRST_RESULT_MS = 60;

export const useRuns = defineStore('runs', () => {
  const editor = useEditor();
  const library = useLibrary();
  const toasts = useToasts();
  const view = useView();

  /** The last run started since the app opened. */
  const latest = shallowRef<Run>();
  const progress = shallowRef<Partial<Record<Method, LiveProgress>>>({});
  /** Every report of the latest Lagrange search, thinned. */
  const bounds = shallowRef<LiveProgress[]>([]);
  const shown = shallowRef<Run>();
  const isStarting = ref(false);

  const isRunning = computed(() => isStarting.value || latest.value?.state === 'running');
  const runningScenario = computed(() => (latest.value?.state === 'running' ? latest.value.scenarioId : undefined));
  const isStale = computed(() => Boolean(shown.value && !sameInputs(shown.value.scenario, editor.draft)));

  const best = shallowRef<Events['run/best']>();
  /** Lagrange's best schedule, while it is still searching in the run on screen. */
  const bestSoFar = computed(() => {
    const run = shown.value;
    const isSearching = run?.state === 'running' && !run.results.lagrange && !run.errors.lagrange;
    return isSearching && best.value?.runId === run.id ? best.value.result : undefined;
  });
  /** The run on screen, with that in the place of Lagrange's result. */
  const drawn = computed(() =>
    shown.value && bestSoFar.value
      ? { ...shown.value, results: { ...shown.value.results, lagrange: bestSoFar.value } }
      : shown.value,
  );
  /** Export does not wait for PSO. */
  const canExport = computed(
    () => shown.value !== undefined && (shown.value.state !== 'running' || shown.value.results.lagrange !== undefined),
  );

  const choice = shallowRef<{ runId?: number; method: Method }>();
  /** The dispatch on screen, which Export and Continue take. */
  const dispatch = computed(
    () =>
      drawn.value &&
      chosenOf(drawn.value.results, choice.value?.runId === drawn.value.id ? choice.value.method : undefined),
  );
  const showMethod = (method: Method) => (choice.value = { runId: shown.value?.id, method });

  /** The last repeat, and the run that it repeats. */
  const repeated = shallowRef<{ id: number; original: Run }>();
  const repeatNotice = computed(() =>
    repeated.value && repeated.value.id === shown.value?.id
      ? repeatWarning(repeated.value.original, shown.value)
      : undefined,
  );

  /** The scenario that was open when the latest run was asked for. It is not the run's own if that has been deleted. */
  let askedIn: number | undefined;

  function take(run: Run) {
    const isNew = run.id !== latest.value?.id;
    if ((isNew && editor.id === askedIn) || run.id === shown.value?.id) shown.value = run;
    latest.value = run;
  }

  onEvent('run/changed', take);
  onEvent('run/best', (event) => (best.value = event));
  onEvent('run/progress', ({ method, progress: update }) => {
    progress.value = { ...progress.value, [method]: update };
    if (method !== 'lagrange') return;
    const kept = bounds.value.length < MAX_BOUNDS ? bounds.value : bounds.value.filter((_, k) => k % 2 === 0);
    bounds.value = [...kept, update];
  });

  // A scenario opens with its last run.
  watch(
    () => editor.id,
    async (scenarioId) => {
      if (shown.value?.scenarioId === scenarioId) return;
      shown.value = undefined;
      const last = scenarioId === undefined ? undefined : (await call('run/list', { scenarioId, limit: 1 })).at(0);
      const run = last && (await call('run/get', { id: last.id }));
      if (editor.id === scenarioId) shown.value ??= run;
    },
    { immediate: true },
  );

  const busyText = () => `"${latest.value?.scenario.name ?? ''}" is still being solved. Wait for it, or cancel it.`;

  function requireIdle() {
    if (isRunning.value) throw new InputError(busyText());
  }

  async function start(request: Request<'run/start'>, original?: Run) {
    if (isRunning.value) return toasts.say(busyText());
    const { page } = view;
    askedIn = editor.id;
    isStarting.value = true;
    progress.value = {};
    bounds.value = [];
    try {
      const run = await call('run/start', request);
      if (original) repeated.value = { id: run.id, original };
      await until(() => latest.value?.id).toBe(run.id, { timeout: FIRST_RESULT_MS });
      if (run.id !== latest.value?.id) take(run);
      // Unless the operator has gone elsewhere meanwhile.
      if (view.page === page && editor.id === askedIn)
        view.open(page === 'check' || page === 'lines' ? page : 'results');
    } finally {
      isStarting.value = false;
    }
  }

  /** `change` holds for this run only. */
  async function solveWith(change: Settings) {
    const { id, scenario, settings } = editor;
    const errors = editor.check().filter(isError);
    const isHere = ({ path: [part, ...path] }: Problem) => part === 'draft' && pageOf(path, view.page) === view.page;
    const first = errors.find(isHere) ?? errors.at(0);
    view.showsProblems = first !== undefined;
    if (first) view.reveal(first.path);
    else if (id !== undefined && scenario && settings)
      await start({ scenarioId: id, scenario, settings: { ...settings, ...change } });
  }

  const solve = () => solveWith({});
  /** For an answer that needs the optimum, even where Lagrange is left out. */
  const findOptimum = () => solveWith(editor.settings?.methods === 'pso' ? { methods: 'lagrange' } : {});

  /** Ends the open scenario's run, if one is going, with what it has found. */
  async function finish() {
    if (runningScenario.value !== editor.id) return;
    await cancel();
    await until(isRunning).toBe(false);
  }

  /** Sets prices in the open scenario, as one step to undo, and solves it. */
  async function solvePriced(prices: Partial<Record<ShortfallPrice, number>>) {
    // PSO may still be searching the scenario that Lagrange has proven infeasible.
    await finish();
    editor.edit(({ draft }) => void Object.assign(draft, prices));
    await solve();
  }

  /** Shows a stored run, beside its own scenario unless that has been deleted. */
  async function reopen(id: number): Promise<Run> {
    const run = await call('run/get', { id });
    if (library.scenarios.some((line) => line.id === run.scenarioId)) await library.open(run.scenarioId);
    shown.value = run;
    view.open('results');
    return run;
  }

  async function repeat(id: number) {
    const original = await reopen(id);
    const { scenarioId, scenario, settings } = original;
    await start({ scenarioId, scenario, settings }, original);
  }

  function offerExport() {
    if (!canExport.value) throw new InputError('There is nothing to export yet. Solve the scenario first.');
    if (isStale.value && !['results', 'instructions', 'lines'].includes(view.page)) {
      view.open('results');
      throw new InputError('Nothing was exported: these results are stale. Solve again, or export them from here.');
    }
    view.showsExport = true;
  }

  /** Opens the horizon that follows a run's as a new scenario. */
  async function continueFrom({ scenario, settings }: Run, { method, periods }: Result) {
    await library.create({ draft: continuation(scenario, periods), settings });
    view.open('demand');
    const action = { label: 'Initial state', run: () => view.open('initial-state') };
    toasts.say(continuationNotice(scenario, method), needsPlanning(scenario) ? action : undefined);
  }

  const cancel = () => call('run/cancel');

  return {
    latest,
    shown,
    drawn,
    bestSoFar,
    canExport,
    progress,
    bounds,
    runningScenario,
    isRunning,
    isStale,
    dispatch,
    repeatNotice,
    showMethod,
    solve,
    solvePriced,
    findOptimum,
    cancel,
    finish,
    requireIdle,
    reopen,
    repeat,
    offerExport,
    continueFrom,
  };
});
