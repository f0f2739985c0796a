// The list of scenarios, and which one is open.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { summaryOf, type ScenarioDocument, type ScenarioSummary, type StoredScenario } from '../../core/bridge/records';
import { InputError, messageOf } from '../../core/errors';
import type { Given } from '../../core/import/source';
import { blankDraft, freeName } from '../../core/model/edits';
import { call, onEvent } from '../bridge';
import { useEditor } from './editor';
import { useToasts } from './toasts';
import { useView } from './view';

export const useLibrary = defineStore('library', () => {
  const editor = useEditor();
  const toasts = useToasts();
  const view = useView();
  const listed = shallowRef<ScenarioSummary[]>([]);
  const isReady = ref(false);

  /** The open scenario's line follows its edits. */
  const scenarios = computed(() =>
    listed.value.map((line) => (line.id === editor.id ? { id: line.id, ...summaryOf(editor.draft) } : line)),
  );

  async function open(id: number | undefined) {
    const [stored, list] = await Promise.all([
      id === undefined ? undefined : call('scenario/open', { id }),
      call('scenario/list'),
    ]);
    if (id !== editor.id) view.unit = 0;
    editor.load(stored);
    listed.value = list.scenarios;
  }

  async function showAdded(stored: StoredScenario | Given | null) {
    if (stored && 'contents' in stored) view.importing = { given: stored };
    if (!stored || 'contents' in stored) return;
    await open(stored.id);
    view.tab = 'units';
  }

  async function create({ draft, ...rest }: ScenarioDocument) {
    const name = freeName(
      draft.name,
      scenarios.value.map((line) => line.name),
    );
    await showAdded(await call('scenario/create', { draft: { ...draft, name }, ...rest }));
  }

  const createBlank = () => create({ draft: blankDraft('New scenario'), settings: {} });
  const duplicate = () => create({ ...editor.document, draft: { ...editor.draft, name: `${editor.draft.name} copy` } });
  const openFile = async () => showAdded(await call('file/openScenario'));

  const openDropped = async (given: Given) => showAdded(await call('file/openDropped', given));
  const saveFile = async () => toasts.saved(await call('file/saveScenario', editor.draft));
  const undelete = async (id?: number) => open((await call('scenario/undelete', { id })).id);

  async function remove() {
    const { id, draft } = editor;
    if (id === undefined) return;
    const place = scenarios.value.findIndex((line) => line.id === id);
    const others = scenarios.value.filter((line) => line.id !== id);
    await call('scenario/delete', { id });
    await open((others.at(place) ?? others.at(-1))?.id);
    toasts.say(`Deleted "${draft.name}"`, { label: 'Undo', run: () => undelete(id) });
  }

  /** One that cannot be opened does not hold up the rest; one that is to be imported does, until its dialog closes. */
  async function openLaunchedFiles(): Promise<void> {
    const refusals: string[] = [];
    while (!view.importing) {
      const file = await call('file/launched').catch((error: unknown) => void refusals.push(messageOf(error)));
      if (file === null) break;
      if (file) await showAdded(file);
    }
    if (refusals.length > 0) throw new InputError(refusals.join('\n'));
  }

  async function start() {
    const { scenarios: all, lastOpened } = await call('scenario/list');
    await open((all.find(({ id }) => id === lastOpened) ?? all.at(0))?.id);
    isReady.value = true;
    // Not sooner, or the solvers' processes would take the cores that the first screen needs.
    requestAnimationFrame(() => requestIdleCallback(() => void call('run/warmUp')));
    onEvent('file/waiting', () => void openLaunchedFiles());
    watch(() => view.importing, openLaunchedFiles);
    await openLaunchedFiles();
  }

  return {
    scenarios,
    isReady,
    start,
    open,
    create,
    createBlank,
    duplicate,
    openFile,
    openDropped,
    saveFile,
    remove,
    undelete,
  };
});
