<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { inputChanges, outcomeChanges, outputChanges, pairsOf, planChanges } from '../../core/report/run-comparison';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';

const props = defineProps<{ earlier: Run; later: Run }>();
defineEmits<{ close: [] }>();

const inputs = computed(() => inputChanges(props.earlier, props.later));
const tables = computed(() =>
  pairsOf(props.earlier, props.later)
    .flatMap((pair) => [
      { title: `${pair.name} outputs`, table: outputChanges(props.earlier, props.later, pair) },
      { title: `${pair.name} costs and fuel`, table: planChanges(props.earlier, props.later, pair) },
    ])
    .filter(({ table }) => table.rows.length > 0),
);
</script>

<template>
  <div class="main-pane">
    <div class="toolbar">
      <button @click="$emit('close')">
        <ArrowLeft />
        All runs
      </button>
      <h2>Run {{ earlier.id }} against run {{ later.id }}</h2>
    </div>
    <div class="page" tabindex="-1">
      <div class="tables">
        <FigureTable title="Outcomes" :table="outcomeChanges(earlier, later)" />
        <FigureTable v-if="inputs.rows.length > 0" class="inputs" title="Changed inputs" :table="inputs" />
        <NoteLine v-else class="card">Both runs had the same scenario and settings.</NoteLine>
        <FigureTable v-for="each in tables" :key="each.title" v-bind="each" />
      </div>
    </div>
  </div>
</template>

<style scoped>
h2 {
  margin-left: 8px;
}

.tables {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(max(520px, 40%), 1fr));
  gap: 12px;
}

.inputs {
  max-height: 260px;
  overflow: auto;
}

.inputs :deep(td) {
  white-space: normal;
}
</style>
