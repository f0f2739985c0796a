// Everything but the first screen, which is shown before this is loaded.
import type { Component } from 'vue';
import type { Tab } from '../core/bridge/commands';
import CheckTab from './check/CheckTab.vue';
import DemandTab from './demand/DemandTab.vue';
import EmissionsTab from './emissions/EmissionsTab.vue';
import HistoryTab from './history/HistoryTab.vue';
import LossesTab from './losses/LossesTab.vue';
import OutagesTab from './outages/OutagesTab.vue';
import ResultsTab from './results/ResultsTab.vue';
import SolversTab from './solvers/SolversTab.vue';
import StudiesTab from './studies/StudiesTab.vue';
import UnitsTab from './units/UnitsTab.vue';
import ZonesTab from './zones/ZonesTab.vue';

export { default as ExportDialog } from './export/ExportDialog.vue';
export { default as ImportDialog } from './import/ImportDialog.vue';
export { default as ExamplesDialog } from './shell/ExamplesDialog.vue';

export const SCREENS: Record<Tab, Component> = {
  units: UnitsTab,
  zones: ZonesTab,
  losses: LossesTab,
  demand: DemandTab,
  outages: OutagesTab,
  emissions: EmissionsTab,
  solvers: SolversTab,
  results: ResultsTab,
  check: CheckTab,
  studies: StudiesTab,
  history: HistoryTab,
};
