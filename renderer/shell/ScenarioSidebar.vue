<script setup lang="ts">
import { BookOpen, FolderOpen, Import, Plus } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { count, mw } from '../../core/text';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { shortcutOf } from './commands';
import { selectField } from './focus';

const editor = useEditor();
const library = useLibrary();
const runs = useRuns();
const view = useView();

const search = ref('');
const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const found = computed(() => {
  const words = folded(search.value).split(/\s+/);
  return library.scenarios.filter(({ name }) => words.every((word) => folded(name).includes(word)));
});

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
    <ul>
      <li v-for="{ id, name, units, demand } in found" :key="id">
        <button class="quiet scenario" :aria-current="id === editor.id" :title="name" @click="library.open(id)">
          <span class="name">{{ name || 'Unnamed' }}</span>
          <span v-if="id === runs.runningScenario" class="small">Solving…</span>
          <span v-else class="muted small"
            >{{ count(units, 'unit') }} · {{ demand === null ? 'no demand' : mw(demand) }}</span
          >
        </button>
      </li>
      <li v-if="search && found.length === 0" class="none muted small">No scenario has that in its name.</li>
    </ul>
    <div class="bottom">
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

ul {
  flex: 1;
  overflow-y: auto;
}

.scenario {
  display: grid;
  justify-content: stretch;
  gap: 0;
  width: 100%;
  height: auto;
  padding: 5px 8px;
  font-weight: 400;
  text-align: left;
  white-space: normal;
}

.scenario[aria-current='true'],
.scenario[aria-current='true']:hover {
  background: var(--selected);
}

.name {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  font-weight: 500;
  line-height: 1.3;
  overflow-wrap: anywhere;
}

.none {
  padding: 8px;
}

.bottom {
  display: grid;
  padding-top: 6px;
  border-top: 1px solid var(--line);
}

.bottom button {
  justify-content: start;
}
</style>
