import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import type { Tab } from '../../core/bridge/commands';
import type { Part } from '../../core/import/reading';
import type { Given } from '../../core/import/source';
import type { Path, Problem } from '../../core/model/problem';

const UNIT_TABS: Partial<Record<string, Tab>> = { zones: 'zones', online: 'outages', emission: 'emissions' };

export function tabOf([part, field, , unitField, period]: Path): Tab {
  if (part === 'settings') return 'solvers';
  if (field === 'units')
    return UNIT_TABS[String(unitField)] ?? (unitField === 'capacity' && period !== undefined ? 'outages' : 'units');
  return field === 'losses' ? 'losses' : String(field).startsWith('emission') ? 'emissions' : 'demand';
}

export const useView = defineStore('view', () => {
  const tab = ref<Tab>('units');
  /** The unit that the Units, Zones and Results tabs have selected. */
  const unit = ref(0);
  const showsExamples = ref(false);
  const showsProblems = ref(false);
  const showsExport = ref(false);
  /** What the import dialog was opened with. */
  const importing = shallowRef<{ part?: Part; given?: Given }>();

  /** Where History was when a run was opened from it. */
  const historyPlace = shallowRef<{
    scenarioId?: number;
    run: number;
    showsAll: boolean;
    limit: number;
    top: number;
  }>();

  /** The problem that was last gone to. */
  const revealed = shallowRef<{ problem: Problem }>();

  /** Goes to the tab, the unit and the field that have a problem. */
  function reveal(problem: Problem) {
    const { path } = problem;
    revealed.value = { problem };
    const [, field, index] = path;
    tab.value = tabOf(path);
    if (field === 'units' && typeof index === 'number') unit.value = index;
  }

  return { tab, unit, showsExamples, showsProblems, showsExport, importing, historyPlace, revealed, reveal };
});
