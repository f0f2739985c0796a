// The open scenario: its edits, their undo history, and saving each edit as it is made.
import equal from 'fast-deep-equal';
import { freeze, produce } from 'immer';
import { defineStore } from 'pinia';
import { computed, shallowReactive, shallowRef, watch } from 'vue';
import type { ScenarioDocument, StoredScenario } from '../../core/bridge/records';
import { InputError } from '../../core/errors';
import { withSameDeratings } from '../../core/model/derating';
import { blankDraft, setAt } from '../../core/model/edits';
import type { Path } from '../../core/model/problem';
import { currencyOf, type Draft, type DraftUnit } from '../../core/model/scenario';
import { call } from '../bridge';
import { afterRenames } from '../check/by-unit';
import { useChecking } from './checking';
import { useStorage } from './storage';
import { useToasts } from './toasts';

interface Session {
  id: number;
  present: ScenarioDocument;
  past: ScenarioDocument[];
  future: ScenarioDocument[];
  /** The version that main is known to have. */
  stored: ScenarioDocument;
}

export const HAS_ERRORS = 'The scenario has errors. Correct those first.';

const MAX_UNDO_STEPS = 500;
const NO_DOCUMENT: ScenarioDocument = { draft: blankDraft(''), settings: {} };

/** After an edit of their names or maximums, units keep their set points and are derated in the same periods. */
function withUnitData({ draft: { units: before } }: ScenarioDocument, edited: ScenarioDocument): ScenarioDocument {
  const { draft, setPoints } = edited;
  if (draft.units === before) return edited;
  return produce(edited, (next) => {
    next.draft.units = withSameDeratings(before, draft.units);
    if (setPoints) next.setPoints = afterRenames(setPoints, before, draft.units);
  });
}

export const useEditor = defineStore('editor', () => {
  const storage = useStorage();
  /** Kept for every scenario opened, so that switching loses no undo steps. */
  const sessions = new Map<number, Session>();
  const session = shallowRef<Session>();
  /** Edits in a row with the same key, such as the keystrokes in one field, are one undo step. */
  let stepKey: string | undefined;

  const id = computed(() => session.value?.id);
  const document = computed(() => session.value?.present ?? NO_DOCUMENT);
  const draft = computed(() => document.value.draft);
  const currency = computed(() => currencyOf(draft.value));
  const canUndo = computed(() => Boolean(session.value?.past.length));
  const canRedo = computed(() => Boolean(session.value?.future.length));
  const isSaved = computed(() => session.value?.stored === session.value?.present);

  const { scenario, settings, problems, checked, problemAt, check } = useChecking(document);

  watch(document, useToasts().clearErrors, { flush: 'sync' });
  watch(id, useToasts().clearMessages, { flush: 'sync' });

  /** For work that needs a scenario without errors. */
  function solvable() {
    if (!scenario.value || !settings.value) throw new InputError(HAS_ERRORS);
    return { scenario: scenario.value, settings: settings.value };
  }

  function sessionOf({ id, ...present }: StoredScenario): Session {
    // Immer would otherwise freeze it during the first edit.
    const own =
      sessions.get(id) ??
      shallowReactive({ id, present: freeze(present, true), stored: present, past: [], future: [] });
    sessions.set(id, own);
    return own;
  }

  function load(stored: StoredScenario | undefined) {
    endStep();
    session.value = stored && sessionOf(stored);
    check();
  }

  async function save(saving = session.value) {
    if (!saving) return;
    const { present } = saving;
    storage.saveError = await call('scenario/save', JSON.stringify({ id: saving.id, ...present }));
    saving.stored = present;
  }

  function commit(change: Partial<Session>, key?: string) {
    stepKey = key;
    if (session.value) Object.assign(session.value, change);
    void save();
  }

  function edit(recipe: (document: ScenarioDocument) => void, key?: string) {
    if (!session.value) return;
    const { present, past } = session.value;
    const edited = produce(present, (document) => void recipe(document));
    if (edited === present) return;
    commit(
      {
        present: withUnitData(present, edited),
        past: key && key === stepKey ? past : [...past.slice(1 - MAX_UNDO_STEPS), present],
        future: [],
      },
      key,
    );
  }

  /** For an edit of the units and their losses alone. Plain copies of many units are far quicker than Immer's proxies. */
  function editUnits(recipe: (draft: Draft) => void) {
    const before = draft.value.units;
    const named = new Map(before.map((unit) => [unit.name, unit]));
    edit((next) => {
      const units = JSON.parse(JSON.stringify(before)) as DraftUnit[];
      recipe({ ...next.draft, units });
      // An unchanged unit stays the same object, which undo shares and validation remembers.
      const shared = units.map(
        (unit, i) => [before.at(i), named.get(unit.name)].find((old) => equal(old, unit)) ?? unit,
      );
      if (shared.length !== before.length || shared.some((unit, i) => unit !== before[i])) next.draft.units = shared;
    });
  }

  /** For an edit that has made a new draft from the present one. */
  function replace(next: Draft, settings?: ScenarioDocument['settings']) {
    edit((document) => Object.assign(document, { draft: next }, settings && { settings }));
  }

  /** Like `replace`, for a scenario that need not be open. */
  function replaceIn(stored: StoredScenario, next: Draft) {
    const other = sessionOf(stored);
    const { past, present } = other;
    Object.assign(other, { past: [...past, present], present: freeze({ ...present, draft: next }, true), future: [] });
    return save(other);
  }

  function set(path: Path, value: unknown) {
    edit((document) => setAt(document, path, value), path.join('/'));
  }

  function endStep() {
    stepKey = undefined;
  }

  function undo() {
    if (!session.value || !canUndo.value) return;
    const { past, present, future } = session.value;
    commit({ past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] });
  }

  function redo() {
    if (!session.value || !canRedo.value) return;
    const { past, present, future } = session.value;
    commit({ past: [...past, present], present: future[0], future: future.slice(1) });
  }

  return {
    id,
    document,
    draft,
    currency,
    scenario,
    settings,
    problems,
    checked,
    canUndo,
    canRedo,
    isSaved,
    problemAt,
    check,
    solvable,
    load,
    edit,
    editUnits,
    replace,
    replaceIn,
    set,
    endStep,
    undo,
    redo,
  };
});
