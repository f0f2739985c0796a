// The study in progress, and the study that is shown.
import { defineStore } from 'pinia';
import { computed, reactive, shallowRef, watch } from 'vue';
import type { StoredStudy } from '../../core/bridge/records';
import { sameInputs } from '../../core/model/changes';
import type { Plan, Varied } from '../../core/studies/plan';
import { THESIS_RUNS, type PresetName } from '../../core/studies/presets';
import { SCHAFFER } from '../../core/studies/schaffer';
import type { StudyProgress } from '../../core/studies/study';
import { call, onEvent } from '../bridge';
import { useEditor } from './editor';
import { useView } from './view';

interface Form extends Record<'windows' | 'runs' | 'target', string> {
  preset: PresetName | '';
  vary: keyof Varied;
}

export const useStudies = defineStore('studies', () => {
  const editor = useEditor();
  const view = useView();

  const form = reactive<Form>({
    preset: '',
    vary: 'window',
    windows: '10, 50, 100, 500',
    runs: String(THESIS_RUNS),
    target: '0.1',
  });
  const latest = shallowRef<StoredStudy>();
  const progress = shallowRef<StudyProgress>();
  const shown = shallowRef<StoredStudy>();
  const isRunning = computed(() => latest.value?.state === 'running');
  /** An experiment of the thesis has its own system, which never changes. */
  const isStale = computed(() => {
    const plan = shown.value?.plan;
    return plan !== undefined && !plan.preset && plan.subject !== SCHAFFER && !sameInputs(plan.subject, editor.draft);
  });

  function take(study: StoredStudy) {
    if (study.id !== latest.value?.id || study.id === shown.value?.id) shown.value = study;
    latest.value = study;
  }

  onEvent('study/changed', (change) => {
    take(change.study);
    progress.value = change.progress;
  });

  // Another scenario's study would pass for this one's.
  watch(
    () => editor.id,
    () => shown.value?.scenarioId && shown.value.state !== 'running' && (shown.value = undefined),
  );

  async function start(plan: Plan) {
    progress.value = { done: 0, total: plan.rows.length * plan.runs, msLeft: null };
    const study = await call('study/start', { scenarioId: plan.preset ? null : (editor.id ?? null), plan });
    if (study.id !== latest.value?.id) take(study);
  }

  async function reopen(id: number) {
    shown.value = await call('study/get', { id });
    view.open('studies');
  }

  return { form, latest, shown, progress, isRunning, isStale, start, reopen, cancel: () => call('study/cancel') };
});
