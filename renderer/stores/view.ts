import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { pageOf, pagesIn, ROUTES, type Page, type Place } from '../../core/bridge/routes';
import type { Choices, Part } from '../../core/import/reading';
import type { Given } from '../../core/import/source';
import { shownAs } from '../../core/model/derating';
import type { NetworkList } from '../../core/model/lines/edits';
import type { Path } from '../../core/model/problem';
import { useEditor } from './editor';

export type NetworkTable = NetworkList | 'units';

/** What the import dialog is opened with. */
export interface Importing {
  part?: Part;
  /** A paste, with the choices that follow from where it was made. */
  given?: Given;
  choices?: Choices;
  /** The files that were last opened or dropped. */
  files?: Given[];
}

export const useView = defineStore('view', () => {
  const page = ref<Page>('units');
  const place = computed(() => ROUTES[page.value].place);
  /** The page that each place was left on. */
  const lastPages: Partial<Record<Place, Page>> = {};
  const showsSettings = ref(false);

  function open(next: Page) {
    page.value = lastPages[ROUTES[next].place] = next;
    showsSettings.value = false;
  }

  const openPlace = (next: Place) => open(lastPages[next] ?? pagesIn(next)[0]);

  /** The unit that the pages have selected. */
  const unit = ref(0);
  /** The table that the Network page shows. */
  const networkTable = ref<NetworkTable>('branches');
  const showsExamples = ref(false);
  const showsHelp = ref(false);
  const showsProblems = ref(false);
  const showsExport = ref(false);
  const importing = shallowRef<Importing>();

  /** Where History was when a run was opened from it. */
  const historyPlace = shallowRef<{
    scenarioId?: number;
    run: number;
    showsAll: boolean;
    limit: number;
    top: number;
  }>();

  /** The field that was last gone to, by its path from the document. */
  const revealed = shallowRef<{ path: Path }>();

  function openPageOf(path: Path) {
    const home = pageOf(path, page.value);
    if (home !== 'network') return open(home);
    const table = path.find((key) => key === 'units' || key === 'buses' || key === 'branches');
    // Without a network, only the unit's form has its terminal.
    open(table === 'units' && !useEditor().draft.network ? 'units' : home);
    networkTable.value = table ?? networkTable.value;
  }

  /** Goes to the page, the unit and the cell of a field. */
  function reveal(path: Path) {
    const [part, ...field] = path;
    const inner = shownAs(useEditor().draft, field);
    revealed.value = { path: [part, ...inner] };
    if (part === 'settings') showsSettings.value = true;
    else openPageOf(inner);
    if (inner[0] === 'units' && typeof inner[1] === 'number') unit.value = inner[1];
  }

  return {
    page: computed(() => page.value),
    place,
    unit,
    networkTable,
    showsSettings,
    showsExamples,
    showsHelp,
    showsProblems,
    showsExport,
    importing,
    historyPlace,
    revealed,
    open,
    openPlace,
    reveal,
  };
});
