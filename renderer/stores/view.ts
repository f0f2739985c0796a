import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Tab } from '../../core/bridge/commands';
import type { Path } from '../../core/model/problem';

export function tabOf([part, field, , unitField]: Path): Tab {
  if (part === 'settings') return 'solvers';
  if (field === 'units') return unitField === 'zones' ? 'zones' : 'units';
  return field === 'losses' ? 'losses' : 'demand';
}

export const useView = defineStore('view', () => {
  const tab = ref<Tab>('units');
  /** The unit that the Units, Zones and Results tabs have selected. */
  const unit = ref(0);
  const showsExamples = ref(false);
  const showsProblems = ref(false);

  /** Goes to the tab and the unit that hold a field of the document. */
  function reveal(path: Path) {
    const [, field, index] = path;
    tab.value = tabOf(path);
    if (field === 'units' && typeof index === 'number') unit.value = index;
  }

  return { tab, unit, showsExamples, showsProblems, reveal };
});
