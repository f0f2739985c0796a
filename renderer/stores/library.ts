// The list of scenarios, and which one is open.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { summaryOf, type ScenarioDocument, type ScenarioSummary, type StoredScenario } from '../../core/bridge/records';
import type { Given } from '../../core/import/source';
import { blankDraft, freeName } from '../../core/model/edits';
import { call } from '../bridge';
import { useEditor } from './editor';
import { useRevisions } from './revisions';
import { useToasts } from './toasts';
import { useTyping } from './typing';
import { useView } from './view';

export const useLibrary = defineStore('library', () => {
  const editor = useEditor();
  const revisions = useRevisions();
  const toasts = useToasts();
  const view = useView();
  const listed = shallowRef<ScenarioSummary[]>([]);
  const isReady = ref(false);

  /** Until the next edit or scenario, Undo brings a deleted one back. */
  const hasJustDeleted = ref(false);
  watch(
    () => editor.document,
    () => (hasJustDeleted.value = false),
    { flush: 'sync' },
  );

  /** The open scenario's line follows its edits. */
  const scenarios = computed(() =>
    listed.value.map((line) =>
      line.id === editor.id ? { id: line.id, ...summaryOf(editor.draft, editor.document.day) } : line,
    ),
  );

  /** The scenario of each issued run, by the run's id. */
  const issuedFrom = shallowRef<Partial<Record<number, number>>>({});
  watch(
    () => revisions.all,
    async ({ length }) => (issuedFrom.value = length > 0 ? await call('scenario/issuedFrom') : {}),
    { immediate: true },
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

  async function showAdded(stored: StoredScenario | Given[] | null) {
    if (Array.isArray(stored)) view.importing = { files: stored };
    if (!stored || Array.isArray(stored)) return;
    await open(stored.id);
    view.open('units');
  }

  async function create({ draft, ...rest }: ScenarioDocument) {
    const name = freeName(
      draft.name,
      scenarios.value.map((line) => line.name),
    );
    await showAdded(await call('scenario/create', { draft: { ...draft, name }, ...rest }));
  }

  const createBlank = () => create({ draft: blankDraft('New scenario'), settings: {} });

  /** A copy stays in its system, but is no re-dispatch of anything. */
  function duplicate() {
    const { draft, day, ...rest } = editor.document;
    return create({
      ...rest,
      draft: { ...draft, name: `${draft.name} copy` },
      day: day && { ...day, after: undefined },
    });
  }

  const openFile = async () => showAdded(await call('file/openScenario'));

  const openDropped = async (files: Given[]) => showAdded(await call('file/openDropped', files));
  const saveFile = async () => toasts.saved(await call('file/saveScenario', editor.document));
  const deletionOf = (name: string) => `Deleted "${name}"`;

  async function undelete(id?: number) {
    await open((await call('scenario/undelete', { id })).id);
    toasts.withdraw(deletionOf(editor.draft.name));
  }

  async function remove() {
    const { id, draft } = editor;
    if (id === undefined) return;
    const place = scenarios.value.findIndex((line) => line.id === id);
    const others = scenarios.value.filter((line) => line.id !== id);
    await call('scenario/delete', { id });
    await open((others.at(place) ?? others.at(-1))?.id);
    hasJustDeleted.value = true;
    toasts.say(deletionOf(draft.name), { label: 'Undo', run: () => undelete(id) });
  }

  async function start() {
    const { scenarios: all, lastOpened, typedCell } = await call('scenario/list');
    // One scenario that cannot be read must not stand in the way of the others.
    await open((all.find(({ id }) => id === lastOpened) ?? all.at(0))?.id).catch((error: unknown) => {
      toasts.fail(error);
      return open(undefined);
    });
    useTyping().resume(typedCell);
    isReady.value = true;
  }

  return {
    scenarios,
    issuedFrom,
    isReady,
    hasJustDeleted,
    showAdded,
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
