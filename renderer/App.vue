<script setup lang="ts">
import { onMounted, type Component } from 'vue';
import type { Tab } from '../core/bridge/commands';
import { call } from './bridge';
import CheckTab from './check/CheckTab.vue';
import EmptyState from './components/EmptyState.vue';
import DemandTab from './demand/DemandTab.vue';
import EmissionsTab from './emissions/EmissionsTab.vue';
import ExportDialog from './export/ExportDialog.vue';
import HistoryTab from './history/HistoryTab.vue';
import DropTarget from './import/DropTarget.vue';
import ImportDialog from './import/ImportDialog.vue';
import LossesTab from './losses/LossesTab.vue';
import OutagesTab from './outages/OutagesTab.vue';
import ResultsTab from './results/ResultsTab.vue';
import { useCommands } from './shell/commands';
import ExamplesDialog from './shell/ExamplesDialog.vue';
import { useFocus } from './shell/focus';
import { takeLaunchedFiles } from './shell/launched';
import RecoveryDialog from './shell/RecoveryDialog.vue';
import ScenarioHeader from './shell/ScenarioHeader.vue';
import ScenarioSidebar from './shell/ScenarioSidebar.vue';
import StatusBar from './shell/StatusBar.vue';
import TabBar from './shell/TabBar.vue';
import ToastStack from './shell/ToastStack.vue';
import SolversTab from './solvers/SolversTab.vue';
import { useEditor } from './stores/editor';
import { useLibrary } from './stores/library';
import { useRuns } from './stores/runs';
import { useStorage } from './stores/storage';
import { useView } from './stores/view';
import StudiesTab from './studies/StudiesTab.vue';
import UnitsTab from './units/UnitsTab.vue';
import ZonesTab from './zones/ZonesTab.vue';

const SCREENS: Record<Tab, Component> = {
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

const editor = useEditor();
const library = useLibrary();
const runs = useRuns();
const storage = useStorage();
const view = useView();
useCommands();
useFocus();
onMounted(async () => {
  await library.start();
  // Not sooner, or the solvers' processes would take the cores that the first screen needs.
  requestAnimationFrame(() => requestIdleCallback(() => void call('run/warmUp')));
  await takeLaunchedFiles();
});
</script>

<template>
  <div class="panes">
    <ScenarioSidebar />
    <main class="main-pane">
      <template v-if="editor.id !== undefined">
        <ScenarioHeader />
        <TabBar />
        <div id="screen" class="screen" role="tabpanel" tabindex="-1" :aria-labelledby="`tab-${view.tab}`">
          <component :is="SCREENS[view.tab]" :key="editor.id" />
        </div>
        <StatusBar />
      </template>
      <EmptyState
        v-else-if="library.isReady"
        title="No scenarios"
        text="Start from an example, a blank scenario or a scenario file."
      >
        <button class="primary" @click="view.showsExamples = true">Choose an example</button>
        <button @click="library.createBlank">New scenario</button>
        <button @click="library.openFile">Open a file…</button>
      </EmptyState>
    </main>
  </div>
  <ExamplesDialog v-if="view.showsExamples" @close="view.showsExamples = false" />
  <ExportDialog v-if="view.showsExport && runs.shown" :run="runs.shown" @close="view.showsExport = false" />
  <ImportDialog v-if="view.importing" v-model="view.importing" @close="view.importing = undefined" />
  <RecoveryDialog v-if="storage.recovery" :recovery="storage.recovery" />
  <DropTarget />
  <ToastStack />
</template>

<style scoped>
.screen {
  flex: 1;
  min-height: 0;
  outline: none;
}
</style>
