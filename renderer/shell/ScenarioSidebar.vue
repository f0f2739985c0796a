<script setup lang="ts">
import { BookOpen, CalendarPlus, FolderOpen, Import, Plus } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { systemsOf, type ListedSystem } from '../../core/bridge/systems';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { usePlanning } from '../stores/planning';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { shortcutOf } from './commands';
import { selectField } from './focus';
import ScenarioLine from './ScenarioLine.vue';
import SystemDays from './SystemDays.vue';
import WaysIn from './WaysIn.vue';

const editor = useEditor();
const library = useLibrary();
const planning = usePlanning();
const runs = useRuns();
const view = useView();

const search = ref('');
const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const found = computed(() => {
  const words = folded(search.value).split(/\s+/);
  return library.scenarios.filter(({ name }) => words.every((word) => folded(name).includes(word)));
});
const systems = computed(() => systemsOf(found.value));
const hasDays = ({ id, days: [first, ...others] }: ListedSystem) =>
  others.length > 0 || first.redispatches.length > 0 || first.line.id !== id;

/** Until the first run, or a second scenario. */
const isFirstStart = computed(() => library.scenarios.length === 1 && editor.id === 1 && !runs.shown);

// A search must not hide a scenario that has just been opened.
watch(
  () => editor.id,
  (id) => found.value.some((line) => line.id === id) || (search.value = ''),
);

async function createBlank() {
  await library.createBlank();
  selectField('scenario-name');
}
</script>

<template>
  <nav aria-label="Scenarios">
    <div class="top row">
      <h2 class="grow">Scenarios</h2>
      <button :title="shortcutOf('new')" @click="createBlank">
        <Plus />
        New
      </button>
    </div>
    <input
      id="scenario-search"
      v-model="search"
      type="search"
      placeholder="Search"
      aria-label="Search scenarios"
      @keydown.enter.exact="found.length > 0 && library.open(found[0].id)"
    />
    <div class="list">
      <ul>
        <li v-for="system in systems" :key="system.id">
          <SystemDays v-if="hasDays(system)" :system="system" />
          <ScenarioLine v-else :line="system.days[0].line" />
        </li>
        <li v-if="search && found.length === 0" class="none muted small">No scenario has that in its name.</li>
      </ul>
      <WaysIn v-if="isFirstStart" />
    </div>
    <div class="bottom">
      <button
        v-if="!isFirstStart"
        class="plan"
        :title="shortcutOf('plan-day')"
        :disabled="editor.id === undefined"
        @click="planning.open()"
      >
        <CalendarPlus />Plan a day…
      </button>
      <button class="quiet" @click="view.showsExamples = true">
        <BookOpen />
        Examples…
      </button>
      <button class="quiet" :title="shortcutOf('open')" @click="library.openFile">
        <FolderOpen />
        Open file…
      </button>
      <button class="quiet" :title="shortcutOf('import')" @click="view.importing = {}">
        <Import />Import a table or case…
      </button>
    </div>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 8px;
  width: clamp(200px, 15vw, 280px);
  padding: 14px 8px 6px;
  border-right: 1px solid var(--line);
  background: var(--panel);
}

.top {
  padding-left: 8px;
}

.list {
  flex: 1;
  overflow-y: auto;
}

.none {
  padding: 8px;
}

.bottom {
  display: grid;
  padding-top: 6px;
  border-top: 1px solid var(--line);
}

.plan {
  margin: 2px 0 4px;
  padding: 0 7px;
}

.bottom button {
  justify-content: start;
}
</style>
