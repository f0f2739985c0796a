<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import { call } from './bridge';
import EmptyState from './components/EmptyState.vue';
import DropTarget from './import/DropTarget.vue';
import { afterPaint } from './paint';
import { useCommands } from './shell/commands';
import { useFocus } from './shell/focus';
import { takeLaunchedFiles } from './shell/launched';
import NavigationBar from './shell/NavigationBar.vue';
import RecoveryDialog from './shell/RecoveryDialog.vue';
import ScenarioHeader from './shell/ScenarioHeader.vue';
import ScenarioSidebar from './shell/ScenarioSidebar.vue';
import { useSinglePress } from './shell/single-press';
import StatusBar from './shell/StatusBar.vue';
import ToastStack from './shell/ToastStack.vue';
import { useEditor } from './stores/editor';
import { useLibrary } from './stores/library';
import { usePlanning } from './stores/planning';
import { useRuns } from './stores/runs';
import { useStorage } from './stores/storage';
import { useView } from './stores/view';
import UnitsPage from './units/UnitsPage.vue';

const editor = useEditor();
const library = useLibrary();
const planning = usePlanning();
const runs = useRuns();
const storage = useStorage();
const view = useView();
const screens = shallowRef<typeof import('./screens')>();
useCommands();
useFocus();
useSinglePress();
onMounted(async () => {
  await library.start();
  // The rest would take the cores that the first screen needs.
  await afterPaint();
  [screens.value] = await Promise.all([import('./screens'), call('run/warmUp')]);
  await takeLaunchedFiles();
});
</script>

<template>
  <div class="panes">
    <ScenarioSidebar />
    <main class="main-pane">
      <template v-if="editor.id !== undefined">
        <ScenarioHeader />
        <screens.SolverSettings v-if="screens && view.showsSettings" :key="editor.id" />
        <NavigationBar />
        <div id="screen" class="screen" role="tabpanel" tabindex="-1" :aria-labelledby="`page-${view.page}`">
          <component :is="view.page === 'units' ? UnitsPage : screens?.SCREENS[view.page]" :key="editor.id" />
        </div>
        <div v-if="screens" class="day-notices">
          <screens.StateNotice />
          <screens.CopiesNotice />
          <screens.CorrectionOffer />
        </div>
        <StatusBar />
      </template>
      <EmptyState
        v-else-if="library.isReady"
        :title="library.scenarios.length > 0 ? 'No scenario is open' : 'No scenarios'"
        text="Start from an example, a blank scenario or a scenario file."
      >
        <button class="primary" @click="view.showsExamples = true">Choose an example</button>
        <button @click="library.createBlank">New scenario</button>
        <button @click="library.openFile">Open a file…</button>
      </EmptyState>
    </main>
  </div>
  <template v-if="screens">
    <screens.ExamplesDialog v-if="view.showsExamples" @close="view.showsExamples = false" />
    <screens.ExportDialog v-if="view.showsExport && runs.shown" :run="runs.shown" @close="view.showsExport = false" />
    <screens.PlanDayDialog v-if="planning.opened" :opened="planning.opened" @close="planning.opened = undefined" />
    <screens.ImportDialog v-if="view.importing" :opened="view.importing" @close="view.importing = undefined" />
    <screens.OperatingDialogs />
    <screens.HelpDialog v-if="view.showsHelp" @close="view.showsHelp = false" />
  </template>
  <RecoveryDialog v-if="storage.recovery" :recovery="storage.recovery" />
  <DropTarget />
  <ToastStack />
</template>

<style scoped>
main {
  position: relative;
}

.day-notices :deep(.note.boxed) {
  padding-block: 3px;
  border-top: 1px solid var(--line);
  border-radius: 0;
  white-space: normal;
}

.screen {
  flex: 1;
  min-height: 0;
  outline: none;
}
</style>
