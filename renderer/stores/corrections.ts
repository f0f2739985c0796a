// Corrections to the open scenario's units, which the later days of its system may take too.
import { defineStore } from 'pinia';
import { computed, shallowReactive, watch } from 'vue';
import { laterDays } from '../../core/bridge/systems';
import { InputError } from '../../core/errors';
import { corrected, correctionsBetween, wholeUnit, type Correction } from '../../core/model/corrections';
import type { DraftUnit } from '../../core/model/scenario';
import { count, listed } from '../../core/text';
import { call } from '../bridge';
import { useEditor } from './editor';
import { useLibrary } from './library';
import { useToasts } from './toasts';
import { useView } from './view';

export const useCorrections = defineStore('corrections', () => {
  const editor = useEditor();
  const library = useLibrary();
  const toasts = useToasts();
  const view = useView();

  /** By scenario: its units as they were when it was opened, or when the offer was last answered. */
  const settled = shallowReactive(new Map<number, DraftUnit[]>());
  const settle = () => void (editor.id !== undefined && settled.set(editor.id, editor.draft.units));

  const days = computed(() => {
    const open = library.scenarios.find(({ id }) => id === editor.id);
    return open ? laterDays(library.scenarios, open) : [];
  });
  watch(
    () => editor.id,
    (id) => id === undefined || settled.has(id) || settle(),
    { immediate: true, flush: 'sync' },
  );
  // A day that is planned later takes these units as they are.
  watch(
    () => days.value.length === 0 && editor.draft.units,
    (units) => units && settle(),
  );

  const offered = computed(() => {
    const before = settled.get(editor.id ?? 0);
    return before && days.value.length > 0 ? correctionsBetween(before, editor.draft.units) : [];
  });

  /** Each day gets an undo step of its own. Runs hold their own inputs, so none changes. */
  async function apply(corrections: Correction[]) {
    const { scenario } = editor.solvable();
    if (days.value.length === 0) throw new InputError('This system has no later day. Plan one first.');
    const lacking = new Set<string>();
    const stored = await Promise.all(days.value.map(({ id }) => call('scenario/get', { id })));
    for (const day of stored) {
      const result = corrected(day.draft, scenario, corrections);
      for (const name of result.lacking) lacking.add(name);
      await editor.replaceIn(day, result.draft);
      settled.delete(day.id);
    }
    const applied = `Applied to ${count(stored.length, 'later day')}. Their runs are as they were, so solve them again.`;
    if (lacking.size === 0) return toasts.say(applied);
    toasts.fail(new InputError(`${applied} Not every day has ${listed([...lacking], 'or', 4)}.`));
  }

  const applyOffered = () => apply(offered.value).then(settle);
  const applySelected = () => apply([wholeUnit(editor.draft.units.at(view.unit) ?? editor.draft.units[0])]);

  return { days, offered, settle, applyOffered, applySelected };
});
