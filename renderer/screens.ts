// Everything but the first screen, which is shown before this is loaded.
import { defineAsyncComponent, type Component } from 'vue';
import type { Page } from '../core/bridge/routes';
import CheckPage from './check/CheckPage.vue';
import DemandPage from './demand/DemandPage.vue';
import DetailsPage from './details/DetailsPage.vue';
import EmissionsPage from './emissions/EmissionsPage.vue';
import FuelsPage from './fuels/FuelsPage.vue';
import HistoryPage from './history/HistoryPage.vue';
import InitialStatePage from './initial-state/InitialStatePage.vue';
import InstructionsPage from './instructions/InstructionsPage.vue';
import LossesPage from './losses/LossesPage.vue';
import NetworkPage from './network/NetworkPage.vue';
import OutagesPage from './outages/OutagesPage.vue';
import ResultsPage from './results/ResultsPage.vue';
import StudiesPage from './studies/StudiesPage.vue';
import UnitsPage from './units/UnitsPage.vue';
import WhatIfPage from './what-if/WhatIfPage.vue';
import ZonesPage from './zones/ZonesPage.vue';

export { default as ExportDialog } from './export/ExportDialog.vue';
export { default as ImportDialog } from './import/ImportDialog.vue';
export { default as OperatingDialogs } from './issue/OperatingDialogs.vue';
export { default as CopiesNotice } from './plan-day/CopiesNotice.vue';
export { default as StateNotice } from './plan-day/StateNotice.vue';
export { default as CorrectionOffer } from './plan-day/CorrectionOffer.vue';
export { default as PlanDayDialog } from './plan-day/PlanDayDialog.vue';
export { default as ExamplesDialog } from './shell/ExamplesDialog.vue';
export { default as SolverSettings } from './solvers/SolverSettings.vue';
export const HelpDialog = defineAsyncComponent(() => import('./help/HelpDialog.vue'));

export const SCREENS: Record<Page, Component> = {
  units: UnitsPage,
  fuels: FuelsPage,
  zones: ZonesPage,
  losses: LossesPage,
  network: NetworkPage,
  demand: DemandPage,
  outages: OutagesPage,
  emissions: EmissionsPage,
  details: DetailsPage,
  'initial-state': InitialStatePage,
  'what-if': WhatIfPage,
  results: ResultsPage,
  instructions: InstructionsPage,
  // Most scenarios have no network, and never load the diagram's libraries.
  lines: defineAsyncComponent(() => import('./lines/LinesPage.vue')),
  check: CheckPage,
  studies: StudiesPage,
  history: HistoryPage,
};
