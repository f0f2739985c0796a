<script setup lang="ts">
import { CircleAlert, CopyPlus, Play, Save, SlidersHorizontal, Square, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { summaryOf } from '../../core/bridge/records';
import { METHOD_NAMES, METHODS } from '../../core/model/result';
import { periodCount } from '../../core/model/scenario';
import { mw } from '../../core/text';
import FieldInput from '../components/FieldInput.vue';
import MethodName from '../components/MethodName.vue';
import CapacityGauge from '../demand/CapacityGauge.vue';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { shortcutOf } from './commands';

const editor = useEditor();
const library = useLibrary();
const runs = useRuns();
const view = useView();

const periods = computed(() => periodCount(editor.draft));
const alone = computed(() => METHODS.find((method) => method === editor.document.settings.methods));
const peak = computed(() => summaryOf(editor.draft).demand);

/** The second click of a double click would land on Cancel. */
function solveOrCancel({ detail: clicks }: MouseEvent) {
  if (clicks < 2) return runs.isRunning ? runs.cancel() : runs.solve();
}
</script>

<template>
  <header class="row">
    <h1 class="grow">
      <FieldInput
        id="scenario-name"
        class="clip"
        :path="['draft', 'name']"
        is-text
        aria-label="Scenario name"
        placeholder="Name this scenario"
        title="Click to rename"
      />
    </h1>
    <div class="actions">
      <button class="quiet" aria-label="Duplicate scenario" title="Duplicate scenario" @click="library.duplicate">
        <CopyPlus />
      </button>
      <button class="quiet" aria-label="Save as scenario file" title="Save as scenario file" @click="library.saveFile">
        <Save />
      </button>
      <button class="quiet" aria-label="Delete scenario" title="Delete scenario" @click="library.remove">
        <Trash2 />
      </button>
    </div>
    <button v-if="periods > 1" class="quiet" title="Edit the demand" @click="view.open('demand')">
      <span class="muted"
        ><span :class="{ spare: alone }">{{ periods }} periods, </span>peak</span
      ><b>{{ peak === null ? '–' : mw(peak) }}</b>
    </button>
    <label v-else class="demand row">
      Demand
      <FieldInput :path="['draft', 'demand']" aria-label="Demand in MW" />
      <span class="muted">MW</span>
    </label>
    <CapacityGauge class="gauge" />
    <button
      id="settings-button"
      class="settings"
      :aria-label="`Solver settings${alone ? `: ${METHOD_NAMES[alone]} only` : ''}`"
      :title="`Solver settings (${shortcutOf('solvers')})`"
      :aria-expanded="view.showsSettings"
      @click="view.showsSettings = !view.showsSettings"
    >
      <SlidersHorizontal />
      <MethodName v-if="alone" :method="alone" :title="`Solve runs ${METHOD_NAMES[alone]} alone`"
        >{{ METHOD_NAMES[alone] }} only</MethodName
      >
      <CircleAlert v-if="!editor.settings" class="is-error" role="img" aria-label="has errors" />
    </button>
    <button
      class="solve"
      :class="{ primary: !runs.isRunning }"
      :title="shortcutOf(runs.isRunning ? 'cancel' : 'solve')"
      @click="solveOrCancel"
    >
      <component :is="runs.isRunning ? Square : Play" />{{ runs.isRunning ? 'Cancel' : 'Solve' }}
    </button>
  </header>
</template>

<style scoped>
header {
  --gap: clamp(8px, 2vw - 14px, 16px);
  gap: var(--gap);
  padding: 10px 14px 2px 10px;
}

h1 {
  font-size: 17px;
  font-weight: 600;
}

#scenario-name {
  height: 34px;
}

#scenario-name:not(:hover, :focus) {
  border-color: transparent;
}

.actions {
  display: flex;
  padding-right: calc(var(--gap) - 4px);
  border-right: 1px solid var(--line);
  color: var(--muted);
}

.demand {
  width: 180px;
}

.demand input {
  font-weight: 600;
}

.gauge {
  width: 190px;
}

/* Beside the name of a single method, a narrow window needs the room for the scenario's name. */
@media (width < 1200px) {
  .spare {
    display: none;
  }
}

.settings {
  height: 34px;
  margin-right: calc(6px - var(--gap));
}

.settings[aria-expanded='true'] {
  background: var(--selected);
}

.solve {
  width: 100px;
  height: 34px;
}
</style>
