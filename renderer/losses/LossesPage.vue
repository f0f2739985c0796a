<script setup lang="ts">
import { Import, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { zeroLosses } from '../../core/model/edits';
import { estimateFor, estimateText, fits } from '../../core/model/losses';
import { count } from '../../core/text';
import EmptyState from '../components/EmptyState.vue';
import FieldInput from '../components/FieldInput.vue';
import type { Block } from '../components/grid/types';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import LossGrid from './LossGrid.vue';
import { writeLosses } from './matrix';
import NetworkBar from './NetworkBar.vue';
import { toggleScale } from './scale';

const BASE_PATH = ['draft', 'losses', 'baseMva'];
const NO_ESTIMATE = "The loss is estimated once the demand, the units' limits and the coefficients are all numbers.";

const editor = useEditor();
const toasts = useToasts();
const view = useView();
const mirrors = ref(true);

const losses = computed(() => editor.draft.losses);
const names = computed(() => editor.draft.units.map(({ name }) => name));
const isPerUnit = computed(() => losses.value?.baseMva !== undefined);
const estimate = computed(() => losses.value && estimateFor(editor.draft, losses.value));
const flags = computed(() =>
  editor.problems.filter(({ path }) => path[1] === 'losses' && (path.length === 2 || path[2] === 'baseMva')),
);
const hint = computed(() =>
  isPerUnit.value
    ? 'Loss = base × (pᵀBp + B0·p + B00), where p is output / base.'
    : 'Loss = PᵀBP + B0·P + B00, with B in 1/MW and B00 in MW.',
);

const startFromZeros = () => editor.edit(({ draft }) => (draft.losses = zeroLosses(draft)));
const remove = () => editor.set(['draft', 'losses'], undefined);
const changeScale = () => editor.edit(({ draft }) => draft.losses && toggleScale(draft.losses, editor.id));
const write = (block: Block) =>
  editor.edit(({ draft }) => {
    if (draft.losses && writeLosses(draft.losses, draft.units.length, block, mirrors.value))
      toasts.say('One triangle of B was given, and the other was taken as its mirror.');
  });
</script>

<template>
  <div class="main-pane">
    <NetworkBar v-if="editor.draft.network" :network="editor.draft.network" />
    <EmptyState v-if="names.length === 0" title="No units" text="The loss matrix has a row and a column for each unit.">
      <button class="primary" @click="view.open('units')">Go to Units</button>
    </EmptyState>
    <EmptyState
      v-else-if="!losses || !fits(losses, names.length)"
      :title="losses ? 'The matrix does not fit the units' : 'No losses'"
      :text="
        losses
          ? `B and B0 need a place for each of the ${count(names.length, 'unit')}.`
          : 'Every MW generated is taken to reach the load. A B matrix adds the transmission losses.'
      "
    >
      <button class="primary" @click="view.importing = { part: 'losses' }">
        <Import />
        Import…
      </button>
      <button @click="startFromZeros">Start from zeros</button>
    </EmptyState>
    <template v-else>
      <div class="toolbar">
        <button @click="view.importing = { part: 'losses' }">
          <Import />
          Import…
        </button>
        <button @click="remove">
          <Trash2 />
          Remove
        </button>
        <select
          class="scale"
          aria-label="Scale of the coefficients"
          title="How the numbers are read; they are not converted"
          :value="isPerUnit ? 'per-unit' : 'per-mw'"
          @change="changeScale"
        >
          <option value="per-unit">Per unit</option>
          <option value="per-mw">Per MW</option>
        </select>
        <label v-if="isPerUnit" class="row muted">
          on
          <FieldInput class="base" :path="BASE_PATH" aria-label="Base in MVA" />
          MVA
        </label>
        <label class="row mirror">
          <input v-model="mirrors" type="checkbox" />
          Mirror edits
        </label>
        <span v-if="estimate" class="grow number clip" title="With every online unit at the same share of its range">
          <span class="muted">Estimated loss</span>&nbsp;<strong>{{ estimateText(estimate) }}</strong>
        </span>
        <span v-else class="grow number muted" :title="NO_ESTIMATE">No estimate yet</span>
      </div>
      <LossGrid
        :losses="losses"
        :names="names"
        label="Loss coefficients"
        :hint="hint"
        :problem-at="(path) => editor.problemAt(['draft', 'losses', ...path])"
        @write="write"
      />
      <NoteLine v-for="{ severity, text } in flags" :key="text" class="flag" :severity="severity" boxed>
        {{ text }}
      </NoteLine>
    </template>
  </div>
</template>

<style scoped>
.toolbar .scale {
  width: 96px;
  margin-left: 12px;
}

.toolbar input.base {
  width: 64px;
  color: var(--ink);
}

.mirror {
  margin-left: 12px;
  white-space: nowrap;
}

strong {
  font-weight: 600;
}

.flag {
  margin: 0 8px 8px;
}
</style>
