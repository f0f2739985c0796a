<!-- One period of a result that has flows: the diagram, and the tables beside it. -->
<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import { periodLabels } from '../../core/model/clock';
import type { Result } from '../../core/model/result';
import { currencyOf, type BusNetwork } from '../../core/model/scenario';
import { busiestPeriod } from '../../core/report/line-details';
import { fixed } from '../../core/text';
import { call } from '../bridge';
import NoteLine from '../components/NoteLine.vue';
import MethodChoice from '../results/MethodChoice.vue';
import { shortcutOf } from '../shell/commands';
import { useLines } from '../stores/lines';
import { useRuns } from '../stores/runs';
import { useToasts } from '../stores/toasts';
import { isDrawable, MAX_BUSES } from './diagram/graph';
import { sceneOf } from './diagram/scene';
import DiagramButtons from './DiagramButtons.vue';
import ItemDetails from './ItemDetails.vue';
import LineSummary from './LineSummary.vue';
import LineTables from './LineTables.vue';
import { flowsIn } from './listings';
import NetworkDiagram from './NetworkDiagram.vue';
import PeriodSlider from './PeriodSlider.vue';
import { diagramTitle, savedDiagram } from './pictures';

const props = defineProps<{ run: Run; network: BusNetwork; result: Result }>();
const lines = useLines();
const runs = useRuns();
const toasts = useToasts();

const scenario = computed(() => props.run.scenario);
const labels = computed(() =>
  periodLabels(scenario.value).map((label) => (scenario.value.start ? label : `Period ${label}`)),
);
// Chosen once, so that neither a better schedule nor the other method moves the slider.
const busiest = busiestPeriod(scenario.value, props.result);
const period = computed({
  get: () => Math.min(lines.period ?? busiest, labels.value.length - 1),
  set: (chosen) => (lines.period = chosen),
});
const own = computed(() => props.result.periods[period.value]);
const flows = computed(() => flowsIn(scenario.value, props.result, period.value, lines.view));
const scene = computed(() => sceneOf(scenario.value, own.value, flows.value));
const showsTables = ref(true);
const diagram = useTemplateRef('diagram');

async function savePng() {
  const name = `${diagramTitle(scenario.value, props.result, period.value, lines.view)} - ${runTitle(props.run)}`;
  const bytes = await savedDiagram(name, scenario.value, props.network, scene.value);
  toasts.saved(await call('file/savePng', { name, bytes }));
}
</script>

<template>
  <div class="toolbar">
    <DiagramButtons v-if="isDrawable(network)" v-model:shows-tables="showsTables" :diagram="diagram" @save="savePng" />
    <PeriodSlider v-if="labels.length > 1" v-model="period" class="grow" :labels="labels" />
    <select v-if="scenario.lineLimits === 'n-1'" v-model="lines.view" class="small" aria-label="Loading to show">
      <option value="outages">After worst outage</option>
      <option value="intact">All in service</option>
    </select>
    <MethodChoice />
    <button :disabled="!runs.canExport" :title="shortcutOf('export')" @click="runs.offerExport">
      <Download />Export…
    </button>
  </div>
  <div class="panes">
    <NetworkDiagram
      v-if="isDrawable(network)"
      ref="diagram"
      v-model="lines.selected"
      :network="network"
      :scene="scene"
      :currency="currencyOf(scenario)"
    >
      <template #default="{ item }">
        <ItemDetails :scenario="scenario" :period="own" :flows="flows" :item="item" />
      </template>
    </NetworkDiagram>
    <div v-show="showsTables" class="page stack" tabindex="-1">
      <LineSummary :run="run" :result="result" />
      <NoteLine v-if="!isDrawable(network)">
        The diagram is drawn for up to {{ fixed(MAX_BUSES, 0) }} buses, and this network has
        {{ fixed(network.buses.length, 0) }}.
      </NoteLine>
      <LineTables
        :scenario="scenario"
        :network="network"
        :result="result"
        :period="period"
        :flows="flows"
        :is-final="!runs.bestSoFar"
      />
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  gap: 14px;
}

.toolbar > select {
  flex: none;
  width: auto;
}

.toolbar > button {
  margin-left: auto;
}

.panes {
  flex: 1;
  min-height: 0;
}

.page {
  flex: 1;
  gap: 8px;
}

.page > :deep(*) {
  flex: none;
  max-width: 1000px;
}

figure + .page {
  flex: none;
  width: clamp(500px, 44%, 680px);
  padding-inline: 16px;
  border-left: 1px solid var(--line);
}
</style>
