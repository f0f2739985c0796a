<script setup lang="ts">
import { CircleAlert, Import, Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { enforcesLines } from '../../core/model/lines/branches';
import {
  missingBuses,
  withBuses,
  withNewNetwork,
  withoutNetwork,
  type DraftWithNetwork,
} from '../../core/model/lines/edits';
import { isError, type Path } from '../../core/model/problem';
import { capitalised, count, fixed, listed } from '../../core/text';
import ConsentDialog from '../components/ConsentDialog.vue';
import EmptyState from '../components/EmptyState.vue';
import FieldInput from '../components/FieldInput.vue';
import NoteLine from '../components/NoteLine.vue';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { useView, type NetworkTable } from '../stores/view';
import UnitGrid from '../units/UnitGrid.vue';
import LimitsBar from './LimitsBar.vue';
import NetworkGrid from './NetworkGrid.vue';
import { lossWithNetwork } from './removals';

const consent = useConsent();
const editor = useEditor();
const view = useView();

const draft = computed(() => (editor.draft.network ? (editor.draft as DraftWithNetwork) : undefined));
const missing = computed(() => (draft.value ? missingBuses(draft.value) : []));

const isIn = (table: NetworkTable, path: Path) =>
  table === 'units' ? path[3] === 'terminal' : path[1] === 'network' && path[2] === table;
const tables = computed(() =>
  (['buses', 'branches', 'units'] as const).map((name) => ({
    name,
    size: (name === 'units' ? editor.draft.units : editor.draft.network?.[name])?.length,
    hasErrors: editor.problems.some((problem) => isError(problem) && isIn(name, problem.path)),
  })),
);
/** The errors that have no cell to show them. */
const flags = computed(() =>
  editor.problems
    .filter(isError)
    .filter(({ path }) => path[1] === 'lineLimits' || (path[1] === 'network' && path.length <= 3)),
);

function start() {
  view.networkTable = 'buses';
  editor.replace(withNewNetwork(editor.draft));
}

const remove = (from: DraftWithNetwork) =>
  consent.ask(lossWithNetwork(from), () => editor.replace(withoutNetwork(from)));
</script>

<template>
  <div class="main-pane">
    <LimitsBar v-if="draft || enforcesLines(editor.draft)">
      <template v-if="draft">
        <label class="row base" title="The base of the per-unit values. Changing it converts none of them">
          Base
          <FieldInput :path="['draft', 'network', 'baseMva']" aria-label="Base in MVA" />
          <span class="muted">MVA</span>
        </label>
        <button @click="remove(draft)"><Trash2 />Remove network</button>
      </template>
    </LimitsBar>
    <div v-if="draft" class="tables">
      <div class="toolbar switch" role="group" aria-label="Table">
        <button
          v-for="{ name, size, hasErrors } in tables"
          :key="name"
          class="quiet"
          :aria-pressed="name === view.networkTable"
          @click="view.networkTable = name"
        >
          {{ capitalised(name) }}
          <span class="size muted small">{{ fixed(size, 0) }}</span>
          <CircleAlert v-if="hasErrors" class="is-error" role="img" aria-label="has errors" />
        </button>
      </div>
      <UnitGrid
        v-if="view.networkTable === 'units'"
        page="network"
        label="Units at buses"
        hint="Give the number of the bus that each unit feeds. A pasted row goes to the unit that it names."
      />
      <NetworkGrid v-else :key="view.networkTable" :list="view.networkTable" :draft="draft" />
    </div>
    <EmptyState
      v-else
      class="grow"
      title="No network"
      text="Every unit is taken to reach the load freely. With buses and branches, a solve gives the flows, and can hold them within their limits. A MATPOWER case opens as a scenario of its own."
    >
      <button class="primary" @click="start"><Plus />Add a network</button>
      <button @click="view.importing = {}"><Import />Import a MATPOWER case…</button>
    </EmptyState>
    <NoteLine v-if="draft && missing.length > 0" class="flag" data-below-toasts severity="notice" boxed>
      Branches or units name {{ missing.length > 1 ? 'buses' : 'bus' }} {{ listed(missing.map(String)) }}, which the
      network does not have.
      <template #actions>
        <button @click="editor.replace(withBuses(draft, missing))">
          Add {{ missing.length > 1 ? count(missing.length, 'bus', 'buses') : `bus ${missing[0]}` }}
        </button>
      </template>
    </NoteLine>
    <NoteLine v-for="{ text } in flags" :key="text" class="flag" data-below-toasts severity="error" boxed>
      {{ text }}
    </NoteLine>
    <ConsentDialog />
  </div>
</template>

<style scoped>
.base {
  gap: 6px;
}

.toolbar .base input {
  width: 56px;
}

/* The switch shares its line with the toolbar of whichever table is shown, and keeps the focus when that changes. */
.tables {
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
  min-height: 0;
}

.tables > :deep(.toolbar) {
  border-bottom: 0;
}

.tables > :deep(.frame) {
  grid-area: 2 / 1 / 3 / 3;
  border-top: 1px solid var(--line);
}

.switch {
  gap: 2px;
  padding-right: 4px;
}

.size {
  font-weight: 400;
}

.flag {
  flex: none;
  margin: 0 8px 8px;
}
</style>
