import { defineStore } from 'pinia';
import { computed, reactive } from 'vue';
import { useEditor } from '../stores/editor';
import { COLUMN_SETS, hasPlanningData, SET_NAMES, type SetName } from './columns';

/** The set of columns that the Units page was left on, for each scenario. */
export const useColumnChoice = defineStore('column-choice', () => {
  const editor = useEditor();
  const choices = reactive(new Map<number | undefined, SetName>());
  const offered = computed(() => SET_NAMES.filter((name) => COLUMN_SETS[name].isUsedBy?.(editor.draft) ?? true));
  const usual = computed((): SetName => (hasPlanningData(editor.draft) ? 'overview' : 'cost'));

  const chosen = computed({
    get: () => offered.value.find((name) => name === choices.get(editor.id)) ?? usual.value,
    set: (name) => choices.set(editor.id, name),
  });

  return { offered, chosen };
});
